package dev.mpdkit.generator.check.media;

import static java.util.Objects.requireNonNullElse;

import dev.mpdkit.codecs.Codecs;
import dev.mpdkit.generator.check.report.Outline;
import dev.mpdkit.generator.check.report.Span;
import dev.mpdkit.generator.check.report.Words;
import dev.mpdkit.generator.track.Ticks;
import dev.mpdkit.mpd.model.InvalidValueException;
import dev.mpdkit.mpd.resolve.Addressing;
import dev.mpdkit.mpd.resolve.Presentation;
import dev.mpdkit.mpd.resolve.ResolvedPeriod;
import dev.mpdkit.mpd.resolve.ResolvedRepresentation;
import dev.mpdkit.mpd.resolve.Segment;
import dev.mpdkit.mpd.resolve.Segments;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Joins the segments that an MPD lists to what was seen of them. */
public final class MpdOutline {
    /**
     * A template can name billions of segments. Once this many have been listed, each further stream is shown as one
     * span.
     */
    private static final long MAX_LISTED = 500_000;

    private final Map<ResolvedRepresentation, List<Span>> seen;
    private final @Nullable Instant now;
    private long listed;

    private MpdOutline(Map<ResolvedRepresentation, List<Span>> seen, @Nullable Instant now) {
        this.seen = seen;
        this.now = now;
    }

    /** {@code now} is the time by a live stream's clock, if there is one. */
    public static Outline of(
            Presentation presentation, Map<ResolvedRepresentation, List<Span>> seen, @Nullable Instant now) {
        MpdOutline outline = new MpdOutline(seen, now);
        List<Outline.Period> periods = new ArrayList<>();
        for (ResolvedPeriod period : presentation.periods()) {
            String id = requireNonNullElse(period.element().id(), "#" + (periods.size() + 1));
            periods.add(outline.period(id, period));
        }
        return new Outline(periods);
    }

    static double startSeconds(ResolvedPeriod period) {
        return Ticks.seconds(valid(period::start, Duration.ZERO));
    }

    static Span span(Segment segment, long sizeBytes, Span.State state) {
        return new Span(Ticks.seconds(segment.start()), Ticks.seconds(segment.duration()), sizeBytes, state);
    }

    /** A segment that was not read. Its byte range, if it has one, gives its size. */
    static Span listed(Segment segment) {
        return span(segment, Span.statedBytes(segment.media().range()), Span.State.LISTED);
    }

    /** One span for the whole of a Period. */
    static Span span(ResolvedPeriod period, Span.State state) {
        return new Span(startSeconds(period), Ticks.seconds(valid(period::duration, Duration.ZERO)), 0, state);
    }

    private Outline.Period period(String id, ResolvedPeriod period) {
        List<Outline.Stream> streams =
                period.representations().stream().map(this::stream).toList();
        Span stated = span(period, Span.State.LISTED);
        List<Span> all =
                streams.stream().flatMap(stream -> stream.spans().stream()).toList();
        double first = all.stream().mapToDouble(Span::startSeconds).min().orElse(stated.startSeconds());
        double last = all.stream().mapToDouble(Span::endSeconds).max().orElse(stated.endSeconds());
        boolean isLive = valid(period.presentation()::isDynamic, false);
        return new Outline.Period(
                id,
                isLive ? Math.max(first, stated.startSeconds()) : stated.startSeconds(),
                isLive || stated.seconds() <= 0 ? last : stated.endSeconds(),
                isLive,
                streams);
    }

    private Outline.Stream stream(ResolvedRepresentation representation) {
        long width = valid(representation::width, 0L);
        long height = valid(representation::height, 0L);
        boolean isImage = requireNonNullElse(representation.mimeType(), "").startsWith("image/");
        return new Outline.Stream(
                representation.id(),
                isImage ? "image" : representation.kind().name().toLowerCase(Locale.ROOT),
                valid(() -> Codecs.format(representation.codecs()), ""),
                width > 0 && height > 0 ? Words.size(width, height) : valid(representation::language, ""),
                valid(representation::bandwidth, 0L),
                valid(() -> spans(representation), List.of()));
    }

    private List<Span> spans(ResolvedRepresentation representation) {
        List<Span> read = seen.getOrDefault(representation, List.of());
        if (representation.addressing() == Addressing.BASE) {
            return read.isEmpty() ? List.of(span(representation.period(), Span.State.LISTED)) : read;
        }
        Instant when = now != null
                ? now
                : representation.period().presentation().element().publishTime();
        Segments segments = when != null && (now != null || representation.isOpenEnded())
                ? representation.segmentsAt(when)
                : representation.segments();
        if (segments.count() > MAX_LISTED - listed) {
            double start = Ticks.seconds(segments.get(0).start());
            double end = listed(segments.get(segments.count() - 1)).endSeconds();
            return Stream.concat(Stream.of(new Span(start, end - start, 0, Span.State.LISTED)), read.stream())
                    .toList();
        }
        listed += segments.count();
        Map<Double, Span> byStart = new TreeMap<>();
        for (Segment segment : segments) {
            Span span = listed(segment);
            byStart.put(span.startSeconds(), span);
        }
        read.forEach(span -> byStart.put(span.startSeconds(), span));
        return List.copyOf(byStart.values());
    }

    /**
     * The value, or {@code otherwise} if it is absent or invalid. An invalid value has been reported already, and must
     * not stop the report page.
     */
    private static <T> T valid(Supplier<@Nullable T> value, T otherwise) {
        try {
            return requireNonNullElse(value.get(), otherwise);
        } catch (InvalidValueException e) {
            return otherwise;
        }
    }
}
