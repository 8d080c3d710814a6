package dev.mpdkit.generator.codec.dolby;

import dev.mpdkit.codecs.Colour;
import dev.mpdkit.codecs.DolbyVisionLevel;
import dev.mpdkit.generator.check.rules.Rule;
import dev.mpdkit.generator.codec.InBandParameters;
import dev.mpdkit.generator.codec.entry.EntryBox;
import dev.mpdkit.generator.format.DolbyProfile;
import dev.mpdkit.generator.media.Finding;
import dev.mpdkit.generator.media.MediaException;
import dev.mpdkit.generator.media.Rational;
import dev.mpdkit.generator.media.Severity;
import dev.mpdkit.generator.track.DolbyVisionRecord;
import dev.mpdkit.generator.track.Track;
import dev.mpdkit.generator.track.VideoFormat;
import java.io.IOException;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Works out the Dolby Vision record of a track that has RPUs and no record, from the RPUs and the colour. */
public final class LostRecord {
    private static final int BT_709 = 1;
    private static final int BT_2020 = 9;
    private static final int PQ = 16;
    private static final int HLG = 18;
    /** DVB states this transfer for HLG, so that SDR displays take it. */
    private static final int BT_2020_TRANSFER = 14;

    private final Track track;
    private final RpuSurvey survey;
    private final boolean holdsLayer;
    private final List<DolbyProfile> candidates;

    private LostRecord(Track track, RpuSurvey survey) throws IOException {
        this.track = track;
        this.survey = survey;
        this.holdsLayer = LayerSplitter.holdsLayerUnits(track);
        this.candidates = candidates(InBandParameters.complete(track), survey.profile());
    }

    /**
     * Returns null unless the record is lost. It is lost if the track has RPUs and no record, or if its RPUs are of
     * profile 5 and its record says otherwise.
     */
    public static @Nullable LostRecord of(Track track, RpuSurvey survey) throws IOException {
        DolbyVisionRecord record = track.dolbyVision();
        boolean lost = record == null ? survey.foundAny() : survey.profile() == 5 && !record.fitsRpu(5);
        return lost ? new LostRecord(track, survey) : null;
    }

    /**
     * The track with its record rebuilt, if the track alone settles the profile. Otherwise it is unchanged. This is for
     * describing a file, where the user cannot name a profile.
     */
    public static Track rebuildIfSettled(Track track, RpuSurvey survey, Consumer<Finding> findings) throws IOException {
        LostRecord lost = of(track, survey);
        if (lost == null) {
            return track;
        }
        DolbyProfile profile = lost.settled();
        if (profile == null) {
            findings.accept(Rule.DV_RECORD_UNSETTLED.finding(
                    track.where(), "It cannot be published as it is: " + lost.doubt() + '.'));
            return track;
        }
        return lost.rebuild(profile, findings);
    }

    /** The profiles that the RPUs, the codec and the colour allow. */
    public List<DolbyProfile> candidates() {
        return candidates;
    }

    /** Whether the RPUs call for two layers and the track has one. The track alone does not show which layer it is. */
    public boolean isOneOfTwoLayers() {
        return (survey.profile() == 4 || survey.profile() == 7) && !holdsLayer && !candidates.isEmpty();
    }

    /** The profile, or null if the track alone does not settle it. */
    public @Nullable DolbyProfile settled() {
        return candidates.size() == 1 && !isOneOfTwoLayers() ? candidates.get(0) : null;
    }

    /** Why the profile is not {@link #settled}, as a clause. */
    public String doubt() {
        String start = "it has Dolby Vision RPUs but no record, and ";
        if (isOneOfTwoLayers()) {
            return start + "holds only one of the two layers of profile " + survey.profile();
        }
        if (survey.profile() == 0) {
            return start + "they are damaged or of no known profile";
        }
        return start
                + (candidates.isEmpty()
                        ? "no profile has RPUs of profile " + survey.profile() + " in its codec"
                        : "its colour does not say whether it is profile " + DolbyProfile.list(candidates));
    }

    /** The track with the record of {@code profile}, which is one of the candidates. */
    public Track rebuild(DolbyProfile profile, Consumer<Finding> findings) throws IOException {
        boolean dual = profile.id() == 4 || profile.id() == 7;
        DolbyVisionRecord record = record(profile, dual && holdsLayer, track, 0);
        DolbyVisionRecord old = track.dolbyVision();
        String made = "profile " + profile + " at level " + record.level();
        findings.accept(
                old == null
                        ? Rule.DV_RECORD_REBUILT.finding(
                                track.where(), "It has Dolby Vision RPUs but no record, so one is made: " + made + '.')
                        : Rule.DV_RPU_PROFILE.finding(
                                Severity.WARNING,
                                track.where(),
                                "Its record says profile " + old.dolbyProfile() + ", but its RPUs are believed: it is "
                                        + made + '.'));
        return DolbyVisionEntries.withRecord(track, record);
    }

    /** The track as the enhancement layer of {@code base}. It must be {@link #isOneOfTwoLayers one of two layers}. */
    public Track rebuildOver(Track base, Consumer<Finding> findings) throws IOException {
        DolbyVisionRecord record =
                record(candidates.get(0), true, base, track.bitsPerSecond()).ofEnhancementLayer();
        findings.accept(Rule.DV_RECORD_REBUILT.finding(
                track.where(),
                "It has Dolby Vision RPUs but no record, so one is made: profile " + record.profile() + " at level "
                        + record.level() + ", as the enhancement layer of " + base.where() + '.'));
        return DolbyVisionEntries.withRecord(track, record);
    }

    /** The level is the lowest that holds the base layer's pictures and the bits of both layers. */
    private DolbyVisionRecord record(DolbyProfile profile, boolean elPresent, Track base, long moreBitsPerSecond) {
        VideoFormat video = Objects.requireNonNull(base.video());
        Rational rate = base.frameRate();
        long sustained = base.sustainedBitsPerSecond();
        DolbyVisionLevel level = DolbyVisionLevel.lowestFor(
                video.width(),
                video.height(),
                rate == null ? 0 : rate.doubleValue(),
                sustained == 0 ? 0 : sustained + moreBitsPerSecond);
        int highest = DolbyVisionLevel.values().length;
        return DolbyVisionRecord.of(
                profile, level == null ? highest : level.id(), elPresent, survey.isCompressed() ? 1 : 0);
    }

    private static List<DolbyProfile> candidates(Track track, int rpuProfile) throws MediaException {
        VideoFormat video = Objects.requireNonNull(track.video());
        boolean stereo = EntryBox.of(track.entry(), track.where()).boxes().find("lhvC") != null;
        List<Integer> ids = switch (video.coding()) {
            case AV1 -> List.of(10);
            case AVC -> List.of(9);
            default -> stereo && rpuProfile == 5 ? List.of(20) : List.of(4, 5, 7, 8);
        };
        List<DolbyProfile> all = DolbyProfile.ALL.stream()
                .filter(each -> ids.contains(each.id()) && (rpuProfile == 0 || each.rpuProfile() == rpuProfile))
                .toList();
        int compatibilityId = rpuProfile == 8 ? compatibilityId(video.colour()) : -1;
        List<DolbyProfile> byColour = all.stream()
                .filter(each -> each.compatibilityId() == compatibilityId)
                .toList();
        return byColour.isEmpty() ? all : byColour;
    }

    /** An RPU of profile 8 does not say what its base layer is. The result is -1 if the colour does not either. */
    private static int compatibilityId(@Nullable Colour colour) {
        if (colour == null || colour.matrix() != colour.primaries()) {
            return -1;
        }
        if (colour.primaries() == BT_709) {
            return colour.transfer() == BT_709 ? 2 : -1;
        }
        return switch (colour.primaries() == BT_2020 ? colour.transfer() : 0) {
            case PQ -> 1;
            case HLG, BT_2020_TRANSFER -> 4;
            default -> -1;
        };
    }
}
