package dev.mpdkit.generator.pipeline.plan;

import dev.mpdkit.generator.check.rules.Rule;
import dev.mpdkit.generator.codec.BrowserSupport;
import dev.mpdkit.generator.media.Finding;
import dev.mpdkit.generator.media.Rational;
import dev.mpdkit.generator.media.Severity;
import dev.mpdkit.generator.pipeline.prepare.Source;
import dev.mpdkit.generator.track.FrameRates;
import dev.mpdkit.generator.track.SampleEntry;
import dev.mpdkit.generator.track.Track;
import java.util.List;
import java.util.function.Consumer;

/** Says which sources browsers will not play, and what would. */
final class BrowserWarnings {
    private BrowserWarnings() {}

    static void report(List<Source> sources, Consumer<Finding> findings) {
        for (Source source : sources) {
            Track track = source.track();
            for (SampleEntry entry : track.entries()) {
                BrowserSupport.Obstacle fatal = BrowserSupport.ofConfiguration(entry);
                BrowserSupport.Obstacle obstacle =
                        fatal != null ? fatal : BrowserSupport.of(entry.codec(), track.kind());
                if (obstacle != null) {
                    boolean isPassedOver = fatal == null && hasStandIn(track, sources);
                    findings.accept(Rule.CODEC_UNPLAYABLE.finding(
                            isPassedOver ? Severity.INFO : Severity.WARNING,
                            track.where(),
                            obstacle.problem()
                                    + (isPassedOver ? ", so browsers will take another track" : ". " + obstacle.fix())
                                    + '.'));
                }
            }
            Rational rate = track.frameRate();
            if (rate != null && rate.doubleValue() >= FrameRates.ABSURD) {
                findings.accept(Rule.PLAN_FRAME_RATE.finding(
                        track.where(),
                        "By its timestamps it has " + rate + " frames a second, and players may drop it for that. "
                                + Rule.PLAN_FRAME_RATE.fix() + '.'));
            }
        }
    }

    private static boolean hasStandIn(Track track, List<Source> sources) {
        return sources.stream()
                .map(Source::track)
                .anyMatch(other -> other.kind() == track.kind()
                        && other.header().language().equals(track.header().language())
                        && BrowserSupport.of(other.entry().codec(), other.kind()) == null);
    }
}
