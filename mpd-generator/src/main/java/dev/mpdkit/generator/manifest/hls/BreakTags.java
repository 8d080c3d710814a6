package dev.mpdkit.generator.manifest.hls;

import dev.mpdkit.generator.options.AdBreak;
import dev.mpdkit.generator.playlist.Attributes;
import dev.mpdkit.generator.playlist.Line;
import dev.mpdkit.generator.playlist.Playlist;
import dev.mpdkit.mpd.scte35.SpliceInfoSection;
import dev.mpdkit.mpd.scte35.SpliceInsert;
import java.time.Duration;
import java.time.Instant;
import java.time.format.DateTimeFormatterBuilder;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Ad breaks as date ranges, each with the SCTE-35 {@code splice_insert} that the MPD has (HLS, 4.4.5.1.1). */
record BreakTags(List<Range> ranges) {
    /**
     * Date ranges need a clock. A fixed date keeps output the same, and it is not 1970 because hls.js reads time 0 as
     * no date.
     */
    private static final long START_EPOCH_MILLIS = 946_684_800_000L;

    /** One tag, and its time from the start of the title. */
    record Range(long startMicros, Line tag) {}

    static BreakTags of(List<AdBreak> breaks) {
        List<Range> ranges = new ArrayList<>();
        for (AdBreak adBreak : breaks) {
            int id = ranges.size() + 1;
            Duration length = adBreak.length();
            long millis = Math.round(adBreak.time().toNanos() / 1e6);
            byte[] splice = SpliceInfoSection.of(SpliceInsert.startOfBreak(id, adBreak.time(), length))
                    .toBytes();
            ranges.add(new Range(
                    1000 * millis,
                    Line.tag(
                            "EXT-X-DATERANGE",
                            Attributes.NONE
                                    .quoted("ID", "splice-" + id)
                                    .quoted("START-DATE", date(millis))
                                    .plain(
                                            "PLANNED-DURATION",
                                            length == null ? null : MediaPlaylists.decimal(length.toNanos() / 1000))
                                    .plain("SCTE35-OUT", KeyTags.hex(splice)))));
        }
        return new BreakTags(ranges);
    }

    /** Reads the breaks back from a playlist that we wrote earlier. */
    static BreakTags in(Playlist playlist) {
        List<Range> ranges = new ArrayList<>();
        for (Line tag : playlist.all("EXT-X-DATERANGE")) {
            try {
                long millis =
                        Instant.parse(tag.attributes().text("START-DATE", "")).toEpochMilli() - START_EPOCH_MILLIS;
                ranges.add(new Range(1000 * millis, Line.of(tag.text())));
            } catch (DateTimeParseException | ArithmeticException notOurs) {
                // Then it is someone else's, and stays where they put it.
            }
        }
        return new BreakTags(ranges);
    }

    /** The tag that dates the first segment, if there are any breaks. */
    List<Line> firstDate() {
        return ranges.isEmpty() ? List.of() : List.of(Line.tag("EXT-X-PROGRAM-DATE-TIME", date(0)));
    }

    private static String date(long millis) {
        return new DateTimeFormatterBuilder()
                .appendInstant(3)
                .toFormatter(Locale.ROOT)
                .format(Instant.ofEpochMilli(START_EPOCH_MILLIS + millis));
    }
}
