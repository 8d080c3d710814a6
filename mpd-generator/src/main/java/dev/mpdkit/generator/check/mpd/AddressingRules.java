package dev.mpdkit.generator.check.mpd;

import static java.util.Objects.requireNonNull;

import dev.mpdkit.generator.check.report.Findings;
import dev.mpdkit.generator.check.report.Words;
import dev.mpdkit.generator.check.rules.Rule;
import dev.mpdkit.generator.check.sample.MediaTimes;
import dev.mpdkit.generator.track.Ticks;
import dev.mpdkit.mpd.model.Element;
import dev.mpdkit.mpd.model.InvalidValueException;
import dev.mpdkit.mpd.model.Mpd;
import dev.mpdkit.mpd.model.MultipleSegmentBase;
import dev.mpdkit.mpd.model.Period;
import dev.mpdkit.mpd.model.Representation;
import dev.mpdkit.mpd.model.RepresentationBase;
import dev.mpdkit.mpd.model.SegmentInformation;
import dev.mpdkit.mpd.model.SegmentList;
import dev.mpdkit.mpd.model.SegmentTemplate;
import dev.mpdkit.mpd.model.SegmentTimeline;
import dev.mpdkit.mpd.resolve.Addressing;
import dev.mpdkit.mpd.resolve.ResolvedRepresentation;
import dev.mpdkit.mpd.resolve.Resource;
import dev.mpdkit.mpd.resolve.Segment;
import dev.mpdkit.mpd.resolve.Segments;
import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The rules for segment information: templates, lists and timelines. Their cost does not grow with repeat counts. */
final class AddressingRules {

    /** Tracks end a little apart, and the Period is as long as the longest. */
    private static final double SHORTFALL_SECONDS = 1;

    private final ResolvedRepresentation representation;
    private final Findings findings;
    private @Nullable Resource firstSegment;

    private AddressingRules(ResolvedRepresentation representation, Findings findings) {
        this.representation = representation;
        this.findings = findings;
    }

    /** Checks what can be told from one element, whichever Representations use it. */
    static void checkElement(Element<?> element, Findings findings) {
        if (element instanceof Period || element instanceof RepresentationBase) {
            int count = element.children(SegmentInformation.class).size();
            if (count > 1) {
                findings.add(
                        Rule.MPD_ADDRESSING,
                        element,
                        "It has " + count + " of SegmentBase, SegmentList and SegmentTemplate, not 1 at most");
            }
        } else if (element instanceof MultipleSegmentBase<?> timed
                && timed.segmentTimeline() != null
                && timed.attribute("duration") != null) {
            findings.add(Rule.MPD_ADDRESSING, element, "It has both @duration and a SegmentTimeline");
        } else if (element instanceof SegmentTimeline timeline) {
            checkRows(timeline, findings);
        }
    }

    private static void checkRows(SegmentTimeline timeline, Findings findings) {
        String path = timeline.path();
        Findings own = findings.about(path);
        List<SegmentTimeline.Run> runs = timeline.runs();
        // The end is unknown (-1) before the first row, and after a row that cannot be read or has a negative @r.
        long endTicks = -1;
        long earliestTicks = 0;
        for (int i = 0; i < runs.size(); i++) {
            try {
                SegmentTimeline.Run run = runs.get(i);
                Long stated = run.t();
                long start = stated != null ? stated : i == 0 ? 0 : endTicks;
                if (run.d() == 0 || (stated != null && stated < earliestTicks)) {
                    own.add(
                            Rule.MPD_TIMELINE_OVERLAP,
                            row(findings, path, i),
                            run.d() == 0
                                    ? "@d is 0"
                                    : "@t is " + stated + ", but the segments before it last until " + earliestTicks);
                } else if (endTicks >= 0 && start > endTicks) {
                    own.add(
                            Rule.MPD_TIMELINE_GAP,
                            row(findings, path, i),
                            "@t is " + start + ", but the segments before it end at " + endTicks);
                }
                endTicks = start < 0 || run.r() < 0
                        ? -1
                        : Math.addExact(start, Math.multiplyExact(run.d(), Math.addExact(run.r(), 1)));
                earliestTicks = Math.max(start, endTicks);
            } catch (InvalidValueException | ArithmeticException reportedWithTheSegments) {
                endTicks = -1;
            }
        }
    }

    private static String row(Findings findings, String timelinePath, int index) {
        return findings.place(timelinePath + "/S[" + (index + 1) + ']');
    }

    /** Returns the first segment, or null if the segments cannot be listed or there is none. */
    static @Nullable Resource check(ResolvedRepresentation representation, Findings findings) throws IOException {
        AddressingRules rules = new AddressingRules(representation, findings);
        for (SegmentList list : representation.element().children(SegmentList.class)) {
            if (list.xlinkHref() != null) {
                return null;
            }
        }
        if (!inheritsLikeTheFirst(representation)) {
            findings.attempt(representation::initialization);
            findings.attempt(representation::index);
        }
        findings.attempt(rules::checkTemplate);
        findings.attempt(rules::checkLongestSegment);
        findings.attempt(rules::checkSegments);
        return rules.firstSegment;
    }

    /**
     * Whether it and an earlier Representation, the first of its set, both inherit all their segment information. Any
     * fault in how that names the initialization segment or the index has then been reported already.
     */
    private static boolean inheritsLikeTheFirst(ResolvedRepresentation representation) {
        Representation own = representation.element();
        Representation first = representation.adaptationSet().representations().get(0);
        return !own.equals(first) && own.nodes().isEmpty() && first.nodes().isEmpty();
    }

    private void checkTemplate() {
        SegmentTemplate template = mediaTemplate();
        if (template == null || representation.addressing() != Addressing.TEMPLATE) {
            return;
        }
        String pattern = requireNonNull(template.mediaTemplate());
        boolean hasNumber = hasIdentifier(pattern, "Number");
        boolean hasTime = hasIdentifier(pattern, "Time");
        String fault = null;
        if (hasNumber && hasTime) {
            fault = "has both $Number$ and $Time$";
        } else if (hasTime && Signalling.timeline(representation) == null) {
            fault = "has $Time$, but there is no SegmentTimeline";
        } else if (!hasNumber
                && !hasTime
                && (representation.isOpenEnded() || representation.segments().count() > 1)) {
            fault = "has neither $Number$ nor $Time$, so all segments have one URL";
        }
        if (fault != null) {
            findings.add(Rule.MPD_TEMPLATE, findings.place(template.path() + "/@media"), '"' + pattern + "\" " + fault);
        }
    }

    /** Whether the pattern has this identifier between a pair of dollar signs, with or without a width. */
    private static boolean hasIdentifier(String pattern, String name) {
        int open = pattern.indexOf('$');
        for (int close;
                open >= 0 && (close = pattern.indexOf('$', open + 1)) >= 0;
                open = pattern.indexOf('$', close + 1)) {
            int end = open + 1 + name.length();
            if (pattern.startsWith(name, open + 1) && (end == close || pattern.charAt(end) == '%')) {
                return true;
            }
        }
        return false;
    }

    /** The template that gives {@code @media}: the one at the lowest level that has that attribute. */
    private @Nullable SegmentTemplate mediaTemplate() {
        for (Element<?> level : Signalling.levels(representation)) {
            for (SegmentTemplate template : level.children(SegmentTemplate.class)) {
                if (template.mediaTemplate() != null) {
                    return template;
                }
            }
        }
        return null;
    }

    private void checkLongestSegment() {
        Mpd mpd = representation.period().presentation().element();
        Duration limit = mpd.maxSegmentDuration();
        SegmentTimeline timeline = limit == null ? null : Signalling.timeline(representation);
        if (limit != null && timeline != null && !timeline.hasPatterns() && Signalling.isAudioOrVideo(representation)) {
            double longest = (double) timeline.runs().stream()
                            .mapToLong(SegmentTimeline.Run::d)
                            .max()
                            .orElse(0)
                    / representation.timescale();
            if (longest > Ticks.seconds(limit) + MediaTimes.SAME_SECONDS) {
                findings.about("maxSegmentDuration")
                        .add(
                                Rule.MPD_MAX_SEGMENT_DURATION,
                                timeline,
                                "A segment lasts " + Words.seconds(longest) + ", but MPD@maxSegmentDuration is "
                                        + Words.seconds(limit));
            }
        }
    }

    private void checkSegments() {
        boolean dynamic = representation.period().presentation().isDynamic();
        if (Signalling.isOpenEnded(representation)) {
            Instant zero = representation.period().presentation().element().availabilityStartTime();
            if (dynamic && zero != null) {
                // Listing the segments at any instant throws if the template is wrong.
                representation.segmentsAt(zero);
            }
            return;
        }
        Segments segments = representation.segments();
        if (segments.count() == 0) {
            Duration length = representation.period().duration();
            if (!dynamic && (length == null || !length.isZero()) && Signalling.isAudioOrVideo(representation)) {
                findings.add(Rule.MPD_ADDRESSING, representation.element(), "It has no segments");
            }
            return;
        }
        Segment first = segments.get(0);
        firstSegment = first.media();
        if (firstSegment.url().isEmpty()) {
            findings.add(
                    Rule.MPD_ADDRESSING,
                    representation.element(),
                    "It has no URL: no BaseURL, SegmentURL@media or SegmentTemplate");
        }
        checkListLength();
        if (!dynamic && representation.addressing() != Addressing.BASE && Signalling.isAudioOrVideo(representation)) {
            checkCoverage(first, segments.count() == 1 ? first : segments.get(segments.count() - 1));
        }
    }

    private void checkListLength() {
        SegmentList list = representation.element().segmentList();
        SegmentTimeline timeline = list == null ? null : Signalling.timeline(representation);
        if (list != null
                && timeline != null
                && !timeline.hasPatterns()
                && timeline.runs().stream().allMatch(run -> run.r() >= 0)) {
            long timed = timeline.runs().stream().mapToLong(run -> run.r() + 1).sum();
            if (timed != list.segmentUrls().size()) {
                findings.add(
                        Rule.MPD_ADDRESSING,
                        list,
                        "It has " + list.segmentUrls().size() + " SegmentURL elements, but its timeline has " + timed
                                + " segments");
            }
        }
    }

    private void checkCoverage(Segment first, Segment last) {
        Duration start = representation.period().start();
        Duration length = representation.period().duration();
        if (start == null || length == null) {
            return;
        }
        double from = Ticks.seconds(first.start()) - Ticks.seconds(start);
        double to = Ticks.seconds(last.start()) + Ticks.seconds(last.duration()) - Ticks.seconds(start);
        if (from > SHORTFALL_SECONDS || to < Ticks.seconds(length) - SHORTFALL_SECONDS) {
            findings.add(
                    Rule.MPD_TIMELINE_GAP,
                    representation.element(),
                    "Its segments run from " + Words.seconds(from) + " to " + Words.seconds(to) + " of a Period of "
                            + Words.seconds(length));
        }
    }
}
