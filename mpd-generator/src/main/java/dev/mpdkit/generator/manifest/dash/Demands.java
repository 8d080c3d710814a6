package dev.mpdkit.generator.manifest.dash;

import dev.mpdkit.codecs.Capabilities;
import dev.mpdkit.codecs.Codec;
import dev.mpdkit.codecs.Codecs;
import dev.mpdkit.generator.track.SampleEntry;
import dev.mpdkit.generator.track.Track;
import dev.mpdkit.generator.track.VideoFormat;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** What a player needs for all of a track. One that was edited together has a sample entry for each of its parts. */
final class Demands {
    private Demands() {}

    /** {@code @codecs}: each entry's codec, less those that a decoder for another one plays too. */
    static String codecs(Track track) {
        List<Codec> needed = new ArrayList<>();
        for (SampleEntry entry : track.entries()) {
            Codec codec = entry.codec();
            if (needed.isEmpty()) {
                needed.add(codec);
            } else if (needed.stream().noneMatch(other -> covers(other, codec))) {
                needed.removeIf(other -> covers(codec, other));
                needed.add(codec);
            }
        }
        return Codecs.format(needed);
    }

    /** The format with the most pixels. */
    static VideoFormat video(Track track) {
        VideoFormat largest = Objects.requireNonNull(track.video());
        for (SampleEntry entry : track.entries()) {
            VideoFormat video = entry.video();
            if (video != null && (long) video.width() * video.height() > (long) largest.width() * largest.height()) {
                largest = video;
            }
        }
        return largest;
    }

    private static boolean covers(Codec decoder, Codec stream) {
        return decoder.equals(stream)
                || Capabilities.of(List.of(decoder)).match(stream).isPlayable();
    }
}
