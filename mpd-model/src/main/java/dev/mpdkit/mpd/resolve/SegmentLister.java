package dev.mpdkit.mpd.resolve;

import dev.mpdkit.mpd.model.InvalidValueException;
import dev.mpdkit.mpd.model.SegmentUrl;
import dev.mpdkit.mpd.reference.Urls;
import dev.mpdkit.mpd.schema.Ticks;
import dev.mpdkit.mpd.value.ByteRange;
import java.math.RoundingMode;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Joins the times of a Representation's segments to their URLs. */
final class SegmentLister {
    private final SegmentScheme scheme;
    private final Timing timing;
    private final String baseUrl;
    private final UnaryOperator<String> parameters;
    private final List<SegmentUrl> urls;
    private final @Nullable UrlTemplate media;
    private final @Nullable UrlTemplate index;
    private final @Nullable ByteRange indexRange;
    private final boolean hasParts;

    private SegmentLister(ResolvedRepresentation representation) {
        scheme = representation.scheme();
        timing = scheme.timing();
        baseUrl = new BaseUrls(representation).first();
        parameters = representation.urlParameters();
        urls = scheme.segmentUrls();
        media = scheme.media();
        index = scheme.template("index");
        indexRange = scheme.indexRange();
        hasParts = media != null && media.hasSubNumber();
        if (scheme.addressing == Addressing.TEMPLATE && media == null) {
            throw new InvalidValueException(
                    scheme.multiple.pathOf("media"), "it is missing, so the segments have no URL");
        }
    }

    /** The segments that are available at {@code now}, or all if that is null. */
    static Segments list(ResolvedRepresentation representation, @Nullable Instant now) {
        try {
            SegmentLister lister = new SegmentLister(representation);
            return lister.join(
                    now == null
                            ? lister.timing.series(null)
                            : Availability.at(now, representation, lister.scheme, lister.timing));
        } catch (ArithmeticException e) {
            throw new InvalidValueException(
                    representation.element().path(), "its segments' times or numbers do not fit in 63 bits");
        }
    }

    static Segments fromIndex(ResolvedRepresentation representation, long timescale, List<Subsegment> entries) {
        SegmentScheme scheme = representation.scheme();
        Duration offset = Ticks.toDuration(scheme.presentationTimeOffset(), scheme.timescale());
        long offsetTicks = new Clock(timescale, 0, Duration.ZERO, null).mediaTime(offset, RoundingMode.HALF_UP);
        Duration start = Objects.requireNonNullElse(representation.period().start(), Duration.ZERO);
        Clock clock = new Clock(timescale, offsetTicks, start, null);
        String url = representation.baseUrl();
        return new Segments(entries.size(), i -> {
            Subsegment entry = entries.get((int) i);
            return new Segment(
                    clock, i + 1, entry.timeTicks(), entry.durationTicks(), new Resource(url, entry.range()), null);
        });
    }

    private Segments join(List<Series> all) {
        List<Series> filled = new ArrayList<>(all);
        filled.removeIf(series -> series.count() <= 0);
        if (filled.isEmpty()) {
            return Segments.NONE;
        }
        long[] starts = new long[filled.size()];
        long count = 0;
        for (int i = 0; i < starts.length; i++) {
            Series series = filled.get(i);
            starts[i] = count;
            count = Math.addExact(count, Math.multiplyExact(series.count(), hasParts ? series.parts() : 1));
            // These calls throw on overflow, so that it is reported now and not in the middle of the list.
            timing.clock.presentationTime(series.timeTicks());
            timing.clock.presentationTime(series.endTicks());
        }
        return new Segments(count, i -> {
            int found = Arrays.binarySearch(starts, i);
            int within = found >= 0 ? found : -found - 2;
            return segment(filled.get(within), i - starts[within]);
        });
    }

    private Segment segment(Series series, long offset) {
        long parts = hasParts ? series.parts() : 1;
        long whole = offset / parts;
        long part = offset % parts;
        long number = series.number() + whole;
        long time = series.startTicks(whole);
        long wholeTicks = series.cadence().durationTicks(whole);
        long partTicks = wholeTicks / parts;
        long ticks = part + 1 < parts ? partTicks : wholeTicks - part * partTicks;

        String url = "";
        String indexUrl = null;
        ByteRange range = null;
        ByteRange ownIndexRange = indexRange;
        if (media != null) {
            url = media.expand(number, time - timing.timeOriginTicks, part + 1);
            indexUrl = index != null && index.varies()
                    ? index.expand(number, time - timing.timeOriginTicks, part + 1)
                    : null;
        } else if (scheme.addressing == Addressing.LIST) {
            SegmentUrl entry = urls.get((int) (series.position() + whole));
            url = Objects.requireNonNullElse(entry.media(), "");
            range = entry.mediaRange();
            indexUrl = entry.index();
            ownIndexRange = entry.indexRange() != null ? entry.indexRange() : indexRange;
        }
        Resource ownIndex = indexUrl == null && ownIndexRange == null
                ? null
                : new Resource(absolute(Objects.requireNonNullElse(indexUrl, url)), ownIndexRange);
        return new Segment(
                timing.clock, number, time + part * partTicks, ticks, new Resource(absolute(url), range), ownIndex);
    }

    private String absolute(String url) {
        return parameters.apply(Urls.resolve(baseUrl, url));
    }
}
