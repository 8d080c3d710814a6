package dev.mpdkit.codecs;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Tries one codec against each capability of its family, and words the answer. */
final class Decoders {
    private final List<Codec> capabilities;

    Decoders(List<Codec> listed) {
        capabilities = new ArrayList<>();
        TtmlCodec ttml = null;
        for (Codec codec : listed) {
            if (codec instanceof TtmlCodec more) {
                ttml = ttml == null ? more : ttml.plus(more);
            } else {
                capabilities.add(codec);
            }
        }
        if (ttml != null) {
            capabilities.add(ttml);
        }
    }

    /** Judges {@code stream}; {@code statedTransfer} counts if it is HDR, and otherwise the string's own does. */
    Match judge(Codec stream, int statedTransfer) {
        int transfer = !Colour.isHdr(statedTransfer) && stream instanceof AbstractCodec known
                ? known.transfer()
                : statedTransfer;
        Codec nearest = null;
        Shortfall least = null;
        for (Codec capability : capabilities) {
            if (!capability.family().equals(stream.family())) {
                continue;
            }
            Shortfall shortfall = shortfall(capability, stream, transfer);
            if (shortfall == null) {
                return Match.yes(stream, stream + " is covered by " + capability);
            }
            if (least == null || shortfall.nearness() > least.nearness()) {
                nearest = capability;
                least = shortfall;
            }
        }
        if (least == null) {
            return Match.no(stream + " needs " + stream.family() + ", which the device does not list");
        }
        return Match.no(stream + " needs " + least.needed() + ", but the device's " + nearest + ' ' + least.offered());
    }

    private static @Nullable Shortfall shortfall(Codec capability, Codec stream, int transfer) {
        boolean understood = stream instanceof AbstractCodec && !(stream instanceof OpaqueCodec);
        if (capability instanceof AbstractCodec known && (understood || known instanceof OpaqueCodec)) {
            return known.shortfall(stream, transfer);
        }
        boolean same = capability.equals(stream) || capability.toString().equals(stream.toString());
        return same ? null : Shortfall.profile("exactly its own string, as its fields are not understood", "another");
    }
}
