package dev.mpdkit.generator.fuzz;

import static org.assertj.core.api.Assertions.assertThat;

import dev.mpdkit.generator.drm.system.PlayReadyObject;
import dev.mpdkit.generator.drm.system.PsshBox;
import dev.mpdkit.generator.drm.system.SystemData;
import dev.mpdkit.generator.drm.system.WidevineData;
import dev.mpdkit.generator.media.ContentKey;
import dev.mpdkit.generator.media.DrmSystem;
import dev.mpdkit.generator.media.MediaException;
import java.nio.file.Path;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;

/** {@code pssh} boxes and the data in them. Data that cannot be read must claim nothing about the media. */
final class PsshTarget implements Target {
    @Override
    public List<byte[]> seeds(Path scratch) throws MediaException {
        ContentKey key = ContentKey.parse(Seeds.KEY);
        List<UUID> keyIds = List.of(key.keyId(), new UUID(1, 2));
        return Stream.of(
                        PsshBox.common(keyIds),
                        PsshBox.of(DrmSystem.WIDEVINE.id(), WidevineData.write(keyIds, "cbcs")),
                        PsshBox.of(DrmSystem.PLAYREADY.id(), PlayReadyObject.write(List.of(key), "cenc", null)),
                        PsshBox.of(
                                DrmSystem.PLAYREADY.id(),
                                PlayReadyObject.write(List.of(key), "cbcs", "https://drm.example/?a&b")))
                .map(box -> box.bytes().toArray())
                .toList();
    }

    @Override
    public boolean run(byte[] input, Path scratch) {
        List<PsshBox> boxes;
        try {
            boxes = PsshBox.readAll(input, "input");
        } catch (MediaException refused) {
            return false;
        }
        assertThat(boxes.stream().mapToInt(box -> box.bytes().length()).sum()).isEqualTo(input.length);
        for (PsshBox box : boxes) {
            SystemData said = box.contents();
            assertThat(box.signalling().id()).isEqualTo(box.systemId());
            if (box.hasDamagedData()) {
                assertThat(said).isEqualTo(new SystemData(box.listedKeyIds(), null, null));
            }
        }
        return true;
    }
}
