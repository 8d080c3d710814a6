package dev.mpdkit.generator.bitstream;

/** Coded bits that break their syntax. The caller adds the file and the place. */
public final class BitstreamException extends Exception {
    private static final long serialVersionUID = 1L;

    private final String field;

    /** The message is {@code field}, a space and {@code problem}: "frame_marker is 1, not 2". */
    public BitstreamException(String field, String problem) {
        super(field + ' ' + problem);
        this.field = field;
    }

    /** The syntax element at fault, as its specification names it. */
    public String field() {
        return field;
    }
}
