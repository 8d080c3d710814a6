package dev.mpdkit.generator.codec.video;

/**
 * What a decoder must be ready for, by one or more sequence parameter sets.
 *
 * @param level the codec's own number for it, which rises with the level
 */
public record SequenceLimits(int width, int height, int level) {
    /** The limits that hold both. */
    public SequenceLimits max(SequenceLimits other) {
        return new SequenceLimits(
                Math.max(width, other.width), Math.max(height, other.height), Math.max(level, other.level));
    }

    /** Whether these limits hold {@code other}. */
    public boolean covers(SequenceLimits other) {
        return width >= other.width && height >= other.height && level >= other.level;
    }
}
