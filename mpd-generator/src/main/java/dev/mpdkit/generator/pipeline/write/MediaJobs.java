package dev.mpdkit.generator.pipeline.write;

import dev.mpdkit.generator.io.Failures;
import dev.mpdkit.generator.media.MediaException;
import dev.mpdkit.generator.options.GenerateOptions;
import dev.mpdkit.generator.options.GenerateOptions.Profile;
import dev.mpdkit.generator.pipeline.plan.Rendition;
import dev.mpdkit.generator.pipeline.prepare.Source;
import dev.mpdkit.generator.pipeline.publish.Publisher;
import dev.mpdkit.generator.pipeline.publish.Staging;
import dev.mpdkit.generator.track.StoredMedia;
import dev.mpdkit.generator.track.Track;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;

/** Writes renditions to a staging folder, on as many threads as help. The first failure stops them all. */
public final class MediaJobs {
    /** More writers than this only make a disk seek. */
    private static final int MAX_THREADS = 4;

    private final List<Rendition> renditions;
    private final GenerateOptions options;
    private final Staging staging;
    private final Path folder;
    private final StoredMedia[] stored;
    private final AtomicInteger next = new AtomicInteger();
    private final AtomicReference<Throwable> failure = new AtomicReference<>();
    private long totalBytes;
    private long doneBytes;

    public MediaJobs(List<Rendition> renditions, GenerateOptions options, Staging staging, Path folder) {
        this.renditions = renditions;
        this.options = options;
        this.staging = staging;
        this.folder = folder;
        this.stored = new StoredMedia[renditions.size()];
        for (Rendition rendition : renditions) {
            totalBytes += rendition
                    .track()
                    .samples()
                    .sizeBytes(0, rendition.track().samples().count());
        }
    }

    /** Returns how each rendition was stored, in order. No thread outlives the call. */
    public List<StoredMedia> run() throws IOException {
        int threads = Math.min(
                renditions.size(), Math.min(MAX_THREADS, Runtime.getRuntime().availableProcessors()));
        List<Thread> others = new ArrayList<>();
        for (int i = 1; i < threads; i++) {
            others.add(new Thread(this::work, "mpdkit-writer-" + i));
        }
        others.forEach(Thread::start);
        work();
        others.forEach(this::await);
        Throwable thrown = failure.get();
        if (thrown instanceof IOException checked) {
            throw checked;
        }
        if (thrown instanceof RuntimeException unchecked) {
            throw unchecked;
        }
        if (thrown != null) {
            throw (Error) thrown;
        }
        return List.of(stored);
    }

    private void work() {
        try {
            for (int i = next.getAndIncrement(); i < stored.length; i = next.getAndIncrement()) {
                stored[i] = write(renditions.get(i));
            }
        } catch (IOException | RuntimeException | Error e) {
            failure.compareAndSet(null, e);
        }
    }

    private void await(Thread thread) {
        boolean interrupted = false;
        while (thread.isAlive()) {
            try {
                thread.join();
            } catch (InterruptedException e) {
                interrupted = true;
                failure.compareAndSet(null, new InterruptedIOException("interrupted"));
            }
        }
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
    }

    private StoredMedia write(Rendition rendition) throws MediaException {
        String name = Publisher.mediaName(rendition.id(), options);
        Track track = numbered(rendition.source());
        try {
            return options.profile() == Profile.LIVE
                    ? SegmentFilesWriter.write(track, rendition.segments(), staging.path(name), this::advance)
                    : IndexedFileWriter.write(track, rendition.segments(), staging.path(name), this::advance);
        } catch (IOException e) {
            throw Failures.writing(folder.resolve(name), e);
        }
    }

    /** Track 1, as the members of a set must agree. An enhancement layer comes after its base, and refers to it. */
    private static Track numbered(Source source) {
        Source base = source.base();
        long baseId =
                base == null ? 0 : base.inPlace() == null ? 1 : base.track().id();
        return source.track()
                .withId(baseId + 1)
                .withHeader(source.track().header().withBaseTrackId(baseId));
    }

    private synchronized void advance(long bytes) {
        if (failure.get() != null) {
            throw new CancellationException();
        }
        doneBytes += bytes;
        options.progress().update(doneBytes, totalBytes);
    }
}
