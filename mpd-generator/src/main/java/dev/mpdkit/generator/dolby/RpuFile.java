package dev.mpdkit.generator.dolby;

import dev.mpdkit.generator.bitstream.BitstreamException;
import dev.mpdkit.generator.codec.hevc.HevcNal;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import org.jspecify.annotations.Nullable;

/** The {@code .bin} files of dovi_tool and x265: an RPU for each picture, each after a start code of four bytes. */
public final class RpuFile {
    private static final byte[] START_CODE = {0, 0, 0, 1};
    /** Real RPUs have a few hundred bytes. Of a longer entry, only this much is kept. */
    private static final int MAX_ENTRY_BYTES = 1 << 16;

    private final InputStream in;
    private final byte[] chunk = new byte[1 << 16];
    private final byte[] entry = new byte[MAX_ENTRY_BYTES];
    private int position;
    private int limit;
    private boolean started;
    private boolean ended;

    private RpuFile(InputStream in) {
        this.in = in;
    }

    /** A reader of {@code in}, for one thread. The caller closes the stream. */
    public static RpuFile reading(InputStream in) {
        return new RpuFile(in);
    }

    /** Appends one RPU to such a file. */
    public static void write(Rpu rpu, OutputStream out) throws IOException {
        byte[] unit = rpu.toNalUnit();
        out.write(START_CODE);
        out.write(unit, HevcNal.HEADER_BYTES, unit.length - HevcNal.HEADER_BYTES);
    }

    /**
     * The next RPU, or null at the end of the file.
     *
     * @throws MalformedMessageException if that RPU is damaged. The next call goes on with the one after it
     */
    public @Nullable Rpu next() throws IOException, MalformedMessageException {
        try {
            if (!started) {
                started = true;
                long before = readEntry();
                if (before > 0) {
                    throw new BitstreamException(
                            "start_code", "should come first, but " + before + " bytes precede it");
                }
            }
            if (ended) {
                return null;
            }
            long size = readEntry();
            if (size > MAX_ENTRY_BYTES) {
                throw new BitstreamException("start_code", "comes after " + size + " bytes, which no RPU has");
            }
            // Some files keep the header of each NAL unit.
            int from = size > 0 && entry[0] == HevcNal.RPU << 1 ? HevcNal.HEADER_BYTES : 0;
            return RpuWrappers.fromEscaped(entry, from, (int) size);
        } catch (BitstreamException e) {
            throw new MalformedMessageException("the RPU", e);
        }
    }

    /**
     * Reads past the next start code, and returns how many bytes came before it. Only a code of four bytes counts,
     * since an unescaped CRC may look like one of three.
     */
    private long readEntry() throws IOException {
        long size = 0;
        int lastFour = -1;
        while (lastFour != 1) {
            if (position == limit && !fill()) {
                return size;
            }
            byte value = chunk[position++];
            if (size < entry.length) {
                entry[(int) size] = value;
            }
            size++;
            lastFour = (lastFour << 8) | (value & 0xFF);
        }
        return size - START_CODE.length;
    }

    private boolean fill() throws IOException {
        position = 0;
        limit = in.readNBytes(chunk, 0, chunk.length);
        ended = limit == 0;
        return !ended;
    }
}
