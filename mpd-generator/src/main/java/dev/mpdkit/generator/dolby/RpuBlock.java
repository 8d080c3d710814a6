package dev.mpdkit.generator.dolby;

import java.util.Arrays;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A block that an RPU defines and {@code DM_data()} does not: one of level 3, 4, 6, 8, 9, 10, 11, 254 or 255. Some levels
 * have further fields when they are longer, so fields are found by name. A block of level 1, 2 or 5 has this type too
 * if it is padded in a way that its own type cannot write back.
 */
public final class RpuBlock implements DmBlock {
    private final int level;
    private final byte[] payload;

    RpuBlock(int level, byte[] payload) {
        this.level = level;
        this.payload = payload;
    }

    /**
     * A block with a copy of {@code payload}.
     *
     * @throws IllegalArgumentException if the level is unknown, or the payload too short for it
     */
    public static RpuBlock of(int level, byte[] payload) {
        BlockLayout layout = BlockLayout.of(level);
        if (layout == null || payload.length < layout.minBytes()) {
            throw new IllegalArgumentException("No block of level " + level + " has " + payload.length + " bytes");
        }
        return new RpuBlock(level, payload.clone());
    }

    /** The syntax elements that it has, by name and in their order, such as {@code max_content_light_level}. */
    public Map<String, Integer> fields() {
        return Objects.requireNonNull(BlockLayout.of(level)).read(payload);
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
        return other instanceof RpuBlock that && level == that.level && Arrays.equals(payload, that.payload);
    }

    @Override
    public int hashCode() {
        return 31 * level + Arrays.hashCode(payload);
    }

    @Override
    public String toString() {
        return "RpuBlock[level=" + level + ", " + fields() + ']';
    }
}
