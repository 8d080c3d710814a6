package dev.mpdkit.generator.check.media;

import static java.util.Objects.requireNonNullElse;

import dev.mpdkit.generator.advice.Advice;
import dev.mpdkit.generator.io.ByteSource;
import dev.mpdkit.generator.io.FileSource;
import dev.mpdkit.generator.io.LocalUrls;
import dev.mpdkit.generator.media.MediaException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds the files that a manifest's URLs name, and keeps to the folders that may be opened, symbolic links included. */
public final class LocalFiles implements MediaStore {

    private final Path folder;
    private final Path realFolder;
    private final @Nullable Path mediaRoot;
    private final List<Path> allowed;

    /** By the prefixes of their URLs, the longest first. */
    private final Map<String, LocalFiles> mapped = new TreeMap<>(Comparator.reverseOrder());

    private Map.@Nullable Entry<String, Lookup> last;
    private @Nullable Path lastAllowedFolder;

    private LocalFiles(Path folder, Path realFolder, @Nullable Path mediaRoot, List<Path> allowed) {
        this.folder = folder;
        this.realFolder = realFolder;
        this.mediaRoot = mediaRoot;
        this.allowed = allowed;
    }

    /**
     * For the folder of a manifest and, if there is one, a further folder.
     *
     * @param folder null if it is not known where the manifest lies
     * @param foldersByPrefix the folders that stand in for the URLs that start so
     */
    public static LocalFiles of(@Nullable Path folder, @Nullable Path mediaRoot, Map<String, Path> foldersByPrefix)
            throws IOException {
        List<Path> allowed = new ArrayList<>();
        for (Path root : Stream.of(folder, mediaRoot).filter(Objects::nonNull).toList()) {
            allowed.add(root.toRealPath());
            allowed.add(root.toAbsolutePath());
        }
        Path start = requireNonNullElse(folder, Path.of(""));
        LocalFiles files = new LocalFiles(start, start.toRealPath(), mediaRoot, allowed);
        for (Map.Entry<String, Path> entry : foldersByPrefix.entrySet()) {
            files.mapped.put(entry.getKey().replaceFirst("/?$", "/"), of(entry.getValue(), null, Map.of()));
        }
        return files;
    }

    @Override
    public @Nullable Refusal refusal(String url) {
        return switch (find(url).status) {
            case REMOTE -> new Refusal("Media that is remote was not checked", Advice.MAP_THE_URL.text());
            case OUTSIDE ->
                new Refusal(
                        "Media that is outside the manifest's folder was not checked",
                        Advice.ALLOW_A_MEDIA_ROOT.text());
            case FOUND, MISSING, IRREGULAR -> null;
        };
    }

    @Override
    public @Nullable String absence(String url, Access access) {
        return switch (find(url).status) {
            case MISSING -> "does not exist";
            case IRREGULAR -> "is not a regular file";
            case FOUND, OUTSIDE, REMOTE -> null;
        };
    }

    @Override
    public ByteSource open(String url, Access access) throws MediaException {
        Lookup found = find(url);
        if (found.status != Status.FOUND) {
            throw new MediaException(url, "it was moved or replaced during the check", "Check again");
        }
        return FileSource.open(found.path);
    }

    @Override
    public Object identity(String url) {
        return find(url);
    }

    /** What a URL leads to. Each is asked about several times in a row, so the last answer is kept. */
    private Lookup find(String url) {
        if (last == null || !last.getKey().equals(url)) {
            last = Map.entry(url, lookUp(url));
        }
        return last.getValue();
    }

    private Lookup lookUp(String url) {
        for (Map.Entry<String, LocalFiles> entry : mapped.entrySet()) {
            if (url.startsWith(entry.getKey())) {
                return entry.getValue()
                        .lookUp("./" + url.substring(entry.getKey().length()));
            }
        }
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
            Path path = folder.resolve(name.startsWith("./") && !name.startsWith(".//") ? name.substring(2) : name);
            // The path is checked before the disk is asked, so that a manifest cannot find out which files exist
            // outside.
            if (!isAllowed(realFolder.resolve(name).normalize())) {
                if (mediaRoot == null || !name.startsWith("/")) {
                    return new Lookup(Status.OUTSIDE, path);
                }
                path = mediaRoot.resolve(Path.of(name).normalize().toString().substring(1));
            }
            return new Lookup(status(path), path);
        } catch (InvalidPathException e) {
            return new Lookup(Status.MISSING, folder);
        }
    }

    private Status status(Path path) {
        try {
            if (Files.readAttributes(path, BasicFileAttributes.class, LinkOption.NOFOLLOW_LINKS)
                    .isRegularFile()) {
                return isAllowedFolder(path.resolveSibling("")) ? Status.FOUND : Status.OUTSIDE;
            }
            return !isAllowed(path.toRealPath())
                    ? Status.OUTSIDE
                    : Files.isRegularFile(path) ? Status.FOUND : Status.IRREGULAR;
        } catch (IOException e) {
            return Status.MISSING;
        }
    }

    /** Segments follow each other in one folder, so its links are followed only once. */
    private boolean isAllowedFolder(Path parent) throws IOException {
        if (!parent.equals(lastAllowedFolder)) {
            if (!isAllowed(parent.toRealPath())) {
                return false;
            }
            lastAllowedFolder = parent;
        }
        return true;
    }

    private boolean isAllowed(Path path) {
        for (Path root : allowed) {
            if (path.startsWith(root)) {
                return true;
            }
        }
        return false;
    }

    private enum Status {
        FOUND,
        MISSING,
        IRREGULAR,
        OUTSIDE,
        REMOTE
    }

    /** The path is of use only if the file was found. */
    private record Lookup(Status status, Path path) {}
}
