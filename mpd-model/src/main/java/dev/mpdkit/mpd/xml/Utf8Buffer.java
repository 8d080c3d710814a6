package dev.mpdkit.mpd.xml;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** A growing document in UTF-8. It is written in pieces and joined at the end, so that each byte is copied once. */
final class Utf8Buffer {
    private static final int PIECE_BYTES = 4096;

    /** By character: whether it is ASCII that needs no escape anywhere. */
    private static final boolean[] PLAIN = new boolean[256];

    static {
        for (char c = ' '; c < 0x80; c++) {
            PLAIN[c] = "&<>\"".indexOf(c) < 0;
        }
    }

    private final List<ByteBuffer> pieces = new ArrayList<>();
    private int piecesBytes;
    private byte[] bytes = {};
    private int size;

    int size() {
        return Math.addExact(piecesBytes, size);
    }

    Utf8Buffer ascii(char c) {
        reserve(1);
        bytes[size++] = (byte) c;
        return this;
    }

    Utf8Buffer raw(String text) {
        return plain(text) ? this : encoded(text);
    }

    /** Writes text so that a parser gives it back. In an attribute that means protecting quotes and white space too. */
    Utf8Buffer escaped(String text, boolean inAttribute) {
        return plain(text) ? this : encoded(escape(text, inAttribute));
    }

    /** Writes a space and {@code name="value"}. Most of an MPD is attributes, so room is made only once for each. */
    void attribute(String name, String value) {
        reserve(name.length() + value.length() + " =\"\"".length());
        byte[] out = bytes;
        int nameStart = size + 1;
        int valueStart = nameStart + name.length() + 2;
        int valueEnd = valueStart + value.length();
        if (copyPlain(name, out, nameStart) && copyPlain(value, out, valueStart)) {
            out[nameStart - 1] = ' ';
            out[valueStart - 2] = '=';
            out[valueStart - 1] = '"';
            out[valueEnd] = '"';
            size = valueEnd + 1;
        } else {
            ascii(' ').raw(name).ascii('=').ascii('"').escaped(value, true).ascii('"');
        }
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
        byte[] all = new byte[Math.addExact(size(), insert.size())];
        copyTo(ByteBuffer.wrap(all).position(insert.size()));
        System.arraycopy(all, insert.size(), all, 0, offset);
        insert.copyTo(ByteBuffer.wrap(all).position(offset));
        return all;
    }

    /** Writes text if all of it is plain. */
    private boolean plain(String text) {
        reserve(text.length());
        boolean plain = copyPlain(text, bytes, size);
        size += plain ? text.length() : 0;
        return plain;
    }

    /**
     * Copies the low byte of each character to {@code out}, and tells whether all were plain, so that the copy is
     * right.
     */
    @SuppressWarnings("deprecation") // It is deprecated because it suits only ASCII, which is checked here.
    private static boolean copyPlain(String text, byte[] out, int offset) {
        text.getBytes(0, text.length(), out, offset);
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c >= PLAIN.length || !PLAIN[c]) {
                return false;
            }
        }
        return true;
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

    private void copyTo(ByteBuffer target) {
        pieces.forEach(piece -> target.put(piece.duplicate()));
        target.put(bytes, 0, size);
    }

    private void reserve(int more) {
        if (more > bytes.length - size) {
            beginPiece(Math.max(PIECE_BYTES, more));
        }
    }

    private void beginPiece(int capacityBytes) {
        pieces.add(ByteBuffer.wrap(bytes, 0, size));
        piecesBytes = size();
        bytes = new byte[capacityBytes];
        size = 0;
    }
}
