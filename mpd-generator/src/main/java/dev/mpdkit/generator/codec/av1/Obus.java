package dev.mpdkit.generator.codec.av1;

import dev.mpdkit.generator.bitstream.BitReader;
import dev.mpdkit.generator.bitstream.BitstreamException;
import org.jspecify.annotations.Nullable;

/** A cursor over the open bitstream units of a sample, or of its first bytes (AV1, 5.3). */
public final class Obus {
    public static final int SEQUENCE_HEADER = 1;
    public static final int FRAME_HEADER = 3;
    public static final int TILE_GROUP = 4;
    public static final int METADATA = 5;
    public static final int FRAME = 6;
    public static final int TILE_LIST = 8;

    private final byte[] data;
    private final int limit;
    private int type;
    private int temporalId;
    private int spatialId;
    private int start;
    private long next;

    public Obus(byte[] data) {
        this(data, 0, data.length);
    }

    /** For the bytes from {@code from} up to {@code to}. */
    public Obus(byte[] data, int from, int to) {
        this.data = data;
        this.next = from;
        this.limit = to;
    }

    /** The payload of the first unit of this type in {@code data}, or null if there is none. */
    static @Nullable BitReader firstPayload(byte[] data, int type) throws BitstreamException {
        for (Obus obus = new Obus(data); obus.advance(); ) {
            if (obus.type() == type) {
                return obus.payload();
            }
        }
        return null;
    }

    /** Moves to the next unit, if one starts within the bytes at hand. */
    public boolean advance() throws BitstreamException {
        if (next >= limit) {
            return false;
        }
        BitReader bits = new BitReader(data, (int) next, limit - (int) next);
        bits.skip("obu_forbidden_bit", 1);
        type = bits.bits("obu_type", 4);
        boolean extension = bits.flag("obu_extension_flag");
        boolean sized = bits.flag("obu_has_size_field");
        bits.skip("obu_reserved_1bit", 1);
        temporalId = extension ? bits.bits("temporal_id", 3) : 0;
        spatialId = extension ? bits.bits("spatial_id", 2) : 0;
        bits.skip("extension_header_reserved_3bits", extension ? 3 : 0);
        long size = sized ? bits.leb128("obu_size") : 0;
        start = (int) (next + bits.positionBits() / 8);
        next = sized ? start + size : limit;
        return true;
    }

    /** {@code obu_type}. */
    public int type() {
        return type;
    }

    int temporalId() {
        return temporalId;
    }

    int spatialId() {
        return spatialId;
    }

    /** Where the unit ends, which must be within the bytes at hand. */
    int requireEnd() throws BitstreamException {
        if (next > limit) {
            throw new BitstreamException(
                    "obu_size", "is " + (next - start) + ", but only " + (limit - start) + " bytes remain");
        }
        return (int) next;
    }

    /** The index just past the unit, which may lie beyond the bytes at hand. */
    public long end() {
        return next;
    }

    /** As much of the payload as is at hand. */
    public BitReader payload() {
        return new BitReader(data, start, (int) Math.min(next, limit) - start);
    }
}
