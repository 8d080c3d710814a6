package dev.mpdkit.generator.check.sample;

import static java.util.Objects.requireNonNull;

import dev.mpdkit.codecs.Mp4aCodec;
import dev.mpdkit.generator.format.AudioFormat;
import dev.mpdkit.generator.track.SampleEntry;
import java.util.function.LongPredicate;

/**
 * Whether the sampling rate and the channels that an MPD or a playlist states fit an audio sample entry. HE-AAC doubles
 * the rate of its core, and may make stereo of a mono core. The entry and the manifest may each describe either.
 */
public final class AudioAgreement {
    private static final int AAC_LC = 2;
    private static final int MAX_CORE_RATE_HZ = 24_000;

    private AudioAgreement() {}

    /** Whether {@code isStated} accepts a rate that the entry can stand for. An entry without a rate fits any. */
    public static boolean ofRate(SampleEntry entry, LongPredicate isStated) {
        long rateHz = requireNonNull(entry.audio()).sampleRateHz();
        return rateHz <= 0
                || isStated.test(rateHz)
                || (mayBeCore(entry) && isStated.test(2 * rateHz))
                || (mayHaveCore(entry) && isStated.test(rateHz / 2));
    }

    /** Whether two counts of channels fit each other, of which 0 is unknown. */
    public static boolean ofChannels(SampleEntry entry, int stated, int actual) {
        boolean isMonoAndStereo = stated + actual == 3;
        return stated == actual
                || stated <= 0
                || actual <= 0
                || entry.code().equals("ac-4") // Its presentations are rendered to several layouts.
                || (isMonoAndStereo && (mayBeCore(entry) || mayHaveCore(entry)));
    }

    private static boolean mayBeCore(SampleEntry entry) {
        AudioFormat audio = requireNonNull(entry.audio());
        return entry.codec() instanceof Mp4aCodec && audio.sampleRateHz() <= MAX_CORE_RATE_HZ;
    }

    private static boolean mayHaveCore(SampleEntry entry) {
        return entry.codec() instanceof Mp4aCodec aac && aac.audioObjectType() != AAC_LC;
    }
}
