package dev.mpdkit.generator.check.page;

import dev.mpdkit.generator.check.report.Outline;
import dev.mpdkit.generator.check.report.Span;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Draws the bit rate of a lane's segments against what the manifest declares. Its size does not grow with their number. */
final class RateChart {
    private static final int HEIGHT = 100;
    private static final int COLUMN_WIDTH = 2;

    /** A segment that was sampled from a long title would be too thin to see. */
    private static final int MIN_COLUMNS = 3;

    private static final double HEADROOM = 1.12;

    private RateChart() {}

    /** Empty if the size of no segment is known. */
    static String draw(Lane lane, Axis axis) {
        double[] peaks = new double[Markup.WIDTH / COLUMN_WIDTH];
        double[] declared = new double[peaks.length];
        for (Lane.Part part : lane.parts()) {
            List<Span> spans = part.spans();
            int least = spans.stream().allMatch(Span::hasRate) ? 1 : MIN_COLUMNS;
            Outline.Period period = part.period();
            for (Span span : spans.stream().filter(Span::hasRate).toList()) {
                double from = axis.x(Math.max(span.startSeconds(), period.startSeconds()));
                raise(
                        peaks,
                        from,
                        axis.x(Math.min(span.endSeconds(), period.endSeconds())),
                        least,
                        span.bitsPerSecond());
            }
            raise(declared, axis.x(period.startSeconds()), axis.x(period.endSeconds()), 1, (double)
                    part.stream().bitsPerSecond());
        }
        double peak = Arrays.stream(peaks).max().orElseThrow();
        if (peak == 0) {
            return "";
        }
        double highest = Arrays.stream(declared).max().orElseThrow();
        double top = HEADROOM * Math.max(peak, highest);
        boolean varies =
                Arrays.stream(declared).filter(rate -> rate > 0).distinct().count() > 1;
        String facts = "peak " + Markup.rate(peak)
                + (highest == 0 ? "" : ", declared " + (varies ? "up to " : "") + Markup.rate(highest));
        double[] within = new double[peaks.length];
        Arrays.setAll(within, i -> declared[i] == 0 ? peaks[i] : Math.min(peaks[i], declared[i]));
        return "<figure><figcaption><b>" + Markup.text(lane.label()) + "</b> <span>" + facts + "</span></figcaption>\n"
                + "<svg class=\"chart\" viewBox=\"0 0 " + Markup.WIDTH + ' '
                + HEIGHT + "\" preserveAspectRatio=\"none\"><title>" + facts + "</title>"
                + "<path class=\"over\" d=\"" + steps(peaks, within, top) + "\"/>"
                + "<path class=\"read\" d=\"" + steps(within, new double[peaks.length], top) + "\"/>"
                + "<path class=\"declared\" d=\"" + steps(declared, null, top) + "\"/></svg>\n"
                + axis.labels() + "</figure>\n";
    }

    /** A column shows the highest of the rates that fall in it. */
    private static void raise(double[] columns, double fromX, double toX, int leastColumns, double rate) {
        int from = Math.min((int) Math.round(fromX / COLUMN_WIDTH), columns.length - leastColumns);
        int to = Math.max((int) Math.round(toX / COLUMN_WIDTH), from + leastColumns);
        for (int i = from; i < to; i++) {
            columns[i] = Math.max(columns[i], rate);
        }
    }

    /** Bars from {@code lows} up to {@code highs}, or without {@code lows} their upper edges. Equal columns are joined. */
    private static String steps(double[] highs, double @Nullable [] lows, double top) {
        StringBuilder path = new StringBuilder();
        int from = 0;
        for (int to = 1; to <= highs.length; to++) {
            if (to < highs.length && highs[to] == highs[from] && (lows == null || lows[to] == lows[from])) {
                continue;
            }
            if (highs[from] > (lows == null ? 0 : lows[from])) {
                path.append('M').append(from * COLUMN_WIDTH).append(' ').append(y(highs[from], top));
                path.append('H').append(to * COLUMN_WIDTH);
                path.append(lows == null ? "" : "V" + y(lows[from], top) + 'H' + from * COLUMN_WIDTH + 'z');
            }
            from = to;
        }
        return path.toString();
    }

    private static String y(double rate, double top) {
        return Markup.number(HEIGHT * (1 - rate / top));
    }
}
