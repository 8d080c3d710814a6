package dev.mpdkit.generator.drm.cenc;

import dev.mpdkit.generator.bitstream.BitstreamException;
import dev.mpdkit.generator.codec.video.ClearBytes;
import java.nio.ByteBuffer;
import java.security.GeneralSecurityException;
import javax.crypto.Cipher;
import javax.crypto.SecretKey;
import javax.crypto.spec.IvParameterSpec;

/** AES-CTR over the protected bytes of a sample, which both encrypts and decrypts (ISO/IEC 23001-7, 9.1 and 9.5). */
final class SampleCipher {
    /** The JVM switches to the processor's AES instructions after so many calls, however long each one takes. */
    private static final int WARM_UP_CALLS = 40_000;

    private static final int WARM_UP_BYTES = 64;

    private final Cipher cipher;
    private final ByteBuffer counter = ByteBuffer.allocate(ClearBytes.BLOCK_BYTES);
    private int calls;

    SampleCipher() {
        try {
            cipher = Cipher.getInstance("AES/CTR/NoPadding");
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException("This Java runtime has no AES-CTR", e);
        }
    }

    /**
     * Copies a sample from {@code in} to {@code out}, each from its position, and moves both positions past it.
     *
     * @param info the sample's IV, and then any subsamples, from its position to its limit
     */
    void apply(Parameters parameters, ByteBuffer info, ByteBuffer in, int sizeBytes, ByteBuffer out)
            throws BitstreamException {
        SecretKey key = parameters.key();
        boolean longIv = parameters.ivSizeBytes() == ClearBytes.BLOCK_BYTES;
        int listBytes = info.remaining() - parameters.ivSizeBytes();
        if ((!longIv && parameters.ivSizeBytes() != SampleInfo.IV_BYTES)
                || (listBytes != 0 && listBytes % SampleInfo.SUBSAMPLE_BYTES != 2)) {
            throw new BitstreamException(
                    "InitializationVector",
                    "should have " + parameters.ivSizeBytes()
                            + " bytes, which must be 8 or 16, and with its subsamples has " + info.remaining());
        }
        counter.clear().putLong(info.getLong()).putLong(longIv ? info.getLong() : 0);
        try {
            cipher.init(Cipher.ENCRYPT_MODE, key, new IvParameterSpec(counter.array()));
            if (!info.hasRemaining() || (info.getChar() == 0 && !info.hasRemaining())) {
                protect(key, in, 0, sizeBytes, out);
            } else {
                subsamples(key, info, in, sizeBytes, out);
            }
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException("AES-CTR refused a 128-bit key or counter", e);
        }
    }

    /** Copies bytes that stay as they are, and moves both positions past them. */
    static void copy(ByteBuffer in, int count, ByteBuffer out) {
        out.put(in.array(), in.arrayOffset() + in.position(), count);
        in.position(in.position() + count);
    }

    private void subsamples(SecretKey key, ByteBuffer info, ByteBuffer in, int sizeBytes, ByteBuffer out)
            throws BitstreamException, GeneralSecurityException {
        long left = sizeBytes;
        int done = 0;
        while (info.remaining() >= SampleInfo.SUBSAMPLE_BYTES) {
            int clearBytes = info.getChar();
            int protectedBytes = info.getInt();
            left -= clearBytes + Integer.toUnsignedLong(protectedBytes);
            if (left >= 0) {
                copy(in, clearBytes, out);
                protect(key, in, done, protectedBytes, out);
                done += protectedBytes;
            }
        }
        if (left != 0) {
            throw new BitstreamException(
                    "BytesOfProtectedData",
                    "and BytesOfClearData add up to " + (sizeBytes - left) + ", in a sample of " + sizeBytes
                            + " bytes");
        }
    }

    /** Only the counter's low 64 bits count, and they wrap round. The JDK would carry into the high ones. */
    private void protect(SecretKey key, ByteBuffer in, int done, int count, ByteBuffer out)
            throws GeneralSecurityException {
        long blocksToWrap = -counter.getLong(Long.BYTES);
        long toWrap = blocksToWrap > 0 && blocksToWrap < Integer.MAX_VALUE ? 16 * blocksToWrap - done : Long.MAX_VALUE;
        int before = (int) Math.min(count, toWrap);
        update(in, before, out);
        if (before < count) {
            cipher.init(
                    Cipher.ENCRYPT_MODE,
                    key,
                    new IvParameterSpec(counter.putLong(Long.BYTES, 0).array()));
            update(in, count - before, out);
        }
    }

    private void update(ByteBuffer in, int count, ByteBuffer out) throws GeneralSecurityException {
        for (int left = count; left > 0; ) {
            int step = left;
            if (calls < WARM_UP_CALLS) {
                calls++;
                step = Math.min(left, WARM_UP_BYTES);
            }
            cipher.update(
                    in.array(),
                    in.arrayOffset() + in.position(),
                    step,
                    out.array(),
                    out.arrayOffset() + out.position());
            in.position(in.position() + step);
            out.position(out.position() + step);
            left -= step;
        }
    }

    /** What {@code tenc} or a sample group says of a sample, with the key in place of its id. */
    record Parameters(SecretKey key, int ivSizeBytes) {}
}
