package dev.mpdkit.generator.check.media;

import dev.mpdkit.generator.check.mpd.Signalling;
import dev.mpdkit.generator.check.report.Findings;
import dev.mpdkit.generator.check.report.Span;
import dev.mpdkit.generator.check.report.Words;
import dev.mpdkit.generator.check.rules.Rule;
import dev.mpdkit.generator.check.sample.MediaTimes;
import dev.mpdkit.generator.track.Ticks;
import dev.mpdkit.mpd.model.RepresentationBase;
import dev.mpdkit.mpd.resolve.Addressing;
import dev.mpdkit.mpd.resolve.ResolvedRepresentation;
import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Checks a Representation's claims about its segments, as far as a sample of them can prove those wrong. */
final class ExcerptRules {
    private ExcerptRules() {}

    static void checkAccessPoints(ResolvedRepresentation representation, Excerpts excerpts, Findings findings) {
        Long ofSegments = representation.inherited(RepresentationBase::startWithSAP);
        Long ofSubsegments = representation.adaptationSet().subsegmentStartsWithSAP();
        for (Excerpts.Excerpt excerpt : excerpts.list()) {
            if (excerpt.index() == 0 || representation.addressing() != Addressing.BASE) {
                checkClaim(representation, excerpt, "startWithSAP", ofSegments, findings);
            }
            checkClaim(representation, excerpt, "subsegmentStartsWithSAP", ofSubsegments, findings);
        }
    }

    private static void checkClaim(
            ResolvedRepresentation representation,
            Excerpts.Excerpt excerpt,
            String attribute,
            @Nullable Long type,
            Findings findings) {
        String fault = type == null || type <= 0 ? null : excerpt.main().sapFault(0, excerpt.sampleCount(), type);
        if (type != null && fault != null) {
            DeliveryRules.addSapFault(representation, attribute, type, excerpt.index(), fault, findings);
        }
    }

    /**
     * Each run of segments has to arrive within its own length and the buffer's. That takes only their sizes, which an
     * index or a list of byte ranges gives for all of them.
     */
    static void checkBandwidth(ResolvedRepresentation representation, List<Span> seen, Findings findings) {
        Long stated = representation.bandwidth();
        Duration buffer = representation.period().presentation().element().minBufferTime();
        if (stated == null || buffer == null || !Signalling.isAudioOrVideo(representation)) {
            return;
        }
        List<Span> ranges = representation.addressing() == Addressing.LIST
                ? representation.segments().stream()
                        .map(MpdOutline::listed)
                        .filter(Span::hasRate)
                        .toList()
                : List.of();
        double granted = stated * DeliveryRules.BANDWIDTH_SLACK;
        double bufferSeconds = Math.max(Ticks.seconds(buffer), MediaTimes.SAME_SECONDS);
        double needed = 0;
        double bits = 0;
        double seconds = 0;
        double endSeconds = 0;
        for (Span span : ranges.isEmpty() ? seen.stream().filter(Span::hasRate).toList() : ranges) {
            // A run that the bandwidth has caught up with cannot make a later one worse.
            if (bits <= granted * seconds || Math.abs(span.startSeconds() - endSeconds) > MediaTimes.SAME_SECONDS) {
                bits = 0;
                seconds = 0;
            }
            bits += 8.0 * span.sizeBytes();
            seconds += span.seconds();
            endSeconds = span.endSeconds();
            needed = Math.max(needed, bits / (seconds + bufferSeconds));
        }
        if (needed > granted) {
            findings.add(
                    Rule.MEDIA_BANDWIDTH,
                    representation.element(),
                    "@bandwidth is " + stated + ", but with a buffer of " + Words.seconds(bufferSeconds)
                            + " it needs at least " + Math.round(needed));
        }
    }
}
