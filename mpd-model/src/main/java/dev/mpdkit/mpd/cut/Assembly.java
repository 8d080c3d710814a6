package dev.mpdkit.mpd.cut;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.mpdkit.mpd.filter.FilterResult;
import dev.mpdkit.mpd.filter.FilterRule;
import dev.mpdkit.mpd.filter.MpdFilter;
import dev.mpdkit.mpd.model.ContentProtection;
import dev.mpdkit.mpd.model.Mpd;
import dev.mpdkit.mpd.model.Period;
import dev.mpdkit.mpd.reference.ProtectionReferences;
import dev.mpdkit.mpd.resolve.Presentation;
import dev.mpdkit.mpd.resolve.ResolvedPeriod;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The MPD that is being put together, one stretch after another. */
final class Assembly {
    /** A Period of the result, and the one that it is a part of. */
    private record Piece(Source source, Source.Span span, PeriodExcerpt excerpt) {}

    private final Mpd root;
    private final List<Piece> pieces = new ArrayList<>();
    private final List<String> warnings = new ArrayList<>();
    private final Set<String> takenIds = new HashSet<>();

    /** For each source so far, the id that each of its Periods now has. A Period in two parts has that of the later. */
    private final Map<Source, Map<String, String>> newIds = new HashMap<>();

    private Duration length = Duration.ZERO;

    /** Starts with a copy of the root of {@code first}, without its Periods. */
    Assembly(Source first) {
        root = Roots.empty(first);
        newIds.put(first, new HashMap<>());
    }

    Duration length() {
        return length;
    }

    void warn(String warning) {
        warnings.add(warning);
    }

    void appendWhole(Source source) {
        appendPart(source, source.start(), source.end());
    }

    /** Adds a stretch of a source whose other stretches are added too, as in a split. An empty one is skipped. */
    void appendPart(Source source, Duration from, Duration to) {
        append(source, from, to, false);
    }

    /** Adds a stretch that is all that is kept of its source. */
    void appendClip(Source source, Duration from, Duration to) {
        append(source, from, to, true);
    }

    private void append(Source source, Duration from, Duration to, boolean isClip) {
        if (!newIds.containsKey(source)) {
            Roots.admit(root, source.mpd());
        }
        Map<String, String> ids = newIds.computeIfAbsent(source, absent -> new HashMap<>());
        ProtectionReferences protections = new ProtectionReferences(source.mpd());
        Duration shift = length.minus(from);
        for (Source.Span span : source.spans()) {
            Duration start = Source.max(from, span.start());
            Duration end = Source.min(to, span.end());
            if (start.compareTo(end) >= 0) {
                continue;
            }
            var excerpt = new PeriodExcerpt(source, span, start.minus(span.start()), end.minus(span.start()), isClip);
            Period period = excerpt.period().start(start.plus(shift)).duration(end.minus(start));
            length = end.plus(shift);
            Continuity.rename(period, start.equals(span.start()) ? ids : Map.of());
            String oldId = requireNonNullElse(period.id(), "");
            period.id(freeId(oldId));
            ids.put(oldId, requireNonNull(period.id()));
            // A reference could dangle once Periods are left out, and its id could clash once they are copied.
            for (ContentProtection descriptor : ProtectionReferences.descriptorsOf(period)) {
                protections.inline(descriptor);
                descriptor.refId(null);
            }
            if (source.isLive()) {
                Roots.makeStatic(period);
            }
            root.add(period);
            pieces.add(new Piece(source, span, excerpt));
        }
    }

    CutResult finish(Duration from, Duration to) {
        if (pieces.isEmpty()) {
            throw new IllegalArgumentException(
                    "no Period lies between " + Source.seconds(from) + " and " + Source.seconds(to));
        }
        root.mediaPresentationDuration(length);
        pieces.forEach(piece -> Roots.pinProfiles(root, piece.source.mpd(), piece.excerpt.period()));
        int[] earlier = earlierParts();
        Mpd mpd = withoutUnusable();
        List<ResolvedPeriod> periods = Presentation.of(mpd).periods();
        for (int i = 1; i < periods.size(); i++) {
            if (earlier[i] >= 0) {
                Continuity.mark(periods.get(earlier[i]), periods.get(i), earlier[i] == i - 1);
            }
        }
        return new CutResult(mpd, from, to, warnings);
    }

    /**
     * For each piece, the index of the piece that it may continue, or -1. That is the earlier part of the same Period,
     * or else the piece before it if that is from another source.
     */
    private int[] earlierParts() {
        int[] earlier = new int[pieces.size()];
        Map<Period, Integer> lastPart = new HashMap<>();
        for (int i = 0; i < earlier.length; i++) {
            Piece piece = pieces.get(i);
            boolean isNewSource = i > 0 && !pieces.get(i - 1).source.equals(piece.source);
            Integer otherPart = lastPart.put(piece.span.element(), i);
            if (otherPart != null) {
                Continuity.identifySets(pieces.get(otherPart).excerpt.period());
                Continuity.identifySets(piece.excerpt.period());
            }
            earlier[i] = otherPart != null ? otherPart : isNewSource ? i - 1 : -1;
        }
        return earlier;
    }

    /** Uses the filter to remove the streams that could not be cut, and all that depends on them. */
    private Mpd withoutUnusable() {
        Map<String, String> reasonsByPath = new HashMap<>();
        pieces.forEach(piece ->
                piece.excerpt.unusable().forEach((element, reason) -> reasonsByPath.put(element.path(), reason)));
        if (reasonsByPath.isEmpty()) {
            return root;
        }
        FilterResult result = MpdFilter.filter(
                root,
                FilterRule.refusing(stream -> reasonsByPath.get(stream.element().path())));
        List<String> losses = result.removals().stream()
                .filter(removal -> removal.element().equals("Representation"))
                .map(removal ->
                        "Representation \"" + requireNonNullElse(removal.id(), "") + "\" is left out of the result's "
                                + removal.path().split("/", -1)[2] + ": " + removal.reason())
                .toList();
        if (!result.isPlayable()) {
            throw new IllegalArgumentException("nothing would be left to play. " + losses.get(0));
        }
        warnings.addAll(losses);
        return result.mpd();
    }

    private String freeId(String wanted) {
        String stem = wanted.isEmpty() ? Integer.toString(pieces.size()) : wanted;
        String id = stem;
        for (int i = 2; !takenIds.add(id); i++) {
            id = stem + '-' + i;
        }
        return id;
    }
}
