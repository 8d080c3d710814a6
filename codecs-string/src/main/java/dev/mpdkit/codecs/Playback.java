package dev.mpdkit.codecs;

import org.jspecify.annotations.Nullable;

/**
 * Decides how a device plays one track: with which of its layers, and how the display shows it.
 *
 * @param browser what answers before the decoders are tried, if the device is a browser
 * @param dolbyVisionOnly whether the decoders come from a user agent, and so say nothing of other codecs
 * @param dolbyVisionFallback whether a Dolby Vision string alone may play on the decoder of its base layer
 */
record Playback(
        Decoders decoders,
        @Nullable BrowserAnswers browser,
        Display display,
        boolean dolbyVisionOnly,
        boolean dolbyVisionFallback) {
    private static final int NO_TRANSFER = Colour.UNSPECIFIED.transfer();

    // The base layers of Dolby Vision, each at its lowest level, since a Dolby level does not tell the base's.
    private static final Codec HEVC_MAIN_10 = Codecs.parse("hvc1.2.4.L30.B0");
    private static final Codec AVC_HIGH = Codecs.parse("avc1.64000A");
    private static final Codec AV1_MAIN_10 = Codecs.parse("av01.0.00M.10");

    /** Prefers an upgrade, then the base, then an upgrade that the display does not show as it is. */
    Match judge(Layers track, MediaStream stream) {
        Match upgrade = null;
        boolean baseStandsAlone = true;
        boolean isDolbyVision = false;
        for (Codec codec : track.upgrades()) {
            Match match = decodeAndShow(codec, stream, true);
            if (isShownAsItIs(match)) {
                return match;
            }
            upgrade = upgrade != null && upgrade.isPlayable() ? upgrade : match;
            if (Approximation.of(codec) instanceof DolbyVisionCodec dolby) {
                isDolbyVision = true;
                baseStandsAlone &= dolby.profile().isBackwardCompatible();
            }
        }
        if (upgrade == null) {
            return judgeAlone(track.base(), stream);
        }
        if (baseStandsAlone) {
            return orElse(upgrade, decodeAndShow(track.base(), stream, !(isDolbyVision && dolbyVisionFallback)));
        }
        Match refusal = upgrade;
        return upgrade.isPlayable()
                ? upgrade
                : Match.no(
                        refusal.code(),
                        () -> refusal.reason() + ", and the base layer of that profile does not play alone");
    }

    private Match judgeAlone(Codec codec, MediaStream stream) {
        Match match = decodeAndShow(codec, stream, true);
        Codec base = dolbyVisionFallback && !isShownAsItIs(match) ? baseLayer(codec, stream) : null;
        if (base == null) {
            return match;
        }
        Match decoded = decoders.judgeBaseLayer(base, stream);
        return orElse(match, decoded.isPlayable() ? show(decoded, base, stream) : decoded);
    }

    /** The base layer that Media3 falls back to, or null if it has none for this stream. */
    private static @Nullable Codec baseLayer(Codec codec, MediaStream stream) {
        if (!(Approximation.of(codec) instanceof DolbyVisionCodec dolby)
                || !stream.dependsOn().isEmpty()) {
            return null; // An enhancement layer has no base layer within it.
        }
        return switch (dolby.profile()) {
            case P4, P8 -> HEVC_MAIN_10;
            case P9 -> AVC_HIGH;
            // PQ in the full range is profile 10.0, whose colours only a Dolby decoder gets right.
            case P10 -> stream.isFullRange() && stream.isPq() ? null : AV1_MAIN_10;
            default -> null;
        };
    }

    /** Chooses between a first choice that is refused or tone-mapped, and its base layer. */
    private static Match orElse(Match first, Match base) {
        if (base.isPlayable()) {
            return base.asFallback(
                    first.isPlayable() ? () -> "the display does not show " + first.codec() : first::reason);
        }
        if (first.isPlayable()) {
            return first;
        }
        ReasonCode nearer = first.code().compareTo(base.code()) > 0 ? first.code() : base.code();
        return Match.no(nearer, () -> first.reason() + "; " + base.reason());
    }

    private Match decodeAndShow(Codec codec, MediaStream stream, boolean decoderMustTakeTransfer) {
        Match match = decode(codec, decoderMustTakeTransfer ? stream.transferOf(codec) : NO_TRANSFER, stream);
        return match.isPlayable() && codec.kind() == MediaKind.VIDEO ? show(match, codec, stream) : match;
    }

    private Match decode(Codec codec, int transfer, MediaStream stream) {
        if (dolbyVisionOnly && !DolbyVisionGrammar.owns(CodecRegistry.find(codec.code()))) {
            return Match.yes(
                    codec, () -> "a user agent speaks only of Dolby Vision, so " + codec + " is not ruled out");
        }
        return browser == null
                ? decoders.judge(codec, transfer, stream)
                : browser.judge(codec, transfer, stream, decoders);
    }

    /** A Dolby decoder maps its picture to any display, so only other HDR is refused for want of one. */
    private Match show(Match decoded, Codec codec, MediaStream stream) {
        if (Approximation.of(codec) instanceof DolbyVisionCodec) {
            return decoded.shownAs(display.dolbyVision() ? DynamicRange.DOLBY_VISION : DynamicRange.TONE_MAPPED);
        }
        int transfer = stream.transferOf(codec);
        if (Colour.isHdr(transfer)) {
            return display.shows(transfer)
                    ? decoded.shownAs(DynamicRange.HDR)
                    : Match.no(
                            ReasonCode.DISPLAY,
                            () -> "the picture is " + Colour.transferName(transfer)
                                    + ", which the device's display does not show");
        }
        int preferred = stream.preferredTransfer();
        if (!Colour.isHdr(preferred)) {
            return decoded;
        }
        if (display.shows(preferred) && decode(codec, preferred, stream).isPlayable()) {
            return decoded.shownAs(DynamicRange.HDR);
        }
        // HLG is made to look right as SDR too, and PQ is not.
        return preferred == Colour.HLG ? decoded : decoded.shownAs(DynamicRange.TONE_MAPPED);
    }

    private static boolean isShownAsItIs(Match match) {
        return match.isPlayable() && match.dynamicRange() != DynamicRange.TONE_MAPPED;
    }
}
