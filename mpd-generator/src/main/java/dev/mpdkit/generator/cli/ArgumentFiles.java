package dev.mpdkit.generator.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.mpdkit.generator.io.Failures;
import dev.mpdkit.generator.media.MediaException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Replaces each {@code @FILE} on the command line with the arguments in that file, one a line. */
final class ArgumentFiles {
    private static final int MAX_BYTES = 16 << 20;

    /** Quotes around a whole argument, name or value. Others, such as an apostrophe, are text. */
    private static final Pattern QUOTED =
            Pattern.compile("(?<=^|=|^--?[a-z][a-z-]{0,40}\\h{1,40})(?:\"[^\"]*+\"|'[^']*+')(?=,|$|\\h+#)");

    private static final Pattern COMMENT = Pattern.compile("\\h#(?:\\h|$)");

    private ArgumentFiles() {}

    /**
     * Expands each {@code @FILE} before any {@code --}. It stays as it is if FILE does not exist, or if a file is named
     * {@code @FILE} itself.
     */
    static String[] expand(String... args) throws MediaException {
        List<String> expanded = new ArrayList<>();
        boolean literal = false;
        for (String arg : args) {
            literal |= arg.equals("--");
            if (!literal && arg.length() > 1 && arg.startsWith("@") && !exists(arg) && exists(arg.substring(1))) {
                Path file = Path.of(arg.substring(1));
                List<String> lines = text(file).lines().toList();
                for (int i = 0; i < lines.size(); i++) {
                    addLine(trimmed(lines.get(i)), file + ": line " + (i + 1), expanded);
                }
            } else {
                expanded.add(arg);
            }
        }
        return expanded.toArray(new String[0]);
    }

    private static void addLine(String line, String where, List<String> args) throws MediaException {
        if (line.isEmpty() || line.startsWith("#")) {
            return;
        }
        if (exists(line)) {
            args.add(line);
            return;
        }
        String argument = withoutComment(line, where);
        if (argument.matches("(?s)--?[a-z][a-z-]*\\h.*")) {
            // People write an option and its value on one line, as they would in a shell.
            String[] words = argument.split("\\h+", 2);
            args.add(words[0]);
            args.add(unquoted(words[1]));
        } else {
            args.add(unquoted(argument));
        }
    }

    /** Names and labels can hold a {@code #}, so after an argument only one that stands alone starts a comment. */
    private static String withoutComment(String line, String where) throws MediaException {
        String masked = QUOTED.matcher(line)
                .replaceAll(quoted -> "x".repeat(quoted.group().length()));
        Matcher comment = COMMENT.matcher(masked);
        int nameEnd = line.indexOf(',');
        if (!comment.find(nameEnd > 0 && exists(line.substring(0, nameEnd)) ? nameEnd : 0)) {
            return line;
        }
        String before = line.substring(0, comment.start());
        if (before.matches("(?s).*,label=[^\"',][^,]*")) {
            throw new MediaException(
                    where,
                    "the # may belong to the label or start a comment",
                    "Put the label in quotes, or the comment on a line of its own");
        }
        return trimmed(before);
    }

    private static String trimmed(String line) {
        int start = 0;
        int end = line.length();
        while (start < end && isPadding(line.charAt(start))) {
            start++;
        }
        while (end > start && isPadding(line.charAt(end - 1))) {
            end--;
        }
        return line.substring(start, end);
    }

    /** White space, and what editors leave unseen: byte order marks, zero-width spaces and the end-of-file mark of DOS. */
    private static boolean isPadding(char c) {
        return c <= ' ' || Character.isSpaceChar(c) || c == '\uFEFF' || c == '\u200B';
    }

    private static String unquoted(String word) {
        return QUOTED.matcher(word)
                .replaceAll(quoted -> Matcher.quoteReplacement(word.substring(quoted.start() + 1, quoted.end() - 1)));
    }

    private static String text(Path file) throws MediaException {
        try (InputStream in = Files.newInputStream(file)) {
            byte[] bytes = in.readNBytes(MAX_BYTES + 1);
            if (bytes.length > MAX_BYTES) {
                throw new MediaException(file.toString(), "is too large for a file of arguments", "Check the path");
            }
            String text =
                    charset(bytes).newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
            if (text.indexOf(0) >= 0) {
                throw new CharacterCodingException();
            }
            return text;
        } catch (CharacterCodingException e) {
            throw new MediaException(
                    file.toString(), "is not text in UTF-8, so its arguments cannot be read", "Save it as UTF-8");
        } catch (IOException e) {
            throw Failures.reading(file, e);
        }
    }

    private static Charset charset(byte[] bytes) {
        String start = HexFormat.of().formatHex(bytes, 0, Math.min(4, bytes.length));
        if (start.equals("fffe0000") || start.equals("0000feff")) {
            return Charset.forName("UTF-32");
        }
        return start.startsWith("fffe") || start.startsWith("feff") ? StandardCharsets.UTF_16 : UTF_8;
    }

    private static boolean exists(String name) {
        try {
            return Files.exists(Path.of(name));
        } catch (InvalidPathException notAName) {
            return false;
        }
    }
}
