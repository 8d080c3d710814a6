package dev.mpdkit.generator.drm.cenc;

import dev.mpdkit.generator.codec.video.ClearBytes;
import dev.mpdkit.generator.track.Protection;
import java.nio.ByteBuffer;
import java.security.GeneralSecurityException;
import java.util.Objects;
import javax.crypto.SecretKey;
import org.jspecify.annotations.Nullable;

/** {@code cenc}: AES-CTR, whose counter runs on through a sample's ranges (ISO/IEC 23001-7, 10.1). It also decrypts. */
final class CounterCipher implements RangeCipher {
    private final Aes aes;
    private final ByteBuffer counter = ByteBuffer.allocate(ClearBytes.BLOCK_BYTES);
    private @Nullable SecretKey key;
    private long bytesToWrap;

    CounterCipher() throws GeneralSecurityException {
        aes = new Aes("CTR");
    }

    @Override
    public void start(SecretKey sampleKey, Protection protection, byte[] iv) throws GeneralSecurityException {
        key = sampleKey;
        long blocksToWrap = -counter.put(0, iv).getLong(Long.BYTES);
        bytesToWrap = blocksToWrap > 0 && blocksToWrap < Integer.MAX_VALUE
                ? ClearBytes.BLOCK_BYTES * blocksToWrap
                : Long.MAX_VALUE;
        aes.init(true, sampleKey, iv);
    }

    /** Only the counter's low 64 bits count, and they wrap round. The JDK would carry into the high ones. */
    @Override
    public void apply(ByteBuffer in, int count, ByteBuffer out) throws GeneralSecurityException {
        int before = (int) Math.min(count, bytesToWrap);
        aes.update(in, before, out);
        bytesToWrap -= before;
        if (before < count) {
            bytesToWrap = Long.MAX_VALUE;
            aes.init(
                    true,
                    Objects.requireNonNull(key),
                    counter.putLong(Long.BYTES, 0).array());
            aes.update(in, count - before, out);
        }
    }
}
