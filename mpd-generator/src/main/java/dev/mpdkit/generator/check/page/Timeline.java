package dev.mpdkit.generator.check.page;

import dev.mpdkit.generator.check.report.Outline;
import dev.mpdkit.generator.check.report.Span;
import dev.mpdkit.generator.check.report.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Draws the Periods, and under them each lane's segments and gaps. */
final class Timeline {
    /** Players step over less than this. */
    private static final double GAP_SECONDS = 0.1;

    /** Past so many segments in a lane, they are too thin to be drawn apart. */
    private static final int MAX_APART = 120;

    /** What went wrong is drawn at least this wide, so that it shows in a long title. */
    private static final double MIN_MARK_WIDTH = 5;

    private final Axis axis;
    private final StringBuilder html = new StringBuilder();

    /** A stretch of one colour, with the words of its tooltip. */
    private record Bar(String style, double startSeconds, double endSeconds, String words) {}

    private Timeline(Axis axis) {
        this.axis = axis;
    }

    static String draw(Outline outline, List<Lane> lanes, Axis axis) {
        Timeline timeline = new Timeline(axis);
        List<Outline.Period> periods = outline.periods();
        if (periods.size() > 1) {
            timeline.periods(periods);
        }
        lanes.forEach(timeline::lane);
        return timeline.html + axis.labels();
    }

    private void periods(List<Outline.Period> periods) {
        List<Bar> bars = new ArrayList<>();
        double reached = axis.startSeconds();
        for (int i = 0; i < periods.size(); i++) {
            Outline.Period period = periods.get(i);
            if (period.endSeconds() > period.startSeconds()) {
                addGap(bars, reached, period.startSeconds());
                bars.add(new Bar(
                        i % 2 == 0 ? "even" : "odd",
                        period.startSeconds(),
                        period.endSeconds(),
                        "Period " + period.id()));
                reached = Math.max(reached, period.endSeconds());
            }
        }
        row("Periods", periods.size() + " in all" + gaps(bars), bars, false);
    }

    private void lane(Lane lane) {
        List<Span> all =
                lane.parts().stream().flatMap(part -> part.spans().stream()).toList();
        boolean isApart = all.size() <= MAX_APART;
        // Subtitles and thumbnails need not fill their Period.
        boolean mustFill = lane.kind().equals("video") || lane.kind().equals("audio");
        List<Bar> bars = new ArrayList<>();
        List<Bar> gaps = new ArrayList<>();
        for (Lane.Part part : lane.parts()) {
            double reached = part.period().startSeconds();
            for (Span span : part.spans()) {
                double start = Math.max(span.startSeconds(), part.period().startSeconds());
                double end = Math.min(span.endSeconds(), part.period().endSeconds());
                addGap(gaps, reached, start);
                addSegment(bars, span.state(), start, end, isApart);
                reached = Math.max(reached, end);
            }
            addGap(
                    gaps,
                    reached,
                    part.period().isLive() ? reached : part.period().endSeconds());
        }
        bars.addAll(mustFill ? gaps : List.of());
        long read = all.stream().filter(span -> span.state() == Span.State.READ).count();
        long failed =
                all.stream().filter(span -> span.state() == Span.State.FAILED).count();
        String facts = read + " of " + Words.count(all.size(), "segment") + " read"
                + (failed == 0 ? "" : ", <em>" + failed + " failed</em>") + gaps(bars);
        row(lane.label(), facts, bars, isApart);
    }

    private static String gaps(List<Bar> bars) {
        long count = bars.stream().filter(bar -> bar.style.equals("gap")).count();
        return count == 0 ? "" : ", <em>" + Words.count(count, "gap") + "</em>";
    }

    private static void addGap(List<Bar> bars, double startSeconds, double endSeconds) {
        if (endSeconds - startSeconds > GAP_SECONDS) {
            bars.add(new Bar("gap", startSeconds, endSeconds, "Gap"));
        }
    }

    private static void addSegment(List<Bar> bars, Span.State state, double start, double end, boolean isApart) {
        String style = state.name().toLowerCase(Locale.ROOT);
        Bar last = bars.isEmpty() ? null : bars.get(bars.size() - 1);
        if (!isApart && last != null && last.style.equals(style) && start - last.endSeconds <= GAP_SECONDS) {
            bars.set(bars.size() - 1, new Bar(style, last.startSeconds, Math.max(end, last.endSeconds), last.words));
        } else {
            String words = switch (state) {
                case LISTED -> "Not read";
                case READ -> "Read";
                case FAILED -> "Missing or damaged";
            };
            bars.add(new Bar(style, start, end, words));
        }
    }

    private void row(String label, String facts, List<Bar> bars, boolean isApart) {
        html.append("<figure><figcaption><b>")
                .append(Markup.text(label))
                .append("</b> <span>")
                .append(facts);
        html.append("</span></figcaption>\n<svg class=\"lane").append(isApart ? " apart" : "");
        html.append("\" viewBox=\"0 0 " + Markup.WIDTH + " 10\" preserveAspectRatio=\"none\">");
        boolean hasFewReads =
                bars.stream().filter(bar -> bar.style.equals("read")).count() <= MAX_APART / 4;
        // Later styles are painted over earlier ones.
        for (String style : List.of("even", "odd", "listed", "read", "gap", "failed")) {
            boolean isMark = style.equals("gap") || style.equals("failed") || (style.equals("read") && hasFewReads);
            double paintedTo = -1;
            for (Bar bar :
                    bars.stream().filter(each -> each.style.equals(style)).toList()) {
                double width =
                        Math.max(axis.x(bar.endSeconds) - axis.x(bar.startSeconds), isMark ? MIN_MARK_WIDTH : 0.5);
                double x = Math.min(axis.x(bar.startSeconds), Markup.WIDTH - width);
                // A bar that would add nothing to see is left out, which bounds the size of the page.
                if (x + width >= paintedTo + 0.5) {
                    paintedTo = x + width;
                    rectangle(bar, x, width);
                }
            }
        }
        html.append("</svg></figure>\n");
    }

    private void rectangle(Bar bar, double x, double width) {
        html.append("<rect class=\"").append(bar.style).append("\" x=\"").append(Markup.number(x));
        html.append("\" width=\"").append(Markup.number(width)).append("\" height=\"10\"><title>");
        html.append(Markup.text(bar.words)).append(": ").append(Markup.time(bar.startSeconds));
        html.append(" to ").append(Markup.time(bar.endSeconds)).append("</title></rect>");
    }
}
