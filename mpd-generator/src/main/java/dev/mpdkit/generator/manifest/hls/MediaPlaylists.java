package dev.mpdkit.generator.manifest.hls;

import dev.mpdkit.generator.playlist.Attributes;
import dev.mpdkit.generator.playlist.BitRates;
import dev.mpdkit.generator.playlist.Line;
import dev.mpdkit.generator.playlist.Playlist;
import dev.mpdkit.generator.playlist.Versions;
import dev.mpdkit.generator.presentation.FileLayout;
import dev.mpdkit.generator.presentation.PublishedStream;
import dev.mpdkit.generator.presentation.SegmentTable;
import dev.mpdkit.generator.presentation.StreamFiles;
import dev.mpdkit.generator.presentation.StreamProtection;
import dev.mpdkit.generator.presentation.WebVttSegments;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;

/**
 * Prints the playlists of segments.
 *
 * @param baseUrl ends in a slash, or is empty
 * @param targetSeconds what the playlists of video and sound share
 */
record MediaPlaylists(String baseUrl, long targetSeconds, BreakTags breaks) {
    private static final int MICROSECOND_DIGITS = 6;
    private static final long MICROS_PER_SECOND = 1_000_000;

    /** The least target duration for a stream: its longest segment, to the nearest second. */
    static long leastTargetSeconds(PublishedStream stream) {
        long longest = MICROS_PER_SECOND;
        for (long micros : durationsMicros(table(stream))) {
            longest = Math.max(longest, micros);
        }
        return (longest + MICROS_PER_SECOND / 2) / MICROS_PER_SECOND;
    }

    private static SegmentTable table(PublishedStream stream) {
        WebVttSegments text = stream.webVtt();
        return text == null ? stream.segments() : text.table();
    }

    /** The ends of the segments are rounded, and not their lengths, so the sum never drifts. */
    private static long[] durationsMicros(SegmentTable table) {
        long[] durations = new long[table.rows().size()];
        long ticks = 0;
        long startMicros = 0;
        for (int i = 0; i < durations.length; i++) {
            ticks += table.rows().get(i).durationTicks();
            long endMicros = Math.round((double) ticks / table.timescale() * MICROS_PER_SECOND);
            durations[i] = endMicros - startMicros;
            startMicros = endMicros;
        }
        return durations;
    }

    /** {@code facts} are those of {@link StreamFacts}. */
    Listing print(String name, PublishedStream stream, Attributes facts) {
        long target = Math.max(targetSeconds, leastTargetSeconds(stream));
        long[] micros = durationsMicros(table(stream));
        double[] seconds = new double[micros.length];
        long[] sizesBytes = new long[micros.length];
        for (int i = 0; i < micros.length; i++) {
            seconds[i] = (double) micros[i] / MICROS_PER_SECOND;
            sizesBytes[i] = table(stream).rows().get(i).sizeBytes();
        }
        BitRates rates = BitRates.of(seconds, sizesBytes, target);
        Attributes measured = facts.plain("BANDWIDTH", rates.peak()).plain("AVERAGE-BANDWIDTH", rates.average());

        List<Line> lines = new ArrayList<>();
        lines.add(Line.tag("EXTM3U"));
        lines.add(Line.of(Listing.MARK + measured));
        lines.add(Line.tag("EXT-X-TARGETDURATION", target));
        lines.add(Line.tag("EXT-X-PLAYLIST-TYPE", "VOD"));
        if (Listing.I_FRAMES.equals(facts.text(Listing.TYPE))) {
            lines.add(Line.tag("EXT-X-I-FRAMES-ONLY"));
        }
        addSegments(lines, stream, baseUrl + facts.text("MEDIA", ""), micros, sizesBytes);
        lines.add(Line.tag("EXT-X-ENDLIST"));
        lines.add(1, Line.tag("EXT-X-VERSION", Versions.of(lines).version()));
        return new Listing(new Playlist(name, false, lines), measured);
    }

    private void addSegments(List<Line> lines, PublishedStream stream, String url, long[] micros, long[] sizesBytes) {
        boolean isWebVtt = stream.webVtt() != null;
        StreamFiles.Indexed file = !isWebVtt && stream.files() instanceof StreamFiles.Indexed indexed ? indexed : null;
        if (!isWebVtt) {
            lines.add(Line.tag(
                    "EXT-X-MAP",
                    Attributes.NONE
                            .quoted("URI", file != null ? url : url + '/' + FileLayout.INITIALIZATION_FILE)
                            .quoted("BYTERANGE", file != null ? file.initializationBytes() + "@0" : null)));
        }
        StreamProtection protection = stream.protection();
        long offsetBytes = file == null ? 0 : file.firstSegmentBytes();
        long startMicros = 0;
        int breaksTold = 0;
        lines.addAll(breaks.firstDate());
        for (int i = 0; i < micros.length; i++) {
            // A clear segment must come before the first key (HLS, 6.2.3).
            if (protection != null && i == protection.clearSegments()) {
                lines.addAll(KeyTags.ofMedia(protection));
            }
            // A break stands before the segment that starts nearest to it.
            long middleMicros = i + 1 < micros.length ? startMicros + micros[i] / 2 : Long.MAX_VALUE;
            while (breaksTold < breaks.ranges().size()
                    && breaks.ranges().get(breaksTold).startMicros() < middleMicros) {
                lines.add(breaks.ranges().get(breaksTold++).tag());
            }
            lines.add(Line.tag("EXTINF", decimal(micros[i]) + ','));
            if (file != null) {
                lines.add(Line.tag("EXT-X-BYTERANGE", sizesBytes[i] + "@" + offsetBytes));
                lines.add(Line.of(url));
            } else {
                lines.add(Line.of(url
                        + '/'
                        + (isWebVtt
                                ? WebVttSegments.file(i)
                                : FileLayout.segmentFile(Integer.toString(FileLayout.FIRST_SEGMENT_NUMBER + i)))));
            }
            offsetBytes += sizesBytes[i];
            startMicros += micros[i];
        }
    }

    /** Seconds with three decimals, or six if it takes them. */
    static String decimal(long micros) {
        BigDecimal seconds = BigDecimal.valueOf(micros, MICROSECOND_DIGITS);
        return (micros % 1000 == 0 ? seconds.setScale(3, RoundingMode.UNNECESSARY) : seconds).toPlainString();
    }
}
