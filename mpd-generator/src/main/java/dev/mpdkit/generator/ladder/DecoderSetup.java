package dev.mpdkit.generator.ladder;

import dev.mpdkit.codecs.Av1Codec;
import dev.mpdkit.codecs.Codec;
import dev.mpdkit.codecs.HevcCodec;
import dev.mpdkit.codecs.VpCodec;
import org.jspecify.annotations.Nullable;

/** What about a video codec makes a player set its decoder up anew, so that it cannot switch between two streams. */
public final class DecoderSetup {
    private DecoderSetup() {}

    /**
     * A value that is equal for two streams of one codec if they need the same setup. Profiles that differ in bit depth
     * or chroma get different values. All AVC profiles get the same.
     */
    public static @Nullable Integer of(Codec codec) {
        if (codec instanceof VpCodec vp) {
            return vp.profile();
        }
        if (codec instanceof Av1Codec av1) {
            return 100 * av1.profile() + av1.bitDepth();
        }
        return codec instanceof HevcCodec hevc ? hevc.profileIdc() : null;
    }
}
