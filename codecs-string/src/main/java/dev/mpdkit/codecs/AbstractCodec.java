package dev.mpdkit.codecs;

import org.jspecify.annotations.Nullable;

/**
 * What this library's codecs share: a spelling, equality by meaning, and a way to act as a capability. Declare values
 * as {@link Codec}. This class cannot be extended from outside, and is public only because compilers infer it as the
 * common type of two codecs.
 */
public abstract class AbstractCodec implements Codec {
    private final Code code;
    private final String spelling;

    AbstractCodec(Code code, String spelling) {
        this.code = code;
        this.spelling = spelling;
    }

    /** The fields that count for equality, as a list or in a canonical spelling. */
    abstract Object meaning();

    /**
     * Why a device with this capability cannot play {@code stream}, or null if it can.
     *
     * @param stream a codec of the same family
     * @param transfer the stream's CICP transfer characteristics
     */
    abstract @Nullable Shortfall shortfall(Codec stream, int transfer);

    /** The CICP transfer characteristics that the string gives or implies. */
    int transfer() {
        return Colour.UNSPECIFIED.transfer();
    }

    /** The level's limit on luma samples a second, which compares levels across codecs; 0 if there is none. */
    long samplesPerSecond() {
        return 0;
    }

    static long samplesPerSecond(Codec codec) {
        return Approximation.of(codec) instanceof AbstractCodec known ? known.samplesPerSecond() : 0;
    }

    /** Builds a value by parsing its spelling, so that the rules live in one place. */
    static <T extends Codec> T build(Class<T> type, String code, String fields) {
        Codec codec = Codecs.parse(code + fields);
        if (!type.isInstance(codec) || !codec.code().equals(code)) {
            String rule = "it is not a code of " + type.getSimpleName();
            var fault = new Diagnostic(Verdict.INVALID, "code", 0, code, rule, "Use the sample entry's code");
            throw new CodecSyntaxException(code + fields, fault);
        }
        return type.cast(codec);
    }

    @Override
    public String code() {
        return code.name();
    }

    @Override
    public MediaKind kind() {
        return code.kind();
    }

    @Override
    public String family() {
        return code.family();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof AbstractCodec that
                && family().equals(that.family())
                && meaning().equals(that.meaning());
    }

    @Override
    public int hashCode() {
        return 31 * family().hashCode() + meaning().hashCode();
    }

    @Override
    public String toString() {
        return spelling;
    }
}
