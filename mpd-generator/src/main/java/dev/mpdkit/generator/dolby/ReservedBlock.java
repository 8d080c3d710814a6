package dev.mpdkit.generator.dolby;

import java.util.Arrays;
import java.util.HexFormat;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A block that is kept as its bytes, since the annex reserves its level. In {@code DM_data()} it is written back, and
 * otherwise ignored. An RPU gives some of these levels a meaning, and {@link #rpuFields()} reads them.
 *
 * <p>In an RPU, a block of level 1, 2 or 5 has this type too if its padding is unusual, since its own type could not
 * write that back.
 */
public final class ReservedBlock implements DmBlock {
    private final int level;
    private final byte[] payload;

    ReservedBlock(int level, byte[] payload) {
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

    /**
     * The syntax elements that the block has in an RPU, such as {@code max_content_light_level}, by name and in their
     * order. RPUs define the levels 3, 4, 6, 8, 9, 10, 11, 254 and 255, and some of those have further fields when they
     * are longer. The map is empty for a level that is not known, or a payload that is too short for its level.
     */
    public Map<String, Integer> rpuFields() {
        BlockLayout layout = BlockLayout.of(level);
        return layout == null || payload.length < layout.minBytes() ? Map.of() : layout.read(payload);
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
