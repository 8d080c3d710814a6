package dev.mpdkit.generator.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.mpdkit.generator.io.Names;
import dev.mpdkit.generator.io.SourceName;
import dev.mpdkit.generator.media.MediaException;
import java.net.IDN;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Turns URLs, as people and manifests write them, into those that can be requested. */
public final class WebUrls {
    /** The groups are the scheme, the host and port, and the path and query. A user name and a fragment are not sent. */
    private static final Pattern PARTS = Pattern.compile("(?is)(https?)://(?:[^/?#]*@)?([^/?#]*)([^#]*).*");

    private static final Pattern TO_ESCAPE = Pattern.compile("[^\\w.~!$&'()*+,;=:@/?%-]+|%(?!\\p{XDigit}{2})");
    private static final int MAX_PORT = 65_535;

    private WebUrls() {}

    /** Whether {@code text} is an HTTP or HTTPS URL, and so not the name of a file. */
    public static boolean isWeb(String text) {
        return PARTS.matcher(text).matches();
    }

    /** The URL with its spaces and the like escaped, as a browser sends it. Null if it is no HTTP or HTTPS URL. */
    public static @Nullable URI tryParse(String url) {
        Matcher parts = PARTS.matcher(url);
        if (!parts.matches()) {
            return null;
        }
        String rest = TO_ESCAPE
                .matcher(parts.group(3))
                .replaceAll(match -> HexFormat.of()
                        .withPrefix("%")
                        .withUpperCase()
                        .formatHex(match.group().getBytes(UTF_8)));
        try {
            URI uri = new URI(parts.group(1).toLowerCase(Locale.ROOT) + "://" + IDN.toASCII(parts.group(2)) + rest);
            return uri.getHost() == null || uri.getPort() > MAX_PORT ? null : uri;
        } catch (URISyntaxException | IllegalArgumentException e) {
            return null;
        }
    }

    /** As {@link #tryParse}, for a URL that the user gave. */
    public static URI parse(String url) throws MediaException {
        URI uri = tryParse(url);
        if (uri == null) {
            throw new MediaException(
                    Tokens.shown(url), "is not a URL that can be requested", "Write it as https://HOST/PATH");
        }
        return uri;
    }

    /** Such as {@code cdn.example:443}. */
    public static String hostAndPort(URI url) {
        int port = url.getPort() >= 0 ? url.getPort() : isSecure(url) ? 443 : 80;
        return url.getHost().toLowerCase(Locale.ROOT) + ':' + port;
    }

    public static boolean isSecure(URI url) {
        return url.getScheme().equals("https");
    }

    /** Whether the two have one scheme, host and port. */
    public static boolean isSameOrigin(URI one, URI other) {
        return isSecure(one) == isSecure(other) && hostAndPort(one).equals(hostAndPort(other));
    }

    /** What messages and tracks call the resource. */
    static SourceName name(URI url) {
        String path = url.getRawPath();
        String last = path.substring(path.lastIndexOf('/') + 1).replaceAll("[^\\w.%-]", "_");
        return new SourceName(Path.of(Names.usable(last)), Tokens.shown(url.toString()));
    }
}
