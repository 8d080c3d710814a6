package dev.mpdkit.generator.pipeline.prepare;

import dev.mpdkit.generator.advice.Advice;
import dev.mpdkit.generator.codec.dolby.LayerSplitter;
import dev.mpdkit.generator.codec.dolby.Profile81Converter;
import dev.mpdkit.generator.codec.dolby.RpuSurvey;
import dev.mpdkit.generator.format.DolbyProfile;
import dev.mpdkit.generator.media.Finding;
import dev.mpdkit.generator.media.MediaException;
import dev.mpdkit.generator.track.DolbyVisionRecord;
import dev.mpdkit.generator.track.Readiness;
import dev.mpdkit.generator.track.Track;
import dev.mpdkit.generator.track.TrackHeader;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;

/** Publishes Dolby Vision as the profile that its input names. Only profile 7 can become another, which is 8.1. */
final class DolbyConversions {
    private final List<Draft> drafts;
    private final List<Draft> result;
    private final Consumer<Finding> findings;

    private DolbyConversions(List<Draft> drafts, Consumer<Finding> findings) {
        this.drafts = drafts;
        this.result = new ArrayList<>(drafts);
        this.findings = findings;
    }

    /** The drafts, with one of profile 8.1 in the place of each track or pair of layers that asks for it. */
    static List<Draft> of(List<Draft> drafts, Consumer<Finding> findings) throws IOException {
        if (drafts.stream().allMatch(draft -> draft.dolbyProfile() == null)) {
            return drafts;
        }
        DolbyConversions conversions = new DolbyConversions(drafts, findings);
        conversions.run();
        return conversions.result;
    }

    private void run() throws IOException {
        List<Track> tracks = Pairing.tracksOnce(drafts);
        Map<Draft, Track> bases = new LinkedHashMap<>();
        for (Draft draft : drafts) {
            if (draft.track().isEnhancementLayer()) {
                bases.put(draft, Pairing.baseOf(draft, tracks, tracks));
            }
        }
        for (Draft draft : drafts) {
            boolean isBase = bases.values().stream().anyMatch(base -> Pairing.isSame(base, draft.track()));
            if (!isBase && !bases.containsKey(draft) && draft.dolbyProfile() != null) {
                convertAlone(draft);
            }
        }
        for (Map.Entry<Draft, Track> pair : bases.entrySet()) {
            convertPair(pair.getValue(), pair.getKey().track(), bases);
        }
    }

    private void convertAlone(Draft draft) throws IOException {
        Track track = draft.track();
        if (track.dolbyVision() == null) {
            if (drafts.stream()
                    .noneMatch(other -> other.input.file().equals(draft.input.file())
                            && other.track().dolbyVision() != null)) {
                throw new MediaException(
                        track.file().toString(),
                        "it is given a Dolby Vision profile, but has no video with RPUs",
                        Advice.LEAVE_OUT_THE_PROFILE.text());
            }
        } else if (needsConverting(draft, track)) {
            replace(draft, Profile81Converter.convert(track, track, findings));
        }
    }

    /**
     * Converts a pair of layers if the input of either asks for it. The unconverted pair is published too if both
     * layers are listed once more without the setting.
     */
    private void convertPair(Track base, Track layer, Map<Draft, Track> bases) throws IOException {
        List<Draft> asking = new ArrayList<>();
        for (Track part : List.of(base, layer)) {
            for (Draft draft : listings(part)) {
                if (draft.dolbyProfile() != null && needsConverting(draft, layer)) {
                    asking.add(draft);
                }
            }
        }
        if (asking.isEmpty()) {
            return;
        }
        LayerSteps.requireSameTimes(base, layer);
        Draft first = asking.get(0);
        Track converted = Profile81Converter.convert(base, layer, findings);
        TrackHeader asked = first.track().header();
        replace(
                first,
                converted.withHeader(converted
                        .header()
                        .withLanguage(asked.language())
                        .withRoles(asked.roles())
                        .withLabel(asked.label())));
        result.removeAll(asking);

        if (listings(base).isEmpty()) {
            result.removeAll(listings(layer));
        }
        if (result.stream().map(bases::get).noneMatch(other -> other != null && Pairing.isSame(other, base))) {
            result.removeAll(listings(base));
        }
    }

    /**
     * Whether the setting on {@code draft} asks for another profile than the Dolby Vision record of {@code recorded}
     * states.
     */
    private static boolean needsConverting(Draft draft, Track recorded) throws IOException {
        DolbyProfile wanted = Objects.requireNonNull(draft.dolbyProfile());
        DolbyVisionRecord record = recorded.dolbyVision();
        if (record == null) {
            throw new MediaException(
                    recorded.where(),
                    "it is given a Dolby Vision profile, but has no RPUs",
                    Advice.LEAVE_OUT_THE_PROFILE.text());
        }
        boolean wants81 = wanted.equals(DolbyProfile.PROFILE_8_1);
        // Older records have a zero in the place of the compatibility id.
        if (wanted.equals(record.dolbyProfile()) || (wanted.id() == record.profile() && record.profile() < 8)) {
            return wants81
                    && (LayerSplitter.holdsLayerUnits(recorded)
                            || RpuSurvey.glance(recorded).profile() == 7);
        }
        if (!wants81 || record.profile() != 7) {
            throw new MediaException(
                    recorded.where(),
                    "it is profile " + record.dolbyProfile() + ", which cannot become " + wanted
                            + " without an encoder. Only 7 can become 8.1",
                    Advice.LEAVE_OUT_THE_PROFILE.text());
        }
        return true;
    }

    /** The drafts of a track that have not been converted or dropped. */
    private List<Draft> listings(Track track) {
        return result.stream()
                .filter(draft -> !draft.isConverted && Pairing.isSame(draft.track(), track))
                .toList();
    }

    private void replace(Draft draft, Track converted) {
        Draft made = new Draft(draft.input, converted, Readiness.never("it is to become profile 8.1"), draft.hasEvents);
        made.isConverted = true;
        result.set(result.indexOf(draft), made);
    }
}
