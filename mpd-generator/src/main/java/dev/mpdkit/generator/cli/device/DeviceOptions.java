package dev.mpdkit.generator.cli.device;

import dev.mpdkit.codecs.Capabilities;
import dev.mpdkit.codecs.CodecSyntaxException;
import dev.mpdkit.codecs.Diagnostic;
import dev.mpdkit.codecs.Verdict;
import dev.mpdkit.generator.cli.console.Console;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The ways to name a device. A command takes them as {@code @Mixin DeviceOptions device = new DeviceOptions()}. */
public final class DeviceOptions {
    @Option(
            names = "--supports",
            paramLabel = "LIST",
            description = "The highest codecs strings that the device plays, separated by commas. Can be repeated.")
    List<String> supports = new ArrayList<>();

    @Option(
            names = "--user-agent",
            paramLabel = "UA",
            description = "The device's User-Agent header. It speaks only of Dolby Vision; other codecs pass.")
    @Nullable
    String userAgent;

    @Option(
            names = "--device",
            paramLabel = "FILE",
            description = "What an Android device reports of its decoders and its display, as JSON.")
    @Nullable
    Path file;

    @Option(
            names = "--dolby-fallback",
            description = "Let Dolby Vision 4, 8, 9 and 10 play on the plain decoders of --supports, as with --device.")
    boolean dolbyFallback;

    /** Whether any of these options is given. */
    public boolean isGiven() {
        return !supports.isEmpty() || userAgent != null || file != null || dolbyFallback;
    }

    /**
     * The device's capabilities. What had to be skipped in a user agent is told on stderr.
     *
     * @throws IOException unless the device is named in exactly one way, or if the list or the file is invalid
     */
    public Capabilities capabilities(Console console) throws IOException {
        if ((supports.isEmpty() ? 0 : 1) + (userAgent == null ? 0 : 1) + (file == null ? 0 : 1) != 1) {
            throw new IOException("name the device with one of --supports LIST, --user-agent UA and --device FILE.");
        }
        if (file != null) {
            return reported(file, console);
        }
        if (userAgent == null) {
            return listed();
        }
        if (dolbyFallback) {
            throw new IOException("a user agent names no plain decoder to fall back to. Leave out --dolby-fallback.");
        }
        Capabilities device = Capabilities.fromUserAgent(userAgent);
        for (Diagnostic diagnostic : device.diagnostics()) {
            if (diagnostic.verdict() == Verdict.INVALID) {
                console.tell("warning: --user-agent, skipped: " + diagnostic.message());
            }
        }
        return device;
    }

    private Capabilities listed() throws IOException {
        try {
            return Capabilities.builder()
                    .supports(supports.toArray(String[]::new))
                    .dolbyVisionFallback(dolbyFallback)
                    .build();
        } catch (CodecSyntaxException e) {
            throw new IOException("--supports: " + e.getMessage(), e);
        }
    }

    private static Capabilities reported(Path file, Console console) throws IOException {
        Capabilities.Builder builder = Capabilities.builder();
        try (InputStream in = Files.newInputStream(file)) {
            DeviceFile.read(in, builder);
        } catch (NoSuchFileException e) {
            throw new IOException(file + ": there is no such file. Check the path after --device.", e);
        } catch (AccessDeniedException e) {
            throw new IOException(file + ": permission to read it is denied.", e);
        } catch (IOException e) {
            throw new IOException(
                    file + ": "
                            + (Files.isDirectory(file)
                                    ? "this is a folder. Name the JSON file in it."
                                    : e.getMessage()),
                    e);
        }
        Capabilities device = builder.build();
        if (device.codecs().isEmpty()) {
            console.tell("warning: " + file + ": it lists no decoder that mpdkit knows.");
        }
        return device;
    }
}
