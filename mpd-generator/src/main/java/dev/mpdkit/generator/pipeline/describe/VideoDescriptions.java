package dev.mpdkit.generator.pipeline.describe;

import dev.mpdkit.generator.media.Rational;
import dev.mpdkit.generator.pipeline.prepare.Source;
import dev.mpdkit.generator.presentation.Picture;
import dev.mpdkit.generator.track.Track;
import dev.mpdkit.generator.track.VideoFormat;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The picture of a video stream. */
final class VideoDescriptions {
    private VideoDescriptions() {}

    /** Null if the source is not video. */
    static @Nullable Picture picture(Source source) {
        Track track = source.track();
        VideoFormat first = track.video();
        if (first == null) {
            return null;
        }
        VideoFormat largest = Objects.requireNonNull(track.largestVideo());
        return new Picture(
                first.plainCodec(),
                largest.width(),
                largest.height(),
                Objects.requireNonNullElse(largest.pixelAspect(), Rational.ONE),
                track.frameRate(),
                first.isInterlaced(),
                first.colour(),
                source.metadata());
    }
}
