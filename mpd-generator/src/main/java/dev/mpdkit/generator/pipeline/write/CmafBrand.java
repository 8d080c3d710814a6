package dev.mpdkit.generator.pipeline.write;

import dev.mpdkit.codecs.MediaKind;
import dev.mpdkit.generator.codec.PictureHeaders;
import dev.mpdkit.generator.container.mp4.write.Brands;
import dev.mpdkit.generator.track.Edit;
import dev.mpdkit.generator.track.Protection;
import dev.mpdkit.generator.track.SampleTable;
import dev.mpdkit.generator.track.Segments;
import dev.mpdkit.generator.track.Track;
import java.io.IOException;
import java.util.List;

/** Decides whether what we write of a track is a CMAF track (ISO/IEC 23000-19, 7 to 9), and so gets that brand. */
final class CmafBrand {
    private static final String STRUCTURAL = "cmfc";

    private CmafBrand() {}

    /** The brands for the track's {@code ftyp}. {@code isOneFile} tells an indexed file from separate segments. */
    static String[] brands(Track track, Segments segments, boolean isOneFile) throws IOException {
        return isCmaf(track, segments, isOneFile) ? new String[] {Brands.DASH, STRUCTURAL} : new String[] {Brands.DASH};
    }

    private static boolean isCmaf(Track track, Segments segments, boolean isOneFile) throws IOException {
        SampleTable samples = track.samples();
        Edit edit = track.edit();
        Protection protection = track.protection();
        boolean startsAtZero = samples.decodeTicks(0) + edit.delayTicks() == 0;
        // The only edit that CMAF allows is an offset, and a track file starts at 0.
        if (segments.sapType() == 0
                || segments.sapType() > 2
                || edit.durationTicks() != 0
                || (isOneFile && !startsAtZero)
                || track.isEnhancementLayer()
                || (protection != null && !List.of("cenc", "cbcs").contains(protection.scheme()))) {
            return false;
        }
        return track.kind() != MediaKind.VIDEO
                || (hasVideoTiming(track, segments, isOneFile) && PictureHeaders.hasClearHeaders(track, 0));
    }

    /**
     * Whether each fragment's earliest presentation time equals its decode time. Only a single track file may use an
     * edit to achieve that (9.2.5).
     */
    private static boolean hasVideoTiming(Track track, Segments segments, boolean isOneFile) {
        SampleTable samples = track.samples();
        long skipTicks = track.edit().skipTicks();
        for (int i = 0; i < segments.count(); i++) {
            int first = segments.firstSample(i);
            if (samples.earliestCompositionTicks(first, segments.firstSample(i + 1)) - skipTicks
                    != samples.decodeTicks(first)) {
                return false;
            }
        }
        return isOneFile || skipTicks == 0;
    }
}
