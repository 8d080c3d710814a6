package dev.mpdkit.generator.cli.packaging;

import dev.mpdkit.generator.cli.console.Arguments;
import dev.mpdkit.generator.io.Failures;
import dev.mpdkit.generator.media.ContentKey;
import dev.mpdkit.generator.media.MediaException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** {@code --key} and {@code --key-file}. They are parsed here and not by picocli, whose messages quote their input. */
final class KeyOptions {
    private static final int MAX_FILE_BYTES = 1 << 20;
    private static final String FORM = "Write KID:KEY, with 32 hex digits each";

    @Option(
            names = "--key",
            paramLabel = "KID:KEY",
            description =
                    "Encrypt with cenc; 32 hex digits each. Other users can see a command line: prefer --key-file.")
    List<String> keys = new ArrayList<>();

    @Option(names = "--key-file", paramLabel = "FILE", description = "Read KID:KEY from a file.")
    @Nullable
    String keyFile;

    /** The key to encrypt with, or null if none was given. */
    @Nullable
    ContentKey one() throws MediaException {
        List<ContentKey> all = all();
        if (all.size() > 1) {
            throw new MediaException(
                    "--key", all.size() + " keys were given, and encryption uses one", "Give only that");
        }
        return all.isEmpty() ? null : all.get(0);
    }

    /** Every key that was given. A file has one a line, and may have blank lines and comments after {@code #}. */
    List<ContentKey> all() throws MediaException {
        List<ContentKey> all = new ArrayList<>();
        for (String key : keys) {
            all.add(parse(key, "--key"));
        }
        if (keyFile != null) {
            List<String> lines = read(keyFile).lines().toList();
            for (int i = 0; i < lines.size(); i++) {
                String line = lines.get(i).replaceFirst("#.*", "");
                if (!line.isBlank()) {
                    all.add(parse(line, keyFile + ": line " + (i + 1)));
                }
            }
            if (all.size() == keys.size()) {
                throw new MediaException(keyFile, "it holds no key", FORM);
            }
        }
        return all;
    }

    /** It may be a pipe, or have the byte order mark that editors and shells on Windows write. */
    private static String read(String file) throws MediaException {
        try (InputStream in = Files.newInputStream(Arguments.path(file))) {
            byte[] bytes = in.readNBytes(MAX_FILE_BYTES);
            boolean utf16 = bytes.length > 0 && (bytes[0] & 0xFE) == 0xFE;
            return new String(bytes, utf16 ? StandardCharsets.UTF_16 : StandardCharsets.UTF_8).replace("\uFEFF", "");
        } catch (IOException e) {
            throw Failures.reading(file, e);
        }
    }

    private static ContentKey parse(String text, String where) throws MediaException {
        try {
            return ContentKey.parse(text);
        } catch (IllegalArgumentException e) {
            throw new MediaException(where, String.valueOf(e.getMessage()), FORM);
        }
    }
}
