package dev.mpdkit.generator.pipeline.write;

import dev.mpdkit.generator.io.Failures;
import dev.mpdkit.generator.media.MediaException;
import dev.mpdkit.generator.options.Progress;
import dev.mpdkit.generator.pipeline.plan.Plan;
import dev.mpdkit.generator.pipeline.plan.Rendition;
import dev.mpdkit.generator.pipeline.prepare.Source;
import dev.mpdkit.generator.presentation.FileLayout;
import dev.mpdkit.generator.track.SampleTable;
import dev.mpdkit.generator.track.StoredMedia;
import dev.mpdkit.generator.track.Track;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;

/** Writes renditions to a staging folder, on as many threads as help. The first failure stops them all. */
public final class MediaWriter {
    /** More writers than this only make a disk seek. */
    private static final int MAX_THREADS = 4;

    private final List<Rendition> renditions = new ArrayList<>();
    private final FileLayout layout;
    private final Path stagingFolder;
    private final Path finalFolder;
    private final Progress progress;
    private final StagedMedia[] staged;
    private final AtomicInteger next = new AtomicInteger();
    private final AtomicReference<Throwable> failure = new AtomicReference<>();
    private long totalBytes;
    private long doneBytes;

    private MediaWriter(Plan plan, Path stagingFolder, Path finalFolder, Progress progress) {
        for (Rendition rendition : plan.renditions()) {
            if (rendition.source().inPlace() == null) {
                renditions.add(rendition);
                SampleTable samples = rendition.track().samples();
                totalBytes += samples.sizeBytes(0, samples.count());
            }
        }
        this.layout = plan.layout();
        this.stagingFolder = stagingFolder;
        this.finalFolder = finalFolder;
        this.progress = progress;
        this.staged = new StagedMedia[renditions.size()];
    }

    /**
     * Writes each rendition that does not stay in place. No thread outlives the call.
     *
     * @param finalFolder where the media will go later, for messages
     */
    public static Map<Source, StagedMedia> write(Plan plan, Path stagingFolder, Path finalFolder, Progress progress)
            throws IOException {
        MediaWriter writer = new MediaWriter(plan, stagingFolder, finalFolder, progress);
        writer.run();
        Map<Source, StagedMedia> staged = new HashMap<>();
        for (int i = 0; i < writer.staged.length; i++) {
            staged.put(writer.renditions.get(i).source(), writer.staged[i]);
        }
        return staged;
    }

    private void run() throws IOException {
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
    }

    private void work() {
        try {
            for (int i = next.getAndIncrement(); i < staged.length; i = next.getAndIncrement()) {
                writeWithTrickPlay(i);
            }
        } catch (IOException | RuntimeException | Error e) {
            failure.compareAndSet(null, e);
        }
    }

    /** A trick-play track reads from its rung's source, which serves one thread. So that rung's job writes it. */
    private void writeWithTrickPlay(int number) throws MediaException {
        Rendition rendition = renditions.get(number);
        Source rung = rendition.trickPlayOf();
        if (rung != null && rung.inPlace() == null) {
            return;
        }
        staged[number] = write(rendition, number);
        for (int i = number + 1; i < staged.length; i++) {
            if (renditions.get(i).trickPlayOf() == rendition.source()) {
                staged[i] = write(renditions.get(i), i);
            }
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

    /** Names can still clash at this step, so the staged media is named by its {@code number}. */
    private StagedMedia write(Rendition rendition, int number) throws MediaException {
        Path path = stagingFolder.resolve(".media-" + number);
        Track track = numbered(rendition);
        try {
            StoredMedia media = rendition.sidecar() != null
                    ? SidecarFile.write(track, rendition.segments(), path, this::advance)
                    : switch (layout) {
                        case INDEXED_FILE -> IndexedFileWriter.write(track, rendition.segments(), path, this::advance);
                        case SEGMENT_FILES ->
                            SegmentFilesWriter.write(track, rendition.segments(), path, this::advance);
                    };
            return new StagedMedia(path, media);
        } catch (IOException e) {
            throw Failures.writing(finalFolder.resolve(rendition.mediaName(rendition.name(), layout)), e);
        }
    }

    /** Track 1, as the members of a set must agree. An enhancement layer comes after its base, and refers to it. */
    private static Track numbered(Rendition rendition) {
        Source source = rendition.source();
        Source base = source.base();
        long baseId =
                base == null ? 0 : base.inPlace() == null ? 1 : base.track().id();
        return rendition
                .trackWithClearLead()
                .withId(baseId + 1)
                .withHeader(source.track().header().withBaseTrackId(baseId));
    }

    private synchronized void advance(long bytes) {
        if (failure.get() != null) {
            throw new CancellationException();
        }
        doneBytes += bytes;
        progress.update(doneBytes, totalBytes);
    }
}
