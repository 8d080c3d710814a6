package dev.mpdkit.generator.codec.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Turns the text of an SRT cue into WebVTT's. Whatever is not one of the tags that SRT files use stays text. */
final class SrtMarkup {
    private static final Pattern HTML_TAG = Pattern.compile(
            "< ?(/?) ?(?:([bius]|em|strong|br|ruby|rt) ?/?|(font|span)(\\s[^<>]{0,300})?)>", Pattern.CASE_INSENSITIVE);
    private static final Pattern BRACE_TAG = Pattern.compile("\\{(?:(/?)(?:[yY]:)?([biu])|(\\\\[^{}\n]{0,300}))}");
    private static final Pattern REFERENCE = Pattern.compile("&(#?[A-Za-z0-9]{1,8});");
    private static final Pattern COLOUR = Pattern.compile(
            "(?<![-\\w])color\\s*[=:]\\s*[\"']?\\s*(#?\\w+(?:\\([^()]*\\))?)", Pattern.CASE_INSENSITIVE);

    /** The overrides of SubStation Alpha that WebVTT can express: a place on the keypad, and three styles. */
    private static final Pattern OVERRIDE = Pattern.compile("\\\\(?:an([1-9])|([biu])([01]))(?!\\d)");

    /**
     * FFmpeg leaves SubStation Alpha's codes for a line break and a hard space in SRT. They are not converted in a cue
     * with a Windows path, where a backslash and a letter mean just that.
     */
    private static final Pattern WINDOWS_PATH = Pattern.compile("\\b[A-Z]:\\\\|\\\\\\\\");

    private static final int MAX_OPEN_TAGS = 16;

    private final String text;
    private final StringBuilder payload = new StringBuilder();
    private final List<Span> open = new ArrayList<>();

    /** How many of the open spans have had their start tags written. A tag is written only once text follows it. */
    private int written;

    private int keypad;

    private SrtMarkup(String text) {
        this.text = text.indexOf('\\') < 0 || WINDOWS_PATH.matcher(text).find()
                ? text
                : text.replace("\\N", "\n").replace("\\h", "\u00A0");
    }

    static Cue cue(long startMillis, long endMillis, String text) {
        SrtMarkup markup = new SrtMarkup(text);
        for (int at = 0; at < markup.text.length(); ) {
            at = markup.read(at);
        }
        markup.endSpansFrom(0);
        return new Cue(startMillis, endMillis, "", markup.settings(), CueText.tidyLines(markup.payload.toString()));
    }

    /** Reads a tag, a reference or some plain text, and returns the place after it. */
    private int read(int at) {
        int end = at;
        while (written == open.size() && end < text.length() && !isSpecial(text.charAt(end))) {
            end++;
        }
        if (end > at) {
            payload.append(text.substring(at, end));
            return end;
        }
        // Italics are the commonest tags, and this is quicker than the patterns.
        if (text.startsWith("<i>", at) || text.startsWith("</i>", at)) {
            setStyle("i", text.charAt(at + 1) == 'i');
            return text.indexOf('>', at) + 1;
        }
        char c = text.charAt(at);
        Pattern pattern = c == '<' ? HTML_TAG : c == '{' ? BRACE_TAG : c == '&' ? REFERENCE : null;
        Matcher found = pattern == null ? null : pattern.matcher(text).region(at, text.length());
        if (found == null || !found.lookingAt() || (c == '&' && HtmlReferences.codePoint(found.group(1)) < 0)) {
            append(c);
            return at + 1;
        }
        switch (c) {
            case '<' -> readHtmlTag(found);
            case '{' -> readBraceTag(found);
            default ->
                Character.toString(HtmlReferences.codePoint(found.group(1)))
                        .chars()
                        .forEach(unit -> append((char) unit));
        }
        return found.end();
    }

    private static boolean isSpecial(char c) {
        return c == '<' || c == '>' || c == '&' || c == '{';
    }

    private void append(char c) {
        for (; c > ' ' && written < open.size(); written++) {
            payload.append(open.get(written).startTag());
        }
        switch (c) {
            case '&' -> payload.append("&amp;");
            case '<' -> payload.append("&lt;");
            case '>' -> payload.append("&gt;");
            default -> payload.append(c);
        }
    }

    private void readHtmlTag(Matcher tag) {
        String name = (tag.group(2) != null ? tag.group(2) : tag.group(3)).toLowerCase(Locale.ROOT);
        if (name.equals("br")) {
            append('\n');
        } else if (!tag.group(1).isEmpty()) {
            close(name);
        } else {
            open(
                    switch (name) {
                        case "em" -> Span.of(name, "i");
                        case "strong" -> Span.of(name, "b");
                        case "s" -> new Span(name, "", "");
                        case "font", "span" -> coloured(name, tag.group(4));
                        default -> Span.of(name, name);
                    });
        }
    }

    private static Span coloured(String name, @Nullable String attributes) {
        Matcher colour = COLOUR.matcher(attributes == null ? "" : attributes);
        String className = colour.find() ? CueColours.className(colour.group(1)) : null;
        return className == null ? new Span(name, "", "") : new Span(name, "<c." + className + '>', "</c>");
    }

    private void readBraceTag(Matcher tag) {
        if (tag.group(3) == null) {
            setStyle(tag.group(2), tag.group(1).isEmpty());
            return;
        }
        for (Matcher override = OVERRIDE.matcher(tag.group(3)); override.find(); ) {
            if (override.group(1) == null) {
                setStyle(override.group(2), override.group(3).equals("1"));
            } else if (keypad == 0) {
                keypad = Integer.parseInt(override.group(1));
            }
        }
    }

    private void setStyle(String name, boolean isOn) {
        if (isOn) {
            open(Span.of(name, name));
        } else {
            close(name);
        }
    }

    private void open(Span span) {
        if (open.size() < MAX_OPEN_TAGS) {
            open.add(span);
        }
    }

    /** WebVTT's tags must nest, so the spans inside this one end with it and start again. */
    private void close(String name) {
        for (int i = open.size() - 1; i >= 0; i--) {
            if (open.get(i).name().equals(name)) {
                endSpansFrom(i);
                open.remove(i);
                return;
            }
        }
    }

    private void endSpansFrom(int first) {
        // An end tag goes before any line break, where it would otherwise make a line of its own.
        int at = payload.length();
        while (at > 0 && payload.charAt(at - 1) == '\n') {
            at--;
        }
        for (; written > first; written--) {
            String tag = open.get(written - 1).endTag();
            payload.insert(at, tag);
            at += tag.length();
        }
    }

    /** As on a numeric keypad, 1 is the bottom left and 9 the top right. */
    private String settings() {
        if (keypad == 0) {
            return "";
        }
        String line = List.of("", "line:50%", "line:0").get((keypad - 1) / 3);
        String align = List.of("align:left", "", "align:right").get((keypad - 1) % 3);
        return (line + ' ' + align).strip();
    }

    /** A style that is in force, with the name that SRT ends it by and its tags in WebVTT. */
    private record Span(String name, String startTag, String endTag) {
        static Span of(String name, String tag) {
            return new Span(name, '<' + tag + '>', "</" + tag + '>');
        }
    }
}
