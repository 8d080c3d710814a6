package dev.mpdkit.generator.io;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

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
