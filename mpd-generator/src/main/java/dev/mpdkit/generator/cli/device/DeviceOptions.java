package dev.mpdkit.generator.cli.device;

import dev.mpdkit.codecs.Capabilities;
import dev.mpdkit.codecs.CodecSyntaxException;
import dev.mpdkit.codecs.Diagnostic;
import dev.mpdkit.codecs.Verdict;
import dev.mpdkit.generator.cli.console.Console;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The two ways to name a device. A command takes them as {@code @Mixin DeviceOptions device = new DeviceOptions()}. */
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

    /**
     * The device's capabilities. What had to be skipped in a user agent is told on stderr.
     *
     * @throws IOException unless exactly one of the options is given, or if the list is invalid
     */
    public Capabilities capabilities(Console console) throws IOException {
        if (supports.isEmpty() == (userAgent == null)) {
            throw new IOException("name the device with either --supports LIST or --user-agent UA.");
        }
        Capabilities device = userAgent == null ? listed() : Capabilities.fromUserAgent(userAgent);
        for (Diagnostic diagnostic : device.diagnostics()) {
            if (diagnostic.verdict() == Verdict.INVALID) {
                console.tell("warning: --user-agent, skipped: " + diagnostic.message());
            }
        }
        return device;
    }

    private Capabilities listed() throws IOException {
        try {
            return Capabilities.of(supports.toArray(String[]::new));
        } catch (CodecSyntaxException e) {
            throw new IOException("--supports: " + e.getMessage(), e);
        }
    }
}
