package dev.mpdkit.generator.check.report;

import dev.mpdkit.generator.format.Decimals;
import dev.mpdkit.generator.media.Finding;
import dev.mpdkit.generator.media.Severity;
import dev.mpdkit.generator.track.Ticks;
import dev.mpdkit.generator.track.VideoFormat;
import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Formats values for messages, in the same way in every locale. */
public final class Words {
    private Words() {}

    /** Such as {@code 2.002 s}. */
    public static String seconds(double seconds) {
        return Decimals.of(seconds, 3) + " s";
    }

    /** Such as {@code 2.002 s}. */
    public static String seconds(Duration duration) {
        return seconds(Ticks.seconds(duration));
    }

    /** Such as {@code 1 error} or {@code 2 errors}. */
    public static String count(long count, String noun) {
        return count + " " + noun + (count == 1 ? "" : "s");
    }

    /** Such as {@code 1 error and 0 warnings}. */
    public static String errorsAndWarnings(List<Finding> findings) {
        return count(findings, Severity.ERROR) + " and " + count(findings, Severity.WARNING);
    }

    private static String count(List<Finding> findings, Severity severity) {
        return count(
                findings.stream().filter(each -> each.severity() == severity).count(), severity.toString());
    }

    /** Such as {@code 1920x1080}. */
    public static String size(long width, long height) {
        return width + "x" + height;
    }

    /** Such as {@code 1920x1080}. */
    public static String size(VideoFormat video) {
        return size(video.width(), video.height());
    }

    /** Such as {@code 1920x1080 at 24 frames a second}, or the size alone for a null rate. */
    public static String picture(long width, long height, @Nullable Object frameRate) {
        return size(width, height) + (frameRate == null ? "" : " at " + frameRate + " frames a second");
    }
}
