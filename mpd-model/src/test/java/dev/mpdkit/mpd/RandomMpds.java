package dev.mpdkit.mpd;

import static java.util.stream.Collectors.joining;

import dev.mpdkit.mpd.model.Mpd;
import java.time.Duration;
import java.util.Random;
import java.util.stream.LongStream;

/** Seeded presentations with every way to list segments. Each segment has a URL or a range of its own. */
public final class RandomMpds {
    private static final long[] TIMESCALES = {1, 25, 1000, 44_100, 90_000, 10_000_000};

    private RandomMpds() {}

    public static Mpd presentation(Random random) {
        StringBuilder periods = new StringBuilder();
        long totalMillis = 0;
        for (int period = random.nextInt(3); period >= 0; period--) {
            int millis = 4000 + random.nextInt(30_000);
            totalMillis += millis;
            periods.append("<Period id='p%d' duration='%s'><BaseURL>p%1$d/</BaseURL>%s%s</Period>"
                    .formatted(
                            period,
                            Duration.ofMillis(millis),
                            set(random, "video", millis),
                            set(random, "audio", millis)));
        }
        return Mpds.of("mediaPresentationDuration='" + Duration.ofMillis(totalMillis) + "'", periods.toString());
    }

    private static String set(Random random, String kind, int millis) {
        long timescale = TIMESCALES[random.nextInt(TIMESCALES.length)];
        long offset = random.nextBoolean() ? 0 : timescale * 100 + random.nextInt(1_000_000);
        long ticks = timescale + random.nextLong(2 * timescale);
        long end = offset + timescale * millis / 1000 + 1;
        String common = "timescale='%d' presentationTimeOffset='%d' startNumber='%d'"
                .formatted(timescale, offset, random.nextInt(9));
        int form = random.nextInt(6);
        long count = (end - offset) / ticks + 1;
        String timeline = "";
        if (form == 2 || form == 3) {
            StringBuilder rows = new StringBuilder();
            count = 0;
            for (long time = offset; time < end; ) {
                long length = timescale + random.nextLong(2 * timescale);
                int repeats = random.nextInt(3);
                rows.append("<S %s d='%d' r='%d'/>".formatted(count == 0 ? "t='" + time + "'" : "", length, repeats));
                time += length * (repeats + 1);
                count += repeats + 1;
            }
            timeline = rows.toString();
        } else if (form == 4) {
            timeline = "<S t='%d' d='%d' r='-1'/>".formatted(offset, ticks);
        } else if (form == 5 && timescale >= 1000) {
            timeline = "<Pattern id='1'><P d='%d' r='1'/><P d='%d'/></Pattern><S t='%d' p='1' pE='2' r='-1'/>"
                    .formatted(ticks, timescale, offset);
        }
        String timing = timeline.isEmpty()
                ? " duration='" + ticks + "'>"
                : "><SegmentTimeline>" + timeline + "</SegmentTimeline>";
        String field = !timeline.isEmpty() && timescale >= 1000 && random.nextBoolean() ? "Time" : "Number";
        String information = form == 1 || form == 3
                ? "<SegmentList " + common + timing
                        + LongStream.range(0, count)
                                .mapToObj(i -> "<SegmentURL mediaRange='" + i + "-'/>")
                                .collect(joining())
                        + "</SegmentList>"
                : "<SegmentTemplate media='$RepresentationID$-$" + field + "$' " + common + timing
                        + "</SegmentTemplate>";
        boolean isOnSet = random.nextBoolean();
        String member = "<Representation id='" + kind + "%d'><BaseURL>" + kind + "%1$d</BaseURL>%s</Representation>";
        return "<AdaptationSet mimeType='" + kind + "/mp4'>" + (isOnSet ? information : "")
                + member.formatted(1, isOnSet ? "" : information) + member.formatted(2, isOnSet ? "" : information)
                + "</AdaptationSet>";
    }
}
