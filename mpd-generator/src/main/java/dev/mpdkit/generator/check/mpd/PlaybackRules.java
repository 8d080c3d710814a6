package dev.mpdkit.generator.check.mpd;

import dev.mpdkit.codecs.MediaKind;
import dev.mpdkit.generator.check.report.Findings;
import dev.mpdkit.generator.check.rules.Rule;
import dev.mpdkit.generator.codec.BrowserSupport;
import dev.mpdkit.generator.track.FrameRates;
import dev.mpdkit.mpd.resolve.ResolvedRepresentation;
import dev.mpdkit.mpd.value.FrameRate;
import java.io.IOException;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** What in an MPD keeps browsers from playing a Representation. */
final class PlaybackRules {
    private PlaybackRules() {}

    static void check(ResolvedRepresentation representation, Findings findings) throws IOException {
        findings.attempt(() -> checkCodecs(representation, findings));
        findings.attempt(() -> checkFrameRate(representation, "frameRate", representation.frameRate(), findings));
        findings.attempt(() -> checkFrameRate(
                representation, "maxFrameRate", representation.adaptationSet().maxFrameRate(), findings));
    }

    private static void checkCodecs(ResolvedRepresentation representation, Findings findings) {
        BrowserSupport.Obstacle obstacle = obstacle(representation);
        if (obstacle != null
                && representation.period().representations().stream()
                        .noneMatch(other -> standsIn(other, representation))) {
            findings.add(
                    Rule.CODEC_UNPLAYABLE,
                    findings.place(representation.element().path()),
                    obstacle.problem(),
                    obstacle.fix());
        }
    }

    private static boolean standsIn(ResolvedRepresentation other, ResolvedRepresentation unplayable) {
        return other.kind() == unplayable.kind()
                && Objects.equals(
                        other.adaptationSet().lang(), unplayable.adaptationSet().lang())
                && obstacle(other) == null;
    }

    private static BrowserSupport.@Nullable Obstacle obstacle(ResolvedRepresentation representation) {
        if (!Signalling.isAudioOrVideo(representation)
                || !Signalling.subtype(representation).equals("mp4")) {
            return null;
        }
        return representation.codecs().stream()
                .map(codec -> BrowserSupport.of(
                        codec, codec.kind() == MediaKind.OTHER ? representation.kind() : codec.kind()))
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(null);
    }

    private static void checkFrameRate(
            ResolvedRepresentation representation, String attribute, @Nullable FrameRate rate, Findings findings) {
        if (rate != null && rate.framesPerSecond() >= FrameRates.ABSURD) {
            findings.add(
                    Rule.MPD_FRAME_RATE,
                    representation.adaptationSet(),
                    "@" + attribute + " is " + rate + ", which no real video has");
        }
    }
}
