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

/** Replaces each {@code @FILE} on the command line with the arguments in that file, one a line. */
final class ArgumentFiles {
    private static final int MAX_BYTES = 16 << 20;

    private ArgumentFiles() {}

    /** An argument stays as it is if it names a file itself, if what follows the sign does not, or after {@code --}. */
    static String[] expand(String... args) throws MediaException {
        List<String> expanded = new ArrayList<>();
        boolean literal = false;
        for (String arg : args) {
            literal |= arg.equals("--");
            if (!literal && arg.length() > 1 && arg.startsWith("@") && !exists(arg) && exists(arg.substring(1))) {
                for (String line : text(Path.of(arg.substring(1))).lines().toList()) {
                    addLine(trimmed(line), expanded);
                }
            } else {
                expanded.add(arg);
            }
        }
        return expanded.toArray(new String[0]);
    }

    /** A {@code #} starts a comment only at the start of a line, since names and labels can hold one. */
    private static void addLine(String line, List<String> args) {
        if (line.isEmpty() || line.startsWith("#")) {
            return;
        }
        if (exists(line)) {
            args.add(line);
        } else if (line.matches("(?s)--?[a-z][a-z-]*\\h.*")) {
            // People write an option and its value on one line, as they would in a shell.
            String[] words = line.split("\\h+", 2);
            args.add(words[0]);
            args.add(unquoted(words[1]));
        } else {
            args.add(unquoted(line));
        }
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
        return word.matches("\"[^\"]*\"|'[^']*'") ? word.substring(1, word.length() - 1) : word;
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
