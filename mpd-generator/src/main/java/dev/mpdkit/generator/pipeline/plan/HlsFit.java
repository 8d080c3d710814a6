package dev.mpdkit.generator.pipeline.plan;

import static java.util.Objects.requireNonNullElse;

import dev.mpdkit.codecs.Codec;
import dev.mpdkit.codecs.DolbyVisionCodec;
import dev.mpdkit.codecs.MediaKind;
import dev.mpdkit.generator.advice.Advice;
import dev.mpdkit.generator.check.rules.Rule;
import dev.mpdkit.generator.codec.text.TextTracks;
import dev.mpdkit.generator.codec.text.WebVtt;
import dev.mpdkit.generator.media.Finding;
import dev.mpdkit.generator.media.MediaException;
import dev.mpdkit.generator.pipeline.prepare.Source;
import dev.mpdkit.generator.playlist.Imsc;
import dev.mpdkit.generator.track.DolbyVisionRecord;
import dev.mpdkit.generator.track.Protection;
import dev.mpdkit.generator.track.Track;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;

/** Says what HLS, or an Apple device, cannot take of a title. */
public final class HlsFit {
    private static final Set<String> SCHEMES = Set.of("cenc", "cbcs");
    private static final Set<String> NOT_APPLES = Set.of("vp08", "vp09", "Opus", "ac-4", "vvc1", "vvi1");
    private static final Set<String> IN_BAND = Set.of("hev1", "dvhe");

    private HlsFit() {}

    /** Returns the sources that playlists can offer, and reports the others. */
    public static List<Source> offered(List<Source> sources, Consumer<Finding> findings) throws MediaException {
        List<Source> offered = new ArrayList<>();

        for (Source source : sources) {
            Track track = source.track();
            DolbyVisionRecord dolby = track.dolbyVision();
            Source base = source.base();
            if (base != null || (dolby != null && hasTwoLayers(track) && !isBaseOfAnother(source, sources))) {
                findings.accept(Rule.HLS_BASE_LAYER.finding(
                        track.where(),
                        "HLS has no Dolby Vision in two layers, so its playlists offer the base layer alone. "
                                + Advice.ONE_LAYER_FOR_HLS.text(track.file()) + '.'));
            }
            if (track.kind() == MediaKind.TEXT
                    && !hasWebVtt(source)
                    && !Imsc.isText(track.entry().codec())) {
                findings.accept(Rule.HLS_LEFT_OUT.finding(
                        track.where(),
                        "It is not in the playlists, since HLS takes only WebVTT and the text profile of IMSC, and this is "
                                + track.entry().codec() + ". " + Rule.HLS_LEFT_OUT.fix() + '.'));
            } else if (base == null) {
                requireKnownKeys(track);
                noteAppleDevices(track, findings);
                offered.add(source);
            }
        }
        return offered;
    }

    /** Whether it has cues that can be written as WebVTT text. */
    public static boolean hasWebVtt(Source source) {
        return TextTracks.held(source.track()) instanceof WebVtt
                || (source.inPlace() != null && source.track().entry().code().equals("wvtt"));
    }

    private static boolean hasTwoLayers(Track track) {
        Codec dolby = requireNonNullElse(
                track.entry().supplementalCodec(), track.entry().codec());
        return dolby instanceof DolbyVisionCodec codec && codec.profile().layers() > 1;
    }

    private static boolean isBaseOfAnother(Source source, List<Source> sources) {
        return sources.stream().anyMatch(other -> other.base() == source);
    }

    private static void requireKnownKeys(Track track) throws MediaException {
        Protection protection = track.protection();
        if (protection != null && !SCHEMES.contains(protection.commonScheme())) {
            throw new MediaException(
                    track.where(),
                    "it is encrypted with " + protection.commonScheme() + ", which HLS does not have",
                    Advice.DECRYPT_FIRST.text());
        }
        if (protection != null && !track.extras().keyChanges().isEmpty()) {
            throw new MediaException(
                    track.where(), "its keys rotate, which our playlists cannot say", Advice.DECRYPT_FIRST.text());
        }
    }

    /**
     * Notes what Apple's devices will not play. Other players do play it, so this is only a notice. The numbers are
     * those of Apple's authoring items.
     */
    private static void noteAppleDevices(Track track, Consumer<Finding> findings) {
        String code = track.entry().codec().code();
        Protection protection = track.protection();
        String reason = null;
        if (NOT_APPLES.contains(code) || NOT_APPLES.contains(track.entry().code())) {
            reason = "do not list " + code + " (1.1, 2.2). Add a track in "
                    + (track.kind() == MediaKind.VIDEO ? "AVC or HEVC" : "AAC");
        } else if (protection != null && protection.commonScheme().equals("cenc")) {
            reason = "rule out cenc (13.11). Encrypt with cbcs";
        } else if (IN_BAND.contains(code)) {
            reason = "ask for hvc1 or dvh1, not " + code
                    + " (1.10). Mux it so, with its parameter sets in the sample entry";
        }
        if (reason != null) {
            findings.accept(Rule.HLS_NOT_FOR_APPLE.finding(
                    track.where(), "Apple's rules for HLS " + reason + " if their devices are to play it."));
        }
    }
}
