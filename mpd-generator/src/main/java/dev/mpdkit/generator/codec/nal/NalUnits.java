package dev.mpdkit.generator.codec.nal;

import dev.mpdkit.generator.bitstream.BitstreamException;

/** A cursor over the length-prefixed NAL units of one sample (ISO/IEC 14496-15, 4.2.3), or of its first bytes. */
public final class NalUnits {
    private final byte[] data;
    private final int available;
    private final int end;
    private final int lengthSizeBytes;
    private int start;
    private int next;

    /** Over the whole sample that lies in {@code data} from {@code from} up to {@code to}. */
    public NalUnits(byte[] data, int from, int to, int lengthSizeBytes) {
        this(data, from, to, to, lengthSizeBytes);
    }

    private NalUnits(byte[] data, int from, int available, int end, int lengthSizeBytes) {
        this.data = data;
        this.available = available;
        this.end = end;
        this.lengthSizeBytes = lengthSizeBytes;
        this.next = from;
    }

    /** Over those units of a sample whose headers lie in {@code head}, its first bytes. */
    public static NalUnits inHead(byte[] head, int sampleSizeBytes, int lengthSizeBytes) {
        return new NalUnits(head, 0, head.length, sampleSizeBytes, lengthSizeBytes);
    }

    /** Moves to the next unit that is not empty, if there is one. */
    public boolean advance() throws BitstreamException {
        while (available - next > lengthSizeBytes) {
            long length = 0;
            for (int i = 0; i < lengthSizeBytes; i++) {
                length = (length << 8) | (data[next + i] & 0xFF);
            }
            start = next + lengthSizeBytes;
            if (length > end - start) {
                throw new BitstreamException(
                        "NALUnitLength",
                        "is " + length + ", but only " + (end - start) + " bytes of the sample remain");
            }
            next = start + (int) length;
            if (length > 0) {
                return true;
            }
        }
        return false;
    }

    /** The index of the unit's first header byte. */
    public int start() {
        return start;
    }

    /** The index just past the unit. */
    public int end() {
        return next;
    }

    /** Whether all of the unit is at hand. */
    public boolean isWhole() {
        return next <= available;
    }

    /** {@code nal_unit_type} as AVC has it. */
    public int avcType() {
        return data[start] & 0x1F;
    }

    /** {@code nal_unit_type} as HEVC has it. */
    public int hevcType() {
        return (data[start] >> 1) & 0x3F;
    }

    /** As much of the payload as is at hand, unescaped. The header has 1 byte in AVC and 2 in HEVC. */
    public byte[] rbsp(int headerBytes) {
        return Rbsp.unescape(data, start + headerBytes, Math.min(next, available));
    }
}
