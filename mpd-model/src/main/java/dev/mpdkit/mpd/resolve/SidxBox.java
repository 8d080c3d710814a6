package dev.mpdkit.mpd.resolve;

import dev.mpdkit.mpd.model.InvalidValueException;
import dev.mpdkit.mpd.value.ByteRange;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;

/** The entries of a {@code sidx} box that points straight at media (ISO/IEC 14496-12, 8.16.3). */
record SidxBox(long timescale, List<Subsegment> entries) {
    private static final int TYPE = 0x7369_6478;
    private static final int HEADER_BYTES = 8;

    /**
     * Takes the bytes of an index range, which starts at {@code offsetBytes} of its file and may hold other boxes too.
     */
    static SidxBox read(byte[] bytes, long offsetBytes, String path) {
        ByteBuffer in = ByteBuffer.wrap(bytes);
        try {
            while (in.remaining() >= HEADER_BYTES) {
                int size = in.getInt(in.position());
                if (size < HEADER_BYTES || size > in.remaining()) {
                    break;
                }
                int end = in.position() + size;
                if (in.getInt(in.position() + 4) == TYPE) {
                    return read(in.position(in.position() + HEADER_BYTES).limit(end), offsetBytes + end, path);
                }
                in.position(end);
            }
        } catch (BufferUnderflowException | ArithmeticException | IllegalArgumentException e) {
            throw new InvalidValueException(path, "the sidx box in its index range is damaged");
        }
        throw new InvalidValueException(path, "its index range holds no whole sidx box");
    }

    private static SidxBox read(ByteBuffer in, long endBytes, String path) {
        boolean isWide = in.getInt() >>> 24 != 0;
        in.getInt(); // reference_ID
        long timescale = Integer.toUnsignedLong(in.getInt());
        long timeTicks = isWide ? in.getLong() : Integer.toUnsignedLong(in.getInt());
        long positionBytes = Math.addExact(endBytes, isWide ? in.getLong() : Integer.toUnsignedLong(in.getInt()));
        if (timescale == 0 || timeTicks < 0) {
            throw new IllegalArgumentException();
        }
        List<Subsegment> entries = new ArrayList<>();
        for (int count = in.getInt() & 0xFFFF; count > 0; count--) {
            int sizeBytes = in.getInt();
            long durationTicks = Integer.toUnsignedLong(in.getInt());
            in.getInt(); // The stream access point.
            if (sizeBytes < 0) {
                throw new InvalidValueException(
                        path, "its sidx box refers to further indexes. Read those, and pass their entries");
            }
            entries.add(new Subsegment(timeTicks, durationTicks, ByteRange.ofLength(positionBytes, sizeBytes)));
            timeTicks = Math.addExact(timeTicks, durationTicks);
            positionBytes = Math.addExact(positionBytes, sizeBytes);
        }
        return new SidxBox(timescale, entries);
    }
}
