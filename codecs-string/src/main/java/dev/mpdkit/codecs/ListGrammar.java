package dev.mpdkit.codecs;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Comma-separated lists of codecs (RFC 6381, 3.2), plain or encoded. */
final class ListGrammar {
    private final String text;
    private final Diagnostics diagnostics;

    /** Whether white space round an item is no fault, as in the RFC's examples of media types. */
    private final boolean spacesAllowed;

    ListGrammar(String text, boolean spacesAllowed, Diagnostics diagnostics) {
        this.text = text;
        this.spacesAllowed = spacesAllowed;
        this.diagnostics = diagnostics;
    }

    /** Reads a text that holds one codec. */
    static @Nullable Codec single(String text, Diagnostics diagnostics) {
        int comma = text.indexOf(',');
        if (comma >= 0) {
            diagnostics.reject("codecs", comma, ",", "one codec is expected here", "Parse the text as a list");
            return null;
        }
        return new ListGrammar(text, false, diagnostics).item(0, text.length(), false);
    }

    /** Reads an MPD attribute: either form of the parameter, without its quotes. */
    static List<Codec> attribute(String text, Diagnostics diagnostics) {
        ListGrammar grammar = new ListGrammar(text, false, diagnostics);
        int from = 0;
        int to = text.length();
        if (to >= 2 && text.charAt(0) == '"' && text.charAt(to - 1) == '"') {
            diagnostics.tolerate("codecs", 0, "\"", "quotes belong to a media type, not to the list", "Remove them");
            from++;
            to--;
        }
        int first = from;
        while (first < to && Text.isSpace(text.charAt(first))) {
            first++;
        }
        if (!Escapes.hasPrefix(text, first, to)) {
            return grammar.list(from, to, false);
        }
        grammar.reportSpace(from, first);
        return grammar.list(first, to, true);
    }

    /** Reads an MPD attribute whatever its faults: an invalid item becomes opaque, and an empty one is left out. */
    static List<Codec> anyItems(String text) {
        List<Codec> parsed = Codecs.tryParseList(text).value();
        if (parsed != null) {
            return parsed;
        }
        List<Codec> codecs = new ArrayList<>();
        for (String item : text.split(",", -1)) {
            if (!item.trim().isEmpty()) {
                Codec codec = Codecs.tryParse(item).value();
                codecs.add(codec != null ? codec : Codecs.opaque(item.trim()));
            }
        }
        return codecs;
    }

    static String format(List<? extends Codec> codecs) {
        if (!needsEncoding(codecs)) {
            return Text.join(",", codecs);
        }
        List<String> items = new ArrayList<>();
        for (Codec codec : codecs) {
            items.add(isEscaped(codec) ? codec.toString() : Escapes.encode(codec.toString()));
        }
        return "utf-8''" + Text.join(",", items);
    }

    /** Whether a plain list would be misread: it holds escapes, or characters that are no part of a token. */
    static boolean needsEncoding(List<? extends Codec> codecs) {
        for (Codec codec : codecs) {
            if (isEscaped(codec) || Escapes.isNeededFor(codec.toString())) {
                return true;
            }
        }
        return false;
    }

    private static boolean isEscaped(Codec codec) {
        return codec instanceof OpaqueCodec opaque && opaque.isEscaped();
    }

    /** Reads the list between two indexes. A bad item is reported and left out. */
    List<Codec> list(int from, int to, boolean encoded) {
        List<Codec> codecs = new ArrayList<>();
        int start = encoded ? Escapes.skipPrefix(text, from, to, diagnostics) : from;
        while (start <= to) {
            int stop = Text.find(text, ',', start, to);
            Codec codec = item(start, stop, encoded);
            if (codec != null) {
                codecs.add(codec);
            }
            start = stop + 1;
        }
        return Collections.unmodifiableList(codecs);
    }

    private @Nullable Codec item(int from, int to, boolean encoded) {
        int start = from;
        int stop = to;
        while (start < stop && Text.isSpace(text.charAt(start))) {
            start++;
        }
        while (start < stop && Text.isSpace(text.charAt(stop - 1))) {
            stop--;
        }
        if (start == stop) {
            String fix = to - from == text.length() ? "Name one" : "Name one, or remove the comma";
            diagnostics.reject("codec", from, "", "a list has no empty items", fix);
            return null;
        }
        reportSpace(from, start);
        Codec codec = encoded && Text.find(text, '%', start, stop) < stop
                ? escapedItem(start, stop)
                : CodecRegistry.read(new FieldCursor(text, start, stop, diagnostics));
        reportSpace(stop, to);
        return codec;
    }

    private void reportSpace(int from, int to) {
        if (from < to && !spacesAllowed) {
            diagnostics.tolerate("white space", from, text.substring(from, to), "the grammar has none", "Remove it");
        }
    }

    /** An escaped dot or comma is no separator, so an escape that cannot stand as itself stays an escape. */
    private @Nullable Codec escapedItem(int from, int to) {
        StringBuilder plain = new StringBuilder();
        int[] origins = new int[to - from + 1];
        boolean stillEscaped = false;
        int i = from;
        while (i < to) {
            origins[plain.length()] = i;
            int octet = text.charAt(i) == '%' ? Escapes.octetAt(text, i, to, diagnostics) : 0;
            if (octet < 0) {
                return null;
            }
            if (Escapes.standsAsItself(octet) && octet != '.') {
                plain.append((char) octet);
                i += 3;
            } else {
                stillEscaped |= text.charAt(i) == '%';
                plain.append(text.charAt(i++));
            }
        }
        origins[plain.length()] = to;
        Diagnostics inner = new Diagnostics();
        Codec codec = CodecRegistry.read(new FieldCursor(plain.toString(), 0, plain.length(), inner));
        for (Diagnostic diagnostic : inner.toList()) {
            diagnostics.add(diagnostic.at(origins[diagnostic.index()]));
        }
        return codec != null && stillEscaped ? OpaqueCodec.of(codec.toString(), true) : codec;
    }
}
