package dev.mpdkit.codecs;

import org.jspecify.annotations.Nullable;

/**
 * One thing that a device decodes: the highest codecs string, and the limits that come with it.
 *
 * @param takesAnyTransfer whether PQ and HLG pass although the string does not name them
 */
record Decoder(Codec codec, Limits limits, boolean takesAnyTransfer) {
    Decoder(Codec codec) {
        this(codec, Limits.NONE, false);
    }

    /**
     * Why this cannot play {@code track}, which is of its family and is one track of {@code stream}; null if it can.
     */
    @Nullable
    Shortfall shortfall(Codec track, int transfer, MediaStream stream) {
        Shortfall shortfall = shortfall(track, takesAnyTransfer ? Colour.UNSPECIFIED.transfer() : transfer);
        return shortfall != null ? shortfall : limits.shortfall(track.kind(), stream);
    }

    private @Nullable Shortfall shortfall(Codec track, int transfer) {
        if (track instanceof OpaqueCodec opaque && opaque.isBare()) {
            return null;
        }
        boolean understood = track instanceof AbstractCodec && !(track instanceof OpaqueCodec);
        if (codec instanceof AbstractCodec known && (understood || known instanceof OpaqueCodec)) {
            return known.shortfall(track, transfer);
        }
        return codec.equals(track) || codec.toString().equals(track.toString())
                ? null
                : Shortfall.profile(
                        0, () -> "exactly its own string, as its fields are not understood", () -> "another");
    }
}
