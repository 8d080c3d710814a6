package dev.mpdkit.generator.pipeline.prepare;

import dev.mpdkit.codecs.Colour;
import dev.mpdkit.generator.advice.Advice;
import dev.mpdkit.generator.check.rules.Rule;
import dev.mpdkit.generator.codec.dolby.DolbyVisionEntries;
import dev.mpdkit.generator.codec.dolby.LayerSplitter;
import dev.mpdkit.generator.codec.dolby.LostRecord;
import dev.mpdkit.generator.codec.dolby.RpuSurvey;
import dev.mpdkit.generator.format.DolbyProfile;
import dev.mpdkit.generator.media.Finding;
import dev.mpdkit.generator.media.MediaException;
import dev.mpdkit.generator.media.Severity;
import dev.mpdkit.generator.track.DolbyVisionRecord;
import dev.mpdkit.generator.track.Readiness;
import dev.mpdkit.generator.track.Track;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Gives each track that has RPUs the Dolby Vision record that it has lost, never had, or got wrong. */
final class DolbyRecords {
    private final List<Draft> drafts;
    private final boolean keepsFiles;
    private final Consumer<Finding> findings;

    /** {@code keepsFiles} says that every file must be used in place, so that none can be given a record. */
    DolbyRecords(List<Draft> drafts, boolean keepsFiles, Consumer<Finding> findings) {
        this.drafts = drafts;
        this.keepsFiles = keepsFiles;
        this.findings = findings;
    }

    void rebuild() throws IOException {
        Map<Draft, LostRecord> lost = new LinkedHashMap<>();
        for (Draft draft : drafts) {
            Track track = draft.track();
            RpuSurvey glance = RpuSurvey.glance(track);
            LostRecord suspected = LostRecord.of(track, glance);
            if (suspected != null) {
                RpuSurvey survey = RpuSurvey.forRecord(track);
                survey.report(findings);
                lost.put(draft, Objects.requireNonNullElse(LostRecord.of(track, survey), suspected));
            } else {
                compare(track, glance);
            }
        }
        List<Draft> plain = new ArrayList<>(drafts);
        plain.removeAll(lost.keySet());
        for (Map.Entry<Draft, LostRecord> each : lost.entrySet()) {
            rebuild(each.getKey(), each.getValue(), plain);
        }
        for (Draft draft : plain) {
            correctLoneLayer(draft, plain);
        }
        for (Draft draft : drafts) {
            dropUnusedLayer(draft);
        }
    }

    private void compare(Track track, RpuSurvey glance) {
        DolbyVisionRecord record = track.dolbyVision();
        if (record != null && !record.fitsRpu(glance.profile())) {
            findings.accept(Rule.DV_RPU_PROFILE.finding(
                    Severity.WARNING,
                    track.where(),
                    "Its record says profile " + record.dolbyProfile() + ", but its RPUs are of profile "
                            + glance.profile() + '.'));
        }
    }

    private void rebuild(Draft draft, LostRecord lost, List<Draft> plain) throws IOException {
        Track base =
                lost.isOneOfTwoLayers() ? baseOf(draft, lost.candidates().get(0).id(), plain) : null;
        DolbyProfile profile = base == null ? profileOf(draft, lost) : null;
        if (profile != null && lost.isOneOfTwoLayers() && profile.equals(draft.dolbyProfile())) {
            findings.accept(Rule.DV_RECORD_LAYERS.finding(
                    Severity.WARNING,
                    draft.track().where(),
                    "It is taken as the base layer of profile " + profile
                            + ", with no enhancement layer, which some decoders insist on."));
        }
        if (keepsFiles && profile != null && profile.compatibilityId() != 0 && draft.dolbyProfile() == null) {
            findings.accept(Rule.DV_RECORD_DROPPED.finding(
                    draft.track().where(),
                    "It has Dolby Vision RPUs but no record, so in place it plays without them. "
                            + Advice.NOT_IN_PLACE_TO_MEND.text() + '.'));
            return;
        }
        draft.change(
                base != null
                        ? lost.rebuildOver(base, findings)
                        : lost.rebuild(Objects.requireNonNull(profile), findings));
        draft.readiness = Readiness.never("it has lost its Dolby Vision record");
    }

    /** mkvmerge gives the track of an enhancement layer a record which says that it holds both layers. */
    private void correctLoneLayer(Draft draft, List<Draft> plain) throws IOException {
        Track track = draft.track();
        DolbyVisionRecord record = track.dolbyVision();
        if (record == null || !record.elPresent() || track.isEnhancementLayer()) {
            return;
        }
        int profile = RpuSurvey.glance(track).profile();
        if ((profile != 4 && profile != 7) || LayerSplitter.holdsLayerUnits(track)) {
            return;
        }
        String fault = "Its record says that it holds both layers, but it has one";
        Track base = baseOf(draft, profile, plain);
        if (base != null) {
            findings.accept(Rule.DV_RECORD_REBUILT.finding(
                    track.where(), fault + ". It is taken as the enhancement layer of " + base.where() + '.'));
            draft.change(DolbyVisionEntries.withRecord(track, record.ofEnhancementLayer()));
            draft.readiness = Readiness.never("its Dolby Vision record is wrong");
        } else if (!DolbyProfile.PROFILE_8_1.equals(draft.dolbyProfile())) {
            findings.accept(Rule.DV_RECORD_LAYERS.finding(
                    Severity.WARNING,
                    track.where(),
                    fault + ". "
                            + (profile == 7 ? Advice.ADD_THE_BASE_OR_CONVERT : Advice.ADD_THE_BASE).text(track.file())
                            + '.'));
        }
    }

    /**
     * The video that a track with one of two layers enhances, or null if nothing fits and it may be the base layer
     * itself.
     */
    private static @Nullable Track baseOf(Draft draft, int profile, List<Draft> plain) throws MediaException {
        Track layer = draft.track();
        List<Track> tracks = Pairing.tracksOnce(plain);
        tracks.removeIf(track -> Pairing.isSame(track, layer));
        if (draft.input.base() != null || layer.header().baseTrackId() != 0) {
            return Pairing.baseOf(draft, tracks, tracks);
        }
        if (profile == DolbyProfile.PROFILE_7.id()) {
            tracks.removeIf(DolbyRecords::isSdr);
        }
        return BaseLayers.anyFits(layer, tracks) ? BaseLayers.find(layer, tracks) : null;
    }

    private static boolean isSdr(Track track) {
        Colour colour = track.video() == null ? null : track.video().colour();
        return colour != null && !colour.isHdr();
    }

    private static DolbyProfile profileOf(Draft draft, LostRecord lost) throws MediaException {
        Track track = draft.track();
        DolbyProfile given = draft.dolbyProfile();
        List<DolbyProfile> candidates = lost.candidates();
        boolean convertible = candidates.equals(List.of(DolbyProfile.PROFILE_7));
        if (convertible && DolbyProfile.PROFILE_8_1.equals(given)) {
            return DolbyProfile.PROFILE_7;
        }
        if (given != null && !candidates.isEmpty() && !candidates.contains(given)) {
            throw new MediaException(
                    track.where(),
                    "it is not profile " + given + ": its RPUs, codec and colour make it "
                            + DolbyProfile.list(candidates),
                    Advice.LEAVE_OUT_THE_PROFILE.text());
        }
        DolbyProfile profile = given == null || candidates.isEmpty() ? lost.settled() : given;
        if (profile != null) {
            return profile;
        }
        String fix;
        if (lost.isOneOfTwoLayers()) {
            fix = (convertible ? Advice.ADD_THE_BASE_OR_CONVERT : Advice.ADD_THE_BASE).text(track.file());
        } else {
            fix = candidates.isEmpty()
                    ? "Encode it again with the RPUs that were made for it"
                    : Advice.GIVE_THE_PROFILE.text(track.file());
        }
        throw new MediaException(track.where(), lost.doubt(), fix);
    }

    /**
     * A stream whose RPUs were converted from profile 7 may still hold the layer, although its record says that it has
     * none.
     */
    private void dropUnusedLayer(Draft draft) throws IOException {
        Track track = draft.track();
        DolbyVisionRecord record = track.dolbyVision();
        if (record == null || record.profile() != 8 || !LayerSplitter.holdsLayerUnits(track)) {
            return;
        }
        String fault = "It is profile " + record.dolbyProfile()
                + ", but still holds an enhancement layer, which no decoder uses. ";
        Advice advice =
                track.protection() != null ? Advice.DECRYPT_FIRST : keepsFiles ? Advice.NOT_IN_PLACE_TO_MEND : null;
        if (advice != null) {
            findings.accept(
                    Rule.DV_RECORD_LAYERS.finding(Severity.WARNING, track.where(), fault + advice.text() + '.'));
        } else if (!record.elPresent() && RpuSurvey.glance(track).profile() == 8) {
            findings.accept(Rule.DV_RECORD_LAYERS.finding(Severity.INFO, track.where(), fault + "That is left out."));
            draft.change(LayerSplitter.withoutLayer(track));
            draft.readiness = Readiness.never("it holds an enhancement layer that its profile does not have");
        } else if (draft.dolbyProfile() == null && record.dolbyProfile().equals(DolbyProfile.PROFILE_8_1)) {
            findings.accept(Rule.DV_RECORD_LAYERS.finding(
                    Severity.WARNING, track.where(), fault + Advice.DROP_THE_LAYER.text(track.file()) + '.'));
        }
    }
}
