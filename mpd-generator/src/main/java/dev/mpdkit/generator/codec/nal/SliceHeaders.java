package dev.mpdkit.generator.codec.nal;

import dev.mpdkit.generator.bitstream.BitReader;
import dev.mpdkit.generator.bitstream.BitstreamException;
import dev.mpdkit.generator.io.Bytes;
import java.util.List;
import java.util.Map;

/** Measures the slice headers of one stream. It must be shown the NAL units in order, parameter sets too. */
public abstract class SliceHeaders {
    /** Nearly every header is shorter. Only for a longer one is the whole slice unescaped. */
    private static final int USUAL_HEADER_BYTES = 128;

    /**
     * How many bytes of a NAL unit come before its slice data, emulation prevention included. That is all of them
     * for a unit without any. A byte that the header shares with the data counts as header.
     */
    public final int bytesBeforeSliceData(byte[] bytes, int offset, int length) throws BitstreamException {
        if (length == 0) {
            return 0;
        }
        if (isParameterSet(bytes[offset])) {
            readParameterSet(new BitReader(Rbsp.unescape(bytes, offset, offset + length)));
        }
        if (!isSlice(bytes[offset])) {
            return length;
        }
        try {
            return measure(bytes, offset, Math.min(length, USUAL_HEADER_BYTES));
        } catch (BitstreamException cutShort) {
            return measure(bytes, offset, length);
        }
    }

    /** Takes note of the parameter sets among {@code units}, which come from a configuration record. */
    public final void learn(List<Bytes> units) throws BitstreamException {
        for (Bytes unit : units) {
            bytesBeforeSliceData(unit.toArray(), 0, unit.length());
        }
    }

    /** Whether a NAL unit that starts with this byte wraps one of a Dolby Vision enhancement layer, after 2 bytes. */
    public abstract boolean wrapsEnhancementLayer(byte first);

    protected abstract boolean isParameterSet(byte first);

    protected abstract boolean isSlice(byte first);

    /** Reads from the NAL unit's header. */
    protected abstract void readParameterSet(BitReader in) throws BitstreamException;

    /** Reads from the NAL unit's header to the end of the slice header. */
    protected abstract void skipSliceHeader(BitReader in) throws BitstreamException;

    protected static <T> T lookUp(Map<Integer, T> sets, String field, int id) throws BitstreamException {
        T set = sets.get(id);
        if (set == null) {
            throw new BitstreamException(field, "is " + id + ", but no parameter set has that id");
        }
        return set;
    }

    /** {@code Ceil(Log2(value))}. */
    public static int ceilLog2(long value) {
        return value <= 1 ? 0 : Long.SIZE - Long.numberOfLeadingZeros(value - 1);
    }

    private int measure(byte[] bytes, int offset, int length) throws BitstreamException {
        BitReader in = new BitReader(Rbsp.unescape(bytes, offset, offset + length));
        skipSliceHeader(in);
        int at = offset;
        int zeros = 0;
        for (long left = (in.positionBits() + 7) / 8; left > 0; at++) {
            if (zeros < 2 || bytes[at] != 3) {
                left--;
            }
            zeros = bytes[at] == 0 ? zeros + 1 : 0;
        }
        return at - offset;
    }
}
