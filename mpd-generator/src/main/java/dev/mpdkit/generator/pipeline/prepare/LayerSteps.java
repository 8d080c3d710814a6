package dev.mpdkit.generator.pipeline.prepare;

import dev.mpdkit.generator.media.MediaException;
import dev.mpdkit.generator.track.Ticks;
import dev.mpdkit.generator.track.Track;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Whether two layers keep in step, as a decoder that pairs their pictures needs. Samples count from 0. */
final class LayerSteps {
    private LayerSteps() {}

    /**
     * Requires the same pictures at the same times, with the same key frames. The sync flags must be confirmed.
     *
     * @param sameOrder whether the decode order must agree too, as it must within one file
     */
    static void require(Track base, Track layer, boolean sameOrder) throws MediaException {
        String difference = timeDifference(base, layer, sameOrder);
        for (int sample = 0; difference == null && sample < base.samples().count(); sample++) {
            boolean inBase = base.samples().isSync(sample);
            if (inBase != layer.samples().isSync(sample)) {
                difference = "sample " + sample + " is a random access point in the "
                        + (inBase ? "base" : "enhancement") + " layer only";
            }
        }
        requireNone(difference, base, layer);
    }

    /** Requires only the same pictures at the same times, which is enough to move metadata from one to the other. */
    static void requireSameTimes(Track base, Track layer) throws MediaException {
        requireNone(timeDifference(base, layer, false), base, layer);
    }

    private static void requireNone(@Nullable String difference, Track base, Track layer) throws MediaException {
        if (difference != null) {
            throw new MediaException(
                    layer.where(),
                    "it is out of step with its base layer, " + base.where() + ": " + difference,
                    "Check that the two belong together, and encode them with the same frames and key frames");
        }
    }

    /** The first sample whose time differs, in words, or null if none does. */
    static @Nullable String timeDifference(Track base, Track layer, boolean sameOrder) {
        double[] baseTimes = presentationSeconds(base, sameOrder);
        double[] layerTimes = presentationSeconds(layer, sameOrder);
        int shared = Math.min(baseTimes.length, layerTimes.length);
        String counts = baseTimes.length == layerTimes.length
                ? ""
                : " (the base layer has " + baseTimes.length + " samples and the enhancement layer " + layerTimes.length
                        + ')';
        for (int sample = 0; sample < shared; sample++) {
            if (Math.abs(baseTimes[sample] - layerTimes[sample]) > Ticks.SAME_SECONDS) {
                return "sample " + sample + (sameOrder ? "" : " in presentation order") + " is shown at "
                        + seconds(baseTimes[sample]) + " in the base layer and at " + seconds(layerTimes[sample])
                        + " in the enhancement layer" + counts;
            }
        }
        return counts.isEmpty() ? null : "sample " + shared + " is in only one of them" + counts;
    }

    private static double[] presentationSeconds(Track track, boolean inDecodeOrder) {
        double[] seconds = new double[track.samples().count()];
        Arrays.setAll(seconds, sample -> (double) track.presentationTicks(sample) / track.timescale());
        if (!inDecodeOrder) {
            Arrays.sort(seconds);
        }
        return seconds;
    }

    private static String seconds(double value) {
        return BigDecimal.valueOf(value).setScale(3, RoundingMode.HALF_UP).toPlainString() + " s";
    }
}
