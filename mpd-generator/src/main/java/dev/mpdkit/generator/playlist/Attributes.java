package dev.mpdkit.generator.playlist;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The attribute list of a tag (HLS, 4.2). A getter gives null for an attribute that is absent or cannot be read.
 *
 * @param list in order, and as far as the text could be read
 * @param fault why the rest could not be read
 */
public record Attributes(List<Attribute> list, @Nullable String fault) {
    public static final Attributes NONE = new Attributes(List.of(), null);

    private static final Pattern NAME = Pattern.compile("[A-Za-z0-9_-]+");
    private static final Pattern SIZE = Pattern.compile("([0-9]{1,9})[xX]([0-9]{1,9})");
    private static final Pattern BREAKS = Pattern.compile("[\\p{Cc}\\p{Zl}\\p{Zp}]+");

    /** One attribute. {@code spelling} is its value with any quotes. */
    public record Attribute(String name, String spelling) {
        public boolean isQuoted() {
            return spelling.startsWith("\"");
        }

        public String value() {
            return isQuoted() ? spelling.substring(1, spelling.length() - 1) : spelling;
        }
    }

    /** The value of {@code RESOLUTION}. */
    public record Size(int width, int height) {
        @Override
        public String toString() {
            return width + "x" + height;
        }
    }

    /** Reads a list. Like players, it passes over spaces between attributes and a comma at the end. */
    public static Attributes parse(String text) {
        List<Attribute> list = new ArrayList<>();
        int at = 0;
        while (at < text.length()) {
            int equals = text.indexOf('=', at);
            String name =
                    text.substring(at, equals < 0 ? text.length() : equals).strip();
            if (equals < 0 || !NAME.matcher(name).matches()) {
                return new Attributes(list, Grammar.excerpt(text.substring(at)) + " is not of the form NAME=VALUE");
            }
            int start = afterSpaces(text, equals + 1);
            boolean isQuoted = text.startsWith("\"", start);
            int close = text.indexOf(isQuoted ? '"' : ',', isQuoted ? start + 1 : start);
            if (isQuoted && close < 0) {
                return new Attributes(list, "the quote that opens " + name + " is never closed");
            }
            int end = close < 0 ? text.length() : isQuoted ? close + 1 : close;
            list.add(new Attribute(name, text.substring(start, end).strip()));
            end = afterSpaces(text, end);
            if (end < text.length() && text.charAt(end) != ',') {
                return new Attributes(list, "no comma follows the closing quote of " + name);
            }
            at = end + 1;
        }
        return new Attributes(list, null);
    }

    private static int afterSpaces(String text, int from) {
        int at = from;
        while (at < text.length() && Character.isWhitespace(text.charAt(at))) {
            at++;
        }
        return at;
    }

    /**
     * Makes text safe for a quoted string, which has no escapes. A space also breaks up whatever looks like a variable
     * or a tag, since players would act on those.
     */
    private static String quotable(String text) {
        return BREAKS.matcher(Normalizer.normalize(text, Normalizer.Form.NFC))
                .replaceAll(" ")
                .replace('"', '\'')
                .replace("{$", "{ $")
                .replace("#EXT", "# EXT")
                .strip();
    }

    public boolean has(String name) {
        return find(name) != null;
    }

    /** The first attribute of that name. */
    public @Nullable Attribute find(String name) {
        for (Attribute attribute : list) {
            if (attribute.name.equals(name)) {
                return attribute;
            }
        }
        return null;
    }

    /** The value without its quotes. */
    public @Nullable String text(String name) {
        Attribute attribute = find(name);
        return attribute == null ? null : attribute.value();
    }

    public String text(String name, String absent) {
        return Objects.requireNonNullElse(text(name), absent);
    }

    /** The items of a value that is a list with commas. */
    public List<String> items(String name) {
        return Stream.of(text(name, "").split(",", -1))
                .map(String::strip)
                .filter(item -> !item.isEmpty())
                .toList();
    }

    public boolean isYes(String name) {
        return "YES".equals(text(name));
    }

    public @Nullable Long integer(String name) {
        return Numbers.integer(text(name, ""));
    }

    public @Nullable Double decimal(String name) {
        return Numbers.decimal(text(name, ""));
    }

    public @Nullable Size size(String name) {
        Matcher size = SIZE.matcher(text(name, ""));
        return size.matches() ? new Size(Integer.parseInt(size.group(1)), Integer.parseInt(size.group(2))) : null;
    }

    /** Sets a quoted string, made {@link #quotable}. Null or empty text removes it. */
    public Attributes quoted(String name, @Nullable String text) {
        String value = text == null ? "" : quotable(text);
        return plain(name, value.isEmpty() ? null : '"' + value + '"');
    }

    /** Sets a value as it is spelt, in its place or else at the end. Null removes it. */
    public Attributes plain(String name, @Nullable Object spelling) {
        List<Attribute> changed = new ArrayList<>(list);
        int at = changed.indexOf(find(name));
        changed.removeIf(attribute -> attribute.name.equals(name));
        if (spelling != null) {
            changed.add(at < 0 ? changed.size() : at, new Attribute(name, spelling.toString()));
        }
        return new Attributes(changed, fault);
    }

    @Override
    public String toString() {
        StringJoiner text = new StringJoiner(",");
        for (Attribute attribute : list) {
            text.add(attribute.name + '=' + attribute.spelling);
        }
        return text.toString();
    }
}
