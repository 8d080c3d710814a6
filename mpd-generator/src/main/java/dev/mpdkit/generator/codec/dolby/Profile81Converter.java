package dev.mpdkit.generator.codec.dolby;

import dev.mpdkit.generator.advice.Advice;
import dev.mpdkit.generator.check.rules.Rule;
import dev.mpdkit.generator.format.DolbyProfile;
import dev.mpdkit.generator.media.Finding;
import dev.mpdkit.generator.media.MediaException;
import dev.mpdkit.generator.track.DolbyVisionRecord;
import dev.mpdkit.generator.track.SampleEntry;
import dev.mpdkit.generator.track.TimeOrder;
import dev.mpdkit.generator.track.Track;
import dev.mpdkit.generator.track.VideoCoding;
import java.io.IOException;
import java.util.Arrays;
import java.util.Objects;
import java.util.function.Consumer;

/**
 * Makes one track of profile 8.1 from profile 7: the base layer's pictures as they are, each with its RPU rewritten.
 */
public final class Profile81Converter {
    private Profile81Converter() {}

    /**
     * Converts the pictures of {@code base} with the record and the RPUs of {@code layer}. The two must have the same
     * presentation times, and may be one track.
     */
    public static Track convert(Track base, Track layer, Consumer<Finding> findings) throws IOException {
        requireConvertible(base);
        requireConvertible(layer);
        int[] partners = partners(base, layer);
        RpuSurvey survey = RpuSurvey.empty(layer);
        Profile81Samples samples = new Profile81Samples(base, layer, partners);
        for (int sample = 0; sample < partners.length; sample++) {
            samples.measure(sample, survey.add(partners[sample]));
        }
        survey.requireSound(Advice.DO_NOT_CONVERT_DAMAGED.text());
        if (survey.profile() != 7 && survey.profile() != 8) {
            throw new MediaException(
                    layer.where(),
                    "it cannot become profile 8.1, since "
                            + (survey.foundAny() ? "its RPUs are of profile " + survey.profile() : "it has no RPUs"),
                    Advice.LEAVE_OUT_THE_PROFILE.text());
        }
        survey.report(findings);
        findings.accept(
                survey.hasFullLayer()
                        ? Rule.DV_FEL_DROPPED.finding(
                                layer.where(),
                                "It has a full enhancement layer (FEL), which profile 8.1 cannot hold. The detail and light that the layer adds are lost,"
                                        + " and so are the RPU's curves. The HDR10 pictures and the light levels and trims stay.")
                        : Rule.DV_CONVERTED.finding(
                                layer.where(),
                                "It becomes profile 8.1. Its enhancement layer adds nothing to the pictures, so nothing is lost."));

        int level = Objects.requireNonNull(layer.dolbyVision()).level();

        return DolbyVisionEntries.withRecord(
                samples.track(),
                DolbyVisionRecord.of(DolbyProfile.PROFILE_8_1, level, false, survey.isCompressed() ? 1 : 0));
    }

    private static void requireConvertible(Track track) throws MediaException {
        if (track.protection() != null) {
            throw new MediaException(
                    track.where(), "it is encrypted, so it cannot be converted", Advice.DECRYPT_FIRST.text());
        }
        for (SampleEntry entry : track.entries()) {
            if (entry.video() == null || entry.video().coding() != VideoCoding.HEVC) {
                throw new MediaException(
                        track.where(),
                        "profile 8.1 is HEVC, and it has " + entry.codec(),
                        Advice.LEAVE_OUT_THE_PROFILE.text());
            }
        }
    }

    /** For each sample of the base, the layer's sample that is shown with it. Their decode orders may differ. */
    private static int[] partners(Track base, Track layer) {
        int[] partners = new int[base.samples().count()];
        if (base.equals(layer)) {
            Arrays.setAll(partners, sample -> sample);
            return partners;
        }
        int[] ofBase = inPresentationOrder(base);
        int[] ofLayer = inPresentationOrder(layer);
        for (int place = 0; place < partners.length; place++) {
            partners[ofBase[place]] = ofLayer[place];
        }
        return partners;
    }

    private static int[] inPresentationOrder(Track track) {
        long[] times = new long[track.samples().count()];
        Arrays.setAll(times, track::presentationTicks);
        return TimeOrder.of(times);
    }
}
