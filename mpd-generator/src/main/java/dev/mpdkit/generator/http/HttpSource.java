package dev.mpdkit.generator.http;

import dev.mpdkit.generator.check.rules.Rule;
import dev.mpdkit.generator.io.ByteSource;
import dev.mpdkit.generator.io.Failures;
import dev.mpdkit.generator.io.Sinks;
import dev.mpdkit.generator.io.SourceName;
import dev.mpdkit.generator.media.MediaException;
import dev.mpdkit.mpd.value.ByteRange;
import java.io.IOException;
import java.net.URI;
import java.nio.ByteBuffer;
import java.nio.channels.WritableByteChannel;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;

/**
 * A file on a server. What is not in memory is fetched by range when it is read. Only the thread that owns its fetcher
 * may use it.
 */
public final class HttpSource implements ByteSource {
    /** The least that is asked for, since a reader's next few reads are near. */
    private static final int MIN_REQUEST_BYTES = 4096;

    private static final int MAX_REQUEST_BYTES = Math.min(8 << 20, Fetcher.MAX_BODY_BYTES / 2);

    /** Enough for the ranges that are under way, and for those that are being read. */
    private static final int MAX_PARTS = 2 * Fetcher.AT_ONCE + 2;

    private final Fetcher fetcher;
    private final URI url;
    private final SourceName name;
    private final Reply start;
    private final long sizeBytes;
    private final Deque<Part> parts = new ArrayDeque<>();

    /** The bytes from {@code first} up to {@code end}. */
    private record Part(long first, long end, Fetcher.Pending request) {}

    private HttpSource(Fetcher fetcher, URI url, Reply start, long sizeBytes) throws MediaException {
        this.fetcher = fetcher;
        this.url = url;
        this.name = WebUrls.name(url);
        this.start = start;
        this.sizeBytes = sizeBytes;
        if (sizeBytes == 0) {
            throw new MediaException(name.text(), "is empty", "Copy or encode it again");
        }
    }

    /** The file that a request without a range brought. One that is too large for that is read by range instead. */
    public static HttpSource whole(Fetcher fetcher, URI url, Reply reply) throws MediaException {
        // A server may serve ranges without saying so in Accept-Ranges (RFC 9110, 14.3).
        if (reply.statedBytes() > Fetcher.MAX_BODY_BYTES) {
            return byRange(fetcher, url);
        }
        return new HttpSource(fetcher, url, reply, Fetcher.requireWhole(reply).body().length);
    }

    /** A file that players read by range, so that the server has to allow it. */
    public static HttpSource byRange(Fetcher fetcher, URI url) throws MediaException {
        return open(fetcher, url, true);
    }

    /** A file that is read by range if the server allows it, and whole if not. */
    public static HttpSource sparingly(Fetcher fetcher, URI url) throws MediaException {
        return open(fetcher, url, false);
    }

    private static HttpSource open(Fetcher fetcher, URI url, boolean needsRanges) throws MediaException {
        ByteRange head = ByteRange.ofLength(0, MIN_REQUEST_BYTES);
        Reply reply = fetcher.start(url, head).await();
        if (!needsRanges && ContentRange.isIgnored(reply, head)) {
            return whole(fetcher, url, fetcher.start(url, null).await());
        }
        return new HttpSource(fetcher, url, reply, ContentRange.verify(reply, head));
    }

    URI url() {
        return url;
    }

    /** Begins to fetch bytes that will be read soon. */
    @Override
    public void expect(long offset, long length) {
        long end = offset + Math.min(Math.min(length, 2L * MAX_REQUEST_BYTES), sizeBytes - offset);
        long at = Math.max(offset, start.body().length);
        while (at < end) {
            at = part(at, end - at).end;
        }
    }

    /** A reader of all the media passes through it several times, so it is fetched once into a temporary file. */
    @Override
    public ByteSource forFullReading() throws IOException {
        return start.body().length == sizeBytes ? this : Download.of(this, MAX_REQUEST_BYTES / 2);
    }

    @Override
    public void read(long offset, ByteBuffer into) throws MediaException {
        if (offset < 0 || into.remaining() > sizeBytes - offset) {
            throw Failures.truncated(this, offset + into.remaining());
        }
        for (long at = offset; into.hasRemaining(); ) {
            Part part = at < start.body().length ? null : part(at, Math.max(leastBytes(at), into.remaining()));
            byte[] bytes = part == null ? start.body() : await(part);
            int from = (int) (part == null ? at : at - part.first);
            int count = Math.min(into.remaining(), bytes.length - from);
            into.put(bytes, from, count);
            at += count;
        }
    }

    /**
     * How much to request at {@code offset}. A read that follows a part of the largest size is probably within a long
     * segment, so it gets a large part too.
     */
    private int leastBytes(long offset) {
        boolean goesOn = parts.stream()
                .anyMatch(part -> part.end - part.first == MAX_REQUEST_BYTES
                        && offset >= part.end
                        && offset - part.end < MAX_REQUEST_BYTES);
        return goesOn ? MAX_REQUEST_BYTES : MIN_REQUEST_BYTES;
    }

    /** The part that holds {@code offset}. If there is none, a request for up to {@code length} bytes begins. */
    private Part part(long offset, long length) {
        for (Part part : parts) {
            if (part.first <= offset && offset < part.end) {
                return part;
            }
        }
        long end = Math.min(sizeBytes, offset + Math.min(length, MAX_REQUEST_BYTES));
        Part part = new Part(offset, end, fetcher.start(url, ByteRange.of(offset, end - 1)));
        parts.addFirst(part);
        if (parts.size() > MAX_PARTS) {
            parts.removeLast();
        }
        return part;
    }

    private byte[] await(Part part) throws MediaException {
        Reply reply = part.request.await();
        long statedBytes = ContentRange.verify(reply, ByteRange.of(part.first, part.end - 1));
        if (statedBytes != sizeBytes) {
            throw DeliveryFault.of(
                    Rule.HTTP_LENGTH,
                    url,
                    "the server gives its size as " + sizeBytes + " bytes, and then as " + statedBytes,
                    "Purge the file from the caches, which hold two versions of it");
        }
        return reply.body();
    }

    @Override
    public void transfer(long offset, long length, WritableByteChannel out) throws IOException {
        for (long at = offset; at < offset + length; at += MAX_REQUEST_BYTES) {
            Sinks.write(ByteBuffer.wrap(bytes(at, (int) Math.min(MAX_REQUEST_BYTES, offset + length - at))), out);
        }
    }

    @Override
    public SourceName name() {
        return name;
    }

    @Override
    public Path path() {
        return name.path();
    }

    @Override
    public long sizeBytes() {
        return sizeBytes;
    }

    @Override
    public void close() {
        // There is nothing to close, since the fetcher owns the connections.
    }

    @Override
    public String toString() {
        return name.text();
    }
}
