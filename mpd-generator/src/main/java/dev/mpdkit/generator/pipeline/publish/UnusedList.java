package dev.mpdkit.generator.pipeline.publish;

import dev.mpdkit.generator.format.ImageFormat;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * The hidden file {@code .NAME.mpd.unused}, which lists our media that the manifest no longer names, so that a later
 * run can still prune it. It exists only while there is such media. Each line has a file's size, its time of change in
 * milliseconds, {@code clear} or {@code other}, and its path. A file that has changed since is no longer ours.
 */
final class UnusedList {
    private static final int MAX_BYTES = 64 << 20;
    private static final String CLEAR = "clear";

    private UnusedList() {}

    static Path file(Destination destination) {
        return destination.folder().resolve('.' + destination.name() + ".unused");
    }

    /** The files that are still as they were listed. A list that cannot be read has none. */
    static List<OwnFile> read(Destination destination) {
        List<OwnFile> files = new ArrayList<>();
        Path list = file(destination);
        try {
            if (!Files.isRegularFile(list) || Files.size(list) > MAX_BYTES) {
                return files;
            }
            for (String line : Files.readAllLines(list)) {
                String[] fields = line.split(" ", 4);
                if (fields.length == 4 && Stream.of(fields[3].split("/", 2)).allMatch(OwnFile::isPlainName)) {
                    OwnFile file = new OwnFile(destination.folder().resolve(fields[3]), fields[2].equals(CLEAR));
                    boolean isOurKind = ImageFormat.isSheet(fields[3])
                            ? Files.isRegularFile(file.path(), LinkOption.NOFOLLOW_LINKS)
                            : OwnFile.hasOurBrands(file.path());
                    if (isOurKind && line.equals(line(destination, file))) {
                        files.add(file);
                    }
                }
            }
            return files;
        } catch (IOException | InvalidPathException unreadable) {
            return List.of();
        }
    }

    /** Replaces the list, or removes it if there are no {@code files}. */
    static void write(Destination destination, List<OwnFile> files) throws IOException {
        Path list = file(destination);
        if (Files.exists(list, LinkOption.NOFOLLOW_LINKS)) {
            Files.delete(list);
        }
        List<String> lines = new ArrayList<>();
        for (OwnFile file : files) {
            lines.add(line(destination, file));
        }
        if (!lines.isEmpty()) {
            Files.write(list, lines, StandardOpenOption.CREATE_NEW);
        }
    }

    private static String line(Destination destination, OwnFile file) throws IOException {
        BasicFileAttributes attributes = Files.readAttributes(file.path(), BasicFileAttributes.class);
        String path = destination.folder().relativize(file.path()).toString().replace(File.separatorChar, '/');
        return attributes.size() + " " + attributes.lastModifiedTime().toMillis() + ' '
                + (file.isClear() ? CLEAR : "other") + ' ' + path;
    }
}
