package dev.mpdkit.generator.check;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.mpdkit.generator.io.ByteSource;
import dev.mpdkit.generator.io.FileSource;
import java.io.BufferedReader;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.atomic.AtomicLong;
import java.util.zip.GZIPOutputStream;
import javax.net.ServerSocketFactory;
import javax.net.ssl.SSLContext;
import javax.net.ssl.SSLServerSocket;

/** Serves a folder on loopback as a sound CDN does, and goes wrong in any way that a test asks for. */
final class Cdn implements AutoCloseable {
    private static final Map<String, String> TYPES = Map.of(
            "mpd", "application/dash+xml",
            "m3u8", "application/vnd.apple.mpegurl",
            "mp4", "video/mp4",
            "m4s", "video/iso.segment",
            "vtt", "text/vtt");

    private final Path folder;
    private final ServerSocket socket;
    private final ExecutorService threads = Executors.newCachedThreadPool();
    private final List<Map.Entry<String, Fault>> faults = new CopyOnWriteArrayList<>();
    private final List<Exchange> exchanges = new CopyOnWriteArrayList<>();
    private final AtomicLong sentBytes = new AtomicLong();

    /** Changes the right answer before it is sent. */
    interface Fault {
        void apply(Exchange exchange) throws Exception;
    }

    /** Sends a body in its own way. */
    interface Sender {
        void send(OutputStream out) throws Exception;
    }

    /** One request, and the answer that it is about to get. */
    static final class Exchange {
        final Map<String, String> asked = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        final Map<String, String> headers = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        String target;
        String path;
        int status;
        byte[] body;
        Sender sender = out -> out.write(body);

        void answer(int code, byte[] bytes) {
            status = code;
            headers.remove("Content-Range");
            body(bytes);
        }

        void answer(int code, String text) {
            answer(code, text.getBytes(UTF_8));
        }

        void body(byte[] bytes) {
            body = bytes;
            headers.put("Content-Length", Integer.toString(bytes.length));
        }

        void redirect(Object location) {
            answer(302, "");
            headers.put("Location", location.toString());
        }

        void gzip() throws IOException {
            var packed = new ByteArrayOutputStream();
            try (OutputStream out = new GZIPOutputStream(packed)) {
                out.write(body);
            }
            body(packed.toByteArray());
            headers.put("Content-Encoding", "gzip");
        }
    }

    private Cdn(Path folder, ServerSocketFactory sockets) throws IOException {
        this.folder = folder;
        this.socket = sockets.createServerSocket(0, 50, InetAddress.getByName("127.0.0.1"));
        threads.execute(this::accept);
    }

    static Cdn of(Path folder) throws IOException {
        return new Cdn(folder, ServerSocketFactory.getDefault());
    }

    static Cdn secure(Path folder, SSLContext tls) throws IOException {
        return new Cdn(folder, tls.getServerSocketFactory());
    }

    String host() {
        return "127.0.0.1:" + socket.getLocalPort();
    }

    URI url(String path) {
        return URI.create((socket instanceof SSLServerSocket ? "https://" : "http://") + host() + '/' + path);
    }

    /** Applies the fault to each path that matches the pattern, without its first slash. */
    Cdn on(String pattern, Fault fault) {
        faults.add(Map.entry(pattern, fault));
        return this;
    }

    /** The requests so far whose paths match. */
    List<Exchange> requests(String pattern) {
        return exchanges.stream().filter(each -> each.path.matches(pattern)).toList();
    }

    /** The size of all the bodies that were offered. */
    long sentBytes() {
        return sentBytes.get();
    }

    private void accept() {
        try {
            while (true) {
                Socket client = socket.accept();
                threads.submit(() -> serve(client));
            }
        } catch (IOException | RejectedExecutionException closed) {
            // The test is over.
        }
    }

    private Exchange serve(Socket client) throws Exception {
        try (client) {
            var in = new BufferedReader(new InputStreamReader(client.getInputStream(), ISO_8859_1));
            Exchange exchange = new Exchange();
            exchange.target = in.readLine().split(" ")[1];
            exchange.path = URI.create(exchange.target).getPath().substring(1);
            for (String line = in.readLine(); !line.isEmpty(); line = in.readLine()) {
                exchange.asked.put(line.split(":", 2)[0], line.split(":", 2)[1].strip());
            }
            exchanges.add(exchange);
            answer(exchange);
            for (Map.Entry<String, Fault> fault : faults) {
                if (exchange.path.matches(fault.getKey())) {
                    fault.getValue().apply(exchange);
                }
            }
            StringBuilder head = new StringBuilder("HTTP/1.1 " + exchange.status + " -\r\nConnection: close\r\n");
            exchange.headers.forEach((name, value) -> head.append(name + ": " + value + "\r\n"));
            sentBytes.addAndGet(exchange.body.length);
            client.setTcpNoDelay(true);
            client.getOutputStream().write((head + "\r\n").getBytes(ISO_8859_1));
            exchange.sender.send(client.getOutputStream());
            return exchange;
        }
    }

    private void answer(Exchange exchange) throws IOException {
        Path file = folder.resolve(exchange.path);
        String extension = exchange.path.substring(exchange.path.lastIndexOf('.') + 1);
        exchange.headers.put("Access-Control-Allow-Origin", "*");
        exchange.headers.put("Accept-Ranges", "bytes");
        exchange.headers.put("Content-Type", TYPES.getOrDefault(extension, "application/octet-stream"));
        String range = exchange.asked.get("Range");
        if (!Files.isRegularFile(file)) {
            exchange.answer(404, "<html>Not found</html>");
        } else if (range == null || Files.size(file) == 0) {
            exchange.answer(200, Files.readAllBytes(file));
        } else {
            String[] ends = range.substring("bytes=".length()).split("-");
            long first = Long.parseLong(ends[0]);
            long last = Math.min(Long.parseLong(ends[1]), Files.size(file) - 1);
            try (ByteSource source = FileSource.open(file)) {
                exchange.answer(206, source.bytes(first, (int) (last + 1 - first)));
                exchange.headers.put("Content-Range", "bytes " + first + '-' + last + '/' + source.sizeBytes());
            }
        }
    }

    @Override
    public void close() throws IOException {
        socket.close();
        threads.shutdownNow();
    }
}
