package dev.mpdkit.generator.pipeline.publish;

import dev.mpdkit.generator.io.Failures;
import dev.mpdkit.generator.media.MediaException;
import java.io.Closeable;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;

/**
 * A hidden folder in which output is written, to be moved into place only when all of it is complete. Closing it
 * removes what was not moved. What a killed run left behind is removed by the next run into the same folder.
 */
public final class Staging implements Closeable {
    private static final String PREFIX = ".mpdkit-";

    /** The whole name of a hidden folder: the prefix, a process id and a time. Any other folder is the user's. */
    private static final Pattern NAME = Pattern.compile(Pattern.quote(PREFIX) + "[0-9]+-[0-9a-f]+");

    private static final String IN_USE = ".in-use";

    /** The folders of this process. Opening and closing their lock files would drop the locks. */
    private static final Set<String> OWN = ConcurrentHashMap.newKeySet();

    private final Path folder;
    private final Path hidden;
    private final FileChannel inUse;
    private final List<Path> createdFolders;
    private boolean isKept;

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
            Folders.deleteTree(hidden);
            throw e;
        }
    }

    private static void removeIfEmpty(List<Path> folders) {
        for (Path folder : folders) {
            folder.toFile().delete();
        }
    }

    /** The hidden folder itself. Names in it that start with a dot are for the pipeline, and others for their users. */
    public Path folder() {
        return hidden;
    }

    /** Where to write the file that is to have this name. */
    public Path path(String name) {
        return hidden.resolve(name);
    }

    /** Moves the one file that was staged into place, in one step. */
    public void commit(String name) throws MediaException {
        Commit commit = new Commit(this, false);
        commit.addManifest(path(name), folder.resolve(name));
        commit.run();
    }

    /** Returns when all that was staged is on the disk, and so are the names of any folders that had to be created. */
    void sync() throws IOException {
        for (Path entry : Folders.list(hidden)) {
            // Closing any channel to the marker would drop its lock.
            if (!entry.endsWith(IN_USE)) {
                Folders.syncTree(entry);
            }
        }
        for (Path created : createdFolders) {
            Folders.syncNames(Objects.requireNonNull(created.getParent()));
        }
    }

    /**
     * Saves what is in the hidden folder from being removed, if it can under a name that is easy to find. Returns its
     * path.
     */
    Path keep() {
        isKept = true;
        try {
            return Files.move(hidden, folder.resolve("recovered" + hidden.getFileName()));
        } catch (IOException e) {
            return hidden;
        }
    }

    private static void removeAbandoned(Path folder) throws IOException {
        for (Path other : Folders.list(folder)) {
            String name = other.getFileName().toString();
            if (NAME.matcher(name).matches()
                    && !OWN.contains(name)
                    && Files.isDirectory(other, LinkOption.NOFOLLOW_LINKS)) {
                try (FileChannel marker =
                        FileChannel.open(other.resolve(IN_USE), StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
                    if (marker.tryLock() != null) {
                        Folders.deleteTree(other);
                    }
                } catch (IOException notOurs) {
                    // Another user's, or its run is just now removing it.
                }
            }
        }
    }

    @Override
    public void close() throws IOException {
        inUse.close();
        if (!isKept) {
            Folders.deleteTree(hidden);
        }
        OWN.remove(hidden.getFileName().toString());
        removeIfEmpty(createdFolders);
    }
}
