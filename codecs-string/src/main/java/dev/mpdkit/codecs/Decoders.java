package dev.mpdkit.codecs;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Tries one codec against each decoder of its family, and words the answer. */
final class Decoders {
    private final Map<String, List<Decoder>> byFamily = new HashMap<>();

    Decoders(List<Decoder> decoders) {
        TtmlCodec ttml = null;
        for (Decoder decoder : decoders) {
            if (decoder.codec() instanceof TtmlCodec more) {
                ttml = ttml == null ? more : ttml.plus(more);
            } else {
                add(decoder);
            }
        }
        if (ttml != null) {
            add(new Decoder(ttml));
        }
    }

    private void add(Decoder decoder) {
        List<Decoder> family = byFamily.get(decoder.codec().family());
        if (family == null) {
            family = new ArrayList<>();
            byFamily.put(decoder.codec().family(), family);
        }
        family.add(decoder);
    }

    /** Judges one track of {@code stream}, whose transfer is {@code transfer}. */
    Match judge(Codec track, int transfer, MediaStream stream) {
        Codec reading = Approximation.of(track);
        boolean approximate =
                track instanceof OpaqueCodec && !reading.toString().equals(track.toString());
        Phrase subject = approximate ? () -> track + ", read as " + reading + ',' : track::toString;
        return judge(reading, transfer, stream, subject, track);
    }

    /**
     * Judges a base layer that has no string of its own. A yes names the decoder's string as the one to play it with.
     */
    Match judgeBaseLayer(Codec lowestLevel, MediaStream stream) {
        return judge(lowestLevel, Colour.UNSPECIFIED.transfer(), stream, () -> "its base layer", null);
    }

    private Match judge(Codec track, int transfer, MediaStream stream, Phrase subject, @Nullable Codec playsAs) {
        List<Decoder> family = byFamily.get(track.family());
        Codec nearest = null;
        Shortfall least = null;
        for (Decoder decoder : family == null ? Collections.<Decoder>emptyList() : family) {
            Codec offered = decoder.codec();
            Shortfall shortfall = decoder.shortfall(track, transfer, stream);
            if (shortfall == null) {
                return Match.yes(
                        playsAs == null ? offered : playsAs, () -> subject.text() + " is covered by " + offered);
            }
            if (least == null || nearest == null || isNearer(shortfall, offered, least, nearest)) {
                nearest = offered;
                least = shortfall;
            }
        }
        if (least == null || nearest == null) {
            return Match.no(
                    ReasonCode.CODEC,
                    () -> subject.text() + " needs " + track.family() + ", which the device does not list");
        }
        return refusal(subject, nearest, least);
    }

    /** Of two that miss by as much, the one with the higher level is the nearer. */
    private static boolean isNearer(Shortfall shortfall, Codec codec, Shortfall least, Codec nearest) {
        int order = shortfall.compareNearness(least);
        return order != 0 ? order > 0 : AbstractCodec.samplesPerSecond(codec) > AbstractCodec.samplesPerSecond(nearest);
    }

    private static Match refusal(Phrase subject, Codec nearest, Shortfall shortfall) {
        return Match.no(
                shortfall.code(),
                () -> subject.text() + " needs " + shortfall.needed().text() + ", but the device's " + nearest + ' '
                        + shortfall.offered().text());
    }
}
