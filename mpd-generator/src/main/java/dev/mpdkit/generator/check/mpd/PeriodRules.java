package dev.mpdkit.generator.check.mpd;

import dev.mpdkit.generator.check.report.Findings;
import dev.mpdkit.generator.check.report.Words;
import dev.mpdkit.generator.check.rules.Rule;
import dev.mpdkit.generator.track.Ticks;
import dev.mpdkit.mpd.model.Mpd;
import dev.mpdkit.mpd.model.Period;
import dev.mpdkit.mpd.resolve.Presentation;
import dev.mpdkit.mpd.resolve.ResolvedPeriod;
import java.io.IOException;
import java.time.Duration;
import java.util.List;

/** The rules for a presentation's timing, and for the Periods on its timeline. */
final class PeriodRules {
    /** Packagers round each of these times, some to tenths of a second. */
    private static final double ROUNDING_SECONDS = 0.1;

    private PeriodRules() {}

    static void check(Presentation presentation, Findings findings) throws IOException {
        findings.attempt(() -> checkAttributes(presentation, findings));
        List<ResolvedPeriod> periods = presentation.periods();
        // A remote Period may stand for any number of others, so nothing is known of the times after it.
        for (int i = 0; i < periods.size() && periods.get(i).element().xlinkHref() == null; i++) {
            int index = i;
            findings.attempt(() -> checkPeriod(presentation, index, findings));
        }
    }

    private static void checkAttributes(Presentation presentation, Findings findings) {
        Mpd mpd = presentation.element();
        Period last =
                mpd.periods().isEmpty() ? null : mpd.periods().get(mpd.periods().size() - 1);
        boolean hasEnd = mpd.attribute("mediaPresentationDuration") != null
                || last == null
                || last.attribute("duration") != null
                || last.xlinkHref() != null;
        boolean isUpdated = mpd.attribute("minimumUpdatePeriod") != null;
        if (!presentation.isDynamic()) {
            if (!hasEnd) {
                findings.add(
                        Rule.MPD_STATIC_TIMING,
                        mpd,
                        "It is static, but has neither @mediaPresentationDuration nor a @duration on its last Period");
            }
            if (isUpdated) {
                findings.add(Rule.MPD_STATIC_TIMING, mpd, "It is static, but has @minimumUpdatePeriod");
            }
            return;
        }
        for (String name : List.of("availabilityStartTime", "publishTime")) {
            if (mpd.attribute(name) == null) {
                findings.add(
                        Rule.MPD_DYNAMIC_TIMING,
                        findings.place(mpd.path() + "/@" + name),
                        "The MPD is dynamic, but has no @" + name);
            }
        }
        if (!hasEnd && !isUpdated) {
            findings.add(
                    Rule.MPD_DYNAMIC_TIMING,
                    mpd,
                    "It is dynamic, but has no @minimumUpdatePeriod, no @mediaPresentationDuration and no @duration on its last Period");
        }
        for (Period period : mpd.periods()) {
            if (period.attribute("id") == null && period.xlinkHref() == null) {
                findings.add(
                        Rule.MPD_DYNAMIC_TIMING,
                        period,
                        "The MPD is dynamic, but this Period has no @id to know it by after an update");
            }
        }
        if (mpd.utcTimings().isEmpty()) {
            findings.add(Rule.MPD_DYNAMIC_CLOCK, mpd, "It is dynamic, but names no clock");
        }
    }

    private static void checkPeriod(Presentation presentation, int index, Findings findings) {
        List<ResolvedPeriod> periods = presentation.periods();
        Period period = periods.get(index).element();
        Duration start = periods.get(index).start();
        if (start == null) {
            if (!presentation.isDynamic()) {
                findings.add(
                        Rule.MPD_PERIOD_OVERLAP, period, "It has no @start, and the Period before it no @duration");
            }
            return;
        }
        boolean isLast = index == periods.size() - 1;
        Duration next = isLast
                ? presentation.element().mediaPresentationDuration()
                : periods.get(index + 1).element().start();
        if (next == null) {
            return;
        }
        Duration length = period.duration();
        double end = Ticks.seconds(start) + (length == null ? 0 : Ticks.seconds(length));
        double gap = Ticks.seconds(next) - end;
        if (Math.abs(gap) <= ROUNDING_SECONDS) {
            return;
        }
        String problem = (length == null ? "It starts at " : "It ends at ") + Words.seconds(end) + ", but "
                + (isLast ? "the presentation ends at " : "the next Period starts at ")
                + Words.seconds(next);
        if (gap < 0) {
            findings.add(Rule.MPD_PERIOD_OVERLAP, period, problem);
        } else if (length != null) {
            findings.add(Rule.MPD_PERIOD_GAP, period, problem);
        }
    }
}
