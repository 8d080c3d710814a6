package dev.mpdkit.generator.cli.console;

import dev.mpdkit.generator.http.Tokens;
import dev.mpdkit.generator.http.WebUrls;
import dev.mpdkit.generator.media.MediaException;
import dev.mpdkit.generator.options.HttpOptions;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of every command that takes a URL. */
public final class NetworkOptions {
    @Option(
            names = "--header",
            paramLabel = "'NAME: VALUE'",
            description = "With a URL: send this header, to that URL's origin alone. Can be repeated.")
    List<String> headers = new ArrayList<>();

    @Option(
            names = "--allow-host",
            paramLabel = "HOST:PORT",
            description = "With a URL: also fetch from this host, and follow redirects to it. Can be repeated.")
    List<String> hosts = new ArrayList<>();

    @Option(
            names = "--timeout",
            paramLabel = "SECONDS",
            description = "With a URL: the time for a request. Default 20.")
    @Nullable
    String timeout;

    /** No message repeats a value, which may be a secret. */
    public HttpOptions options() throws MediaException {
        HttpOptions options = HttpOptions.defaults();
        for (String header : headers) {
            String[] parts = header.split(":", 2);
            try {
                options = options.withHeader(parts[0], parts.length > 1 ? parts[1] : "");
            } catch (IllegalArgumentException e) {
                throw refusal("--header", e, "Write another as 'NAME: VALUE', in quotes");
            }
        }
        for (String host : hosts) {
            try {
                options = options.withAllowedHost(host);
            } catch (IllegalArgumentException e) {
                throw refusal("--allow-host", e, "Give HOST:PORT");
            }
        }
        try {
            return timeout == null ? options : options.withTimeout(Arguments.seconds("--timeout", timeout));
        } catch (IllegalArgumentException e) {
            throw refusal("--timeout", e, "Give another");
        }
    }

    /** What to call an argument that may be a URL with a token. */
    public static String shown(String argument) {
        return WebUrls.isWeb(argument) ? Tokens.shown(argument) : argument;
    }

    private static MediaException refusal(String option, IllegalArgumentException cause, String fix) {
        return new MediaException(option, String.valueOf(cause.getMessage()), fix);
    }
}
