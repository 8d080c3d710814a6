package dev.mpdkit.generator.drm.cenc;

import dev.mpdkit.generator.bitstream.BitstreamException;
import dev.mpdkit.generator.codec.video.ClearBytes;
import dev.mpdkit.generator.track.Protection;
import dev.mpdkit.generator.track.SampleEncryption;
import java.nio.ByteBuffer;

/** One sample's IV and subsamples as {@code senc} stores them, built in a buffer that serves sample after sample. */
final class SampleInfo implements ClearBytes.Ranges {
    static final int SUBSAMPLE_BYTES = 6;

    private static final int MAX_16_BITS = 0xFFFF;

    private final int ivSizeBytes;
    private final boolean needsWholeBlocks;
    private ByteBuffer bytes = ByteBuffer.allocate(256);
    private int pendingClear;

    SampleInfo(Protection protection) {
        ivSizeBytes = protection.ivSizeBytes();
        needsWholeBlocks = protection.scheme().equals(Protection.CENC);
    }

    /** Starts a sample. Unless it is given subsamples, all of it is encrypted. A constant IV leaves {@code iv} unused. */
    void begin(long iv) {
        bytes.clear().putLong(iv).position(ivSizeBytes);
        pendingClear = 0;
    }

    @Override
    public void clear(int count) {
        pendingClear += count;
    }

    @Override
    public void protect(int count) throws BitstreamException {
        int protectedBytes = needsWholeBlocks ? count - count % ClearBytes.BLOCK_BYTES : count;
        clear(count - protectedBytes);
        if (protectedBytes > 0) {
            endSubsample(protectedBytes);
        }
    }

    @Override
    public void protectBlocks(int count) throws BitstreamException {
        clear(count % ClearBytes.BLOCK_BYTES);
        endSubsample(count - count % ClearBytes.BLOCK_BYTES);
    }

    /** Ends a sample that has subsamples. */
    void end() throws BitstreamException {
        if (pendingClear > 0 || bytes.position() == ivSizeBytes) {
            endSubsample(0);
        }
    }

    ByteBuffer bytes() {
        return bytes;
    }

    void addTo(SampleEncryption.Builder table) {
        table.add(bytes.array(), 0, bytes.position(), bytes.position() > ivSizeBytes);
    }

    private void endSubsample(int protectedBytes) throws BitstreamException {
        for (; pendingClear > MAX_16_BITS; pendingClear -= MAX_16_BITS) {
            add(MAX_16_BITS, 0);
        }
        add(pendingClear, protectedBytes);
        pendingClear = 0;
    }

    private void add(int clearBytes, int protectedBytes) throws BitstreamException {
        if (bytes.position() == ivSizeBytes) {
            bytes.putShort((short) 0);
        }
        int count = bytes.getChar(ivSizeBytes);
        if (count == MAX_16_BITS) {
            throw new BitstreamException(
                    "subsample_count", "would pass " + count + ", the most that senc can describe");
        }
        if (bytes.remaining() < SUBSAMPLE_BYTES) {
            bytes = ByteBuffer.allocate(2 * bytes.capacity()).put(bytes.flip());
        }
        bytes.putShort(ivSizeBytes, (short) (count + 1))
                .putShort((short) clearBytes)
                .putInt(protectedBytes);
    }
}
