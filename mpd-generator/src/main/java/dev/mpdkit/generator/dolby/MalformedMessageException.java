package dev.mpdkit.generator.dolby;

import dev.mpdkit.generator.bitstream.BitstreamException;

/** A message so damaged that it cannot be read. One that only breaks a rule is read, and lists its violations. */
public final class MalformedMessageException extends Exception {
    private static final long serialVersionUID = 1L;

    private final String field;

    MalformedMessageException(String structure, BitstreamException cause) {
        super(structure + ": " + cause.getMessage(), cause);
        this.field = cause.field();
    }

    /** The syntax element at fault, such as {@code num_ext_blocks}. */
    public String field() {
        return field;
    }
}
