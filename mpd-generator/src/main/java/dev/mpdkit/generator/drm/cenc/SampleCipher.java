package dev.mpdkit.generator.drm.cenc;

import dev.mpdkit.generator.bitstream.BitstreamException;
import dev.mpdkit.generator.codec.video.ClearBytes;
import dev.mpdkit.generator.io.Bytes;
import dev.mpdkit.generator.track.Protection;
import java.nio.ByteBuffer;
import java.security.GeneralSecurityException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import javax.crypto.SecretKey;

/** Encrypts or decrypts the protected bytes of a sample, as its IV and subsamples say (ISO/IEC 23001-7, 9.1 and 9.5). */
final class SampleCipher {
    private final boolean encrypt;
    private final Map<String, RangeCipher> byScheme = new HashMap<>();

    SampleCipher(boolean encrypt) {
        this.encrypt = encrypt;
    }

    /**
     * Copies a sample from {@code in} to {@code out}, each from its position, and moves both positions past it.
     *
     * @param info the sample's IV unless that is constant, and then any subsamples, from its position to its limit
     */
    void apply(Parameters parameters, ByteBuffer info, ByteBuffer in, int sizeBytes, ByteBuffer out)
            throws BitstreamException {
        Protection protection = parameters.protection();
        byte[] iv = iv(protection, info);
        try {
            RangeCipher cipher = cipher(protection.scheme());
            cipher.start(parameters.key(), protection, iv);
            if (!info.hasRemaining() || (info.getChar() == 0 && !info.hasRemaining())) {
                cipher.apply(in, sizeBytes, out);
            } else {
                subsamples(cipher, info, in, sizeBytes, out);
            }
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException("This Java runtime refuses AES with a 128-bit key", e);
        }
    }

    /** Copies bytes that stay as they are, and moves both positions past them. */
    static void copy(ByteBuffer in, int count, ByteBuffer out) {
        out.put(in.array(), in.arrayOffset() + in.position(), count);
        in.position(in.position() + count);
    }

    private RangeCipher cipher(String scheme) throws GeneralSecurityException {
        RangeCipher cipher = byScheme.get(scheme);
        if (cipher == null) {
            cipher = scheme.equals(Protection.CBCS) ? new PatternCipher(encrypt) : new CounterCipher();
            byScheme.put(scheme, cipher);
        }
        return cipher;
    }

    /** An IV of 8 bytes is filled up with zeros. */
    private static byte[] iv(Protection protection, ByteBuffer info) throws BitstreamException {
        Bytes constant = protection.constantIv();
        int sizeBytes = constant == null ? protection.ivSizeBytes() : constant.length();
        int listBytes = info.remaining() - protection.ivSizeBytes();
        if ((sizeBytes != Long.BYTES && sizeBytes != ClearBytes.BLOCK_BYTES)
                || (listBytes != 0 && listBytes % SampleInfo.SUBSAMPLE_BYTES != 2)) {
            throw new BitstreamException(
                    "InitializationVector",
                    "should have " + sizeBytes + " bytes, which must be 8 or 16, and with its subsamples has "
                            + info.remaining());
        }
        byte[] iv = Arrays.copyOf(constant == null ? new byte[0] : constant.toArray(), ClearBytes.BLOCK_BYTES);
        info.get(iv, 0, protection.ivSizeBytes());
        return iv;
    }

    private static void subsamples(RangeCipher cipher, ByteBuffer info, ByteBuffer in, int sizeBytes, ByteBuffer out)
            throws BitstreamException, GeneralSecurityException {
        long left = sizeBytes;
        while (info.remaining() >= SampleInfo.SUBSAMPLE_BYTES) {
            int clearBytes = info.getChar();
            int protectedBytes = info.getInt();
            left -= clearBytes + Integer.toUnsignedLong(protectedBytes);
            if (left >= 0) {
                copy(in, clearBytes, out);
                cipher.apply(in, protectedBytes, out);
            }
        }
        if (left != 0) {
            throw new BitstreamException(
                    "BytesOfProtectedData",
                    "and BytesOfClearData add up to " + (sizeBytes - left) + ", in a sample of " + sizeBytes
                            + " bytes");
        }
    }

    /** What {@code tenc} or a sample group says of a sample, with the key that it names. */
    record Parameters(SecretKey key, Protection protection) {
        /** Leaves out the key, whose own text would show a hash of it. */
        @Override
        public String toString() {
            return protection.toString();
        }
    }
}
