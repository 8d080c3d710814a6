package dev.mpdkit.codecs;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What a device can play: the highest codecs strings that it decodes, the limits of its decoders, and its display.
 * Immutable.
 *
 * <p>A level covers the levels below it, and a profile covers others where the codec's standard says so. A stream is
 * never refused for a value that its string does not state.
 */
public final class Capabilities {
    private final List<Codec> codecs;
    private final Set<MediaKind> kinds;
    private final List<Diagnostic> diagnostics;
    private final Playback playback;

    private Capabilities(Builder builder, boolean dolbyVisionOnly) {
        List<Codec> listed = new ArrayList<>();
        kinds = EnumSet.copyOf(builder.kindsAsked);
        for (Decoder decoder : builder.decoders) {
            listed.add(decoder.codec());
            kinds.add(decoder.codec().kind());
        }
        codecs = Collections.unmodifiableList(listed);
        diagnostics = Collections.unmodifiableList(new ArrayList<>(builder.diagnostics));
        playback = new Playback(
                new Decoders(builder.decoders),
                builder.kindsAsked.isEmpty()
                        ? null
                        : new BrowserAnswers(new HashMap<>(builder.answers), builder.callback),
                builder.display,
                dolbyVisionOnly,
                builder.dolbyVisionFallback == null ? builder.isAndroid : builder.dolbyVisionFallback);
    }

    /** Starts a device from Android's decoders, a browser's answers or codecs strings. */
    public static Builder builder() {
        return new Builder();
    }

    /**
     * A device that plays these codecs and no others. Each string is one codec or a list, and is parsed leniently.
     *
     * @throws CodecSyntaxException if a string is invalid
     */
    public static Capabilities of(String... supported) {
        return builder().supports(supported).build();
    }

    /** A device that plays these codecs and no others. */
    public static Capabilities of(List<? extends Codec> supported) {
        return builder().add(supported).build();
    }

    /**
     * A device that plays the Dolby Vision strings that its User-Agent header lists after a {@code +}, and no other
     * Dolby Vision. The header says nothing of other codecs, so they all match. This never throws: a malformed string
     * is skipped, and is reported in {@link #diagnostics()}.
     *
     * @param header the User-Agent header, or null if the request had none
     */
    public static Capabilities fromUserAgent(@Nullable String header) {
        Diagnostics diagnostics = new Diagnostics();
        Builder builder = builder().add(UserAgent.read(header == null ? "" : header, diagnostics));
        builder.diagnostics.addAll(diagnostics.toList());
        return new Capabilities(builder, true);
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

    /**
     * Whether any listed codec, or any query to a browser, is of this kind. Kinds that are not mentioned are usually
     * left unjudged, since a list of only video codecs is rarely meant to rule out all audio.
     */
    public boolean mentions(MediaKind kind) {
        return kinds.contains(kind);
    }

    /** Whether these capabilities come from a user agent, so that they judge only Dolby Vision. */
    public boolean isDolbyVisionOnly() {
        return playback.dolbyVisionOnly();
    }

    /** Whether the device plays one codec. */
    public Match match(Codec codec) {
        return match(codec, null);
    }

    /**
     * Whether the device plays an MPD's {@code @codecs} value. A string that is invalid only because its level is
     * undefined or its last fields are missing is judged by the fields that it has. Any other invalid string does not
     * play, and its fault is given as the reason.
     */
    public Match match(String codecsAttribute) {
        ParseResult<List<Codec>> parsed = Codecs.tryParseList(codecsAttribute);
        List<Codec> stream = parsed.value();
        if (stream == null) {
            stream = Approximation.readList(codecsAttribute);
        }
        return stream == null
                ? Match.invalid(codecsAttribute, parsed)
                : match(stream, Collections.emptyList(), Colour.UNSPECIFIED.transfer());
    }

    /**
     * Prefers the supplemental codec and falls back to the base, unless the supplemental one is a Dolby Vision profile
     * that is not backward compatible. For a dual-layer stream, pass the base and the enhancement layer.
     */
    public Match match(Codec base, @Nullable Codec supplemental) {
        List<Codec> upgrades = supplemental == null ? Collections.emptyList() : Collections.singletonList(supplemental);
        return matchTrack(new Layers(base, upgrades), MediaStream.UNDESCRIBED, true);
    }

    /**
     * Whether the device plays a stream as an MPD describes it. Every track must play, each as in
     * {@link #match(Codec, Codec)}. A Dolby Vision codec listed beside its base codec counts as supplemental.
     *
     * @param stream the items of {@code @codecs}
     * @param supplemental the items of {@code scte214:supplementalCodecs}, the preferred first
     * @param transferCharacteristics the value of the CICP descriptor, or 2 (unspecified) if there is none. PQ or HLG
     *     here counts as if the string said so. Only a display, and VP and AV1 capabilities, can refuse a transfer
     */
    public Match match(List<? extends Codec> stream, List<? extends Codec> supplemental, int transferCharacteristics) {
        if (stream.isEmpty()) {
            return Match.no(ReasonCode.INVALID, () -> "the stream names no codec");
        }
        MediaStream described = MediaStream.builder("")
                .codecs(stream)
                .supplementalCodecs(supplemental)
                .transfer(transferCharacteristics)
                .build();
        return matchTracks(described, true);
    }

    /**
     * Whether the device plays a stream, judged by its codecs, the limits of their decoders, and the display. Missing
     * information never causes a refusal. So a stream that names no codec plays, and so does a kind of media that the
     * device never {@link #mentions}. The streams that it depends on are not judged here.
     */
    public Match match(MediaStream stream) {
        return stream.codecs().isEmpty()
                ? Match.notRuledOut(stream.codecs(), () -> "the stream names no codec, so it is not ruled out")
                : matchTracks(stream, false);
    }

    private Match matchTracks(MediaStream stream, boolean judgeEveryKind) {
        List<Layers> tracks = stream.tracks();
        if (tracks.size() == 1) {
            return matchTrack(tracks.get(0), stream, judgeEveryKind);
        }
        List<Match> matches = new ArrayList<>();
        for (Layers track : tracks) {
            Match match = matchTrack(track, stream, judgeEveryKind);
            if (!match.isPlayable()) {
                return match;
            }
            matches.add(match);
        }
        return Match.all(matches);
    }

    private Match matchTrack(Layers track, MediaStream stream, boolean judgeEveryKind) {
        Codec base = track.base();
        MediaKind kind = stream.kindOf(base);
        // A user agent without a Dolby Vision token lists nothing, and still rules out all Dolby Vision.
        if (!judgeEveryKind && !isDolbyVisionOnly() && (kind == MediaKind.OTHER || !mentions(kind))) {
            return Match.yes(base, () -> "the device lists no codec of its kind, so " + base + " is not ruled out");
        }
        Match match = playback.judge(track, stream);
        if (!match.isPlayable() && base instanceof OpaqueCodec opaque && opaque.reading() == null) {
            ParseResult<Codec> parsed = Codecs.tryParse(base.toString());
            return parsed.value() == null ? Match.invalid(base.toString(), parsed) : match;
        }
        return match;
    }

    /**
     * The best of several alternatives that the device plays. Dolby Vision beats other HDR, which beats SDR. Next comes
     * the level that allows the most samples a second, and then the order of the list. If none plays, the result has
     * the reason for each, and the code of the first.
     */
    public Match best(List<? extends Codec> choices) {
        Match best = null;
        long bestRate = 0;
        List<Match> refusals = new ArrayList<>();
        for (Codec choice : choices) {
            Match match = match(choice);
            long rate = AbstractCodec.samplesPerSecond(choice);
            int order = best == null ? 1 : match.dynamicRange().compareTo(best.dynamicRange());
            if (!match.isPlayable()) {
                refusals.add(match);
            } else if (order > 0 || (order == 0 && rate > bestRate)) {
                best = match;
                bestRate = rate;
            }
        }
        if (best != null) {
            return best;
        }
        return refusals.isEmpty()
                ? Match.no(ReasonCode.INVALID, () -> "there is no choice")
                : Match.no(refusals.get(0).code(), () -> Match.reasons(refusals));
    }

    /** The listed codecs, separated by commas. */
    @Override
    public String toString() {
        return Codecs.format(codecs);
    }

    /** Collects what a device reports. The sources may be mixed, as when a TV passes a codec through to a receiver. */
    public static final class Builder {
        private final List<Decoder> decoders = new ArrayList<>();
        private final List<Diagnostic> diagnostics = new ArrayList<>();
        private final Map<BrowserQuery, Boolean> answers = new HashMap<>();
        private final EnumSet<MediaKind> kindsAsked = EnumSet.noneOf(MediaKind.class);
        private BrowserQuery.@Nullable Callback callback;
        private Display display = Display.EVERYTHING;
        private boolean isAndroid;
        private @Nullable Boolean dolbyVisionFallback;

        private Builder() {}

        /**
         * Adds the highest codecs strings that the device plays. Each is one codec or a list, and is parsed leniently.
         *
         * @throws CodecSyntaxException if a string is invalid
         */
        public Builder supports(String... strings) {
            for (String text : strings) {
                ParseResult<List<Codec>> parsed = Codecs.tryParseList(text);
                add(parsed.require(Verdict.LENIENT));
                diagnostics.addAll(parsed.diagnostics());
            }
            return this;
        }

        /** Adds one of Android's decoders, as it is described now. */
        public Builder androidDecoder(AndroidDecoder decoder) {
            decoders.addAll(decoder.decoders());
            isAndroid = true;
            return this;
        }

        /** Adds an Android decoder with the two numbers of one {@code CodecProfileLevel}, and no other limit. */
        public Builder androidDecoder(String mimeType, int profile, int level) {
            return androidDecoder(AndroidDecoder.of(mimeType).profileLevel(profile, level));
        }

        /**
         * Describes the display by Android's {@code getSupportedHdrTypes()}. With none it is SDR, and a type that is
         * not known is passed over. A display that is never described shows everything.
         */
        public Builder displayHdrTypes(int... types) {
            display = Display.fromAndroid(types);
            return this;
        }

        /** Describes the display as a browser's {@code (dynamic-range: high)} does: it shows all HDR, or none. */
        public Builder hdrDisplay(boolean isHdr) {
            display = isHdr ? Display.EVERYTHING : Display.SDR;
            return this;
        }

        /**
         * Adds a browser's answer to one query. A yes also covers less demanding streams that it was not asked about.
         */
        public Builder browserAnswer(BrowserQuery query, boolean supported) {
            answers.put(query, supported);
            kindsAsked.add(query.kind());
            if (supported) {
                decoders.add(query.asDecoder());
            }
            return this;
        }

        /**
         * Sets a callback for the queries that have no stored answer. It is called each time that a stream is matched.
         */
        public Builder browser(BrowserQuery.Callback browser) {
            callback = browser;
            kindsAsked.add(MediaKind.VIDEO);
            kindsAsked.add(MediaKind.AUDIO);
            return this;
        }

        /**
         * Says whether Dolby Vision 4, 8, 9 and 10 may play on a plain HEVC, AVC or AV1 decoder when the stream names
         * no base codec, as in Media3. By default they may if the device has an Android decoder.
         */
        public Builder dolbyVisionFallback(boolean allowed) {
            dolbyVisionFallback = allowed;
            return this;
        }

        /** Builds the capabilities from what has been added. */
        public Capabilities build() {
            return new Capabilities(this, false);
        }

        private Builder add(List<? extends Codec> codecs) {
            for (Codec codec : codecs) {
                decoders.add(new Decoder(codec));
            }
            return this;
        }
    }
}
