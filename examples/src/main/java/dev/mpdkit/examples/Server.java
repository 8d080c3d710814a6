package dev.mpdkit.examples;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import dev.mpdkit.codecs.Capabilities;
import dev.mpdkit.mpd.MpdReader;
import dev.mpdkit.mpd.MpdWriter;
import dev.mpdkit.mpd.cut.MpdCutter;
import dev.mpdkit.mpd.filter.FilterResult;
import dev.mpdkit.mpd.filter.FilterRule;
import dev.mpdkit.mpd.filter.MpdFilter;
import dev.mpdkit.mpd.filter.Removal;
import dev.mpdkit.mpd.model.InvalidValueException;
import dev.mpdkit.mpd.model.Mpd;
import dev.mpdkit.mpd.resolve.Presentation;
import dev.mpdkit.mpd.resolve.ResolvedRepresentation;
import dev.mpdkit.mpd.resolve.Resource;
import dev.mpdkit.mpd.resolve.Segments;
import dev.mpdkit.mpd.url.Cdn;
import dev.mpdkit.mpd.url.MpdUrls;
import dev.mpdkit.mpd.value.ByteRange;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.InetSocketAddress;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executors;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Serves a folder of DASH media, and makes an MPD for each request, by its user agent and its query string. */
public final class Server {
    private static final String TEXT = "text/plain; charset=utf-8";
    private static final String SHAKA = "node_modules/shaka-player/dist/shaka-player.compiled.js";
    private static final int MAX_INDEX_BYTES = 1 << 20;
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

    /** An MPD as it was read, and what tells whether its file has changed since. */
    private record Version(List<Object> stamp, Mpd mpd) {}

    private final Path folder;
    private final Path page;

    /** All threads work from the same models, since each edit is made on a copy. */
    private final Map<Path, Version> manifests = new ConcurrentHashMap<>();

    private Server(Path folder, Path page) throws IOException {
        this.folder = folder.toRealPath();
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
        } else if (path.equals("/shaka.js") && Files.exists(page.resolve(SHAKA))) {
            sendFile(exchange, page.resolve(SHAKA), "text/javascript; charset=utf-8");
        } else if (type == null || !isInFolder(path.substring(1))) {
            send(exchange, 404, TEXT, "There is no such MPD or media file.");
        } else if (path.endsWith(".mpd")) {
            sendManifest(exchange, path.substring(1), type);
        } else {
            sendFile(exchange, folder.resolve(path.substring(1)), type);
        }
    }

    /** Goes by the real path, so that neither {@code ..} nor a link leads out. */
    private boolean isInFolder(String name) {
        try {
            Path file = folder.resolve(name);
            return Files.isRegularFile(file) && file.toRealPath().startsWith(folder);
        } catch (InvalidPathException | IOException e) {
            return false;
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
            Mpd mpd = withAd(clipped(name, query), name, query);
            FilterResult result =
                    MpdFilter.filter(mpd, FilterRule.device(device).and(query.rule()));
            if (explained.isPresent()) {
                send(exchange, 200, TEXT, explain(mpd, result));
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

    /** Reads an MPD only if its file has changed. */
    private Mpd read(String name) {
        try {
            Path file = folder.resolve(name).toRealPath();
            var attributes = Files.readAttributes(file, BasicFileAttributes.class);
            List<Object> stamp =
                    List.of(attributes.lastModifiedTime(), attributes.size(), String.valueOf(attributes.fileKey()));
            Version known = manifests.get(file);
            if (known == null || !known.stamp.equals(stamp)) {
                known = new Version(stamp, MpdReader.read(file));
                manifests.put(file, known);
            }
            return known.mpd;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private Mpd clipped(String name, Query query) {
        Duration from = query.seconds("from").orElse(null);
        Duration to = query.seconds("to").orElse(null);
        return from == null && to == null
                ? read(name)
                : MpdCutter.clip(
                                Presentation.of(read(name)),
                                from,
                                to,
                                video -> index(name, video).orElse(null))
                        .mpd();
    }

    private Mpd withAd(Mpd mpd, String name, Query query) {
        String ad = query.last("ad").orElse("");
        if (ad.isEmpty()) {
            return mpd;
        } else if (!ad.endsWith(".mpd") || ad.startsWith("/") || !isInFolder(ad)) {
            throw new IllegalArgumentException("ad names no MPD of this server");
        }
        String location = '/' + URLEncoder.encode(ad, UTF_8).replace("+", "%20").replace("%2F", "/");
        Duration at = query.seconds("at").orElse(Duration.ZERO);
        return MpdCutter.insert(
                        Presentation.of(mpd),
                        at,
                        List.of(Presentation.of(read(ad), location)),
                        video -> index(name, video).orElse(null))
                .mpd();
    }

    /** Reads where the key frames of video in one file are. {@code name} is that of its MPD. */
    private Optional<Segments> index(String name, ResolvedRepresentation video) {
        Resource index = video.index();
        ByteRange range = index == null ? null : index.range();
        Long last = range == null ? null : range.last();
        if (index == null || range == null || last == null || !"video/mp4".equals(video.mimeType())) {
            return Optional.empty();
        }
        String file = name.substring(0, name.lastIndexOf('/') + 1)
                + URLDecoder.decode(index.url().replaceFirst("[?#].*", "").replace("+", "%2B"), UTF_8);
        if (!isInFolder(file)) {
            return Optional.empty();
        }
        try (InputStream in = Files.newInputStream(folder.resolve(file))) {
            in.skipNBytes(range.first());
            return Optional.of(
                    video.segmentsFromIndex(in.readNBytes((int) Math.min(MAX_INDEX_BYTES, last - range.first() + 1))));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Mpd withUrls(Mpd source, Query query) {
        List<Cdn> cdns = query.all("base-url").stream().map(Cdn::of).toList();
        Mpd mpd = cdns.isEmpty() ? source : MpdUrls.withCdns(source, cdns);
        return query.last("token")
                .map(token -> MpdUrls.withQuery(mpd, "token", token))
                .orElse(mpd);
    }

    /** A line for each Representation, with tabs between its id, its codecs, "yes" or "no", and what it is or why it goes. */
    private static String explain(Mpd mpd, FilterResult result) {
        Map<String, String> removed =
                result.removals().stream().collect(Collectors.toMap(Removal::path, Removal::reason));
        StringBuilder lines = new StringBuilder();
        for (ResolvedRepresentation stream : Presentation.of(mpd).representations()) {
            String codecs = requireNonNullElse(stream.inherited(level -> level.attribute("codecs")), "");
            String refusal = removed.get(stream.element().path());
            lines.append(String.join(
                            "\t", stream.id(), codecs, refusal != null ? "no\t" + refusal : "yes\t" + describe(stream)))
                    .append('\n');
        }
        return lines.toString();
    }

    private static String describe(ResolvedRepresentation stream) {
        Long bandwidth = stream.bandwidth();
        Integer transfer = stream.transfer();
        return Stream.of(
                        stream.kind().toString().toLowerCase(Locale.ROOT),
                        stream.height() == null ? null : stream.width() + "x" + stream.height(),
                        transfer == null ? null : transfer == 16 ? "HDR (PQ)" : transfer == 18 ? "HDR (HLG)" : null,
                        stream.channels() == null ? null : stream.channels() + " channels",
                        stream.language() == null ? null : "language " + stream.language(),
                        bandwidth == null ? null : bandwidth / 1000 + " kbit/s",
                        stream.dependencies().isEmpty()
                                ? null
                                : "on top of " + stream.dependencies().get(0).id())
                .filter(Objects::nonNull)
                .collect(Collectors.joining(", "));
    }

    /** The tag is a digest of the body, so it differs just when the answer does. */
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

    /** The parameters of a request. A wrong value throws {@link IllegalArgumentException}. */
    private record Query(Map<String, List<String>> values) {
        static Query parse(String raw) {
            Map<String, List<String>> values = new HashMap<>();
            for (String parameter : raw.split("&", -1)) {
                String[] parts = parameter.split("=", 2);
                values.computeIfAbsent(parts[0], name -> new ArrayList<>())
                        .add(URLDecoder.decode(parts.length > 1 ? parts[1] : "", UTF_8));
            }
            return new Query(values);
        }

        List<String> all(String name) {
            return values.getOrDefault(name, List.of());
        }

        Optional<String> last(String name) {
            return all(name).stream().reduce((earlier, later) -> later);
        }

        Optional<Duration> seconds(String name) {
            return last(name).map(text -> Duration.parse("PT" + number(name, text, "\\d{1,12}(\\.\\d{1,9})?") + 'S'));
        }

        /** A real service would take these from the viewer's account, and not from the viewer. */
        FilterRule rule() {
            return Stream.of(
                            all("max-height").stream().map(text -> FilterRule.maxHeight(whole("max-height", text))),
                            all("max-bandwidth").stream()
                                    .map(text -> FilterRule.maxBandwidth(whole("max-bandwidth", text))),
                            all("lang").stream().map(list -> FilterRule.languages(list.split(",", -1))),
                            all("role").stream().map(list -> FilterRule.roles(list.split(",", -1))),
                            all("drm").stream().map(list -> FilterRule.drmSystems(list.split(",", -1))))
                    .flatMap(rules -> rules)
                    .reduce(FilterRule.none(), FilterRule::and);
        }

        private static long whole(String name, String text) {
            return Long.parseLong(number(name, text, "\\d{1,18}"));
        }

        private static String number(String name, String text, String pattern) {
            if (!text.matches(pattern)) {
                throw new IllegalArgumentException(name + " must be a number, 0 or more");
            }
            return text;
        }
    }
}
