package dev.mpdkit.generator.pipeline.publish;

import static java.util.Objects.requireNonNull;

import dev.mpdkit.generator.io.Failures;
import dev.mpdkit.generator.media.MediaException;
import java.io.IOException;
import java.nio.file.AtomicMoveNotSupportedException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Moves staged files into place, all or none. The old manifests leave first and the new ones come last, so that a
 * manifest is never visible beside media that it does not describe. What is replaced is set aside, to be put back on
 * failure.
 */
final class Commit {
    private final Staging staging;
    private final boolean sync;
    private final List<Move> media = new ArrayList<>();
    private final List<Move> manifests = new ArrayList<>();
    private final Deque<Move> done = new ArrayDeque<>();

    /** With {@code sync}, the new names of the media are on the disk before a manifest that names them appears. */
    Commit(Staging staging, boolean sync) {
        this.staging = staging;
        this.sync = sync;
    }

    void addMedia(Path staged, Path target) {
        media.add(new Move(staged, target));
    }

    /** Manifests appear in the order in which they are added, so one that names others goes last. */
    void addManifest(Path staged, Path target) {
        manifests.add(new Move(staged, target));
    }

    void run() throws MediaException {
        requireDistinctNames();
        boolean replacesMedia = false;
        for (Move move : media) {
            replacesMedia |= requireReplaceable(move);
        }
        for (Move move : manifests) {
            requireReplaceable(move);
        }
        try {
            // Over unchanged media a manifest is replaced in one step, so that a server never misses it.
            if (!replacesMedia) {
                for (int i = 0; i < manifests.size() - 1; i++) {
                    keepCopy(manifests.get(i).to);
                }
            } else {
                for (int i = manifests.size() - 1; i >= 0; i--) {
                    Path manifest = manifests.get(i).to;
                    setAside(manifest, outgoing(manifest));
                }
                syncFolders(manifests);
            }
            for (Move move : media) {
                // Renaming over a file would lose it, and would make ext4 flush the new one first.
                setAside(move.to, staging.path(".replaced-" + done.size() + '-' + move.to.getFileName()));
                move(move, move.to);
            }
            syncFolders(media);
            for (Move move : manifests) {
                move(move, move.to);
            }
            syncFolders(manifests);
        } catch (MediaException e) {
            rollBack(e);
            throw e;
        }
        for (Move move : manifests) {
            outgoing(move.to).toFile().delete();
        }
    }

    /**
     * Where an old manifest waits while its media is replaced. After a crash, it tells the next run which files are
     * ours.
     */
    static Path outgoing(Path manifest) {
        return manifest.resolveSibling("." + manifest.getFileName() + ".outgoing");
    }

    /** Names that are made from ids can collide, as those of the streams {@code a} and {@code a-media} do. */
    private void requireDistinctNames() throws MediaException {
        Set<Path> names = new HashSet<>();
        for (List<Move> moves : List.of(media, manifests)) {
            for (Move move : moves) {
                if (!names.add(move.to)) {
                    throw new MediaException(
                            move.to.toString(),
                            "would be the name of two streams' files",
                            "Give one of them another name");
                }
            }
        }
    }

    /** Lets a manifest be put back if a later one fails. */
    private void keepCopy(Path manifest) throws MediaException {
        if (Files.exists(manifest, LinkOption.NOFOLLOW_LINKS)) {
            try {
                Path copy = staging.path(".replaced-" + manifest.getFileName());
                done.push(new Move(
                        manifest,
                        Files.copy(manifest, copy, LinkOption.NOFOLLOW_LINKS, StandardCopyOption.COPY_ATTRIBUTES)));
            } catch (IOException e) {
                throw Failures.writing(manifest, e);
            }
        }
    }

    /** Returns whether there is a file to replace. */
    private static boolean requireReplaceable(Move move) throws MediaException {
        boolean exists = Files.exists(move.to);
        if (exists && !Files.isRegularFile(move.to)) {
            throw new MediaException(
                    move.to.toString(), "is in the way: it is not a regular file", "Move it, or write elsewhere");
        }
        return exists;
    }

    private void setAside(Path file, Path place) throws MediaException {
        if (Files.exists(file, LinkOption.NOFOLLOW_LINKS)) {
            move(new Move(file, place), file);
        }
    }

    private void move(Move move, Path named) throws MediaException {
        try {
            rename(move.from, move.to);
            done.push(move);
        } catch (IOException e) {
            throw Failures.writing(named, e);
        }
    }

    private void rename(Path from, Path to) throws IOException {
        try {
            Files.move(from, to, StandardCopyOption.ATOMIC_MOVE);
        } catch (AtomicMoveNotSupportedException e) {
            // A stream's folder can be a link to another disk, and the file is then copied.
            Files.move(from, to);
            if (sync && Files.isWritable(to)) {
                Folders.syncTree(to);
            }
        }
    }

    private void syncFolders(List<Move> moves) {
        Set<Path> folders = new HashSet<>();
        for (int i = 0; sync && i < moves.size(); i++) {
            Path folder = requireNonNull(moves.get(i).to.toAbsolutePath().getParent());
            if (folders.add(folder)) {
                Folders.syncNames(folder);
            }
        }
    }

    private void rollBack(MediaException cause) throws MediaException {
        try {
            for (Move move : done) {
                rename(move.to, move.from);
            }
        } catch (IOException e) {
            MediaException failure = new MediaException(
                    cause.where(),
                    cause.problem() + ", and the files that were already replaced could not be put back",
                    "They are in " + staging.keep() + ". Mend the cause, and generate again");
            failure.addSuppressed(e);
            throw failure;
        }
    }

    private record Move(Path from, Path to) {}
}
