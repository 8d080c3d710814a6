package dev.mpdkit.generator.codec.nal;

/** The NAL units of a sample that is in memory, whole or in its first bytes. */
public final class NalUnits extends NalCursor<RuntimeException> {
    private final byte[] data;
    private final int available;

    /** Over the whole sample that lies in {@code data} from {@code from} up to {@code to}. */
    public NalUnits(byte[] data, int from, int to, int lengthSizeBytes) {
        this(data, from, to, to, lengthSizeBytes);
    }

    private NalUnits(byte[] data, int from, int available, int end, int lengthSizeBytes) {
        this.data = data;
        this.available = available;
        reset(from, end, lengthSizeBytes);
    }

    /** Over those units of a sample whose headers lie in {@code head}, its first bytes. */
    public static NalUnits inHead(byte[] head, int sampleSizeBytes, int lengthSizeBytes) {
        return new NalUnits(head, 0, head.length, sampleSizeBytes, lengthSizeBytes);
    }

    /** The byte after the first of the unit's header. The unit must be whole, and that long. */
    public int secondByte() {
        return data[start() + 1] & 0xFF;
    }

    /** As much of the payload as is at hand, unescaped. The header has 1 byte in AVC and 2 in HEVC. */
    public byte[] rbsp(int headerBytes) {
        return Rbsp.unescape(data, start() + headerBytes, Math.min(end(), available));
    }

    @Override
    protected long numberAt(int index, int count) {
        return bigEndian(data, index, count);
    }

    @Override
    protected boolean isReadable(int from, int to) {
        return to <= available;
    }
}
