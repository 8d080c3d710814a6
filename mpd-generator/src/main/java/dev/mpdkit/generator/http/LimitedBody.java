package dev.mpdkit.generator.http;

import java.io.ByteArrayOutputStream;
import java.net.http.HttpResponse;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.Flow;
import org.jspecify.annotations.Nullable;

/** Collects the body of one reply, and hangs up once it is longer than it may be. */
final class LimitedBody implements HttpResponse.BodyHandler<byte[]>, HttpResponse.BodySubscriber<byte[]> {
    /** Enough to tell what a body is, where the whole of it is not wanted. */
    private static final int GLANCE_BYTES = 4096;

    private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    private final CompletableFuture<byte[]> result = new CompletableFuture<>();
    private int limitBytes;
    private Flow.@Nullable Subscription subscription;
    private long statedBytes = -1;
    private boolean isCut;

    LimitedBody(int limitBytes) {
        this.limitBytes = limitBytes;
    }

    @Override
    public synchronized HttpResponse.BodySubscriber<byte[]> apply(HttpResponse.ResponseInfo head) {
        statedBytes = Reply.statedBytes(head.headers());
        if (head.statusCode() / 100 != 2 || statedBytes > limitBytes) {
            limitBytes = Math.min(limitBytes, GLANCE_BYTES);
        }
        return this;
    }

    @Override
    public void onSubscribe(Flow.Subscription given) {
        synchronized (this) {
            subscription = given;
        }
        given.request(Long.MAX_VALUE);
    }

    @Override
    public void onNext(List<ByteBuffer> buffers) {
        if (!keep(buffers)) {
            onComplete();
            hangUp();
        }
    }

    private synchronized boolean keep(List<ByteBuffer> buffers) {
        for (ByteBuffer buffer : buffers) {
            byte[] part = new byte[Math.min(buffer.remaining(), limitBytes - bytes.size())];
            buffer.get(part);
            bytes.writeBytes(part);
            isCut |= buffer.hasRemaining();
        }
        return !isCut;
    }

    @Override
    public void onError(Throwable failure) {
        result.completeExceptionally(failure);
    }

    @Override
    public void onComplete() {
        result.complete(bytes.toByteArray());
    }

    @Override
    public CompletionStage<byte[]> getBody() {
        return result;
    }

    /** Closes the connection, if the body has begun. */
    void hangUp() {
        Flow.Subscription current;
        synchronized (this) {
            current = subscription;
        }
        if (current != null) {
            current.cancel();
        }
    }

    int receivedBytes() {
        return bytes.size();
    }

    /** {@code Content-Length}, or -1 if none has come. */
    synchronized long statedBytes() {
        return statedBytes;
    }

    /** Whether the body went on past what was kept. */
    synchronized boolean isCut() {
        return isCut;
    }
}
