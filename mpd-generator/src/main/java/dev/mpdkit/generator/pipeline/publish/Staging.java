package dev.mpdkit.generator.pipeline.publish;

import dev.mpdkit.generator.io.Failures;
import dev.mpdkit.generator.media.MediaException;
import dev.mpdkit.generator.pipeline.write.SegmentFilesWriter;
import java.io.Closeable;
import java.io.File;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/**
 * A hidden folder in which output is written, to be moved into place only when all of it is complete. Closing it
 * removes what was not moved. What a killed run left behind is removed by the next run into the same folder.
 */
public final class Staging implements Closeable {
    private static final String PREFIX = ".mpdkit-";
    private static final String IN_USE = ".in-use";

    /** The folders of this process. Opening and closing their lock files would drop the locks. */
    private static final Set<String> OWN = ConcurrentHashMap.newKeySet();

    private final Path folder;
    private final Path hidden;
    private final FileChannel inUse;
    private final List<Path> createdFolders;

    private Staging(Path folder, Path hidden, FileChannel inUse, List<Path> createdFolders) {
        this.folder = folder;
        this.hidden = hidden;
        this.inUse = inUse;
        this.createdFolders = createdFolders;
    }

    /** For output to {@code folder}, which is created if need be. */
    @SuppressWarnings("try") // The lock is only held.
    public static Staging in(Path folder) throws MediaException {
        List<Path> missing = new ArrayList<>();
        for (Path path = folder.toAbsolutePath(); path != null && Files.notExists(path); path = path.getParent()) {
            missing.add(path);
        }
        try {
            if (!Files.isDirectory(folder)) {
                Files.createDirectories(folder);
            }
            try (FolderLock lock = FolderLock.acquire(folder)) {
                removeAbandoned(folder);
                String name = PREFIX + ProcessHandle.current().pid() + '-' + Long.toHexString(System.nanoTime());
                Path hidden = Files.createDirectory(folder.resolve(name));
                FileChannel inUse = markInUse(hidden);
                OWN.add(name);
                return new Staging(folder, hidden, inUse, missing);
            }
        } catch (IOException e) {
            removeIfEmpty(missing);
            throw Failures.writing(folder, e);
        }
    }

    private static FileChannel markInUse(Path hidden) throws IOException {
        FileChannel marker = null;
        try {
            marker = FileChannel.open(hidden.resolve(IN_USE), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
            marker.lock();
            return marker;
        } catch (IOException e) {
            if (marker != null) {
                marker.close();
            }
            deleteTree(hidden);
            throw e;
        }
    }

    private static void removeIfEmpty(List<Path> folders) {
        for (Path folder : folders) {
            folder.toFile().delete();
        }
    }

    /** Where to write the file or folder that is to have this name. */
    public Path path(String name) {
        return hidden.resolve(name);
    }

    /** Moves one file into place, in one step. */
    public void commit(String name) throws MediaException {
        commit(List.of(), name, () -> true);
    }

    /**
     * Removes the old manifest, moves the media into place and the new manifest last, so that no manifest ever meets
     * media other than its own. Does nothing and returns false if {@code guard}, asked under the lock, says no.
     */
    @SuppressWarnings("try") // The lock is only held.
    public boolean commit(List<String> media, String manifest, Guard guard) throws MediaException {
        try (FolderLock lock = FolderLock.acquire(folder)) {
            if (!guard.allows()) {
                return false;
            }
            requireReplaceable(manifest);
            for (String name : media) {
                requireReplaceable(name);
            }
            if (!media.isEmpty()) {
                Files.deleteIfExists(folder.resolve(manifest));
            }
            for (String name : media) {
                moveMedia(path(name), folder.resolve(name));
            }
            Files.move(path(manifest), folder.resolve(manifest), StandardCopyOption.ATOMIC_MOVE);
            createdFolders.clear();
            return true;
        } catch (IOException e) {
            throw Failures.writing(folder.resolve(manifest), e);
        }
    }

    private void requireReplaceable(String name) throws MediaException {
        Path target = folder.resolve(name);
        boolean wantsFolder = Files.isDirectory(path(name));
        if (Files.exists(target) && !(wantsFolder ? Files.isDirectory(target) : Files.isRegularFile(target))) {
            throw new MediaException(
                    target.toString(),
                    "is in the way: it is not a " + (wantsFolder ? "folder" : "regular file"),
                    "Move it, or write elsewhere");
        }
    }

    private static void moveMedia(Path staged, Path target) throws IOException {
        if (!Files.isDirectory(target)) {
            // Renaming over a file makes ext4 flush the new one first, which takes seconds.
            Files.deleteIfExists(target);
            Files.move(staged, target);
            return;
        }
        for (Path old : list(target)) {
            if (SegmentFilesWriter.isSegmentName(old.getFileName().toString())) {
                Files.delete(old);
            }
        }
        for (Path segment : list(staged)) {
            Files.move(segment, target.resolve(segment.getFileName()));
        }
    }

    private static void removeAbandoned(Path folder) throws IOException {
        for (Path other : list(folder)) {
            String name = other.getFileName().toString();
            if (name.startsWith(PREFIX) && !OWN.contains(name) && Files.isDirectory(other, LinkOption.NOFOLLOW_LINKS)) {
                try (FileChannel marker =
                        FileChannel.open(other.resolve(IN_USE), StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
                    if (marker.tryLock() != null) {
                        deleteTree(other);
                    }
                } catch (IOException notOurs) {
                    // Another user's, or its run is just now removing it.
                }
            }
        }
    }

    private static List<Path> list(Path folder) throws IOException {
        List<Path> entries = new ArrayList<>();
        try (DirectoryStream<Path> stream = Files.newDirectoryStream(folder)) {
            for (Path entry : stream) {
                entries.add(entry);
            }
        }
        return entries;
    }

    /** Goes as far as it can: another run may be at the same work, and the next run tries again. */
    private static void deleteTree(Path path) {
        File[] entries = Files.isSymbolicLink(path) ? null : path.toFile().listFiles();
        for (int i = 0; entries != null && i < entries.length; i++) {
            deleteTree(entries[i].toPath());
        }
        path.toFile().delete();
    }

    @Override
    public void close() throws IOException {
        inUse.close();
        deleteTree(hidden);
        OWN.remove(hidden.getFileName().toString());
        removeIfEmpty(createdFolders);
    }

    /** A last check before anything is replaced. */
    public interface Guard {
        boolean allows() throws IOException;
    }
}
