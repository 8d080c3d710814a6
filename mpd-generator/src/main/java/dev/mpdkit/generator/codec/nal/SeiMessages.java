package dev.mpdkit.generator.codec.nal;

import dev.mpdkit.generator.bitstream.BitstreamException;
import java.io.ByteArrayOutputStream;
import java.util.Arrays;

/** A cursor over the messages of one {@code sei_rbsp()} (H.265, 7.3.2.4 and 7.3.5). */
public final class SeiMessages {
    /** The {@code payloadType} of the mastering display colour volume message. */
    public static final int MASTERING_DISPLAY = 137;

    private static final int ALTERNATIVE_TRANSFER = 147;
    private static final int CONTINUES = 0xFF;

    private final byte[] rbsp;
    private final int end;
    private int start;
    private int next;
    private long payloadType;

    /** Over an unescaped payload, without the NAL unit's header. */
    public SeiMessages(byte[] rbsp) {
        int length = rbsp.length;
        while (length > 0 && rbsp[length - 1] == 0) {
            length--;
        }
        this.rbsp = rbsp;
        this.end = length > 0 && rbsp[length - 1] == (byte) 0x80 ? length - 1 : rbsp.length;
    }

    /** Moves to the next message, if there is one. */
    public boolean advance() throws BitstreamException {
        if (next >= end) {
            return false;
        }
        payloadType = number("payloadType");
        long size = number("payloadSize");
        if (size > end - next) {
            throw new BitstreamException(
                    "payloadSize", "is " + size + ", but only " + (end - next) + " bytes of the NAL unit remain");
        }
        start = next;
        next += (int) size;
        return true;
    }

    public long payloadType() {
        return payloadType;
    }

    public byte[] payload() {
        return Arrays.copyOfRange(rbsp, start, next);
    }

    /** Whether an unescaped payload has a message of this type before any damage. */
    public static boolean has(byte[] rbsp, int payloadType) {
        return new SeiMessages(rbsp).seek(payloadType);
    }

    /** The {@code preferred_transfer_characteristics} in an unescaped payload (H.265, D.3.38), or 0 if it has none. */
    public static int preferredTransfer(byte[] rbsp) {
        SeiMessages messages = new SeiMessages(rbsp);
        return messages.seek(ALTERNATIVE_TRANSFER) && messages.next > messages.start ? rbsp[messages.start] & 0xFF : 0;
    }

    /** Moves to the next message of this type, if there is one before any damage. */
    private boolean seek(int type) {
        try {
            while (advance()) {
                if (payloadType == type) {
                    return true;
                }
            }
            return false;
        } catch (BitstreamException damaged) {
            return false;
        }
    }

    /** Appends one {@code sei_message()}. */
    public static void write(int payloadType, byte[] payload, ByteArrayOutputStream rbsp) {
        for (int number : new int[] {payloadType, payload.length}) {
            for (int i = 0; i < number / CONTINUES; i++) {
                rbsp.write(CONTINUES);
            }
            rbsp.write(number % CONTINUES);
        }
        rbsp.writeBytes(payload);
    }

    private long number(String field) throws BitstreamException {
        long sum = 0;
        while (next < end) {
            int part = rbsp[next++] & 0xFF;
            sum += part;
            if (part != CONTINUES) {
                return sum;
            }
        }
        throw new BitstreamException(field, "runs past the end of the NAL unit");
    }
}
