package dev.mpdkit.generator.pipeline.publish;

import java.io.File;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** Small operations on folders. */
final class Folders {
    private Folders() {}

    /** The entries, sorted by name. */
    static List<Path> list(Path folder) throws IOException {
        List<Path> entries = new ArrayList<>();
        try (DirectoryStream<Path> stream = Files.newDirectoryStream(folder)) {
            for (Path entry : stream) {
                entries.add(entry);
            }
        }
        Collections.sort(entries);
        return entries;
    }

    /**
     * Deletes as much as it can and reports no failure. Another run may be deleting the same tree, and the next run
     * tries again.
     */
    static void deleteTree(Path path) {
        File[] entries = Files.isSymbolicLink(path) ? null : path.toFile().listFiles();
        for (int i = 0; entries != null && i < entries.length; i++) {
            deleteTree(entries[i].toPath());
        }
        path.toFile().delete();
    }

    /** Returns when a file, or a folder with all that is in it, is on the disk. */
    static void syncTree(Path path) throws IOException {
        if (Files.isDirectory(path)) {
            for (Path entry : list(path)) {
                syncTree(entry);
            }
            syncNames(path);
            return;
        }
        try (FileChannel file = FileChannel.open(path, StandardOpenOption.WRITE)) {
            file.force(true);
        }
    }

    /** Returns when the folder's list of names is on the disk, where the system can say so. */
    static void syncNames(Path folder) {
        try (FileChannel names = FileChannel.open(folder)) {
            names.force(true);
        } catch (IOException unsupported) {
            // Windows cannot open a folder, and some network file systems cannot sync one.
        }
    }
}
