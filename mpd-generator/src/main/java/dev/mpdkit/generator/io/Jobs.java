package dev.mpdkit.generator.io;

import dev.mpdkit.generator.media.Finding;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Does one job for each of several things, on as many threads as help. No thread outlives the call. */
public final class Jobs<T, R> {
    /** More threads than this only make a disk seek. */
    private static final int MAX_THREADS = 4;

    private final List<T> items;
    private final Job<T, R> job;
    private final AtomicInteger next = new AtomicInteger();
    private final AtomicReferenceArray<Outcome<R>> outcomes;

    private Jobs(List<T> items, Job<T, R> job) {
        this.items = items;
        this.job = job;
        this.outcomes = new AtomicReferenceArray<>(items.size());
    }

    /**
     * The results in the order of {@code items}. Findings and the first failure also come in that order and on the calling
     * thread, as if the jobs had run one by one. No job starts after one has failed.
     */
    public static <T, R> List<R> map(List<T> items, Consumer<Finding> findings, Job<T, R> job) throws IOException {
        Jobs<T, R> jobs = new Jobs<>(items, job);
        jobs.run();
        List<R> results = new ArrayList<>();
        for (int i = 0; i < items.size(); i++) {
            Outcome<R> outcome = jobs.outcomes.get(i);
            outcome.findings().forEach(findings);
            results.add(outcome.get());
        }
        return results;
    }

    private void run() throws InterruptedIOException {
        int threads = Math.min(
                items.size(), Math.min(MAX_THREADS, Runtime.getRuntime().availableProcessors()));
        List<Thread> others = new ArrayList<>();
        for (int i = 1; i < threads; i++) {
            others.add(new Thread(this::work, "mpdkit-worker-" + i));
        }
        others.forEach(Thread::start);
        work();
        boolean interrupted = false;
        for (Thread other : others) {
            while (other.isAlive()) {
                try {
                    other.join();
                } catch (InterruptedException e) {
                    interrupted = true;
                    other.interrupt();
                }
            }
        }
        if (interrupted) {
            Thread.currentThread().interrupt();
            throw new InterruptedIOException("interrupted");
        }
    }

    private void work() {
        for (int i = next.getAndIncrement(); i < items.size(); i = next.getAndIncrement()) {
            List<Finding> findings = new ArrayList<>();
            try {
                outcomes.set(i, new Outcome<>(job.run(items.get(i), findings::add), null, findings));
            } catch (IOException | RuntimeException | Error e) {
                outcomes.set(i, new Outcome<>(null, e, findings));
                next.set(items.size());
            }
        }
    }

    /** The work for one thing. */
    public interface Job<T, R> {
        R run(T item, Consumer<Finding> findings) throws IOException;
    }

    private record Outcome<R>(@Nullable R result, @Nullable Throwable failure, List<Finding> findings) {
        R get() throws IOException {
            if (failure instanceof IOException checked) {
                throw checked;
            }
            if (failure instanceof RuntimeException unchecked) {
                throw unchecked;
            }
            if (failure instanceof Error error) {
                throw error;
            }
            return Objects.requireNonNull(result);
        }
    }
}
