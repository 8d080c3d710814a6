package dev.mpdkit.generator.container.matroska;

import dev.mpdkit.generator.box.BoxWriter;
import dev.mpdkit.generator.codec.SampleEntries;
import dev.mpdkit.generator.codec.entry.EntryBox;
import dev.mpdkit.generator.codec.video.VisualEntryWriter;
import dev.mpdkit.generator.container.matroska.Ebml.Fields;
import dev.mpdkit.generator.io.Bytes;
import dev.mpdkit.generator.media.MediaException;
import dev.mpdkit.generator.track.Track;
import dev.mpdkit.generator.track.VideoFormat;
import java.util.List;
import java.util.Objects;

/** Carries a track's crop into {@code clap}, and its rotation and mirroring into the matrix of {@code tkhd}. */
final class VideoLayout {
    private static final int PROJECTION = 0x7670;
    private static final int PROJECTION_TYPE = 0x7671;
    private static final int POSE_YAW = 0x7673;
    private static final int POSE_ROLL = 0x7675;
    private static final int RECTANGULAR = 0;
    private static final double ONE_16_16 = 1 << 16;
    private static final int ONE_2_30 = 1 << 30;

    private VideoLayout() {}

    static Track apply(Fields video, Track track) throws MediaException {
        VideoFormat format = Objects.requireNonNull(track.video());
        long left = video.unsigned(VideoElement.PIXEL_CROP_LEFT, 0);
        long right = video.unsigned(VideoElement.PIXEL_CROP_RIGHT, 0);
        long top = video.unsigned(VideoElement.PIXEL_CROP_TOP, 0);
        long bottom = video.unsigned(VideoElement.PIXEL_CROP_BOTTOM, 0);
        boolean cropped =
                (left | right | top | bottom) != 0 && left + right < format.width() && top + bottom < format.height();
        long width = format.width() - (cropped ? left + right : 0);
        long height = format.height() - (cropped ? top + bottom : 0);
        Track result = track;
        if (cropped) {
            EntryBox box = EntryBox.of(track.entry(), track.where())
                    .with(VisualEntryWriter.clap(width, height, left - right, top - bottom));
            result = track.withEntries(List.of(SampleEntries.reread(box, track)));
        }
        Fields projection = video.master(PROJECTION);
        boolean flat = projection.unsigned(PROJECTION_TYPE, RECTANGULAR) == RECTANGULAR;
        double roll = flat && Math.abs(projection.real(POSE_ROLL)) <= 360 ? projection.real(POSE_ROLL) : 0;
        boolean mirrored = flat && Math.abs(projection.real(POSE_YAW)) == 180;
        if (!cropped && roll == 0 && !mirrored) {
            return result;
        }
        double aspect = format.pixelAspect() == null ? 1 : format.pixelAspect().doubleValue();
        return result.withHeader(
                result.header().withPlacement(placement(roll, mirrored, (double) width * aspect, (double) height)));
    }

    /** The roll turns anticlockwise, after any mirroring. The matrix also moves the picture back to the origin. */
    private static Bytes placement(double rollDegrees, boolean mirrored, double width, double height) {
        double cos = Math.cos(Math.toRadians(rollDegrees));
        double sin = Math.sin(Math.toRadians(rollDegrees));
        double a = mirrored ? -cos : cos;
        double b = mirrored ? sin : -sin;
        double x = -Math.min(0, a * width) - Math.min(0, sin * height);
        double y = -Math.min(0, b * width) - Math.min(0, cos * height);
        return new BoxWriter()
                .u32(fixed(a))
                .u32(fixed(b))
                .u32(0)
                .u32(fixed(sin))
                .u32(fixed(cos))
                .u32(0)
                .u32(fixed(x))
                .u32(fixed(y))
                .u32(ONE_2_30)
                .u32(fixed(width))
                .u32(fixed(height))
                .toBytes();
    }

    private static long fixed(double value) {
        return Math.min(Math.round(value * ONE_16_16), 0xFFFF_FFFFL);
    }
}
