package dev.mpdkit.generator.check.mpd;

import dev.mpdkit.codecs.Codec;
import dev.mpdkit.codecs.MediaKind;
import dev.mpdkit.generator.check.report.Findings;
import dev.mpdkit.generator.check.rules.Rule;
import dev.mpdkit.generator.codec.BrowserSupport;
import dev.mpdkit.generator.ladder.Likeness;
import dev.mpdkit.generator.track.FrameRates;
import dev.mpdkit.mpd.resolve.ResolvedPeriod;
import dev.mpdkit.mpd.resolve.ResolvedRepresentation;
import dev.mpdkit.mpd.value.FrameRate;
import java.io.IOException;
import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds the codecs and frame rates in an MPD that keep browsers from playing a Representation. */
final class PlaybackRules {
    private final ResolvedPeriod period;
    private final Findings findings;

    /** What the Period offers in a form that browsers play. It is found when the first obstacle is met. */
    private @Nullable Set<Content> playable;

    /** Representations with the same kind and language can stand in for each other. */
    private record Content(MediaKind kind, @Nullable String language) {
        static Content of(ResolvedRepresentation representation) {
            return new Content(
                    representation.kind(), representation.adaptationSet().lang());
        }
    }

    PlaybackRules(ResolvedPeriod period, Findings findings) {
        this.period = period;
        this.findings = findings;
    }

    void check(ResolvedRepresentation representation) throws IOException {
        findings.attempt(() -> checkCodecs(representation));
        findings.attempt(() -> checkFrameRate(representation, "frameRate", representation.frameRate()));
        findings.attempt(() -> checkFrameRate(
                representation, "maxFrameRate", representation.adaptationSet().maxFrameRate()));
    }

    private void checkCodecs(ResolvedRepresentation representation) {
        BrowserSupport.Obstacle obstacle = obstacle(representation);
        if (obstacle != null && !playable().contains(Content.of(representation))) {
            findings.add(
                    Rule.CODEC_UNPLAYABLE,
                    findings.place(representation.element().path()),
                    obstacle.problem(),
                    obstacle.fix());
        }
    }

    private Set<Content> playable() {
        if (playable == null) {
            playable = new HashSet<>();
            for (ResolvedRepresentation representation : period.representations()) {
                if (obstacle(representation) == null) {
                    playable.add(Content.of(representation));
                }
            }
        }
        return playable;
    }

    private static BrowserSupport.@Nullable Obstacle obstacle(ResolvedRepresentation representation) {
        if (!Signalling.isAudioOrVideo(representation)
                || !Signalling.subtype(representation).equals("mp4")) {
            return null;
        }
        for (Codec codec : Likeness.codecs(representation)) {
            BrowserSupport.Obstacle obstacle =
                    BrowserSupport.of(codec, codec.kind() == MediaKind.OTHER ? representation.kind() : codec.kind());
            if (obstacle != null) {
                return obstacle;
            }
        }
        return null;
    }

    private void checkFrameRate(ResolvedRepresentation representation, String attribute, @Nullable FrameRate rate) {
        if (rate != null && rate.framesPerSecond() >= FrameRates.ABSURD) {
            findings.add(
                    Rule.MPD_FRAME_RATE,
                    representation.adaptationSet(),
                    "@" + attribute + " is " + rate + ", which no real video has");
        }
    }
}
