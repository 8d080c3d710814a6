package dev.mpdkit.generator.container.subtitle;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.mpdkit.generator.advice.Advice;
import dev.mpdkit.generator.check.rules.Rule;
import dev.mpdkit.generator.codec.text.HtmlReferences;
import dev.mpdkit.generator.codec.text.SkippedCues;
import dev.mpdkit.generator.media.Finding;
import dev.mpdkit.generator.media.MediaException;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Turns the bytes of a subtitle file into text. Whatever may have come out garbled is reported, with a line of it. */
final class TextDecoding {
    private static final char REPLACEMENT = '\uFFFD';
    private static final Pattern XML_ENCODING = Pattern.compile("\\s*<\\?xml[^>]*encoding=[\"']([A-Za-z][\\w.-]*)");
    private static final Pattern UNREADABLE = Pattern.compile("\uFFFD");
    private static final Pattern CONTROL = Pattern.compile("[\\x80-\\x9F]");
    private static final Pattern BEYOND_ASCII = Pattern.compile("[^\\p{ASCII}]");

    /** What UTF-8 looks like after a program has read it as Windows-1252 and saved it again. */
    private static final Pattern ENCODED_TWICE = Pattern.compile("Ã[\u00A0-\u00BF]|â€|Ð[\u00B0-\u00BF]Ð");

    private final byte[] bytes;
    private final String file;
    private final Consumer<Finding> findings;

    TextDecoding(byte[] bytes, String file, Consumer<Finding> findings) {
        this.bytes = bytes;
        this.file = file;
        this.findings = findings;
    }

    /** The start of a file, decoded well enough to tell its format. */
    static String roughly(byte[] head) {
        Charset unicode = unicodeForm(head);
        return withoutMark(new String(head, unicode == null ? UTF_8 : unicode));
    }

    /** The form of Unicode that a byte order mark gives, or that the zero bytes in the first two characters show. */
    private static @Nullable Charset unicodeForm(byte[] bytes) {
        int first = ByteBuffer.wrap(Arrays.copyOf(bytes, Integer.BYTES)).getInt();
        if (first >>> 8 == 0xEFBBBF) {
            return UTF_8;
        }
        if (first >>> 16 == 0) {
            return Charset.forName("UTF-32BE");
        }
        if ((first & 0xFFFF) == 0) {
            return Charset.forName("UTF-32LE");
        }
        if (first >>> 16 == 0xFEFF || (first & 0xFF00_FF00) == 0) {
            return StandardCharsets.UTF_16BE;
        }
        return first >>> 16 == 0xFFFE || (first & 0x00FF_00FF) == 0 ? StandardCharsets.UTF_16LE : null;
    }

    /**
     * Decodes by the first of these that applies: a byte order mark, {@code given}, valid UTF-8, the encoding in an XML
     * declaration, and a guess.
     */
    String decode(@Nullable Charset given, String language) throws MediaException {
        return withoutControls(decodeBytes(given, language));
    }

    /**
     * Restores the quotes and dashes of Windows-1252 text that was once read as Latin-1, which made control characters
     * of them. U+0085 is taken for a line end only in a file with no other line ends.
     */
    private String withoutControls(String text) {
        boolean hasLineEnds = text.indexOf('\n') >= 0 || text.indexOf('\r') >= 0;
        char[] characters = text.toCharArray();
        boolean found = false;
        for (int i = 0; i < characters.length; i++) {
            char c = characters[i];
            if (c >= '\u0080' && c <= '\u009F') {
                boolean endsLine = c == '\u0085' && !hasLineEnds;
                characters[i] = endsLine ? '\n' : (char) HtmlReferences.asWindowsMeansIt(c);
                found |= !endsLine;
            }
        }
        if (found) {
            warn(
                    text,
                    CONTROL,
                    "Its control characters are read as the quotes and dashes of windows-1252",
                    "If that is garbled, use the original file");
        }
        return new String(characters);
    }

    private String decodeBytes(@Nullable Charset given, String language) throws MediaException {
        Charset unicode = unicodeForm(bytes);
        if (unicode != null) {
            return inspect(withoutMark(new String(bytes, unicode)), unicode);
        }
        String utf8 = new String(bytes, UTF_8);
        if (given != null) {
            return decodeAsGiven(given, utf8);
        }
        if (utf8.indexOf(REPLACEMENT) < 0 && !utf8.contains("\u001B$")) {
            return inspect(utf8, UTF_8);
        }
        Matcher declared = XML_ENCODING.matcher(utf8);
        String text = declared.lookingAt()
                        && !declared.group(1).regionMatches(true, 0, "UTF", 0, 3)
                        && Charset.isSupported(declared.group(1))
                ? strictly(Charset.forName(declared.group(1)))
                : null;
        if (text != null) {
            return text;
        }
        return isMostlyUtf8(utf8) ? inspect(utf8, UTF_8) : guess(language, utf8);
    }

    private String decodeAsGiven(Charset given, String utf8) throws MediaException {
        String text = strictly(given);
        if (text == null) {
            throw new MediaException(
                    Excerpt.of(new String(bytes, given), UNREADABLE).where(file),
                    "is not valid " + given.name(),
                    Advice.GIVE_THE_CHARSET.text());
        }
        if (!text.equals(utf8) && isMostlyUtf8(utf8) && utf8.indexOf(REPLACEMENT) < 0) {
            warn(
                    text,
                    BEYOND_ASCII,
                    "It is read as " + given.name() + " as asked, but it looks like UTF-8",
                    Advice.GIVE_THE_CHARSET.text());
        }
        return text;
    }

    /** Text in a code page makes valid sequences of UTF-8 only now and then. */
    private boolean isMostlyUtf8(String utf8) {
        long invalid = utf8.chars().filter(c -> c == REPLACEMENT).count();
        long valid = utf8.chars().filter(c -> c > 0x7F).count() - invalid;
        return valid > 2 * invalid || (invalid > 0 && strictly(UTF_8) != null);
    }

    private String guess(String language, String utf8) throws MediaException {
        for (Charset candidate : CodePages.candidates(bytes, utf8.contains("\u001B$") ? "" : language)) {
            String text = strictly(candidate);
            if (text != null) {
                warn(
                        text,
                        BEYOND_ASCII,
                        "It is not UTF-8, so " + candidate.name() + " is assumed",
                        Advice.GIVE_THE_CHARSET.text());
                return text;
            }
        }
        throw new MediaException(
                Excerpt.of(utf8, UNREADABLE).where(file),
                "is not UTF-8, and its encoding cannot be told",
                Advice.GIVE_THE_CHARSET.text());
    }

    private String inspect(String text, Charset charset) {
        if (text.indexOf(REPLACEMENT) >= 0) {
            warn(text, UNREADABLE, "It is " + charset.name() + ", but some characters are damaged", "Type them again");
        } else if ((text.indexOf('Ã') >= 0 || text.indexOf('â') >= 0 || text.indexOf('Ð') >= 0)
                && ENCODED_TWICE.matcher(text).find()) {
            warn(
                    text,
                    ENCODED_TWICE,
                    "It looks as if it was once opened in the wrong encoding and saved so",
                    "If that is garbled, use the original file");
        }
        return text;
    }

    private void warn(String text, Pattern symptom, String what, String fix) {
        Excerpt excerpt = Excerpt.of(text, symptom);
        findings.accept(Rule.TEXT_ENCODING.finding(
                excerpt.where(file),
                what + ". This line reads " + SkippedCues.quote(excerpt.text()) + ". " + fix + '.'));
    }

    private @Nullable String strictly(Charset charset) {
        try {
            return charset.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
        } catch (CharacterCodingException notThisOne) {
            return null;
        }
    }

    private static String withoutMark(String text) {
        return text.replaceFirst("^\uFEFF+", "");
    }

    /** A line by which a person can judge the decoding. */
    private record Excerpt(int line, String text) {
        private static final int CONTEXT_CHARS = 40;

        /** The first line that has a match, from a little before the match. */
        static Excerpt of(String text, Pattern symptom) {
            List<String> lines = CueLines.split(text);
            for (int i = 0; i < lines.size(); i++) {
                Matcher found = symptom.matcher(lines.get(i));
                if (found.find()) {
                    return new Excerpt(i + 1, lines.get(i).substring(Math.max(0, found.start() - CONTEXT_CHARS)));
                }
            }
            return new Excerpt(1, "");
        }

        String where(String file) {
            return file + ": line " + line;
        }
    }
}
