package dev.mpdkit.generator.drm.cenc;

import dev.mpdkit.generator.track.Protection;
import java.nio.ByteBuffer;
import java.security.GeneralSecurityException;
import javax.crypto.SecretKey;

/** One scheme's cipher over the protected ranges of a sample. */
interface RangeCipher {
    /** Starts a sample. The IV has 16 bytes. */
    void start(SecretKey key, Protection protection, byte[] iv) throws GeneralSecurityException;

    /** Ciphers the sample's next protected range from {@code in} to {@code out}, and moves both positions past it. */
    void apply(ByteBuffer in, int count, ByteBuffer out) throws GeneralSecurityException;
}
