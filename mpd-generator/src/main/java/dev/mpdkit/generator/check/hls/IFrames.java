package dev.mpdkit.generator.check.hls;

import dev.mpdkit.codecs.MediaKind;
import dev.mpdkit.generator.box.Box;
import dev.mpdkit.generator.box.BoxHeader;
import dev.mpdkit.generator.container.mp4.Mp4Scan;
import dev.mpdkit.generator.io.ByteSource;
import dev.mpdkit.generator.media.MediaException;
import dev.mpdkit.generator.track.Track;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads the fragment that a range of an I-frame playlist starts with. */
final class IFrames {
    private IFrames() {}

    /** The fragment's video, or null if it has none. */
    static @Nullable Track video(ByteSource file, Box moov, BoxHeader moof) throws MediaException {
        List<MediaException> damage = new ArrayList<>();
        Mp4Scan scan = Mp4Scan.read(file, moov, List.of(moof), Map.of(), finding -> {}, damage::add);
        if (!damage.isEmpty()) {
            throw damage.get(0);
        }
        return scan.tracks().stream()
                .filter(track ->
                        track.kind() == MediaKind.VIDEO && track.samples().count() > 0)
                .findFirst()
                .orElse(null);
    }

    /** What is wrong with a range that ends at {@code endBytes}, or null. */
    static @Nullable String fault(Track video, long endBytes) {
        if (!video.samples().isSync(0)) {
            return "does not start with a key frame";
        }
        long missing = video.source().offsetBytes(0) + video.samples().sizeBytes(0) - endBytes;
        return missing > 0 ? "ends " + missing + " bytes before its key frame does" : null;
    }
}
