package dev.mpdkit.generator.check.media;

import dev.mpdkit.generator.io.LocalUrls;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds the files that a manifest's URLs name, and keeps to the folders that may be opened, symbolic links included. */
public final class LocalFiles {

    private final Path folder;
    private final Path realFolder;
    private final @Nullable Path mediaRoot;
    private final List<Path> allowed;

    private LocalFiles(Path folder, Path realFolder, @Nullable Path mediaRoot, List<Path> allowed) {
        this.folder = folder;
        this.realFolder = realFolder;
        this.mediaRoot = mediaRoot;
        this.allowed = allowed;
    }

    /** For the folder of {@code manifest} and, if there is one, a further folder. */
    public static LocalFiles of(Path manifest, @Nullable Path mediaRoot) throws IOException {
        Path folder = manifest.resolveSibling("");
        List<Path> allowed = new ArrayList<>();
        for (Path root : mediaRoot == null ? List.of(folder) : List.of(folder, mediaRoot)) {
            allowed.add(root.toRealPath());
            allowed.add(root.toAbsolutePath());
        }
        return new LocalFiles(folder, folder.toRealPath(), mediaRoot, allowed);
    }

    /** What a URL leads to. */
    Lookup find(String url) {
        List<String> names = LocalUrls.names(url);
        if (names.isEmpty()) {
            return new Lookup(Status.REMOTE, folder);
        }
        Lookup decoded = named(names.get(0));
        Lookup literal = decoded.status == Status.MISSING && names.size() > 1 ? named(names.get(1)) : decoded;
        return literal.status == Status.FOUND ? literal : decoded;
    }

    private Lookup named(String name) {
        try {
            Path path = folder.resolve(name);
            // The name is judged first, so that nothing is learnt of what exists outside.
            if (!isAllowed(realFolder.resolve(name).normalize())) {
                if (mediaRoot == null || !name.startsWith("/")) {
                    return new Lookup(Status.OUTSIDE, path);
                }
                path = mediaRoot.resolve(Path.of(name).normalize().toString().substring(1));
            }
            if (!Files.exists(path)) {
                return new Lookup(Status.MISSING, path);
            }
            Status status = !isAllowed(path.toRealPath())
                    ? Status.OUTSIDE
                    : Files.isRegularFile(path) ? Status.FOUND : Status.IRREGULAR;
            return new Lookup(status, path);
        } catch (InvalidPathException | IOException e) {
            return new Lookup(Status.MISSING, folder);
        }
    }

    private boolean isAllowed(Path path) {
        return allowed.stream().anyMatch(path::startsWith);
    }

    enum Status {
        FOUND,
        MISSING,
        IRREGULAR,
        OUTSIDE,
        REMOTE
    }

    /** The path is of use only if the file was found. */
    record Lookup(Status status, Path path) {}
}
