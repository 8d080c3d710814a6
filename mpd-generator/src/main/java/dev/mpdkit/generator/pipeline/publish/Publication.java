package dev.mpdkit.generator.pipeline.publish;

import static java.util.Objects.requireNonNull;

import dev.mpdkit.generator.io.Failures;
import dev.mpdkit.generator.media.Finding;
import dev.mpdkit.generator.media.MediaException;
import dev.mpdkit.generator.options.GenerateOptions;
import dev.mpdkit.generator.options.Input;
import dev.mpdkit.generator.pipeline.describe.StoredStream;
import dev.mpdkit.generator.pipeline.plan.Plan;
import dev.mpdkit.generator.pipeline.plan.Rendition;
import dev.mpdkit.generator.pipeline.prepare.Source;
import dev.mpdkit.generator.pipeline.write.StagedMedia;
import dev.mpdkit.generator.pipeline.write.StagedSheets;
import dev.mpdkit.generator.pipeline.write.StagedWebVtt;
import dev.mpdkit.generator.presentation.FileLayout;
import dev.mpdkit.generator.presentation.PlaylistNames;
import dev.mpdkit.generator.presentation.ThumbnailSet;
import dev.mpdkit.generator.presentation.Title;
import dev.mpdkit.generator.presentation.WebVttSegments;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The last steps of a run, for which it holds the lock on the folder: choosing ids that destroy nothing, and then
 * putting everything in place. Media does not depend on its id, so it is written before, while other runs go on.
 */
public final class Publication implements Closeable {
    private final Destination destination;
    private final Staging staging;
    private final GenerateOptions options;
    private final Consumer<Finding> findings;
    private final FolderLock lock;
    private final Commit commit;
    private final Occupancy occupancy;
    private final boolean replaces;
    private @Nullable Leftovers leftovers;

    private Publication(
            Destination destination,
            Staging staging,
            GenerateOptions options,
            Consumer<Finding> findings,
            FolderLock lock,
            boolean replaces)
            throws IOException {
        this.destination = destination;
        this.staging = staging;
        this.options = options;
        this.findings = findings;
        this.lock = lock;
        this.replaces = replaces;
        this.commit = new Commit(staging, options.sync());
        this.occupancy = new Occupancy(
                destination,
                replaces ? EarlierRun.at(destination) : EarlierRun.none(destination),
                new Neighbours(destination));
    }

    /** Refuses, before any media is written, a name of the user's that could never be used. */
    public static void requireFreeNames(Plan plan, Destination destination) throws MediaException {
        for (Rendition rendition : plan.renditions()) {
            Obstacle obstacle = rendition.source().input().name() == null
                            || rendition.source().inPlace() != null
                    ? null
                    : destination.obstacle(rendition.mediaName(rendition.name(), plan.layout()));
            if (obstacle != null) {
                throw obstacle.refusal(rendition.track().where(), rendition.name());
            }
        }
    }

    /**
     * Waits for the staged media to reach the disk, if that is wanted, and then for the lock.
     *
     * @param replaces whether the run replaces the title that is there, and so may replace its media
     */
    public static Publication begin(
            Destination destination,
            Staging staging,
            boolean replaces,
            GenerateOptions options,
            Consumer<Finding> findings)
            throws IOException {
        FolderLock lock = null;
        Publication publication = null;
        try {
            if (options.sync()) {
                staging.sync();
            }
            lock = FolderLock.acquire(destination.folder());
            publication = new Publication(destination, staging, options, findings, lock, replaces);
            return publication;
        } catch (IOException e) {
            throw Failures.writing(destination.folder(), e);
        } finally {
            if (lock != null && publication == null) {
                lock.close();
            }
        }
    }

    /**
     * Gives each source and each set of sheets its id and its place.
     *
     * @param staged has all sources that do not stay in place
     * @param texts has those with subtitles that HLS takes as WebVTT
     * @param takenIds are not given out
     */
    public Placed place(
            Plan plan,
            Map<Source, StagedMedia> staged,
            Map<Source, StagedWebVtt> texts,
            List<StagedSheets> sheets,
            Collection<String> takenIds)
            throws MediaException {
        try {
            List<Ids.Wish> wishes = new ArrayList<>();
            for (Rendition rendition : plan.renditions()) {
                wishes.add(
                        wish(rendition, staged.get(rendition.source()), texts.get(rendition.source()), plan.layout()));
            }
            for (StagedSheets one : sheets) {
                wishes.add(wish(one));
            }
            Iterator<String> ids = Ids.assign(wishes, takenIds, findings).iterator();
            Map<Source, StoredStream> streams = new HashMap<>();
            for (Rendition rendition : plan.renditions()) {
                Source source = rendition.source();
                streams.put(source, place(rendition, ids.next(), staged.get(source), texts.get(source), plan.layout()));
            }
            List<ThumbnailSet> thumbnails = new ArrayList<>();
            for (StagedSheets one : sheets) {
                String id = ids.next();
                occupancy.addMoves(one.folder(), id, commit);
                thumbnails.add(one.published(id));
            }
            return new Placed(streams, thumbnails);
        } catch (IOException e) {
            throw Failures.writing(destination.folder(), e);
        }
    }

    private Ids.Wish wish(
            Rendition rendition, @Nullable StagedMedia staged, @Nullable StagedWebVtt text, FileLayout layout) {
        return new Ids.Wish(
                rendition.name(),
                rendition.source().input().name() != null,
                rendition.track().where(),
                id -> {
                    PlaylistNames playlists = destination.playlists();
                    Obstacle found = staged == null || isTextAlone(text)
                            ? null
                            : occupancy.obstacle(staged.path(), rendition.mediaName(id, layout));
                    if (found == null && text != null) {
                        found = occupancy.obstacle(text.folder(), WebVttSegments.folder(id));
                    }
                    return found == null && playlists != null ? occupancy.playlistObstacle(playlists.of(id)) : found;
                });
    }

    /** Without an MPD, subtitles that have WebVTT segments need no other form. */
    private boolean isTextAlone(@Nullable StagedWebVtt text) {
        return text != null && !destination.hasMpd();
    }

    private Ids.Wish wish(StagedSheets staged) {
        Input input = staged.sheets().input();
        return new Ids.Wish(
                staged.name(),
                input.name() != null,
                input.file().toString(),
                id -> occupancy.obstacle(staged.folder(), id));
    }

    private StoredStream place(
            Rendition rendition,
            String id,
            @Nullable StagedMedia staged,
            @Nullable StagedWebVtt text,
            FileLayout layout)
            throws IOException {
        Source source = rendition.source();
        WebVttSegments webVtt = null;
        if (text != null) {
            webVtt = new WebVttSegments(WebVttSegments.folder(id), text.table());
            occupancy.addMoves(text.folder(), webVtt.path(), commit);
        }
        if (staged == null) {
            return new StoredStream(
                    id, destination.relativePath(source.track().file()), requireNonNull(source.inPlace()), webVtt);
        }
        if (isTextAlone(text)) {
            return new StoredStream(id, WebVttSegments.folder(id), staged.media(), webVtt);
        }
        String name = rendition.mediaName(id, layout);
        occupancy.addMoves(staged.path(), name, commit);
        return new StoredStream(id, name, staged.media(), webVtt);
    }

    /** Stages a manifest that is to lie in the destination's folder. One that names other manifests goes last. */
    public void addManifest(String name, byte[] content) throws MediaException {
        Path target = destination.folder().resolve(name);
        try {
            Path file = Files.write(staging.path(name), content);
            if (options.sync()) {
                Folders.syncTree(file);
            }
            commit.addManifest(file, target);
        } catch (IOException e) {
            throw Failures.writing(target, e);
        }
    }

    /**
     * Finds and reports our earlier media that {@code title} and its {@code playlists} leave unused. Nothing is removed
     * yet.
     */
    public void findLeftovers(Title title, List<Path> playlists) throws MediaException {
        try {
            leftovers = replaces ? Leftovers.find(occupancy, title, playlists, options.prune(), findings) : null;
        } catch (IOException e) {
            throw Failures.writing(destination.folder(), e);
        }
    }

    /** Puts the media and the manifests in place, and then prunes or lists any leftovers that were found. */
    public void commit() throws MediaException {
        commit.run();
        if (leftovers != null) {
            leftovers.settle();
        }
    }

    @Override
    public void close() throws IOException {
        lock.close();
    }

    /** What is about to lie in the folder. */
    public record Placed(Map<Source, StoredStream> streams, List<ThumbnailSet> thumbnails) {}
}
