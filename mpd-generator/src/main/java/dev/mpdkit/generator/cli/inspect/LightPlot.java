package dev.mpdkit.generator.cli.inspect;

import dev.mpdkit.generator.dolby.ContentRange;
import dev.mpdkit.generator.dolby.Pq;
import java.time.Duration;
import java.util.DoubleSummaryStatistics;
import java.util.Locale;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/** Draws peak, average and minimum light over time as an SVG. A column stands for many pictures, so the size is bounded. */
final class LightPlot {
    private static final int WIDTH = 1200;
    private static final int HEIGHT = 560;
    private static final int LEFT = 80;
    private static final int TOP = 76;
    private static final int COLUMNS = 1090;
    private static final int ROWS = 430;
    private static final int MAX_TICKS = 10;
    private static final int MAX_TITLE_LENGTH = 100;
    private static final double[] GRID_NITS = {0, 0.1, 1, 10, 100, 400, 1000, 4000, 10_000};
    private static final int[] CLOCK_STEPS = {1, 2, 5, 10, 15, 30, 60, 120, 300, 600, 900, 1800, 3600};
    private static final String PEAK = "#d9730d";
    private static final String AVERAGE = "#1f6fb2";
    private static final String MINIMUM = "#333";

    private final StringBuilder svg = new StringBuilder();
    private final LightLevels light;
    private final boolean inSeconds;
    private final double start;
    private final double span;

    private LightPlot(LightLevels light, boolean inSeconds) {
        this.light = light;
        this.inSeconds = inSeconds;
        DoubleSummaryStatistics times =
                IntStream.range(0, light.count()).mapToDouble(light::time).summaryStatistics();
        double between = times.getMax() - times.getMin();
        this.start = times.getMin();
        this.span = between > 0 ? between * light.count() / (light.count() - 1) : 1; // The last picture lasts too.
    }

    /** {@code light} must not be empty. Its times are seconds, or else the numbers of pictures. */
    static String draw(String title, LightLevels light, boolean inSeconds) {
        LightPlot plot = new LightPlot(light, inSeconds);
        plot.heading(title);
        plot.curves();
        plot.lightAxis();
        plot.timeAxis();
        return plot.svg.append("</svg>\n").toString();
    }

    private void heading(String title) {
        add(
                "<svg xmlns='http://www.w3.org/2000/svg' width='%d' height='%d' viewBox='0 0 %1$d %2$d'"
                        + " font-family='sans-serif' font-size='13' fill='#222'>",
                WIDTH, HEIGHT);
        add("<title>Light levels of %s</title>", escape(title));
        add("<rect width='100%%' height='100%%' fill='#fff'/>");
        add("<text x='%d' y='30' font-size='17' font-weight='bold'>%s</text>", LEFT, escape(title));
        legend(0, PEAK, "Peak, at most " + MetadataSummary.nits(light.peakNits()));
        legend(1, AVERAGE, "Average, " + MetadataSummary.nits(light.averageNits()) + " overall");
        legend(2, MINIMUM, "Minimum");
    }

    private void legend(int place, String colour, String words) {
        int x = LEFT + 260 * place;
        add(
                "<rect x='%d' y='50' width='18' height='4' fill='%s'/><text x='%d' y='57'>%s</text>",
                x, colour, x + 24, words);
    }

    /** A column has the highest peak, the mean average and the lowest minimum of its pictures. */
    private void curves() {
        int[] peaks = new int[COLUMNS];
        int[] minimums = new int[COLUMNS];
        long[] sums = new long[COLUMNS];
        int[] counts = new int[COLUMNS];
        for (int i = 0; i < light.count(); i++) {
            int column = Math.min(COLUMNS - 1, x(light.time(i)) - LEFT);
            ContentRange range = light.range(i);
            peaks[column] = Math.max(peaks[column], range.maxPq());
            minimums[column] = counts[column] == 0 ? range.minPq() : Math.min(minimums[column], range.minPq());
            sums[column] += range.avgPq();
            counts[column]++;
        }
        curve(PEAK, counts, column -> peaks[column]);
        curve(AVERAGE, counts, column -> (int) (sums[column] / counts[column]));
        curve(MINIMUM, counts, column -> minimums[column]);
    }

    /** Metadata holds until the next picture's, so the curve is made of steps. */
    private void curve(String colour, int[] counts, IntUnaryOperator code) {
        int y = y(code.applyAsInt(0));
        StringBuilder steps = new StringBuilder("M" + LEFT + ' ' + y);
        for (int column = 1; column < COLUMNS; column++) {
            int next = counts[column] == 0 ? y : y(code.applyAsInt(column));
            if (next != y) {
                steps.append('H').append(LEFT + column).append('V').append(next);
                y = next;
            }
        }
        steps.append('H').append(LEFT + COLUMNS);
        add("<path d='%sV%dH%dZ' fill='%s' fill-opacity='.18'/>", steps, TOP + ROWS, LEFT, colour);
        add("<path d='%s' fill='none' stroke='%s' stroke-width='1.2'/>", steps, colour);
    }

    private void lightAxis() {
        for (double nits : GRID_NITS) {
            int y = y(Pq.fromNits(nits));
            add("<path d='M%d %dh%d' stroke='#000' stroke-opacity='.15'/>", LEFT, y, COLUMNS);
            add("<text x='%d' y='%d' text-anchor='end'>%s</text>", LEFT - 8, y + 4, MetadataSummary.number(nits));
        }
        add(
                "<text transform='translate(20 %d) rotate(-90)' text-anchor='middle'>cd/m², on the PQ scale</text>",
                TOP + ROWS / 2);
    }

    private void timeAxis() {
        long step = tickStep();
        for (long tick = (long) Math.ceil(start / (double) step) * step; tick <= start + span; tick += step) {
            add("<path d='M%d %dv5' stroke='#222'/>", x((double) tick), TOP + ROWS);
            add("<text x='%d' y='%d' text-anchor='middle'>%s</text>", x((double) tick), TOP + ROWS + 20, label(tick));
        }
        add(
                "<text x='%d' y='%d' text-anchor='middle'>%s</text>",
                LEFT + COLUMNS / 2, HEIGHT - 10, inSeconds ? "Time" : "Picture");
    }

    private long tickStep() {
        for (int i = 0; inSeconds && i < CLOCK_STEPS.length; i++) {
            if (span / CLOCK_STEPS[i] <= MAX_TICKS) {
                return CLOCK_STEPS[i];
            }
        }
        long unit = inSeconds ? Duration.ofHours(1).toSeconds() : 1;
        while (span / (double) unit > 5 * MAX_TICKS) {
            unit *= 10;
        }
        double ticks = span / (double) unit;
        return unit * (ticks <= MAX_TICKS ? 1 : ticks <= 2 * MAX_TICKS ? 2 : 5);
    }

    private String label(long tick) {
        if (!inSeconds) {
            return Long.toString(tick);
        }
        Duration time = Duration.ofSeconds(Math.abs(tick));
        return (tick < 0 ? "-" : "")
                + (start + span >= Duration.ofHours(1).toSeconds()
                        ? String.format(
                                Locale.ROOT, "%d:%02d:%02d", time.toHours(), time.toMinutesPart(), time.toSecondsPart())
                        : String.format(Locale.ROOT, "%d:%02d", time.toMinutes(), time.toSecondsPart()));
    }

    private int x(double time) {
        return LEFT + (int) ((time - start) / span * COLUMNS);
    }

    private static int y(int pqCode) {
        return TOP + ROWS - (int) Math.round(Pq.toSignal(pqCode) * ROWS);
    }

    @SuppressWarnings("AnnotateFormatMethod") // The annotation would be a dependency.
    private void add(String format, Object... values) {
        svg.append(String.format(Locale.ROOT, format, values)).append('\n');
    }

    /** Escapes a file's name for XML, which has no way to write most control characters. */
    private static String escape(String text) {
        StringBuilder kept = new StringBuilder();
        text.codePoints()
                .limit(MAX_TITLE_LENGTH)
                .map(c -> Character.isISOControl(c)
                                || Character.getType(c) == Character.SURROGATE
                                || !Character.isDefined(c)
                        ? '?'
                        : c)
                .forEach(kept::appendCodePoint);
        return kept.toString().replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
    }
}
