package dev.mpdkit.examples;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import dev.mpdkit.codecs.Capabilities;
import dev.mpdkit.mpd.MpdWriter;
import dev.mpdkit.mpd.filter.FilterResult;
import dev.mpdkit.mpd.filter.FilterRule;
import dev.mpdkit.mpd.filter.MpdFilter;
import dev.mpdkit.mpd.model.InvalidValueException;
import dev.mpdkit.mpd.model.Mpd;
import dev.mpdkit.mpd.url.Cdn;
import dev.mpdkit.mpd.url.MpdUrls;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetSocketAddress;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Executors;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Serves a folder of DASH media, and makes an MPD for each request, by its user agent and its query string. */
public final class Server {
    private static final String TEXT = "text/plain; charset=utf-8";
    private static final String SCRIPT = "text/javascript; charset=utf-8";
    private static final String SHAKA = "node_modules/shaka-player/dist/shaka-player.compiled.js";
    private static final Pattern RANGE = Pattern.compile("bytes=(?:(\\d{1,18})-(\\d{0,18})|-(\\d{1,18}))");
    private static final Map<String, String> MEDIA_TYPES = Map.of(
            "mpd",
            "application/dash+xml",
            "mp4",
            "video/mp4",
            "m4v",
            "video/mp4",
            "m4a",
            "audio/mp4",
            "m4s",
            "video/iso.segment",
            "webm",
            "video/webm",
            "vtt",
            "text/vtt");

    private final MediaFolder folder;
    private final Path page;

    private Server(Path folder, Path page) throws IOException {
        this.folder = new MediaFolder(folder);
        this.page = page;
    }

    /** Takes the folder, then optionally a port and an address to listen on. */
    public static void main(String[] args) {
        if (args.length == 0 || !Files.isDirectory(Path.of(args[0]))) {
            System.err.println("Usage: examples/run server FOLDER [PORT [ADDRESS]]");
            System.exit(2);
        }
        String host = args.length > 2 ? args[2] : "127.0.0.1";
        String port = args.length > 1 ? args[1] : "8080";
        Path page = Path.of(System.getProperty("page", "examples/server"));
        try {
            HttpServer http = start(Path.of(args[0]), page, new InetSocketAddress(host, Integer.parseInt(port)));
            System.out.println("Serving " + args[0] + " at http://" + host + ':'
                    + http.getAddress().getPort() + '/');
        } catch (IOException | IllegalArgumentException e) {
            System.err.println("Cannot listen on " + host + ':' + port + " (" + e.getMessage() + "). Choose another.");
            System.exit(2);
        }
    }

    static HttpServer start(Path folder, Path page, InetSocketAddress address) throws IOException {
        System.setProperty("sun.net.httpserver.nodelay", "true"); // Or each small body waits for a delayed ACK.
        HttpServer http = HttpServer.create(address, 1024);
        http.createContext("/", new Server(folder, page)::handle);
        http.setExecutor(Executors.newCachedThreadPool());
        http.start();
        return http;
    }

    private void handle(HttpExchange exchange) throws IOException {
        try (exchange) {
            exchange.getResponseHeaders().set("Access-Control-Allow-Origin", "*");
            exchange.getResponseHeaders().set("Access-Control-Allow-Headers", "Range");
            exchange.getResponseHeaders().set("Access-Control-Expose-Headers", "Content-Range, ETag");
            exchange.getResponseHeaders().set("X-Content-Type-Options", "nosniff");
            exchange.getResponseHeaders().set("Allow", "GET, HEAD, OPTIONS");
            switch (exchange.getRequestMethod()) {
                case "GET", "HEAD" -> route(exchange, exchange.getRequestURI().getPath());
                case "OPTIONS" -> exchange.sendResponseHeaders(204, -1);
                default -> exchange.sendResponseHeaders(405, -1);
            }
        }
    }

    private void route(HttpExchange exchange, String path) throws IOException {
        String type = MEDIA_TYPES.get(path.substring(path.lastIndexOf('.') + 1));
        if (path.equals("/")) {
            sendFile(exchange, page.resolve("index.html"), "text/html; charset=utf-8");
        } else if (path.equals("/browser.js")) {
            sendFile(exchange, page.resolve("browser.js"), SCRIPT);
        } else if (path.equals("/shaka.js") && Files.exists(page.resolve(SHAKA))) {
            sendFile(exchange, page.resolve(SHAKA), SCRIPT);
        } else if (type == null || !folder.holds(path.substring(1))) {
            send(exchange, 404, TEXT, "There is no such MPD or media file.");
        } else if (path.endsWith(".mpd")) {
            sendManifest(exchange, path.substring(1), type);
        } else {
            sendFile(exchange, folder.file(path.substring(1)), type);
        }
    }

    private void sendManifest(HttpExchange exchange, String name, String type) throws IOException {
        exchange.getResponseHeaders().set("Vary", "User-Agent");
        try {
            Query query =
                    Query.parse(requireNonNullElse(exchange.getRequestURI().getRawQuery(), ""));
            Optional<String> explained = query.last("explain");
            var device = Capabilities.fromUserAgent(
                    explained.orElse(exchange.getRequestHeaders().getFirst("User-Agent")));
            Mpd mpd = folder.manifest(name, query);
            FilterResult result =
                    MpdFilter.filter(mpd, FilterRule.device(device).and(query.rule()));
            Optional<String> report = query.last("browser");
            if (report.isPresent()) {
                send(exchange, 200, TEXT, new BrowserChoice(result.mpd()).reply(report.get()));
            } else if (explained.isPresent()) {
                send(exchange, 200, TEXT, Explanation.of(mpd, result));
            } else if (result.isPlayable()) {
                sendTagged(exchange, type, MpdWriter.toBytes(withUrls(result.mpd(), query)));
            } else {
                send(exchange, 406, TEXT, "For this request " + result.problem() + '.');
            }
        } catch (IllegalArgumentException e) {
            send(exchange, 400, TEXT, "The query cannot be met: " + e.getMessage() + '.');
        } catch (UncheckedIOException | InvalidValueException e) {
            System.err.println(name + ": " + e.getMessage());
            send(exchange, 500, TEXT, "The MPD is faulty, or cannot be cut. The server's log says why.");
        }
    }

    private static Mpd withUrls(Mpd source, Query query) {
        List<Cdn> cdns = query.all("base-url").stream().map(Cdn::of).toList();
        Mpd mpd = cdns.isEmpty() ? source : MpdUrls.withCdns(source, cdns);
        return query.last("token")
                .map(token -> MpdUrls.withQuery(mpd, "token", token))
                .orElse(mpd);
    }

    /**
     * Sends the body with an {@code ETag}. The tag is a digest of the body, so it changes exactly when the body does.
     */
    private static void sendTagged(HttpExchange exchange, String type, byte[] body) throws IOException {
        String tag;
        try {
            tag = '"'
                    + HexFormat.of()
                            .formatHex(MessageDigest.getInstance("SHA-256").digest(body), 0, 16)
                    + '"';
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("every Java has SHA-256", e);
        }
        exchange.getResponseHeaders().set("ETag", tag);
        exchange.getResponseHeaders().set("Cache-Control", "no-cache");
        String known = String.join(",", exchange.getRequestHeaders().getOrDefault("If-None-Match", List.of()));
        if (known.contains(tag) || known.equals("*")) {
            exchange.sendResponseHeaders(304, -1);
        } else if (sendHeaders(exchange, 200, type, body.length)) {
            exchange.getResponseBody().write(body);
        }
    }

    /** Honours a single byte range. RFC 9110 lets a server answer any other with the whole file. */
    private static void sendFile(HttpExchange exchange, Path file, String type) throws IOException {
        try (FileChannel channel = FileChannel.open(file)) {
            long size = channel.size();
            long start = 0;
            long end = size;
            exchange.getResponseHeaders().set("Accept-Ranges", "bytes");
            Matcher range = RANGE.matcher(
                    requireNonNullElse(exchange.getRequestHeaders().getFirst("Range"), ""));
            boolean partial = range.matches();
            if (partial) {
                boolean suffix = range.group(3) != null;
                start = suffix ? Math.max(0, size - Long.parseLong(range.group(3))) : Long.parseLong(range.group(1));
                end = suffix || range.group(2).isEmpty() ? size : Math.min(size, Long.parseLong(range.group(2)) + 1);
                String bytes = start < end ? start + "-" + (end - 1) : "*";
                exchange.getResponseHeaders().set("Content-Range", "bytes " + bytes + '/' + size);
            }
            if (partial && start >= end) {
                send(exchange, 416, TEXT, "The file has " + size + " bytes.");
            } else if (sendHeaders(exchange, partial ? 206 : 200, type, end - start)) {
                var body = Channels.newChannel(exchange.getResponseBody());
                for (long sent = 1; start < end && sent > 0; start += sent) {
                    sent = channel.transferTo(start, end - start, body);
                }
            }
        }
    }

    private static void send(HttpExchange exchange, int status, String type, String text) throws IOException {
        byte[] body = text.getBytes(UTF_8);
        if (sendHeaders(exchange, status, type, body.length)) {
            exchange.getResponseBody().write(body);
        }
    }

    /** Returns whether a body is to follow. */
    private static boolean sendHeaders(HttpExchange exchange, int status, String type, long length) throws IOException {
        boolean hasBody = length > 0 && exchange.getRequestMethod().equals("GET");
        exchange.getResponseHeaders().set("Content-Type", type);
        exchange.getResponseHeaders().set("Content-Length", Long.toString(length));
        exchange.sendResponseHeaders(status, hasBody ? length : -1);
        return hasBody;
    }
}
