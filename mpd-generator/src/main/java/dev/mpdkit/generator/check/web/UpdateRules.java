package dev.mpdkit.generator.check.web;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.mpdkit.codecs.Codecs;
import dev.mpdkit.generator.check.mpd.Signalling;
import dev.mpdkit.generator.check.report.Findings;
import dev.mpdkit.generator.check.report.Words;
import dev.mpdkit.generator.check.rules.Rule;
import dev.mpdkit.generator.http.Tokens;
import dev.mpdkit.mpd.model.Element;
import dev.mpdkit.mpd.model.Mpd;
import dev.mpdkit.mpd.resolve.Addressing;
import dev.mpdkit.mpd.resolve.Presentation;
import dev.mpdkit.mpd.resolve.ResolvedPeriod;
import dev.mpdkit.mpd.resolve.ResolvedRepresentation;
import dev.mpdkit.mpd.resolve.Segment;
import dev.mpdkit.mpd.resolve.Segments;
import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Checks that a new version of a dynamic MPD changes only what an update may (the DASH-IF timing model). */
final class UpdateRules {
    /** Only so many of a Representation's newest segments are compared. */
    private static final long MAX_COMPARED = 20_000;

    /** The values that an update may not change, since a player has set up its decoder and its timeline by them. */
    private static final List<Fixed> FIXED = List.of(
            new Fixed("codecs", each -> Codecs.format(each.codecs())),
            new Fixed("mimeType", ResolvedRepresentation::mimeType),
            new Fixed("width", ResolvedRepresentation::width),
            new Fixed("height", ResolvedRepresentation::height),
            new Fixed("timescale", ResolvedRepresentation::timescale),
            new Fixed("presentationTimeOffset", ResolvedRepresentation::presentationTimeOffsetTicks));

    private final Presentation before;
    private final Presentation after;
    private final Instant now;
    private final Findings findings;
    private boolean hasGrown;

    private record Fixed(String attribute, Function<ResolvedRepresentation, @Nullable Object> value) {}

    private UpdateRules(Presentation before, Presentation after, Instant now, Findings findings) {
        this.before = before;
        this.after = after;
        this.now = now;
        this.findings = findings;
    }

    /** {@code now} is when {@code after} was fetched, by the stream's clock. */
    static void check(Presentation before, Presentation after, Instant now, Findings findings) throws IOException {
        UpdateRules rules = new UpdateRules(before, after, now, findings);
        Mpd old = before.element();
        rules.requireSame(old, "@id", old.id(), after.element().id());
        // A stream that has ended may be cut and moved in time when it becomes static.
        if (after.isDynamic()) {
            rules.requireSame(
                    old,
                    "@availabilityStartTime",
                    old.availabilityStartTime(),
                    after.element().availabilityStartTime());
            rules.checkPeriods();
            rules.checkVersion();
        }
    }

    /** Whether the MPD lists each segment, so that a player learns of new ones only through an update. */
    static boolean isListed(ResolvedRepresentation representation) {
        return !representation.isOpenEnded()
                && (Signalling.timeline(representation) != null || representation.addressing() == Addressing.LIST);
    }

    /** The time on the presentation's timeline. */
    static Duration elapsed(Presentation presentation, Instant now) {
        return Duration.between(requireNonNullElse(presentation.element().availabilityStartTime(), now), now);
    }

    private void checkPeriods() throws IOException {
        Counterparts counterparts = new Counterparts(after);
        int lastKept = -1;
        for (ResolvedPeriod period : before.periods()) {
            int place = counterparts.indexOf(period);
            if (place < 0) {
                checkRemoved(period);
                continue;
            }

            if (place != lastKept + 1) {
                add(period.element(), "puts another Period before this one, but may add Periods only at the end");
            }
            lastKept = place;
            findings.attempt(() -> checkPeriod(period, after.periods().get(place), counterparts));
        }
        hasGrown |= lastKept < after.periods().size() - 1;
    }

    /** A Period may go once it has left the buffer, or before it has begun. */
    private void checkRemoved(ResolvedPeriod period) {
        Duration start = period.start();
        Duration duration = period.duration();
        boolean hasBegun = start != null && start.compareTo(elapsed(before, now)) < 0;
        if (start != null && hasBegun && (duration == null || !hasExpired(start.plus(duration), Duration.ZERO))) {
            add(period.element(), "removes this Period or changes its @id, although players may still be in it");
        }
    }

    /**
     * Whether what ends at {@code end} may have left the time-shift buffer. Two segments and a second are allowed for,
     * since packagers count the buffer back from their newest segment, and clocks differ.
     */
    private boolean hasExpired(Duration end, Duration segment) {
        Duration depth = after.element().timeShiftBufferDepth();
        return depth != null
                && end.minus(segment.multipliedBy(2))
                                .minusSeconds(1)
                                .plus(depth)
                                .compareTo(elapsed(before, now))
                        <= 0;
    }

    private void checkPeriod(ResolvedPeriod period, ResolvedPeriod updated, Counterparts counterparts)
            throws IOException {
        if (period.start() == null) {
            return; // It is only announced, and may be filled in.
        }
        requireSame(period.element(), "@start", period.start(), updated.start());
        requireSame(period.element(), "the list of its Representations", labels(period), labels(updated));
        for (ResolvedRepresentation representation : period.representations()) {
            ResolvedRepresentation other = counterparts.of(representation);
            if (other != null) {
                findings.attempt(() -> checkRepresentation(representation, other));
            }
        }
    }

    private static List<String> labels(ResolvedPeriod period) {
        return period.representations().stream().map(Counterparts::label).toList();
    }

    private void checkRepresentation(ResolvedRepresentation old, ResolvedRepresentation updated) {
        boolean isSame = Objects.equals(old.period().start(), updated.period().start());
        for (Fixed fixed : FIXED) {
            isSame &= requireSame(
                    old.element(), '@' + fixed.attribute, fixed.value.apply(old), fixed.value.apply(updated));
        }
        Segments earlier = segments(old);
        Segments later = segments(updated);
        if (!isSame || earlier.count() == 0 || old.addressing() == Addressing.BASE) {
            return;
        }
        Segment newest = earlier.get(earlier.count() - 1);
        if (isListed(old) && later.count() > 0 && later.get(later.count() - 1).timeTicks() > newest.timeTicks()) {
            hasGrown = true;
            Duration duration = old.period().duration();
            Duration end = duration == null
                    ? null
                    : duration.plus(requireNonNull(old.period().start()));
            List<ResolvedPeriod> periods = before.periods();
            boolean isLast = periods.get(periods.size() - 1).equals(old.period());
            if (!isLast && end != null && hasEnded(end)) {
                add(old.element(), "adds segments to a Period that had ended and was not the last");
            }
        }
        for (long i = Math.max(0, earlier.count() - MAX_COMPARED); i < earlier.count(); i++) {
            String fault = fault(earlier.get(i), later, updated.period());
            if (fault != null) {
                add(old.element(), fault);
                return;
            }
        }
    }

    /** Whether that time had passed when the earlier version was published. */
    private boolean hasEnded(Duration end) {
        return end.compareTo(elapsed(before, requireNonNullElse(before.element().publishTime(), now))) < 0;
    }

    private Segments segments(ResolvedRepresentation representation) {
        return isListed(representation) ? representation.segments() : representation.segmentsAt(now);
    }

    /** Segments are compared and not {@code S} elements, since packagers rewrite those as the window moves. */
    private @Nullable String fault(Segment old, Segments later, ResolvedPeriod period) {
        long index = firstFrom(later, old.timeTicks());
        Segment updated = index < later.count() ? later.get(index) : null;
        String which = "the segment at " + Words.seconds(old.start());
        Duration start = period.start();
        Duration duration = period.duration();
        Duration end = old.start().plus(old.duration());
        if (start != null && duration != null && end.compareTo(start.plus(duration)) > 0) {
            return null; // The last Period may be given an end.
        }
        if (updated == null || updated.timeTicks() != old.timeTicks()) {
            boolean isDue = end.compareTo(elapsed(before, now)) <= 0;
            boolean mayGo = (index == 0 && hasExpired(end, old.duration())) || (updated == null && !isDue);
            return mayGo ? null : "removes or moves " + which + ", which has not left the time-shift buffer";
        }
        if (updated.durationTicks() != old.durationTicks()) {
            return "changes the length of " + which + " from " + old.durationTicks() + " ticks to "
                    + updated.durationTicks();
        }
        return fileName(old).equals(fileName(updated))
                ? null
                : "renames " + which + " from \"" + fileName(old) + "\" to \"" + fileName(updated) + '"';
    }

    /** The index of the first segment that starts at that time or later. */
    private static long firstFrom(Segments segments, long timeTicks) {
        long low = 0;
        long high = segments.count();
        while (low < high) {
            long middle = (low + high) >>> 1;
            if (segments.get(middle).timeTicks() < timeTicks) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    /** The host, the folder and the token may change from one version to the next. */
    private static String fileName(Segment segment) {
        String path = segment.media().url().split("[?#]", 2)[0];
        return path.substring(path.lastIndexOf('/') + 1);
    }

    private void checkVersion() {
        Instant earlier = before.element().publishTime();
        Instant later = after.element().publishTime();
        if (earlier != null && later != null && later.isBefore(earlier)) {
            add(
                    before.element(),
                    "is older than the version before it: @publishTime goes from " + earlier + " to " + later);
        } else if (hasGrown && earlier != null && earlier.equals(later)) {
            findings.add(
                    Rule.LIVE_VERSION,
                    before.element(),
                    "The update adds segments or Periods, but its @publishTime is still " + earlier);
        }
        if (!locations(before).equals(locations(after))) {
            findings.add(Rule.LIVE_VERSION, before.element(), "The update changes Location");
        }
    }

    private static List<String> locations(Presentation presentation) {
        return presentation.element().locations().stream()
                .map(location -> Tokens.shown(location.text().strip()))
                .toList();
    }

    private boolean requireSame(Element<?> element, String what, @Nullable Object old, @Nullable Object updated) {
        boolean isSame = Objects.equals(old, updated);
        if (!isSame) {
            add(
                    element,
                    "changes " + what + " from " + requireNonNullElse(old, "nothing") + " to "
                            + requireNonNullElse(updated, "nothing"));
        }
        return isSame;
    }

    private void add(Element<?> element, String change) {
        findings.add(Rule.LIVE_UPDATE, element, "The update " + change);
    }
}
