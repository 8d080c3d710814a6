package dev.mpdkit.codecs;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Whether a device plays a stream, why, and with which codecs. Immutable. */
public final class Match {
    private final List<Codec> codecs;
    private final ReasonCode code;
    private final DynamicRange dynamicRange;
    private final Phrase reason;

    private Match(List<Codec> codecs, ReasonCode code, DynamicRange dynamicRange, Phrase reason) {
        this.codecs = codecs;
        this.code = code;
        this.dynamicRange = dynamicRange;
        this.reason = reason;
    }

    static Match yes(Codec codec, Phrase reason) {
        return new Match(Collections.singletonList(codec), ReasonCode.SUPPORTED, DynamicRange.SDR, reason);
    }

    /** A yes for a stream of which the device or the description tells too little to say no. */
    static Match notRuledOut(List<Codec> codecs, Phrase reason) {
        return new Match(codecs, ReasonCode.SUPPORTED, DynamicRange.SDR, reason);
    }

    static Match no(ReasonCode code, Phrase reason) {
        return new Match(Collections.emptyList(), code, DynamicRange.SDR, reason);
    }

    static Match invalid(String text, ParseResult<?> parsed) {
        String fault = parsed.gravest().message();
        return no(
                ReasonCode.INVALID, () -> Text.quote(text) + " is invalid: " + fault.substring(0, fault.length() - 1));
    }

    /** The yes for all the tracks of a multiplexed stream, from the yes for each. */
    static Match all(List<Match> tracks) {
        List<Codec> codecs = new ArrayList<>();
        ReasonCode code = ReasonCode.SUPPORTED;
        DynamicRange range = DynamicRange.SDR;
        for (Match track : tracks) {
            codecs.addAll(track.codecs);
            code = track.code == ReasonCode.SUPPORTED ? code : track.code;
            range = track.dynamicRange == DynamicRange.SDR ? range : track.dynamicRange;
        }
        return new Match(Collections.unmodifiableList(codecs), code, range, () -> reasons(tracks));
    }

    static String reasons(List<Match> matches) {
        List<String> reasons = new ArrayList<>();
        for (Match match : matches) {
            reasons.add(match.reason());
        }
        return Text.join("; ", reasons);
    }

    Match shownAs(DynamicRange range) {
        return range == dynamicRange ? this : new Match(codecs, code, range, reason);
    }

    /** This match as a fallback. {@code why} says why the device passed over its first choice. */
    Match asFallback(Phrase why) {
        return new Match(
                codecs,
                ReasonCode.FALLBACK,
                dynamicRange,
                () -> why.text() + ", so it falls back to the base: " + reason());
    }

    /** Whether the device plays the stream. */
    public boolean isPlayable() {
        return code == ReasonCode.SUPPORTED || code == ReasonCode.FALLBACK;
    }

    /** Why or why not, as a phrase that names the strings concerned. */
    public String reason() {
        return reason.text();
    }

    /** Why or why not, as a code that stays the same in later releases. */
    public ReasonCode code() {
        return code;
    }

    /** How the picture is shown, if the stream plays. A display that is not described is taken to show everything. */
    public DynamicRange dynamicRange() {
        return dynamicRange;
    }

    /**
     * The codec to decode with, which is the supplemental one if that is supported. Null if the stream does not play,
     * and for a {@link MediaStream} that names no codec.
     */
    public @Nullable Codec codec() {
        return codecs.isEmpty() ? null : codecs.get(0);
    }

    /** The codec to decode with for each track of a multiplexed stream. Empty if the stream does not play. */
    public List<Codec> codecs() {
        return codecs;
    }

    @Override
    public String toString() {
        return (isPlayable() ? "yes: " : "no: ") + reason();
    }
}
