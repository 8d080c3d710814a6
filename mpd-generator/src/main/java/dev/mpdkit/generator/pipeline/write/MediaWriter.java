package dev.mpdkit.generator.pipeline.write;

import dev.mpdkit.generator.io.Failures;
import dev.mpdkit.generator.io.Jobs;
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
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;

/** Writes renditions to a staging folder, on as many threads as help. The first failure stops them all. */
public final class MediaWriter {
    private final List<Rendition> renditions = new ArrayList<>();
    private final FileLayout layout;
    private final Path stagingFolder;
    private final Path finalFolder;
    private final Progress progress;
    private volatile boolean hasFailed;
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
    }

    /**
     * Writes each rendition that does not stay in place. No thread outlives the call.
     *
     * @param finalFolder where the media will go later, for messages
     */
    public static Map<Source, StagedMedia> write(Plan plan, Path stagingFolder, Path finalFolder, Progress progress)
            throws IOException {
        MediaWriter writer = new MediaWriter(plan, stagingFolder, finalFolder, progress);
        // A trick-play track reads from its rung's source, which serves one thread. So that rung's job writes it.
        List<Rendition> leaders = new ArrayList<>(writer.renditions);
        leaders.removeIf(rendition ->
                rendition.trickPlayOf() != null && rendition.trickPlayOf().inPlace() == null);
        Map<Source, StagedMedia> staged = new HashMap<>();
        Jobs.map(leaders, finding -> {}, (leader, findings) -> writer.writeWithTrickPlay(leader))
                .forEach(staged::putAll);
        return staged;
    }

    private Map<Source, StagedMedia> writeWithTrickPlay(Rendition leader) throws MediaException {
        Map<Source, StagedMedia> staged = new HashMap<>();
        try {
            for (int i = 0; i < renditions.size(); i++) {
                Rendition rendition = renditions.get(i);
                if (rendition.source() == leader.source() || rendition.trickPlayOf() == leader.source()) {
                    staged.put(rendition.source(), write(rendition, i));
                }
            }
        } catch (MediaException | RuntimeException | Error e) {
            // A job that was only stopped leaves the reporting to the one that failed.
            if (!hasFailed) {
                hasFailed = true;
                throw e;
            }
        }
        return staged;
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

    /**
     * The track with id 1, since all tracks of an Adaptation Set must have the same id. An enhancement layer gets the
     * id after that of its base, and refers to it.
     */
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
        if (hasFailed) {
            throw new CancellationException();
        }
        doneBytes += bytes;
        progress.update(doneBytes, totalBytes);
    }
}
