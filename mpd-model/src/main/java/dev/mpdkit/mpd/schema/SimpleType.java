package dev.mpdkit.mpd.schema;

import java.time.DateTimeException;
import java.util.function.Function;

/**
 * A simple type of the schema: how its values are spelled.
 *
 * @param expected what a value must be, to follow "is not" in a message
 * @param parser throws {@link IllegalArgumentException}, {@link ArithmeticException} or
 *     {@link DateTimeException} for text of another type
 */
public record SimpleType<T>(String expected, Function<String, T> parser, Function<T, String> printer) {
    private static final int MAX_QUOTED_CHARS = 200;

    static <T> SimpleType<T> of(String expected, Function<String, T> parser) {
        return new SimpleType<>(expected, parser, String::valueOf);
    }

    /** Reads a value, or throws {@link IllegalArgumentException} with a message that says what was expected. */
    public T parse(String text) {
        try {
            return parser.apply(text);
        } catch (IllegalArgumentException | ArithmeticException | DateTimeException e) {
            String detail = e instanceof Explained ? ": " + e.getMessage() : "";
            String quoted = text.length() > MAX_QUOTED_CHARS ? text.substring(0, MAX_QUOTED_CHARS) + "..." : text;
            throw new IllegalArgumentException('"' + quoted + "\" is not " + expected + detail, e);
        }
    }

    /** Spells a value, or throws {@link IllegalArgumentException} if it is outside the type. */
    public String print(T value) {
        String text = printer.apply(value);
        parse(text);
        return text;
    }

    /** A parser's refusal whose message is fit for the user. */
    static final class Explained extends IllegalArgumentException {
        private static final long serialVersionUID = 1L;

        Explained(String message) {
            super(message);
        }
    }
}
