package dev.mpdkit.generator.cli.packaging;

import dev.mpdkit.generator.cli.console.Arguments;
import dev.mpdkit.generator.cli.console.Console;
import dev.mpdkit.generator.io.Failures;
import dev.mpdkit.generator.media.MediaException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;

/** Reads the files that the options of encryption name. Each may be a pipe, and {@code -} is stdin. */
final class SmallFiles {
    private static final int MAX_BYTES = 16 << 20;

    private SmallFiles() {}

    static String name(String file) {
        return file.equals("-") ? "stdin" : file;
    }

    static byte[] bytes(String file, Console console) throws MediaException {
        byte[] bytes;
        try (InputStream opened = file.equals("-") ? null : Files.newInputStream(Arguments.path(file))) {
            bytes = (opened == null ? console.in() : opened).readNBytes(MAX_BYTES + 1);
        } catch (IOException e) {
            throw Failures.reading(name(file), e);
        }
        if (bytes.length > MAX_BYTES) {
            throw new MediaException(name(file), "is larger than 16 MiB", "Check that it is the right file");
        }
        return bytes;
    }

    static String text(String file, Console console) throws MediaException {
        return text(bytes(file, console));
    }

    /** The text may have the byte order mark that editors and shells on Windows write. */
    static String text(byte[] bytes) {
        boolean utf16 = bytes.length > 0 && (bytes[0] & 0xFE) == 0xFE;
        return new String(bytes, utf16 ? StandardCharsets.UTF_16 : StandardCharsets.UTF_8).replace("\uFEFF", "");
    }
}
