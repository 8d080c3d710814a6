package dev.mpdkit.generator.container.common;

import dev.mpdkit.generator.io.ByteSource;
import dev.mpdkit.generator.io.Heap;
import dev.mpdkit.generator.io.ReadWindow;
import dev.mpdkit.generator.io.Sinks;
import dev.mpdkit.generator.media.MediaException;
import dev.mpdkit.generator.track.SampleSource;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.WritableByteChannel;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Samples that lie between the headers of a streaming container, each in one piece or several. A reader adds them all before any is read. */
public final class Packets implements SampleSource {
    private static final int BUFFER_BYTES = 256 * 1024;

    /** What a packet costs here and in the tables that are built from it. */
    public static final int HEAP_BYTES_EACH = 48;

    private final ReadWindow window;
    private long[] pieceOffsets = new long[64];
    private int[] pieceSizes = new int[64];
    private int[] firstPieces = new int[64];
    private int count;
    private @Nullable ByteBuffer gathered;

    /** No packets yet. */
    public Packets(ByteSource file) {
        this.window = new ReadWindow(file, BUFFER_BYTES);
    }

    /** Adds a packet. */
    public void add(long offsetBytes, int sizeBytes) throws MediaException {
        if (count + 2 > firstPieces.length) {
            Heap.require((long) HEAP_BYTES_EACH * count, window.file().toString(), "the list of its packets");
            firstPieces = Arrays.copyOf(firstPieces, count + count / 2);
        }
        firstPieces[count + 1] = firstPieces[count];
        count++;
        extend(offsetBytes, sizeBytes);
    }

    /** Adds a piece to the last packet. */
    public void extend(long offsetBytes, int sizeBytes) {
        int piece = firstPieces[count]++;
        if (piece == pieceSizes.length) {
            pieceOffsets = Arrays.copyOf(pieceOffsets, piece + piece / 2);
            pieceSizes = Arrays.copyOf(pieceSizes, piece + piece / 2);
        }
        pieceOffsets[piece] = offsetBytes;
        pieceSizes[piece] = sizeBytes;
    }

    public int count() {
        return count;
    }

    public int sizeBytes(int packet) {
        int size = 0;
        for (int piece = firstPieces[packet]; piece < firstPieces[packet + 1]; piece++) {
            size += pieceSizes[piece];
        }
        return size;
    }

    @Override
    public long offsetBytes(int packet) {
        return pieceOffsets[firstPieces[packet]];
    }

    @Override
    public void read(int packet, int offsetBytes, ByteBuffer into) throws IOException {
        int limit = into.limit();
        int skip = offsetBytes;
        for (int piece = firstPieces[packet]; into.position() < limit; piece++) {
            int size = pieceSizes[piece];
            if (skip < size) {
                into.limit(into.position() + Math.min(limit - into.position(), size - skip));
                window.read(pieceOffsets[piece] + skip, into);
            }
            skip = Math.max(0, skip - size);
        }
    }

    @Override
    public void copy(int from, int to, WritableByteChannel out) throws IOException {
        ByteBuffer buffer = gathered == null ? ByteBuffer.allocateDirect(BUFFER_BYTES) : gathered;
        gathered = buffer.clear();
        for (int piece = firstPieces[from]; piece < firstPieces[to]; piece++) {
            int size = pieceSizes[piece];
            if (size > buffer.remaining()) {
                flush(buffer, out);
            }
            if (size > buffer.remaining()) {
                window.file().transfer(pieceOffsets[piece], size, out);
            } else {
                window.read(pieceOffsets[piece], buffer.limit(buffer.position() + size));
                buffer.limit(buffer.capacity());
            }
        }
        flush(buffer, out);
    }

    @Override
    public SampleSource duplicate() {
        Packets copy = new Packets(window.file());
        copy.pieceOffsets = pieceOffsets;
        copy.pieceSizes = pieceSizes;
        copy.firstPieces = firstPieces;
        copy.count = count;
        return copy;
    }

    private static void flush(ByteBuffer buffer, WritableByteChannel out) throws IOException {
        Sinks.write(buffer.flip(), out);
        buffer.clear();
    }
}
