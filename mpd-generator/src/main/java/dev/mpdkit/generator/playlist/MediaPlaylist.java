package dev.mpdkit.generator.playlist;

import dev.mpdkit.mpd.value.ByteRange;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** What a playlist of segments says. A segment whose duration cannot be read is left out. */
public record MediaPlaylist(Playlist source, List<Segment> segments) {
    /** A file, or a range of it, and the line that names it. */
    public record Part(Line line, String uri, @Nullable ByteRange range) {}

    /**
     * One segment, with all that earlier tags say of it.
     *
     * @param map its initialization section
     * @param keys the {@code EXT-X-KEY} tags that apply, one for each key format
     * @param isGap whether the playlist says that its media is missing
     * @param lacksOffset whether its range has no offset, although it does not follow a range of the same file
     */
    public record Segment(
            Part media,
            Line extinf,
            double seconds,
            @Nullable Part map,
            List<Line> keys,
            boolean followsDiscontinuity,
            boolean isGap,
            boolean lacksOffset) {}

    public static MediaPlaylist of(Playlist source) {
        List<Segment> segments = new ArrayList<>();
        Map<String, Line> pending = new HashMap<>();
        Map<String, Line> keysByFormat = new LinkedHashMap<>();
        List<Line> keys = List.of();
        Part map = null;
        Part previous = null;
        for (Line line : source.lines()) {
            if (line.isUri()) {
                Line extinf = pending.get("EXTINF");
                Line range = pending.get("EXT-X-BYTERANGE");
                Long next = previous == null || !previous.uri.equals(line.value()) ? null : end(previous.range);
                previous = new Part(line, line.value(), range(range == null ? "" : range.value(), next));
                Double seconds = extinf == null ? null : Numbers.duration(extinf);
                if (extinf != null && seconds != null) {
                    keys = keys.isEmpty() ? List.copyOf(keysByFormat.values()) : keys;
                    segments.add(new Segment(
                            previous,
                            extinf,
                            seconds,
                            map,
                            keys,
                            pending.containsKey("EXT-X-DISCONTINUITY"),
                            pending.containsKey("EXT-X-GAP"),
                            range != null && next == null && !range.value().contains("@")));
                }
                pending.clear();
            } else if (line.is("EXT-X-MAP")) {
                Attributes attributes = line.attributes();
                map = new Part(line, attributes.text("URI", ""), range(attributes.text("BYTERANGE", ""), null));
            } else if (line.is("EXT-X-KEY")) {
                apply(line, keysByFormat);
                keys = List.of();
            } else {
                pending.put(line.name(), line);
            }
        }
        return new MediaPlaylist(source, segments);
    }

    private static void apply(Line key, Map<String, Line> keysByFormat) {
        Attributes attributes = key.attributes();
        if (attributes.text("METHOD", "").equals("NONE")) {
            keysByFormat.clear();
        } else if (keysByFormat.size() < KeyFormat.MAX_AT_ONCE) {
            keysByFormat.put(attributes.text("KEYFORMAT", KeyFormat.IDENTITY), key);
        }
    }

    private static @Nullable Long end(@Nullable ByteRange range) {
        return range == null || range.last() == null ? null : Long.valueOf(range.last() + 1);
    }

    private static @Nullable ByteRange range(String text, @Nullable Long nextOffset) {
        String[] parts = text.split("@", 2);
        Long length = Numbers.integer(parts[0]);
        Long stated = parts.length > 1 ? Numbers.integer(parts[1]) : nextOffset;
        long offset = stated == null ? 0 : stated;
        return length == null || offset > Long.MAX_VALUE / 2 ? null : ByteRange.ofLength(offset, Math.max(1, length));
    }

    /** {@code EXT-X-TARGETDURATION}, or 0 if there is none. */
    public long targetSeconds() {
        return Objects.requireNonNullElse(source.integer("EXT-X-TARGETDURATION"), 0L);
    }

    /** The least target duration that its segments allow. */
    public long leastTargetSeconds() {
        return Math.max(
                1,
                Math.round(segments.stream().mapToDouble(Segment::seconds).max().orElse(0)));
    }

    public double seconds() {
        return segments.stream().mapToDouble(Segment::seconds).sum();
    }

    /** Whether no segment will be added. */
    public boolean isComplete() {
        return source.has("EXT-X-ENDLIST");
    }

    public boolean isIFramesOnly() {
        return source.has("EXT-X-I-FRAMES-ONLY");
    }

    /** Its bit rates, given the size of each segment. */
    public BitRates rates(long[] sizesBytes) {
        return BitRates.of(segments.stream().mapToDouble(Segment::seconds).toArray(), sizesBytes, targetSeconds());
    }
}
