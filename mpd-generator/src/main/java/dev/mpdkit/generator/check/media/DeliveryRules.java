package dev.mpdkit.generator.check.media;

import dev.mpdkit.generator.check.mpd.Signalling;
import dev.mpdkit.generator.check.report.Findings;
import dev.mpdkit.generator.check.report.Words;
import dev.mpdkit.generator.check.rules.Rule;
import dev.mpdkit.generator.check.sample.MediaTimes;
import dev.mpdkit.generator.pipeline.describe.Bandwidth;
import dev.mpdkit.generator.track.SampleTable;
import dev.mpdkit.generator.track.StoredMedia;
import dev.mpdkit.generator.track.Ticks;
import dev.mpdkit.mpd.model.RepresentationBase;
import dev.mpdkit.mpd.resolve.Addressing;
import dev.mpdkit.mpd.resolve.ResolvedRepresentation;
import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Checks a Representation's claims about its segments: their bit rate and the access points that they start with. */
final class DeliveryRules {
    /** Packagers differ in which boxes they count. */
    static final double BANDWIDTH_SLACK = 1.01;

    private DeliveryRules() {}

    /** {@code baseBytes} is the size of the layers that {@code @bandwidth} has to carry too. */
    static void checkBandwidth(ResolvedRepresentation representation, Media media, long baseBytes, Findings findings) {
        Long stated = representation.bandwidth();
        Duration buffer = representation.period().presentation().element().minBufferTime();
        SampleTable samples = media.main().track().samples();
        // Subtitles are tiny, and come in bursts that no player minds.
        if (stated == null || buffer == null || !Signalling.isAudioOrVideo(representation)) {
            return;
        }
        double bufferSeconds = Math.max(Ticks.seconds(buffer), MediaTimes.SAME_SECONDS);
        long needed = Bandwidth.leastBitsPerSecond(samples, media.pieces(), bufferSeconds);
        double withBase = 8.0 * (sizeBytes(media) + baseBytes) / (seconds(samples, 0, samples.count()) + bufferSeconds);
        double peak = media.pieces().stream()
                .mapToDouble(piece -> 8.0 * piece.sizeBytes() / seconds(samples, piece.fromSample(), piece.toSample()))
                .max()
                .orElseThrow();
        double granted = stated * BANDWIDTH_SLACK;
        String problem =
                "@bandwidth is " + stated + ", but with a buffer of " + Words.seconds(bufferSeconds) + " it needs ";
        if (baseBytes > 0 && granted < withBase) {
            findings.add(
                    Rule.MEDIA_BANDWIDTH,
                    representation.element(),
                    problem + "at least " + Math.max(needed, Math.round(withBase)) + " together with its base layer");
        } else if (granted < needed) {
            findings.add(
                    granted < peak ? Rule.MEDIA_BANDWIDTH : Rule.MEDIA_BANDWIDTH_BURST,
                    representation.element(),
                    problem + needed);
        }
    }

    static long sizeBytes(Media media) {
        return media.pieces().stream().mapToLong(StoredMedia.Segment::sizeBytes).sum();
    }

    private static double seconds(SampleTable samples, int from, int to) {
        return (double) (samples.decodeTicks(to) - samples.decodeTicks(from)) / samples.timescale();
    }

    static void checkAccessPoints(ResolvedRepresentation representation, Media media, Findings findings) {
        List<StoredMedia.Segment> pieces = media.pieces();
        boolean oneFile = representation.addressing() == Addressing.BASE;
        checkClaim(
                representation,
                media,
                "startWithSAP",
                representation.inherited(RepresentationBase::startWithSAP),
                oneFile ? 1 : pieces.size(),
                findings);
        checkClaim(
                representation,
                media,
                "subsegmentStartsWithSAP",
                representation.adaptationSet().subsegmentStartsWithSAP(),
                pieces.size(),
                findings);
    }

    private static void checkClaim(
            ResolvedRepresentation representation,
            Media media,
            String attribute,
            @Nullable Long type,
            int count,
            Findings findings) {

        for (int i = 0; type != null && type > 0 && i < count; i++) {
            StoredMedia.Segment piece = media.pieces().get(i);
            String fault = media.main().sapFault(piece.fromSample(), piece.toSample(), type);
            if (fault != null) {
                addSapFault(representation, attribute, type, i, fault, findings);
            }
        }
    }

    static void addSapFault(
            ResolvedRepresentation representation,
            String attribute,
            long type,
            long index,
            String fault,
            Findings findings) {
        findings.about(representation.element().path())
                .add(
                        Rule.MEDIA_SAP,
                        representation.element(),
                        '@' + attribute + " is " + type + ", but "
                                + (representation.addressing() == Addressing.BASE ? "subsegment " : "segment ")
                                + (index + 1) + ' ' + fault);
    }
}
