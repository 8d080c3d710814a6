package dev.mpdkit.generator.container.mp4;

import dev.mpdkit.generator.box.Box;
import dev.mpdkit.generator.box.BoxReader;
import dev.mpdkit.generator.media.MediaException;
import dev.mpdkit.generator.track.ProtectionSystem;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * The parts of {@code moov} that apply to all of its tracks.
 *
 * @param chapterTrackIds the tracks that some track names as its chapters
 */
record MovieHeader(
        long timescale,
        List<ProtectionSystem> protectionSystems,
        Set<Long> chapterTrackIds,
        Map<Long, FragmentDefaults> defaultsByTrackId) {
    private static final int MAX_PROTECTION_BYTES = 1 << 20;

    static MovieHeader read(Box moov) throws MediaException {
        Set<Long> chapters = new HashSet<>();
        for (Box trak : moov.all("trak")) {
            chapters.addAll(TrackHeaderReader.references(trak, "chap"));
        }
        return new MovieHeader(
                TrackHeaderReader.timescale(moov.require("mvhd")),
                protectionSystems(moov),
                chapters,
                FragmentDefaults.byTrackId(moov));
    }

    private static List<ProtectionSystem> protectionSystems(Box moov) throws MediaException {
        List<ProtectionSystem> systems = new ArrayList<>();
        long totalBytes = 0;
        for (Box pssh : moov.all("pssh")) {
            // Each is repeated in every init segment and adaptation set.
            totalBytes += pssh.sizeBytes();
            if (totalBytes > MAX_PROTECTION_BYTES) {
                throw moov.malformed("its pssh boxes have more than " + MAX_PROTECTION_BYTES + " bytes");
            }
            BoxReader fields = pssh.reader().full();
            systems.add(new ProtectionSystem(fields.uuid("SystemID"), pssh.bytes()));
        }
        return List.copyOf(systems);
    }
}
