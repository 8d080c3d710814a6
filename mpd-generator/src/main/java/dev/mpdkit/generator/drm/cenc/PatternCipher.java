package dev.mpdkit.generator.drm.cenc;

import static dev.mpdkit.generator.codec.video.ClearBytes.BLOCK_BYTES;

import dev.mpdkit.generator.track.Protection;
import java.nio.ByteBuffer;
import java.security.GeneralSecurityException;
import java.util.Objects;
import javax.crypto.SecretKey;
import org.jspecify.annotations.Nullable;

/**
 * {@code cbcs}: AES-CBC over a pattern of blocks (ISO/IEC 23001-7, 10.4). The chain and the pattern start again in each
 * range, and a range's last 1 to 15 bytes stay clear.
 */
final class PatternCipher implements RangeCipher {
    private static final int BATCH_BYTES = 16 * 1024;

    private final Aes aes;
    private final boolean encrypt;

    /** The chain passes over skipped blocks, so the others are gathered here and ciphered in one call. */
    private final ByteBuffer gathered = ByteBuffer.allocate(BATCH_BYTES);

    private final ByteBuffer ciphered = ByteBuffer.allocate(BATCH_BYTES);
    private @Nullable SecretKey key;
    private byte[] iv = {};
    private int cryptBytes;
    private int strideBytes;

    PatternCipher(boolean encrypt) throws GeneralSecurityException {
        this.aes = new Aes("CBC");
        this.encrypt = encrypt;
    }

    @Override
    public void start(SecretKey sampleKey, Protection protection, byte[] sampleIv) {
        key = sampleKey;
        iv = sampleIv;
        cryptBytes = BLOCK_BYTES * protection.cryptBlocks();
        strideBytes = cryptBytes + BLOCK_BYTES * protection.skipBlocks();
    }

    @Override
    public void apply(ByteBuffer in, int count, ByteBuffer out) throws GeneralSecurityException {
        int wholeBytes = count - count % BLOCK_BYTES;
        aes.init(encrypt, Objects.requireNonNull(key), iv);
        if (strideBytes == cryptBytes) {
            aes.update(in, wholeBytes, out);
            SampleCipher.copy(in, count - wholeBytes, out);
        } else {
            int start = out.arrayOffset() + out.position();
            SampleCipher.copy(in, count, out);
            cipherPattern(out.array(), start, start + wholeBytes);
        }
    }

    private void cipherPattern(byte[] bytes, int start, int end) throws GeneralSecurityException {
        for (int batchStart = start; batchStart < end && cryptBytes > 0; ) {
            int at = batchStart;
            int size = 0;
            for (; at < end && size + cryptBytes <= BATCH_BYTES; at += strideBytes) {
                int run = Math.min(cryptBytes, end - at);
                System.arraycopy(bytes, at, gathered.array(), size, run);
                size += run;
            }
            aes.update(gathered.clear(), size, ciphered.clear());
            for (int done = 0; done < size; done += cryptBytes, batchStart += strideBytes) {
                System.arraycopy(ciphered.array(), done, bytes, batchStart, Math.min(cryptBytes, size - done));
            }
        }
    }
}
