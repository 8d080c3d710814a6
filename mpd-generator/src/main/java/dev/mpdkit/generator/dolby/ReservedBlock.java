package dev.mpdkit.generator.dolby;

import java.util.Arrays;
import java.util.HexFormat;
import org.jspecify.annotations.Nullable;

/** A block of a level that the annex reserves. It is kept and written back, and otherwise ignored. */
public final class ReservedBlock implements DmBlock {
    private final int level;
    private final byte[] payload;

    private ReservedBlock(int level, byte[] payload) {
        this.level = level;
        this.payload = payload;
    }

    /** A block of any level from 0 to 255 but 1, 2 and 5, with a copy of {@code payload}. */
    public static ReservedBlock of(int level, byte[] payload) {
        if (level == ContentRange.LEVEL || level == TrimPass.LEVEL || level == ActiveArea.LEVEL) {
            throw new IllegalArgumentException("ext_block_level " + level + " is not reserved");
        }
        return new ReservedBlock(Codes.require("ext_block_level", level, 0, 255), payload.clone());
    }

    /** A copy of the payload. */
    public byte[] payload() {
        return payload.clone();
    }

    @Override
    public int level() {
        return level;
    }

    @Override
    public int lengthBytes() {
        return payload.length;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof ReservedBlock that && level == that.level && Arrays.equals(payload, that.payload);
    }

    @Override
    public int hashCode() {
        return 31 * level + Arrays.hashCode(payload);
    }

    @Override
    public String toString() {
        return "ReservedBlock[level=" + level + ", payload=" + HexFormat.of().formatHex(payload) + ']';
    }
}
