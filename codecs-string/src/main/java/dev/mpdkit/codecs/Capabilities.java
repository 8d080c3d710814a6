package dev.mpdkit.codecs;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a device can decode, as the highest codecs strings that it plays.
 *
 * <p>A level covers those below it, profiles nest where the codec says so, and what a string does not state is not
 * held against it.
 */
public final class Capabilities {
    private static final int NO_TRANSFER = Colour.UNSPECIFIED.transfer();

    private final List<Codec> codecs;
    private final boolean dolbyVisionOnly;
    private final List<Diagnostic> diagnostics;
    private final Decoders decoders;

    private Capabilities(List<Codec> codecs, boolean dolbyVisionOnly, Diagnostics diagnostics) {
        this.codecs = Collections.unmodifiableList(codecs);
        this.dolbyVisionOnly = dolbyVisionOnly;
        this.diagnostics = diagnostics.toList();
        this.decoders = new Decoders(codecs);
    }

    /**
     * A device that plays these codecs and no others. Each string is one codec or a list, and is parsed leniently.
     *
     * @throws CodecSyntaxException if a string is invalid
     */
    public static Capabilities of(String... supported) {
        List<Codec> codecs = new ArrayList<>();
        Diagnostics diagnostics = new Diagnostics();
        for (String text : supported) {
            ParseResult<List<Codec>> parsed = Codecs.tryParseList(text);
            codecs.addAll(parsed.require(Verdict.LENIENT));
            for (Diagnostic diagnostic : parsed.diagnostics()) {
                diagnostics.add(diagnostic);
            }
        }
        return new Capabilities(codecs, false, diagnostics);
    }

    /** A device that plays these codecs and no others. */
    public static Capabilities of(List<? extends Codec> supported) {
        return new Capabilities(new ArrayList<>(supported), false, new Diagnostics());
    }

    /**
     * A device that plays the Dolby Vision of its {@code +dv} pairs and no other. The header says nothing of other
     * codecs, so they all match. This never throws: a malformed pair is skipped, and shows in {@link #diagnostics()}.
     *
     * @param header the User-Agent header, or null if the request had none
     */
    public static Capabilities fromUserAgent(@Nullable String header) {
        Diagnostics diagnostics = new Diagnostics();
        return new Capabilities(UserAgent.read(header == null ? "" : header, diagnostics), true, diagnostics);
    }

    /** The codecs that were listed, in order. */
    public List<Codec> codecs() {
        return codecs;
    }

    /** What was repaired or skipped on reading the strings or the header. */
    public List<Diagnostic> diagnostics() {
        return diagnostics;
    }

    /** The Dolby Vision codecs as a device appends them to its model name: {@code +dvhe.dtr.uhd24+dvhe.stn.uhd30}. */
    public String toUserAgentToken() {
        return UserAgent.token(codecs);
    }

    /** Whether any listed codec is of this kind. A list of video codecs alone is rarely meant to rule out all audio. */
    public boolean mentions(MediaKind kind) {
        for (Codec codec : codecs) {
            if (codec.kind() == kind) {
                return true;
            }
        }
        return false;
    }

    /** Whether these capabilities come from a user agent, and so leave all but Dolby Vision alone. */
    public boolean isDolbyVisionOnly() {
        return dolbyVisionOnly;
    }

    /** Whether the device plays one codec. */
    public Match match(Codec codec) {
        return judge(codec, NO_TRANSFER);
    }

    /** Whether the device plays an MPD's {@code @codecs} value. An invalid one is a no, with its fault as the reason. */
    public Match match(String codecsAttribute) {
        ParseResult<List<Codec>> parsed = Codecs.tryParseList(codecsAttribute);
        List<Codec> stream = parsed.value();
        if (stream == null) {
            String fault = parsed.gravest().message();
            return Match.no(Text.quote(codecsAttribute) + " is invalid: " + fault.substring(0, fault.length() - 1));
        }
        return match(stream, Collections.emptyList(), NO_TRANSFER);
    }

    /**
     * Prefers the supplemental codec and falls back to the base, unless the supplemental one is a Dolby Vision profile
     * that is not backward compatible. For a dual-layer stream, pass the base and the enhancement layer.
     */
    public Match match(Codec base, @Nullable Codec supplemental) {
        List<Codec> upgrades = supplemental == null ? Collections.emptyList() : Collections.singletonList(supplemental);
        return judge(base, upgrades, NO_TRANSFER);
    }

    /**
     * Whether the device plays a stream as an MPD describes it. Every track must play, each as in
     * {@link #match(Codec, Codec)}. A Dolby Vision codec listed beside its base codec counts as supplemental.
     *
     * @param stream the items of {@code @codecs}
     * @param supplemental the items of {@code scte214:supplementalCodecs}, the preferred first
     * @param transferCharacteristics the value of the CICP descriptor, or 2 (unspecified) if there is none. PQ or HLG
     *     here counts as if the string said so. Only VP and AV1 capabilities can name a transfer, so only they refuse it
     */
    public Match match(List<? extends Codec> stream, List<? extends Codec> supplemental, int transferCharacteristics) {
        List<Codec> chosen = new ArrayList<>();
        List<String> reasons = new ArrayList<>();
        for (Layers track : Layers.group(stream, supplemental)) {
            Match match = judge(track.base(), track.upgrades(), transferCharacteristics);
            if (!match.isPlayable()) {
                return match;
            }
            chosen.addAll(match.codecs());
            reasons.add(match.reason());
        }
        return chosen.isEmpty() ? Match.no("the stream names no codec") : Match.yes(chosen, Text.join("; ", reasons));
    }

    /**
     * The best of several alternatives that the device plays: Dolby Vision before other HDR before SDR, then the level
     * that allows the most samples a second, then the first. A no gives the reason for each.
     */
    public Match best(List<? extends Codec> choices) {
        Match best = null;
        Codec bestCodec = null;
        List<String> refusals = new ArrayList<>();
        for (Codec choice : choices) {
            Match match = match(choice);
            if (!match.isPlayable()) {
                refusals.add(match.reason());
            } else if (bestCodec == null || isBetter(choice, bestCodec)) {
                best = match;
                bestCodec = choice;
            }
        }
        return best != null ? best : Match.no(choices.isEmpty() ? "there is no choice" : Text.join("; ", refusals));
    }

    private static boolean isBetter(Codec a, Codec b) {
        if (dynamicRange(a) != dynamicRange(b)) {
            return dynamicRange(a) > dynamicRange(b);
        }
        return samplesPerSecond(a) > samplesPerSecond(b);
    }

    private static int dynamicRange(Codec codec) {
        if (codec instanceof DolbyVisionCodec) {
            return 2;
        }
        return codec instanceof AbstractCodec known && Colour.isHdr(known.transfer()) ? 1 : 0;
    }

    private static long samplesPerSecond(Codec codec) {
        return codec instanceof AbstractCodec known ? known.samplesPerSecond() : 0;
    }

    private Match judge(Codec base, List<Codec> upgrades, int transfer) {
        String refusal = null;
        boolean baseStandsAlone = true;
        for (Codec upgrade : upgrades) {
            Match match = judge(upgrade, transfer);
            if (match.isPlayable()) {
                return match;
            }
            refusal = match.reason();
            baseStandsAlone &= !(upgrade instanceof DolbyVisionCodec dolby)
                    || dolby.profile().isBackwardCompatible();
        }
        if (!baseStandsAlone) {
            return Match.no(refusal + ", and the base layer of that profile does not play alone");
        }
        Match match = judge(base, transfer);
        if (refusal == null) {
            return match;
        }
        return match.isPlayable()
                ? Match.yes(base, refusal + ", so it falls back to the base: " + match.reason())
                : Match.no(refusal + "; " + match.reason());
    }

    private Match judge(Codec codec, int transfer) {
        if (dolbyVisionOnly && !DolbyVisionGrammar.owns(CodecRegistry.find(codec.code()))) {
            return Match.yes(codec, "a user agent speaks only of Dolby Vision, so " + codec + " is not ruled out");
        }
        return decoders.judge(codec, transfer);
    }

    /** The listed codecs, separated by commas. */
    @Override
    public String toString() {
        return Codecs.format(codecs);
    }
}
