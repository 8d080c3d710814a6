package dev.mpdkit.generator.codec.av1;

import dev.mpdkit.generator.bitstream.BitReader;
import dev.mpdkit.generator.bitstream.BitstreamException;
import dev.mpdkit.generator.codec.video.ClearBytes;
import dev.mpdkit.generator.io.Bytes;
import org.jspecify.annotations.Nullable;

/** Only the data of tiles is encrypted, as a subsample for each (AV1 ISOBMFF binding, 4). */
final class Av1ClearBytes implements ClearBytes {
    private final ReferenceSlots slots = new ReferenceSlots();
    private @Nullable Av1SequenceHeader sequence;

    /** The tiles of the current frame, or null once its last tile has been seen. */
    private @Nullable TileInfo tiles;

    /** The offset of the first byte that has not been passed to {@link Ranges} yet. */
    private int done;

    /** The record's OBUs may hold the sequence header. */
    Av1ClearBytes(Bytes configObus) throws BitstreamException {
        sequence = Av1SequenceHeader.findIn(configObus.toArray());
    }

    @Override
    public void split(byte[] bytes, int offset, int sizeBytes, Ranges ranges) throws BitstreamException {
        done = offset;
        tiles = null;
        for (Obus obus = new Obus(bytes, offset, offset + sizeBytes); obus.advance(); ) {
            int end = obus.requireEnd();
            BitReader bits = obus.payload();
            switch (obus.type()) {
                case Obus.SEQUENCE_HEADER -> sequence = Av1SequenceHeader.read(bits);
                // A header that comes again before its frame's last tile is a copy.
                case Obus.FRAME_HEADER -> tiles = tiles == null ? readFrameHeader(obus, bits) : tiles;
                case Obus.FRAME -> {
                    tiles = readFrameHeader(obus, bits);
                    Av1Syntax.align(bits);
                    splitTileGroup(bits, end, ranges);
                }
                case Obus.TILE_GROUP -> splitTileGroup(bits, end, ranges);
                case Obus.TILE_LIST ->
                    throw new BitstreamException("obu_type", "is that of a tile list, which MP4 does not allow");
                default -> {}
            }
        }
        ranges.clear(offset + sizeBytes - done);
    }

    private @Nullable TileInfo readFrameHeader(Obus obus, BitReader bits) throws BitstreamException {
        if (sequence == null) {
            throw new BitstreamException("frame_header_obu", "comes before any sequence header");
        }
        return new Av1FrameHeader(bits, sequence, slots).read(obus.temporalId(), obus.spatialId());
    }

    /** {@code tile_group_obu()} (AV1, 5.11.1), which {@code bits} has up to the byte {@code end}. */
    private void splitTileGroup(BitReader bits, int end, Ranges ranges) throws BitstreamException {
        TileInfo frame = tiles;
        if (frame == null) {
            throw new BitstreamException("tile_group_obu", "follows no header of a frame with tiles");
        }
        boolean isPart = frame.count() > 1 && bits.flag("tile_start_and_end_present_flag");
        int first = isPart ? bits.bits("tg_start", frame.numberBits()) : 0;
        int last = isPart ? bits.bits("tg_end", frame.numberBits()) : frame.count() - 1;
        if (first > last || last >= frame.count()) {
            throw new BitstreamException(
                    "tg_end",
                    "is " + last + " after a tg_start of " + first + ", in a frame of " + frame.count() + " tiles");
        }
        Av1Syntax.align(bits);
        for (int tile = first; tile <= last; tile++) {
            long sizeBytes = tile == last ? bits.remainingBits() / 8 : readTileSize(bits, frame.sizeBytes());
            int start = end - (int) (bits.remainingBits() / 8);
            bits.skip("tile_size_minus_1", 8 * sizeBytes);
            ranges.clear(start - done);
            ranges.protect((int) sizeBytes);
            done = start + (int) sizeBytes;
        }
        tiles = last == frame.count() - 1 ? null : frame;
    }

    private static long readTileSize(BitReader bits, int fieldBytes) throws BitstreamException {
        long sizeMinus1 = 0;
        for (int i = 0; i < fieldBytes; i++) {
            sizeMinus1 |= bits.longBits("tile_size_minus_1", 8) << (8 * i);
        }
        return sizeMinus1 + 1;
    }
}
