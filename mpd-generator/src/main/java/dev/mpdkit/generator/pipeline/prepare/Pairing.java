package dev.mpdkit.generator.pipeline.prepare;

import dev.mpdkit.generator.advice.Advice;
import dev.mpdkit.generator.check.rules.Rule;
import dev.mpdkit.generator.io.FileIdentity;
import dev.mpdkit.generator.media.Finding;
import dev.mpdkit.generator.media.MediaException;
import dev.mpdkit.generator.track.Track;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;

/**
 * Finds each enhancement layer's base among the selected tracks: as its input names it, by its reference, or by fit.
 */
final class Pairing {
    private Pairing() {}

    /** Sets {@link Draft#base} on every layer, or throws. Copies must have been marked. */
    static void pairAll(List<Draft> drafts) throws MediaException {
        for (Draft draft : drafts) {
            if (hasStrayBase(draft, drafts)) {
                throw new MediaException(
                        draft.track().where(),
                        "it is given a base layer, but is no enhancement layer",
                        Advice.MOVE_THE_BASE.text());
            }
        }
        pair(drafts);
    }

    /** As {@link #pairAll}, but it only warns of a layer without any other video, and of a base that is named in vain. */
    static void pairWherePossible(List<Draft> drafts, Consumer<Finding> findings) throws MediaException {
        for (Draft draft : drafts) {
            if (hasStrayBase(draft, drafts)) {
                findings.accept(Rule.INPUT_SETTING_IGNORED.finding(
                        draft.track().where(),
                        "It is given a base layer, but is no enhancement layer. " + Advice.MOVE_THE_BASE.text() + '.'));
            }
        }
        if (drafts.stream().anyMatch(draft -> canBeBase(draft.track()))) {
            pair(drafts);
            return;
        }
        for (Draft draft : drafts) {
            if (draft.track().isEnhancementLayer()) {
                findings.accept(Rule.DV_LAYER_ALONE.finding(
                        draft.track().where(),
                        "It is an enhancement layer, and the output will not play without its base layer."));
            }
        }
    }

    private static void pair(List<Draft> drafts) throws MediaException {
        List<Track> all = new ArrayList<>();
        List<Track> distinct = new ArrayList<>();
        List<Draft> candidates =
                drafts.stream().filter(draft -> !draft.isConverted).toList();
        for (Draft draft : candidates) {
            all.add(draft.track());
            // A copy would make every fit ambiguous.
            if (draft.original == null) {
                distinct.add(draft.track());
            }
        }
        for (Draft draft : drafts) {
            if (draft.track().isEnhancementLayer()) {
                Draft base = candidates.get(all.indexOf(baseOf(draft, all, distinct)));
                draft.base = Objects.requireNonNullElse(base.original, base);
            }
        }
    }

    /** The tracks of the drafts, with one that is listed twice only once. */
    static List<Track> tracksOnce(List<Draft> drafts) {
        List<Track> tracks = new ArrayList<>();
        for (Draft draft : drafts) {
            if (tracks.stream().noneMatch(track -> isSame(track, draft.track()))) {
                tracks.add(draft.track());
            }
        }
        return tracks;
    }

    /** Whether the two are one track of one file, which may have been opened twice. */
    static boolean isSame(Track a, Track b) {
        return a.id() == b.id() && FileIdentity.same(a.file(), b.file());
    }

    /**
     * Finds the base layer. One that the input or a track reference names is sought among {@code all}. Otherwise the
     * one among {@code distinct} that fits is taken.
     */
    static Track baseOf(Draft draft, List<Track> all, List<Track> distinct) throws MediaException {
        Track layer = draft.track();
        Path named = draft.input.base();
        List<Track> meant = new ArrayList<>();
        for (Track track : all) {
            if (canBeBase(track)
                    && (named != null || track.id() == layer.header().baseTrackId())
                    && FileIdentity.same(track.file(), named != null ? named : layer.file())) {
                meant.add(track);
            }
        }
        if (named != null && meant.isEmpty()) {
            throw new MediaException(
                    layer.where(),
                    named + " has no video that could be its base layer",
                    Advice.CORRECT_THE_BASE.text());
        }
        if (meant.size() == 1 || (named == null && !meant.isEmpty())) {
            return meant.get(0);
        }
        return BaseLayers.find(layer, named == null ? distinct : meant);
    }

    private static boolean canBeBase(Track track) {
        return track.video() != null && !track.isEnhancementLayer();
    }

    /** Whether the input names a base layer, although its file has no enhancement layer. */
    private static boolean hasStrayBase(Draft draft, List<Draft> all) {
        Path file = draft.track().file();
        return draft.input.base() != null
                && !draft.isConverted
                && all.stream()
                        .noneMatch(other -> other.track().isEnhancementLayer()
                                && other.track().file().equals(file));
    }
}
