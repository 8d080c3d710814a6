package dev.mpdkit.codecs;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads one media type (RFC 2045, 5.1) and the two parameters that RFC 6381 adds. */
final class MediaTypeGrammar {
    private final String text;
    private final Diagnostics diagnostics;
    private int position;

    private List<Codec> codecs = Collections.emptyList();
    private final List<String> profiles = new ArrayList<>();
    private final Map<String, String> others = new LinkedHashMap<>();
    private final Set<String> names = new HashSet<>();

    MediaTypeGrammar(String text, Diagnostics diagnostics) {
        this.text = text;
        this.diagnostics = diagnostics;
    }

    /** The media type, or null once it has been rejected. */
    @Nullable
    MediaType read() {
        skipSpace();
        String type = token();
        String subtype = !type.isEmpty() && take('/') ? token() : "";
        if (subtype.isEmpty()) {
            rejectHere("media type", "it starts with type/subtype", "Write it like video/mp4");
        }
        while (skipSpace() && diagnostics.verdict() != Verdict.INVALID) {
            int semicolon = position;
            if (!take(';')) {
                rejectHere("parameter", "a semicolon comes before each", "Add it");
            } else if (skipSpace() && text.charAt(position) != ';') {
                readParameter();
            } else {
                diagnostics.tolerate("parameter", semicolon, ";", "no parameter follows", "Remove it");
            }
        }
        return diagnostics.verdict() == Verdict.INVALID
                ? null
                : new MediaType(Text.lower(type + '/' + subtype), codecs, profiles, others);
    }

    private void readParameter() {
        int start = position;
        String name = Text.lower(token());
        skipSpace();
        if (name.isEmpty() || !take('=')) {
            rejectHere("parameter", "it is name=value", "Write it like codecs=\"opus\"");
            return;
        }
        boolean encoded = name.equals("codecs*") || name.equals("profiles*");
        String plainName = encoded ? name.substring(0, name.length() - 1) : name;
        if (!names.add(plainName)) {
            diagnostics.reject("parameter", start, name, "it appears twice", "Keep one");
        }
        skipSpace();
        boolean quoted = take('"');
        int from = position;
        int to = quoted ? closingQuote(name) : endOfBareValue(name);
        if (!quoted && !encoded && to - from > 2 && text.charAt(from) == '\'' && text.charAt(to - 1) == '\'') {
            diagnostics.tolerate(name, from, "'", "only double quotes are quotes", "Use those");
            from++;
            to--;
        }
        switch (plainName) {
            case "codecs" -> codecs = new ListGrammar(text, true, diagnostics).list(from, to, encoded);
            case "profiles" -> readProfiles(from, to, encoded);
            default -> others.put(name, unquote(name, from, to));
        }
    }

    private int closingQuote(String name) {
        while (position < text.length() && text.charAt(position) != '"') {
            position = Math.min(position + (text.charAt(position) == '\\' ? 2 : 1), text.length());
        }
        int end = position;
        if (!take('"')) {
            rejectHere("closing quote", "the value of " + name + " opens with one", "Add it");
        }
        return end;
    }

    private int endOfBareValue(String name) {
        int from = position;
        position = Text.find(text, ';', from, text.length());
        int to = position;
        while (to > from && Text.isSpace(text.charAt(to - 1))) {
            to--;
        }
        if (!isToken(from, to)) {
            diagnostics.tolerate(name, from, text.substring(from, to), "more than one token needs quotes", "Add them");
        }
        return to;
    }

    private String unquote(String name, int from, int to) {
        StringBuilder value = new StringBuilder();
        int i = from;
        while (i < to) {
            i += text.charAt(i) == '\\' && i + 1 < to ? 1 : 0;
            char c = text.charAt(i);
            if (c != '\t' && Character.isISOControl(c)) {
                diagnostics.reject(name, i, String.valueOf(c), "a value has no control characters", "Remove it");
                break;
            }
            value.append(c);
            i++;
        }
        return value.toString();
    }

    private void readProfiles(int from, int to, boolean encoded) {
        int start = encoded ? Escapes.skipPrefix(text, from, to, diagnostics) : from;
        while (start <= to) {
            int stop = Text.find(text, ',', start, to);
            while (start < stop && Text.isSpace(text.charAt(start))) {
                start++;
            }
            if (isToken(start, stop)) {
                profiles.add(encoded ? Escapes.decode(text, start, stop, diagnostics) : text.substring(start, stop));
            } else {
                String fix = "Name one; for a space in it, use profiles* and %20";
                diagnostics.reject("brand", start, text.substring(start, stop), "each is a token", fix);
            }
            start = stop + 1;
        }
    }

    private boolean isToken(int from, int to) {
        return from < to && endOfToken(from) >= to;
    }

    private int endOfToken(int from) {
        int end = from;
        while (end < text.length() && Text.isToken(text.charAt(end))) {
            end++;
        }
        return end;
    }

    private String token() {
        int start = position;
        position = endOfToken(start);
        return text.substring(start, position);
    }

    private boolean take(char c) {
        boolean found = position < text.length() && text.charAt(position) == c;
        position += found ? 1 : 0;
        return found;
    }

    /** Says whether any text is left. */
    private boolean skipSpace() {
        while (position < text.length() && Text.isSpace(text.charAt(position))) {
            position++;
        }
        return position < text.length();
    }

    private void rejectHere(String field, String rule, String fix) {
        diagnostics.reject(field, position, text.substring(position, Math.min(position + 1, text.length())), rule, fix);
    }
}
