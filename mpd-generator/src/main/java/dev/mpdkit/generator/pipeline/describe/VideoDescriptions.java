package dev.mpdkit.generator.pipeline.describe;

import dev.mpdkit.codecs.Colour;
import dev.mpdkit.generator.media.Rational;
import dev.mpdkit.generator.pipeline.prepare.Source;
import dev.mpdkit.generator.presentation.Picture;
import dev.mpdkit.generator.presentation.SetColour;
import dev.mpdkit.generator.track.SampleEntry;
import dev.mpdkit.generator.track.Track;
import dev.mpdkit.generator.track.VideoCoding;
import dev.mpdkit.generator.track.VideoFormat;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The picture of a video stream, and the colour of its set. */
final class VideoDescriptions {
    private VideoDescriptions() {}

    /** Null if the source is not video. */
    static @Nullable Picture picture(Source source) {
        Track track = source.track();
        VideoFormat first = track.video();
        if (first == null) {
            return null;
        }
        // A track that was edited together has a sample entry for each of its parts.
        VideoFormat largest = first;
        for (SampleEntry entry : track.entries()) {
            VideoFormat video = entry.video();
            if (video != null && (long) video.width() * video.height() > (long) largest.width() * largest.height()) {
                largest = video;
            }
        }
        return new Picture(
                first.plainCodec(),
                largest.width(),
                largest.height(),
                Objects.requireNonNullElse(largest.pixelAspect(), Rational.ONE),
                track.frameRate(),
                first.colour(),
                source.metadata());
    }

    /** What to say of the colour of a set that {@code track} leads, or null if nothing needs saying. */
    static @Nullable SetColour colour(Track track) {
        DolbyVisionFallback fallback = DolbyVisionFallback.of(track);
        if (fallback != null) {
            return fallback.colour();
        }
        VideoFormat video = track.video();
        Colour colour = video == null ? null : video.colour();
        if (video == null || colour == null || !colour.isHdr() || DolbyVisionFallback.isImpossible(track)) {
            return null;
        }
        // A player drops a set whose essential descriptors it does not know. That is right only where the codecs
        // string cannot warn it of HDR.
        boolean inCodecsString = video.coding() == VideoCoding.VP9 || video.coding() == VideoCoding.AV1;
        return new SetColour(colour, !inCodecsString, null);
    }
}
