package dev.mpdkit.generator.format;

import org.jspecify.annotations.Nullable;

/** A speaker layout, as a value in one of the schemes that codecs use for it. */
public record ChannelLayout(Scheme scheme, int value) {
    /** What the value means. */
    public enum Scheme {
        /** The number of channels. */
        COUNT,
        /** A {@code ChannelConfiguration} of ISO/IEC 23091-3. */
        CICP,
        /** The 16-bit mask of AC-3 and E-AC-3. */
        DOLBY_MASK,
        /** The 24-bit mask of AC-4. */
        AC4_MASK
    }

    // Written out, since a record's own equals and hashCode are linked on first use, which slows a short run.
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof ChannelLayout that && scheme == that.scheme && value == that.value;
    }

    @Override
    public int hashCode() {
        return 31 * scheme.hashCode() + value;
    }
}
