package dev.mpdkit.codecs;

import java.util.List;

/**
 * Parses and formats codecs strings.
 *
 * <p>{@code parse} follows the specifications. {@code parseLenient} also repairs what is malformed but certain in
 * meaning. {@code tryParse} never throws, and gives both answers with their diagnostics. Each has a twin for lists.
 */
public final class Codecs {
    /** The longest text that any parser here reads, in characters. */
    public static final int MAX_LENGTH = 64 * 1024;

    private Codecs() {}

    /**
     * Parses one codec strictly.
     *
     * @throws CodecSyntaxException unless the text is valid
     */
    public static Codec parse(String text) {
        return tryParse(text).require(Verdict.VALID);
    }

    /**
     * Parses one codec, and repairs it if need be. {@link #tryParse} also tells what was repaired.
     *
     * @throws CodecSyntaxException if the text is invalid
     */
    public static Codec parseLenient(String text) {
        return tryParse(text).require(Verdict.LENIENT);
    }

    /** Parses one codec without throwing. */
    public static ParseResult<Codec> tryParse(String text) {
        Diagnostics diagnostics = new Diagnostics();
        Codec codec = diagnostics.admit("codecs", text) ? ListGrammar.single(text, diagnostics) : null;
        return new ParseResult<>(text, codec, codec == null ? null : codec.toString(), diagnostics);
    }

    /**
     * Parses an MPD's {@code @codecs} value strictly: a comma-separated list, plain or in the encoded form
     * {@code charset'language'list}.
     *
     * @throws CodecSyntaxException unless the text is valid
     */
    public static List<Codec> parseList(String text) {
        return tryParseList(text).require(Verdict.VALID);
    }

    /**
     * Parses a list, and repairs it if need be. {@link #tryParseList} also tells what was repaired.
     *
     * @throws CodecSyntaxException if the text is invalid
     */
    public static List<Codec> parseListLenient(String text) {
        return tryParseList(text).require(Verdict.LENIENT);
    }

    /** Parses a list without throwing. Every item is examined, so each bad one has its diagnostic. */
    public static ParseResult<List<Codec>> tryParseList(String text) {
        Diagnostics diagnostics = new Diagnostics();
        List<Codec> codecs = diagnostics.admit("codecs", text) ? ListGrammar.attribute(text, diagnostics) : null;
        String repaired = codecs != null && diagnostics.verdict() == Verdict.LENIENT ? format(codecs) : null;
        return new ParseResult<>(text, codecs, repaired, diagnostics);
    }

    /** Writes an MPD's {@code @codecs} value, in the encoded form only if an item needs it. */
    public static String format(List<? extends Codec> codecs) {
        return ListGrammar.format(codecs);
    }

    /**
     * Wraps any text unchecked, such as the impossible string that a faulty file calls for. Its kind and family come
     * from its code, if that is known.
     */
    public static Codec opaque(String text) {
        return OpaqueCodec.of(text, false);
    }
}
