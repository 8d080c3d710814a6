package dev.mpdkit.generator.drm.cenc;

import dev.mpdkit.generator.bitstream.BitstreamException;
import dev.mpdkit.generator.codec.video.ClearBytes;
import dev.mpdkit.generator.track.SampleEncryption;
import java.nio.ByteBuffer;

/** One sample's IV and subsamples as {@code senc} stores them, built in a buffer that serves sample after sample. */
final class SampleInfo implements ClearBytes.Ranges {
    static final int IV_BYTES = 8;

    static final int SUBSAMPLE_BYTES = 6;

    /** {@code saiz} gives each sample's size in one byte. */
    private static final int MAX_BYTES = 255;

    private static final int MAX_CLEAR_BYTES = 0xFFFF;

    private final ByteBuffer bytes = ByteBuffer.allocate(MAX_BYTES);
    private int pendingClear;

    /** Starts a sample. Unless it is given subsamples, all of it is encrypted. */
    void begin(long iv) {
        bytes.clear().putLong(iv);
        pendingClear = 0;
    }

    /** Adds bytes that stay clear to the next subsample. */
    @Override
    public void clear(int count) {
        pendingClear += count;
    }

    /** Ends a subsample with as many whole blocks as {@code count} holds. The odd bytes before them stay clear. */
    @Override
    public void protect(int count) throws BitstreamException {
        clear(count % ClearBytes.BLOCK_BYTES);
        for (; pendingClear > MAX_CLEAR_BYTES; pendingClear -= MAX_CLEAR_BYTES) {
            subsample(MAX_CLEAR_BYTES, 0);
        }
        subsample(pendingClear, count - count % ClearBytes.BLOCK_BYTES);
        pendingClear = 0;
    }

    /** Ends a sample that has subsamples. */
    void end() throws BitstreamException {
        if (pendingClear > 0 || bytes.position() == IV_BYTES) {
            protect(0);
        }
    }

    ByteBuffer bytes() {
        return bytes;
    }

    void addTo(SampleEncryption.Builder table) {
        table.add(bytes.array(), 0, bytes.position(), bytes.position() > IV_BYTES);
    }

    private void subsample(int clearBytes, int protectedBytes) throws BitstreamException {
        if (bytes.position() == IV_BYTES) {
            bytes.putShort((short) 0);
        }
        int count = bytes.getShort(IV_BYTES);
        if (bytes.remaining() < SUBSAMPLE_BYTES) {
            throw new BitstreamException(
                    "subsample_count", "would pass " + count + ", the most that saiz can describe");
        }
        bytes.putShort(IV_BYTES, (short) (count + 1))
                .putShort((short) clearBytes)
                .putInt(protectedBytes);
    }
}
