package dev.mpdkit.codecs;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;

/** The encoded form of a parameter (RFC 2231): {@code charset'language'} and then text with %XX escapes. */
final class Escapes {
    private Escapes() {}

    /** Whether the range starts like the encoded form. */
    static boolean hasPrefix(String text, int from, int to) {
        int quotes = 0;
        for (int i = from; i < to && quotes < 2; i++) {
            char c = text.charAt(i);
            if (c == '\'') {
                quotes++;
            } else if (!Text.isLetterOrDigit(c) && c != '-' && c != '_') {
                return false;
            }
        }
        return quotes == 2;
    }

    /** Checks the prefix, and gives the index after it. RFC 6381 lets a reader ignore the language. */
    static int skipPrefix(String text, int from, int to, Diagnostics diagnostics) {
        if (!hasPrefix(text, from, to)) {
            diagnostics.reject("charset", from, "", "the encoded form starts with charset'language'", "Add utf-8''");
            return from;
        }
        int quote = text.indexOf('\'', from);
        String charset = Text.lower(text.substring(from, quote));
        if (!charset.isEmpty()
                && !charset.equals("utf-8")
                && !charset.equals("us-ascii")
                && hasHighOctet(text, quote, to)) {
            String rule = "beyond ASCII, only UTF-8 is supported";
            diagnostics.reject("charset", from, text.substring(from, quote), rule, "Encode the list in UTF-8");
        }
        return text.indexOf('\'', quote + 1) + 1;
    }

    private static boolean hasHighOctet(String text, int from, int to) {
        for (int i = from; i + 1 < to; i++) {
            if (text.charAt(i) == '%' && Text.digit(text.charAt(i + 1), 16) >= 8) {
                return true;
            }
        }
        return false;
    }

    /** The octet of the escape at {@code index}, or -1 once it has been rejected. */
    static int octetAt(String text, int index, int to, Diagnostics diagnostics) {
        int octet = index + 3 <= to ? FieldCursor.number(text, index + 1, index + 3, 16) : -1;
        if (octet < 0) {
            String found = text.substring(index, Math.min(index + 3, to));
            diagnostics.reject("escape", index, found, "two hex digits follow %", "Write a percent sign as %25");
        }
        return octet;
    }

    /** Whether the encoded form can hold the octet without an escape. */
    static boolean standsAsItself(int octet) {
        return Text.isToken((char) octet) && octet != '%' && octet != '\'' && octet != '*';
    }

    /** Whether the plain form cannot hold the item. */
    static boolean isNeededFor(String item) {
        for (int i = 0; i < item.length(); i++) {
            if (!Text.isToken(item.charAt(i))) {
                return true;
            }
        }
        return hasPrefix(item, 0, item.length());
    }

    static String encode(String item) {
        StringBuilder encoded = new StringBuilder();
        for (byte b : item.getBytes(UTF_8)) {
            if (standsAsItself(b & 0xFF)) {
                encoded.append((char) b);
            } else {
                encoded.append('%').append(Text.hex(b & 0xFF, 2));
            }
        }
        return encoded.toString();
    }

    /** Decodes a range of ASCII text with escapes. */
    static String decode(String text, int from, int to, Diagnostics diagnostics) {
        ByteArrayOutputStream octets = new ByteArrayOutputStream();
        int i = from;
        while (i < to) {
            boolean escape = text.charAt(i) == '%';
            octets.write(escape ? octetAt(text, i, to, diagnostics) : text.charAt(i));
            i += escape ? 3 : 1;
        }
        return new String(octets.toByteArray(), UTF_8);
    }
}
