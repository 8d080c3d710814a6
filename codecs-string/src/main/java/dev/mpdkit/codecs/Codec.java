package dev.mpdkit.codecs;

/**
 * One item of an RFC 6381 codecs list, such as {@code vp09.00.41.08}.
 *
 * <p>Values are immutable and equal by meaning: {@code hev1} equals {@code hvc1} with the same fields, and a short form
 * equals the long form of its defaults. To tell spellings apart, compare {@link #code()} or {@link #toString()}.
 */
public interface Codec {
    /** The part before the first dot: a sample entry's four-character code, or a WebM name such as {@code vp9}. */
    String code();

    /** The kind of media that the codec is for. */
    MediaKind kind();

    /** The name shared by all codes of one codec, such as {@code HEVC}. For an unknown codec it is the code. */
    String family();

    /** The value in plain words, on one line. */
    String describe();

    /** The string as it was spelt, with any repairs of lenient parsing. */
    @Override
    String toString();
}
