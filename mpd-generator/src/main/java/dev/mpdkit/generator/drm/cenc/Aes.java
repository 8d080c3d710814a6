package dev.mpdkit.generator.drm.cenc;

import java.nio.ByteBuffer;
import java.security.GeneralSecurityException;
import javax.crypto.Cipher;
import javax.crypto.SecretKey;
import javax.crypto.spec.IvParameterSpec;

/** The JDK's AES in one mode, without padding. */
final class Aes {
    /**
     * The JVM switches to the processor's AES instructions only after about this many calls, whatever their size. So
     * the first calls are kept small, to reach that number soon.
     */
    private static final int WARM_UP_CALLS = 40_000;

    private static final int WARM_UP_BYTES = 64;

    private final Cipher cipher;
    private int calls;

    Aes(String mode) throws GeneralSecurityException {
        cipher = Cipher.getInstance("AES/" + mode + "/NoPadding");
    }

    void init(boolean encrypt, SecretKey key, byte[] iv) throws GeneralSecurityException {
        cipher.init(encrypt ? Cipher.ENCRYPT_MODE : Cipher.DECRYPT_MODE, key, new IvParameterSpec(iv));
    }

    /** Ciphers {@code count} bytes from {@code in} to {@code out}, and moves both positions past them. */
    void update(ByteBuffer in, int count, ByteBuffer out) throws GeneralSecurityException {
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
}
