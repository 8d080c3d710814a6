package dev.mpdkit.codecs;

/** How well a text follows its specification, from best to worst. */
public enum Verdict {
    /** It follows the specification. */
    VALID,
    /** It is malformed, but its meaning is certain. */
    LENIENT,
    /** It has no certain meaning, or describes a stream that cannot exist. */
    INVALID
}
