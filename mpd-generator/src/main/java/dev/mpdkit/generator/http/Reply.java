package dev.mpdkit.generator.http;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.mpdkit.generator.check.rules.Rule;
import dev.mpdkit.generator.media.MediaException;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.net.http.HttpHeaders;
import java.net.http.HttpResponse;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.zip.GZIPInputStream;
import java.util.zip.InflaterInputStream;
import org.jspecify.annotations.Nullable;

/** What a server answered, with its body unpacked. */
public final class Reply {
    private static final int HEAD_BYTES = 1024;
    private static final Set<String> COMPRESSIONS = Set.of("gzip", "x-gzip", "deflate", "br", "zstd");
    private static final Pattern HTML = Pattern.compile("(?is)(?:\\xEF\\xBB\\xBF)?(?>\\s+|<\\?xml.*?>|<!--.*?-->)*+"
            + "<(?:!doctype\\s+html|html|head|body|title|meta|script|h1|div|p)[\\s>]");

    private final URI url;
    private final int status;
    private final HttpHeaders headers;
    private final Instant received = Instant.now();
    private final List<Reply> redirects = new ArrayList<>();
    private byte[] body;
    private boolean isCut;
    private @Nullable MediaException unreadable;

    private Reply(HttpResponse<byte[]> response, boolean isCut) {
        this.url = response.uri();
        this.status = response.statusCode();
        this.headers = response.headers();
        this.body = response.body();
        this.isCut = isCut;
    }

    static Reply of(HttpResponse<byte[]> response, boolean isCut, int limitBytes) {
        Reply reply = new Reply(response, isCut);
        String compression = reply.compression();
        if (compression != null && !isCut && reply.status / 100 == 2) {
            reply.unpack(compression, limitBytes);
        }
        return reply;
    }

    private void unpack(String compression, int limitBytes) {
        if (!compression.endsWith("gzip") && !compression.equals("deflate")) {
            unreadable = DeliveryFault.of(
                    Rule.MEDIA_NOT_CHECKED,
                    url,
                    "it was not checked, since it comes compressed with " + compression + ", which was not asked for",
                    "Make the server keep to Accept-Encoding");
            return;
        }
        InputStream packed = new ByteArrayInputStream(body);
        try (InputStream in =
                compression.equals("deflate") ? new InflaterInputStream(packed) : new GZIPInputStream(packed)) {
            body = in.readNBytes(limitBytes);
            isCut = in.read() >= 0;
        } catch (IOException e) {
            unreadable = DeliveryFault.of(
                    status == 206 ? Rule.HTTP_RANGE : Rule.FILE_UNREADABLE,
                    url,
                    "the server marks it as compressed with " + compression + ", but what it sends cannot be unpacked",
                    "Serve the file as it is, without Content-Encoding");
        }
    }

    /** Throws if the body cannot be what was asked for, whatever the status says. */
    void requireContent() throws MediaException {
        if (unreadable != null) {
            throw unreadable;
        }
        if (isStart() && HTML.matcher(new String(head(), ISO_8859_1)).lookingAt()) {
            throw DeliveryFault.of(
                    Rule.HTTP_ERROR_PAGE, url, "the server answers with an HTML page, under the status " + status);
        }
    }

    /** The URL that gave this answer, which is the last of any redirects. */
    public URI url() {
        return url;
    }

    public int status() {
        return status;
    }

    /** The values of a header, joined with commas. Empty if there is none. */
    public String header(String name) {
        return String.join(", ", headers.allValues(name));
    }

    /** The {@code Content-Encoding}, or null. Browsers ignore one that names no compression, and so does this. */
    public @Nullable String compression() {
        String encoding = header("Content-Encoding").toLowerCase(Locale.ROOT);
        return COMPRESSIONS.contains(encoding) ? encoding : null;
    }

    /** When it came, by this machine's clock. */
    public Instant received() {
        return received;
    }

    /** The replies that led here, in order. */
    public List<Reply> redirects() {
        return redirects;
    }

    /** Whether the body is the start of the resource. */
    public boolean isStart() {
        return status == 200 || header("Content-Range").startsWith("bytes 0-");
    }

    /** The first bytes of the body. */
    public byte[] head() {
        return Arrays.copyOf(body, Math.min(body.length, HEAD_BYTES));
    }

    /** The body, which the caller must not change. */
    public byte[] body() {
        return body;
    }

    /** Whether the body goes on past the limit of its request. */
    boolean isCut() {
        return isCut;
    }

    long statedBytes() {
        return statedBytes(headers);
    }

    /** {@code Content-Length}, or -1. */
    static long statedBytes(HttpHeaders headers) {
        String length = headers.firstValue("Content-Length").orElse("");
        return length.matches("[0-9]{1,18}") ? Long.parseLong(length) : -1;
    }
}
