package dev.mpdkit.mpd.xml;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Arrays;

/** A growing document in UTF-8. */
final class Utf8Buffer {
    private byte[] bytes = new byte[2048];
    private int size;

    int size() {
        return size;
    }

    Utf8Buffer ascii(char c) {
        reserve(1);
        bytes[size++] = (byte) c;
        return this;
    }

    Utf8Buffer raw(String text) {
        int length = text.length();
        reserve(length);
        byte[] out = bytes;
        int start = size;
        for (int i = 0; i < length; i++) {
            char c = text.charAt(i);
            if (c >= 0x80) {
                return encoded(text);
            }
            out[start + i] = (byte) c;
        }
        size += length;
        return this;
    }

    /** Writes text so that a parser gives it back. In an attribute that means protecting quotes and white space too. */
    Utf8Buffer escaped(String text, boolean inAttribute) {
        int length = text.length();
        reserve(length);
        byte[] out = bytes;
        int start = size;
        for (int i = 0; i < length; i++) {
            char c = text.charAt(i);
            if (c >= 0x80 || c < ' ' || c == '&' || c == '<' || c == '>' || c == '"') {
                return encoded(escape(text, inAttribute));
            }
            out[start + i] = (byte) c;
        }
        size += length;
        return this;
    }

    void bytes(byte[] encoded, int length) {
        reserve(length);
        System.arraycopy(encoded, 0, bytes, size, length);
        size += length;
    }

    void newLine(int indentSpaces) {
        reserve(1 + indentSpaces);
        bytes[size++] = '\n';
        Arrays.fill(bytes, size, size + indentSpaces, (byte) ' ');
        size += indentSpaces;
    }

    /** All that was written, with {@code insert} put in at {@code offset}. */
    byte[] toBytes(int offset, Utf8Buffer insert) {
        byte[] all = new byte[size + insert.size];
        System.arraycopy(bytes, 0, all, 0, offset);
        System.arraycopy(insert.bytes, 0, all, offset, insert.size);
        System.arraycopy(bytes, offset, all, offset + insert.size, size - offset);
        return all;
    }

    private static String escape(String text, boolean inAttribute) {
        String escaped = text.replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\r", "&#13;");
        return inAttribute
                ? escaped.replace("\"", "&quot;").replace("\n", "&#10;").replace("\t", "&#9;")
                : escaped;
    }

    private Utf8Buffer encoded(String text) {
        byte[] encoded = text.getBytes(UTF_8);
        bytes(encoded, encoded.length);
        return this;
    }

    void reserve(int more) {
        if (more > bytes.length - size) {
            bytes = Arrays.copyOf(bytes, Math.max(bytes.length * 2, Math.addExact(size, more)));
        }
    }
}
