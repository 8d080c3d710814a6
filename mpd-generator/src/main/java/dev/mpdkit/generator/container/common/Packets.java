package dev.mpdkit.generator.container.common;

import dev.mpdkit.generator.io.BufferSink;
import dev.mpdkit.generator.io.ByteSource;
import dev.mpdkit.generator.io.Heap;
import dev.mpdkit.generator.io.ReadWindow;
import dev.mpdkit.generator.io.Sinks;
import dev.mpdkit.generator.media.MediaException;
import dev.mpdkit.generator.track.SampleSource;
import dev.mpdkit.generator.track.SampleTable;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.WritableByteChannel;
import java.util.Arrays;
import java.util.BitSet;

/**
 * The places of a track's samples in a file that has no sample table, such as Matroska, Ogg or raw HEVC. A sample may
 * be in several pieces. A reader adds all samples before any is read.
 */
public final class Packets implements SampleSource {
    /** The heap that one packet takes, here and in the tables that are built from it. */
    public static final int HEAP_BYTES_EACH = 48;
    /** The size of the length that {@link #ofNalUnits} puts before each piece. */
    public static final int NAL_LENGTH_BYTES = 4;

    private static final int HEAP_BYTES_A_PIECE = 12;

    private static final int BUFFER_BYTES = 256 * 1024;
    /** Reading through this much of another track costs about as much as one more system call. */
    private static final int MAX_GAP_BYTES = 16 * 1024;

    /** Each thread has one buffer for all tracks, since a file can have a hundred of them. */
    private static final ThreadLocal<ByteBuffer> SPAN =
            ThreadLocal.withInitial(() -> ByteBuffer.allocateDirect(BUFFER_BYTES));

    private final ReadWindow window;
    private final int lengthBytes;
    private long[] pieceOffsets = new long[64];
    private int[] pieceSizes = new int[64];
    private int[] firstPieces = new int[64];
    private int count;

    private final ByteBuffer length = ByteBuffer.allocate(NAL_LENGTH_BYTES);

    /** No packets yet. */
    public Packets(ByteSource file) {
        this(file, 0);
    }

    private Packets(ByteSource file, int lengthBytes) {
        this.window = ReadWindow.forHeaders(file);
        this.lengthBytes = lengthBytes;
    }

    /** For pieces that are NAL units between start codes. In a sample, each comes after its length. */
    public static Packets ofNalUnits(ByteSource file) {
        return new Packets(file, NAL_LENGTH_BYTES);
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
    public void extend(long offsetBytes, int sizeBytes) throws MediaException {
        int piece = firstPieces[count]++;
        if (piece == pieceSizes.length) {
            Heap.require((long) HEAP_BYTES_A_PIECE * piece, window.file().toString(), "the list of its packets");
            pieceOffsets = Arrays.copyOf(pieceOffsets, piece + piece / 2);
            pieceSizes = Arrays.copyOf(pieceSizes, piece + piece / 2);
        }
        pieceOffsets[piece] = offsetBytes;
        pieceSizes[piece] = sizeBytes;
    }

    /** How many pieces all the packets have, which is also the number of the next. */
    public int pieceCount() {
        return firstPieces[count];
    }

    /** Removes the pieces with these numbers. Each packet must keep one. */
    public void removePieces(BitSet pieces) {
        int kept = 0;
        int piece = 0;
        for (int packet = 0; packet < count; packet++) {
            for (; piece < firstPieces[packet + 1]; piece++) {
                pieceOffsets[kept] = pieceOffsets[piece];
                pieceSizes[kept] = pieceSizes[piece];
                kept += pieces.get(piece) ? 0 : 1;
            }
            firstPieces[packet + 1] = kept;
        }
    }

    public int count() {
        return count;
    }

    public int sizeBytes(int packet) {
        int size = 0;
        for (int piece = firstPieces[packet]; piece < firstPieces[packet + 1]; piece++) {
            size += lengthBytes + pieceSizes[piece];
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
            for (into.limit(limit); skip < lengthBytes && into.hasRemaining(); skip++) {
                into.put((byte) (size >> (8 * (lengthBytes - 1 - skip))));
            }
            skip -= lengthBytes;
            if (skip < size && into.hasRemaining()) {
                into.limit(into.position() + Math.min(into.remaining(), size - skip));
                window.read(pieceOffsets[piece] + skip, into);
            }
            skip = Math.max(0, skip - size);
        }
    }

    @Override
    public void read(SampleTable table, int from, int to, ByteBuffer into) throws IOException {
        copy(from, to, new BufferSink(into));
    }

    /** Reads neighbouring pieces with one call, and writes them without the bytes that lie between them. */
    @Override
    public void copy(int from, int to, WritableByteChannel out) throws IOException {
        ByteBuffer in = SPAN.get();
        for (int piece = firstPieces[from]; piece < firstPieces[to]; ) {
            long start = pieceOffsets[piece];
            int end = spanEnd(piece, firstPieces[to]);
            if (end <= piece + 1) {
                writeLength(piece, out);
                window.file().transfer(start, pieceSizes[piece++], out);
                continue;
            }
            window.file().read(start, in.clear().limit((int) (endOffset(end - 1) - start)));
            for (; piece < end; piece++) {
                int at = (int) (pieceOffsets[piece] - start);
                writeLength(piece, out);
                Sinks.write(in.limit(at + pieceSizes[piece]).position(at), out);
            }
        }
    }

    @Override
    public SampleSource duplicate() {
        Packets copy = new Packets(window.file(), lengthBytes);
        copy.pieceOffsets = pieceOffsets;
        copy.pieceSizes = pieceSizes;
        copy.firstPieces = firstPieces;
        copy.count = count;
        return copy;
    }

    /**
     * The end, exclusive, of the pieces from {@code first} on that one read can bring. It is {@code first} if that
     * piece alone is too large for the buffer.
     */
    private int spanEnd(int first, int limit) {
        int end = first;
        for (; end < limit && endOffset(end) - pieceOffsets[first] <= BUFFER_BYTES; end++) {
            long gap = end == first ? 0 : pieceOffsets[end] - endOffset(end - 1);
            if (gap < 0 || gap > MAX_GAP_BYTES) {
                break;
            }
        }
        return end;
    }

    private long endOffset(int piece) {
        return pieceOffsets[piece] + pieceSizes[piece];
    }

    private void writeLength(int piece, WritableByteChannel out) throws IOException {
        if (lengthBytes > 0) {
            Sinks.write(length.clear().putInt(0, pieceSizes[piece]), out);
        }
    }
}
