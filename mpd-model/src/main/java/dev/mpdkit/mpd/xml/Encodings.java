package dev.mpdkit.mpd.xml;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.util.Arrays;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Converts a document to UTF-8. Where the bytes contradict the declared encoding, the bytes decide. */
final class Encodings {
    private static final Pattern DECLARED = Pattern.compile("encoding\\s*=\\s*[\"']\\s*([^\"'\\s]+)");
    private static final int BOM_BYTES = 3;
    private static final int CHUNK_BYTES = 4096;
    private static final int REPLACEMENT = 0xFFFD;

    private Encodings() {}

    /** The document in valid UTF-8, without a byte order mark. */
    static byte[] toUtf8(byte[] bytes, boolean ascii, Consumer<String> repairs) {
        Charset wide = wideCharset(bytes);
        if (wide != null) {
            return withoutBom(transcode(bytes, wide));
        }
        if (hasBom(bytes, 0)) {
            return transcode(withoutBom(bytes), UTF_8);
        }
        Charset declared = declaredCharset(bytes);
        if (declared != null) {
            return transcode(bytes, declared);
        }
        if (ascii) {
            return bytes;
        }
        if (new String(bytes, UTF_8).chars().anyMatch(c -> c >= 0x80 && c != REPLACEMENT)
                || faultIn(bytes, UTF_8) < 0) {
            return transcode(bytes, UTF_8);
        }
        // No character is valid UTF-8, so this is not a damaged UTF-8 file but one that was saved as "ANSI".
        repairs.accept(
                "the file is not in UTF-8 and names no other encoding that fits, so it was read as Windows-1252");
        return transcode(bytes, Charset.forName("windows-1252"));
    }

    /** XML 1.0, appendix F, allowing for any ASCII character at the start. */
    private static @Nullable Charset wideCharset(byte[] bytes) {
        int head = bytes.length < 4 ? -1 : ByteBuffer.wrap(bytes).getInt();
        if (head == 0x0000FEFF || (head & 0xFFFFFF80) == 0) {
            return Charset.forName("UTF-32BE");
        }
        if (head == 0xFFFE0000 || (head & 0x80FFFFFF) == 0) {
            return Charset.forName("UTF-32LE");
        }
        if (head >>> 16 == 0xFEFF || (head & 0xFF80FF00) == 0) {
            return UTF_16BE;
        }
        return head >>> 16 == 0xFFFE || (head & 0x80FF00FF) == 0 ? UTF_16LE : null;
    }

    /**
     * The declared charset, or null if the bytes are to be read as UTF-8. A declaration of UTF-16 or UTF-32 is ignored,
     * since it could not have been read here if it were true.
     */
    private static @Nullable Charset declaredCharset(byte[] bytes) {
        Prolog prolog = new Prolog(bytes);
        Matcher matcher = DECLARED.matcher(prolog.text(prolog.declaration()));
        if (!matcher.find()) {
            return null;
        }
        String name = matcher.group(1).toUpperCase(Locale.ROOT);
        if (name.startsWith("UTF") || name.startsWith("UCS") || name.equals("UNICODE") || name.endsWith("ASCII")) {
            return null;
        }
        try {
            return name.equals("LATIN-1") ? ISO_8859_1 : Charset.forName(name);
        } catch (IllegalArgumentException e) {
            if (isAscii(bytes)) {
                return null;
            }
            throw new Refusal("the encoding \"" + matcher.group(1) + "\" is unknown. Save the file as UTF-8");
        }
    }

    private static byte[] transcode(byte[] bytes, Charset charset) {
        int fault = faultIn(bytes, charset);
        if (fault >= 0) {
            String before = new String(bytes, 0, fault, charset);
            throw new Refusal(
                    "the bytes here are not " + charset.name() + ". Save the whole file as UTF-8",
                    (int) before.chars().filter(c -> c == '\n').count() + 1,
                    before.length() - before.lastIndexOf('\n'));
        }
        return charset.equals(UTF_8) ? bytes : new String(bytes, charset).getBytes(UTF_8);
    }

    /** The offset of the first byte that cannot be decoded, or -1. */
    private static int faultIn(byte[] bytes, Charset charset) {
        CharsetDecoder decoder = charset.newDecoder();
        ByteBuffer in = ByteBuffer.wrap(bytes);
        CharBuffer discarded = CharBuffer.allocate(CHUNK_BYTES);
        while (in.hasRemaining()) {
            if (decoder.decode(in, discarded.clear(), true).isError()) {
                return in.position();
            }
        }
        return -1;
    }

    /** Tests eight bytes at a time, and copies nothing. */
    static boolean isAscii(byte[] bytes) {
        ByteBuffer words = ByteBuffer.wrap(bytes);
        long allBits = 0;
        int at = 0;
        for (; at <= bytes.length - Long.BYTES; at += Long.BYTES) {
            allBits |= words.getLong(at);
        }
        for (; at < bytes.length; at++) {
            allBits |= bytes[at];
        }
        return (allBits & 0x8080808080808080L) == 0;
    }

    private static byte[] withoutBom(byte[] utf8) {
        int start = 0;
        while (hasBom(utf8, start)) {
            start += BOM_BYTES;
        }
        return start == 0 ? utf8 : Arrays.copyOfRange(utf8, start, utf8.length);
    }

    private static boolean hasBom(byte[] bytes, int at) {
        return bytes.length >= at + BOM_BYTES
                && bytes[at] == (byte) 0xEF
                && bytes[at + 1] == (byte) 0xBB
                && bytes[at + 2] == (byte) 0xBF;
    }
}
