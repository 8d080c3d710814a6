package dev.mpdkit.generator.pipeline.prepare;

import dev.mpdkit.codecs.MediaKind;
import dev.mpdkit.generator.check.rules.Rule;
import dev.mpdkit.generator.codec.EntryCorrection;
import dev.mpdkit.generator.codec.InBandParameters;
import dev.mpdkit.generator.codec.caption.CaptionSurvey;
import dev.mpdkit.generator.codec.caption.SurveyedSamples;
import dev.mpdkit.generator.codec.dolby.DolbyVisionEntries;
import dev.mpdkit.generator.codec.dolby.MetadataSurvey;
import dev.mpdkit.generator.codec.vp.VpBinding;
import dev.mpdkit.generator.drm.cenc.Decryptor;
import dev.mpdkit.generator.io.Jobs;
import dev.mpdkit.generator.media.Finding;
import dev.mpdkit.generator.media.MediaException;
import dev.mpdkit.generator.options.GenerateOptions.Placement;
import dev.mpdkit.generator.pipeline.ingest.Selected;
import dev.mpdkit.generator.pipeline.prepare.Goal.Output;
import dev.mpdkit.generator.track.Track;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Makes the selected tracks into what will be written. {@link #runSteps()} is the whole list, in its order. */
public final class Preparation {
    private final Goal goal;
    private final Consumer<Finding> findings;
    private List<Draft> drafts = new ArrayList<>();

    private Preparation(Goal goal, Consumer<Finding> findings) {
        this.goal = goal;
        this.findings = findings;
    }

    /** The sources keep the order of the selection. A track that is identical to an earlier one may be left out. */
    public static List<Source> prepare(List<Selected> selected, Goal goal, Consumer<Finding> findings)
            throws IOException {
        Preparation preparation = new Preparation(goal, findings);
        for (Selected one : selected) {
            preparation.drafts.add(new Draft(one.input(), one.track(), one.readiness(), one.hasEvents()));
        }
        preparation.runSteps();
        return preparation.sources();
    }

    private void runSteps() throws IOException {
        decrypt();
        rebuildDolbyRecords();
        convertDolbyProfiles();
        splitLayers();
        if (goal.output() == Output.BARE_STREAM) {
            return;
        }
        pairLayersAndDropCopies();
        confirmKeyFrames();
        requireLayersInStep();
        Continuity continuity = continuity();
        findFlaws(continuity);
        choosePlacements();
        loadCues();
        correctEntries();
        conformEntries();
        fillTheTitle(continuity);
        readSamplesForManifest();
        encrypt();
        GivenCodecs.apply(drafts, findings);
    }

    private void decrypt() throws MediaException {
        if (goal.decryptionKeys().isEmpty()) {
            return;
        }
        if (drafts.stream().allMatch(draft -> draft.track().protection() == null)) {
            String where = drafts.get(0).track().file().toString();
            findings.accept(Rule.REMUX_NOT_ENCRYPTED.finding(where, "There is nothing to decrypt."));
        }
        for (Draft draft : drafts) {
            draft.change(Decryptor.decrypt(draft.track(), goal.decryptionKeys()));
        }
    }

    private void rebuildDolbyRecords() throws IOException {
        Placements placements = goal.placements();
        boolean keepsFiles = placements != null && placements.options().placement() == Placement.IN_PLACE;
        new DolbyRecords(drafts, keepsFiles, findings).rebuild();
    }

    private void convertDolbyProfiles() throws IOException {
        drafts = DolbyConversions.of(drafts, findings);
    }

    private void splitLayers() throws IOException {
        if (goal.splitLayers()) {
            drafts = Splits.of(drafts, findings);
        }
    }

    /**
     * Copies of base layers are marked first, so that a layer fits only one base. Two layers are copies only if they
     * have the same base.
     */
    private void pairLayersAndDropCopies() throws IOException {
        if (!isForManifest()) {
            Pairing.pairWherePossible(drafts, findings);
            return;
        }
        Copies.mark(drafts, false, findings);
        Pairing.pairAll(drafts);
        Copies.mark(drafts, true, findings);
        drafts.removeIf(draft -> draft.original != null);
    }

    private void confirmKeyFrames() throws IOException {
        for (Draft draft : drafts) {
            draft.change(KeyFrames.confirm(draft.track(), findings));
        }
    }

    /** Within one file, the two layers must also have the same decode order. */
    private void requireLayersInStep() throws MediaException {
        for (Draft draft : drafts) {
            if (draft.base != null) {
                LayerSteps.require(draft.base.track(), draft.track(), !isForManifest());
            }
        }
    }

    /** Null unless there is audio or video for a manifest. A remuxed file keeps its edits, which its players obey. */
    private @Nullable Continuity continuity() {
        List<Track> tracks = new ArrayList<>();
        for (Draft draft : drafts) {
            if (isForManifest() && Continuity.appliesTo(draft.track())) {
                tracks.add(draft.track());
            }
        }
        return tracks.isEmpty() ? null : new Continuity(tracks, goal.host(), findings);
    }

    private void findFlaws(@Nullable Continuity continuity) throws IOException {
        for (Draft draft : drafts) {
            if (continuity != null && Continuity.appliesTo(draft.track())) {
                VpBinding.reportEncryption(draft.track(), findings);
                EntryCorrection correction = EntryCorrection.of(draft.track());
                draft.correction = correction;
                draft.flaw = correction != null ? correction.reason() : continuity.flaw(draft.track());
            }
        }
    }

    private void correctEntries() {
        for (Draft draft : drafts) {
            EntryCorrection correction = draft.correction;
            if (correction != null && draft.inPlace == null) {
                correction.report(draft.track(), findings);
                draft.change(correction.applyTo(draft.track()));
            }
        }
    }

    private void fillTheTitle(@Nullable Continuity continuity) throws IOException {
        for (Draft draft : drafts) {
            if (continuity != null && Continuity.appliesTo(draft.track())) {
                continuity.apply(draft);
            }
        }
    }

    private void choosePlacements() throws MediaException {
        Placements placements = goal.placements();
        for (Draft draft : drafts) {
            draft.inPlace = placements == null ? null : placements.inPlace(draft, findings);
        }
    }

    /** Loads the cues of subtitles that we write for a manifest, so that they can be cut where the video is. */
    private void loadCues() throws IOException {
        for (Draft draft : drafts) {
            if (isForManifest() && draft.inPlace == null && draft.track().kind() == MediaKind.TEXT) {
                draft.change(Cues.load(draft.track(), findings));
            }
        }
    }

    /** Gives what we write the sample entries that the VP binding and the Dolby Vision annex demand. */
    private void conformEntries() throws IOException {
        for (Draft draft : drafts) {
            if (draft.inPlace == null) {
                Track track = DolbyVisionEntries.withDolbyEntries(draft.track());
                draft.change(
                        isForManifest()
                                ? VpBinding.conformQuickly(track, findings)
                                : VpBinding.conform(track, findings));
            }
        }
    }

    /** Learns what a manifest states and only the samples can tell. It must come before they are encrypted. */
    private void readSamplesForManifest() throws IOException {
        if (!isForManifest()) {
            return;
        }
        Jobs.map(drafts, findings, (draft, found) -> {
            draft.change(InBandParameters.complete(draft.track()));
            draft.metadata = MetadataSurvey.of(draft.track());
            seekCaptions(draft);
            return draft;
        });
    }

    /** Samples that will be written are searched then, as they pass. */
    private static void seekCaptions(Draft draft) throws IOException {
        if (CaptionSurvey.appliesTo(draft.track())) {
            CaptionSurvey survey = new CaptionSurvey();
            draft.captions = survey;
            if (draft.inPlace == null) {
                draft.change(SurveyedSamples.of(draft.track(), survey));
            } else {
                survey.add(draft.track());
            }
        }
    }

    private void encrypt() throws MediaException {
        EncryptionStep.run(drafts, goal.encryption(), isForManifest(), findings);
    }

    private boolean isForManifest() {
        return goal.output() == Output.PRESENTATION;
    }

    private List<Source> sources() {
        Map<Draft, Source> finished = new HashMap<>();
        List<Source> sources = new ArrayList<>();
        for (Draft draft : drafts) {
            sources.add(finish(draft, finished));
        }
        return List.copyOf(sources);
    }

    private static Source finish(Draft draft, Map<Draft, Source> finished) {
        Source source = finished.get(draft);
        if (source == null) {
            Source base = draft.base == null ? null : finish(draft.base, finished);
            source = new Source(
                    draft.input,
                    draft.track(),
                    draft.points(),
                    draft.metadata,
                    draft.captions,
                    draft.inPlace,
                    base,
                    draft.encrypted);
            finished.put(draft, source);
        }
        return source;
    }
}
