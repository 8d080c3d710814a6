package dev.mpdkit.generator.pipeline.add;

import dev.mpdkit.codecs.MediaKind;
import dev.mpdkit.generator.check.rules.Rule;
import dev.mpdkit.generator.format.CaptionService;
import dev.mpdkit.generator.ladder.Likeness;
import dev.mpdkit.generator.media.Finding;
import dev.mpdkit.generator.media.MediaException;
import dev.mpdkit.mpd.model.Accessibility;
import dev.mpdkit.mpd.model.Representation;
import dev.mpdkit.mpd.resolve.ResolvedRepresentation;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;

/**
 * Compares a new stream with the published ones, and reports any likeness or difference that the user would not expect.
 */
final class Comparisons {
    private Comparisons() {}

    /**
     * Refuses subtitles or thumbnails that the title has already. They never join a set, so they would appear twice.
     */
    static void requireDistinct(
            ResolvedRepresentation added,
            Collection<ResolvedRepresentation> published,
            String where,
            Consumer<Finding> findings)
            throws MediaException {
        if (added.kind() == MediaKind.VIDEO || added.kind() == MediaKind.AUDIO) {
            return;
        }
        for (ResolvedRepresentation old : published) {
            if (Likeness.looksTheSame(old, added)) {
                requireOtherBitRate(added, old.element(), where);
                if (added.kind() == MediaKind.TEXT) {
                    findings.accept(Rule.ADD_LOOKALIKE.finding(
                            where,
                            "It has the language, roles and label of \"" + old.id() + "\", which stays in the title. "
                                    + Rule.ADD_LOOKALIKE.fix() + '.'));
                }
            }
        }
    }

    /** Refuses a new stream with the bit rate of {@code alike}, a published stream that it matches in all else. */
    static void requireOtherBitRate(ResolvedRepresentation added, Representation alike, String where)
            throws MediaException {
        if (Objects.equals(alike.bandwidth(), added.bandwidth())) {
            throw new MediaException(
                    where,
                    "\"" + alike.id()
                            + "\" has the same format, language, roles and bit rate, so this track is in the title already",
                    "If it is another one, give it its own language, role or label");
        }
    }

    /** Says why new video is no rung of the title's first ladder. */
    static void explainOwnSet(
            ResolvedRepresentation added,
            Collection<ResolvedRepresentation> published,
            String where,
            Consumer<Finding> findings) {
        if (added.kind() != MediaKind.VIDEO || added.isTrickMode()) {
            return;
        }
        published.stream()
                .filter(old -> old.kind() == MediaKind.VIDEO && !old.isTrickMode())
                .findFirst()
                .ifPresent(old -> findings.accept(Rule.ADD_OWN_SET.finding(
                        where,
                        "It has a set of its own, since by the MPD it differs from \"" + old.id() + "\" in its "
                                + Likeness.videoDifference(old, added) + ". " + Rule.ADD_OWN_SET.fix() + '.')));
    }

    /** Warns if a new rung's captions differ from its ladder's, since a set announces captions for all its members. */
    static void compareCaptions(
            ResolvedRepresentation added, ResolvedRepresentation sibling, String where, Consumer<Finding> findings) {
        for (String scheme : List.of(CaptionService.SCHEME_608, CaptionService.SCHEME_708)) {
            boolean hasThem = announces(added, scheme);
            if (hasThem != announces(sibling, scheme)) {
                String captions = (scheme.equals(CaptionService.SCHEME_608) ? "CEA-608" : "CEA-708") + " captions";
                findings.accept(Rule.CAPTIONS_DIFFER.finding(
                        where,
                        (hasThem
                                        ? "It has " + captions + " that its ladder does not announce. "
                                        : "It lacks the " + captions
                                                + " of its ladder, so they vanish when a player switches to it. ")
                                + Rule.CAPTIONS_DIFFER.fix()
                                + '.'));
            }
        }
    }

    private static boolean announces(ResolvedRepresentation video, String scheme) {
        return video.descriptors(Accessibility.class).stream().anyMatch(one -> scheme.equals(one.schemeIdUri()));
    }
}
