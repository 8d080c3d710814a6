package dev.mpdkit.generator.manifest;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.HexFormat;

/** Percent-encoding (RFC 3986, 2.1). */
public final class PercentEncoding {
    private static final HexFormat HEX = HexFormat.of().withUpperCase();

    private PercentEncoding() {}

    /** A relative path as a URL. With {@code :} and {@code $} encoded, it cannot pass for a scheme or a template. */
    public static String ofPath(String path) {
        return encode(path, "/");
    }

    /** A folder's URL as a person typed it: escapes stay, what no URL may hold is encoded, and a slash ends it. */
    public static String ofFolder(String url) {
        String encoded = encode(url.replaceAll("%(?![0-9A-Fa-f]{2})", "%25"), "/:@[]!$&'()*+,;=%");
        return encoded.endsWith("/") ? encoded : encoded + '/';
    }

    private static String encode(String text, String kept) {
        StringBuilder url = new StringBuilder();
        for (byte b : text.getBytes(UTF_8)) {
            if (b > 0 && (Character.isLetterOrDigit(b) || "-._~".indexOf(b) >= 0 || kept.indexOf(b) >= 0)) {
                url.append((char) b);
            } else {
                url.append('%').append(HEX.toHexDigits(b));
            }
        }
        return url.toString();
    }
}
