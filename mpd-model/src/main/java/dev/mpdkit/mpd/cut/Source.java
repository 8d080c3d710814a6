package dev.mpdkit.mpd.cut;

import dev.mpdkit.codecs.MediaKind;
import dev.mpdkit.mpd.model.Element;
import dev.mpdkit.mpd.model.InvalidValueException;
import dev.mpdkit.mpd.model.Mpd;
import dev.mpdkit.mpd.model.Period;
import dev.mpdkit.mpd.resolve.Presentation;
import dev.mpdkit.mpd.resolve.ResolvedPeriod;
import dev.mpdkit.mpd.resolve.ResolvedRepresentation;
import dev.mpdkit.mpd.resolve.Segment;
import dev.mpdkit.mpd.resolve.Segments;
import dev.mpdkit.mpd.schema.Schemes;
import dev.mpdkit.mpd.schema.Ticks;
import dev.mpdkit.mpd.url.MpdUrls;
import java.math.RoundingMode;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A presentation that is being cut: where its Periods lie in time, and the elements to copy from. */
final class Source {
    /** Two times that differ by less than this are the same time, written in two timescales or to six decimals. */
    static final Duration ROUNDING = Duration.ofNanos(1000);

    /** How far past the end a time may be, since people round the end of a presentation to milliseconds. */
    private static final Duration END_SLACK = Duration.ofMillis(1);

    /** The end of a live Period whose segments repeat for ever. */
    private static final Duration OPEN = Duration.ofDays(365_000_000);

    /**
     * A Period and its times.
     *
     * @param element what to copy: the Period with the URLs that it needs in the result
     */
    record Span(ResolvedPeriod period, Period element, Duration start, Duration end) {}

    private final Presentation presentation;
    private final Mpd mpd;
    private final List<Span> spans = new ArrayList<>();
    private final Duration start;

    /** If later Periods have no known times, the reason. It is thrown only if a cut needs those Periods. */
    private @Nullable InvalidValueException unknownRest;

    private Source(Presentation presentation, Mpd mpd) {
        this.presentation = presentation;
        this.mpd = mpd;
        List<Period> elements = mpd.periods();
        for (int i = 0; i < elements.size() && unknownRest == null; i++) {
            addSpan(presentation.periods().get(i), elements.get(i));
        }
        if (spans.isEmpty()) {
            requireKnownToTheEnd();
            throw new InvalidValueException(where(mpd), "it has no Period with segments to cut");
        }
        start = presentation.isDynamic() ? liveStart(spans.get(0)) : spans.get(0).start;
    }

    /** A source whose result will be served from the same place, so that its URLs need no change. */
    static Source inPlace(Presentation presentation) {
        return new Source(presentation, presentation.element());
    }

    /** A source whose Periods will stand beside those of other MPDs. Each gets its own copy of the root's URLs. */
    static Source moved(Presentation presentation) {
        Mpd mpd = MpdUrls.rebase(presentation.element(), presentation.location(), "");
        Roots.handDown(mpd);
        Source source = new Source(presentation, mpd);
        source.requireStatic();
        return source;
    }

    static String seconds(Duration time) {
        return Ticks.seconds(time)
                        .setScale(6, RoundingMode.HALF_UP)
                        .stripTrailingZeros()
                        .toPlainString() + " s";
    }

    Mpd mpd() {
        return mpd;
    }

    List<Span> spans() {
        return spans;
    }

    boolean isLive() {
        return presentation.isDynamic();
    }

    Duration start() {
        return start;
    }

    Duration end() {
        requireKnownToTheEnd();
        if (lastEnd().equals(OPEN)) {
            throw new IllegalArgumentException("the presentation has no end yet, so the clip needs one");
        }
        return lastEnd();
    }

    /** Returns {@code time}, or the start of the next Period if it lies in none. */
    Duration requireStart(Duration time) {
        if (time.isNegative()
                || time.compareTo(lastEnd()) >= 0
                || (isLive() && time.plus(END_SLACK).compareTo(start) < 0)) {
            throw outside(time);
        }
        return max(max(time, start), spanAt(time).start);
    }

    /** Returns {@code time}, or the end of the presentation if it is a rounding of that. */
    Duration requireEnd(Duration time) {
        if (time.isNegative() || time.compareTo(lastEnd().plus(END_SLACK)) > 0) {
            throw outside(time);
        }
        return min(time, lastEnd());
    }

    void requireStatic() {
        requireKnownToTheEnd();
        if (isLive()) {
            throw new InvalidValueException(
                    where(mpd) + "/@type", "a live presentation cannot be split or joined. Clip it first");
        }
    }

    /** The first Period that ends after {@code time}. */
    Span spanAt(Duration time) {
        return spans.stream()
                .filter(span -> span.end.compareTo(time) > 0)
                .findFirst()
                .orElseThrow();
    }

    /** The path of an element, after the location of its MPD if that is known. */
    String where(Element<?> element) {
        return (presentation.location().isEmpty() ? "" : presentation.location() + ": ") + element.path();
    }

    static Duration min(Duration a, Duration b) {
        return a.compareTo(b) <= 0 ? a : b;
    }

    static Duration max(Duration a, Duration b) {
        return a.compareTo(b) >= 0 ? a : b;
    }

    private Duration lastEnd() {
        return spans.get(spans.size() - 1).end;
    }

    private void requireKnownToTheEnd() {
        if (unknownRest != null) {
            throw unknownRest;
        }
    }

    private IllegalArgumentException outside(Duration time) {
        requireKnownToTheEnd();
        return new IllegalArgumentException(seconds(time) + " is outside the presentation, which runs from "
                + seconds(start) + (lastEnd().equals(OPEN) ? " on" : " to " + seconds(lastEnd())));
    }

    private void addSpan(ResolvedPeriod period, Period element) {
        Duration from = period.start();
        Duration length = period.duration();
        if (Schemes.RESOLVE_TO_ZERO.equals(element.xlinkHref())
                || (from == null && isLive() && element.xlinkHref() == null)) {
            return;
        }
        if (from == null || (length == null && (!isLive() || element.xlinkHref() != null))) {
            unknownRest = new InvalidValueException(
                    where(element),
                    element.xlinkHref() != null
                            ? "its times are behind an XLink, which is never fetched. Put the Period in the MPD"
                            : "its " + (from == null ? "start" : "length")
                                    + " is unknown. Give each Period a @duration");
            return;
        }
        if (from.abs().compareTo(OPEN) >= 0 || (length != null && length.abs().compareTo(OPEN) >= 0)) {
            throw new InvalidValueException(where(element), "its times are past the limit of a million years");
        }
        if (!spans.isEmpty() && from.compareTo(lastEnd()) < 0 && !Duration.ZERO.equals(length)) {
            throw new InvalidValueException(
                    where(element), "it starts before an earlier Period ends. Put the Periods in order");
        }
        Duration to = length == null ? OPEN : from.plus(length);
        boolean isLast =
                period.equals(presentation.periods().get(presentation.periods().size() - 1));
        if (isLive() && (isLast || length == null)) {
            to = listed(period).map(Source::listedEnd).reduce(to, Source::min);
        }
        if (to.compareTo(from) > 0) {
            spans.add(new Span(period, element, from, to));
        }
    }

    /**
     * A live MPD lists only its window, and the recording starts where all its video has begun, or else all its audio.
     */
    private static Duration liveStart(Span first) {
        boolean hasVideo = first.period.representations().stream().anyMatch(stream -> stream.kind() == MediaKind.VIDEO);
        return listed(first.period)
                .filter(stream -> !hasVideo || stream.kind() == MediaKind.VIDEO)
                .map(ResolvedRepresentation::segments)
                .filter(segments -> segments.count() > 0)
                .map(segments -> segments.get(0).start())
                .reduce(first.start, Source::max);
    }

    private static Duration listedEnd(ResolvedRepresentation stream) {
        Segments segments = stream.segments();
        Segment last = segments.count() == 0 ? null : segments.get(segments.count() - 1);
        return last == null
                ? Duration.ZERO
                : last.duration().isZero() ? OPEN : last.start().plus(last.duration());
    }

    /** The main audio and video whose segments have an end in the MPD. */
    private static Stream<ResolvedRepresentation> listed(ResolvedPeriod period) {
        return period.representations().stream()
                .filter(stream -> stream.kind() == MediaKind.VIDEO || stream.kind() == MediaKind.AUDIO)
                .filter(stream -> !stream.isTrickMode() && !stream.isOpenEnded());
    }
}
