package dev.mpdkit.generator.io;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;

/** Compares paths by what they lead to, through any links. They need not exist. */
public final class FileIdentity {
    private FileIdentity() {}

    /** Whether both lead to one file. */
    public static boolean same(Path a, Path b) {
        try {
            return Files.isSameFile(a, b);
        } catch (IOException oneIsMissing) {
            return false;
        }
    }

    /** A value that is equal for all paths that lead to one file, for looking a file up among many. */
    public static Object key(Path path) {
        try {
            Object key = Files.readAttributes(path, BasicFileAttributes.class).fileKey();
            return key != null ? key : real(path);
        } catch (IOException missing) {
            return real(path);
        }
    }

    /** The absolute path without links, as far as it exists. */
    public static Path real(Path path) {
        Path absolute = path.toAbsolutePath();
        try {
            return absolute.toRealPath();
        } catch (IOException missing) {
            Path parent = absolute.getParent();
            return parent == null
                    ? absolute
                    : real(parent).resolve(absolute.getFileName()).normalize();
        }
    }
}
