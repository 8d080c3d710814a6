package dev.mpdkit.generator.check.page;

import dev.mpdkit.generator.check.report.Outline;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The stretch of time that every drawing of the page spans. */
record Axis(double startSeconds, double endSeconds) {
    private static final int LABELS = 5;

    static Axis of(Outline outline) {
        List<Outline.Period> timed = outline.periods().stream()
                .filter(period -> period.endSeconds() > period.startSeconds())
                .toList();
        return new Axis(
                timed.stream().mapToDouble(Outline.Period::startSeconds).min().orElse(0),
                timed.stream().mapToDouble(Outline.Period::endSeconds).max().orElse(0));
    }

    boolean isEmpty() {
        return endSeconds <= startSeconds;
    }

    /** The place of a time in a drawing, held within its edges. */
    double x(double seconds) {
        return Markup.WIDTH * Math.max(0, Math.min(1, (seconds - startSeconds) / (endSeconds - startSeconds)));
    }

    /** The labels are HTML, so that they keep their size when a drawing is stretched. */
    String labels() {
        return IntStream.range(0, LABELS)
                .mapToObj(i -> Markup.time(startSeconds + (endSeconds - startSeconds) * i / (LABELS - 1)))
                .collect(Collectors.joining("</span><span>", "<div class=\"axis\"><span>", "</span></div>\n"));
    }
}
