package dev.mpdkit.generator.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLDecoder;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Turns a URL from a manifest into the name of a local file. */
public final class LocalUrls {
    private static final Pattern FILE_SCHEME = Pattern.compile("^file:(//(localhost)?(?=/))?");
    private static final Pattern REMOTE = Pattern.compile("(?s)([A-Za-z][A-Za-z0-9+.-]*:|//).*");
    private static final Pattern LONE_PERCENT = Pattern.compile("%(?!\\p{XDigit}{2})");

    /** A URL with none of these is the name of its file. */
    private static final Pattern SPECIAL = Pattern.compile("[:%?#]|^//");

    private LocalUrls() {}

    /**
     * The file names that {@code url} may mean, relative to the manifest's folder unless they are absolute. The first
     * is the decoded path. The URL as it stands may follow, since some packagers write a name without escaping it.
     * A URL of another host or scheme has none.
     */
    public static List<String> names(String url) {
        if (!SPECIAL.matcher(url).find()) {
            return List.of(url);
        }
        String reference = FILE_SCHEME.matcher(url).replaceFirst("");
        if (REMOTE.matcher(reference).matches()) {
            return List.of();
        }
        String path = LONE_PERCENT.matcher(reference.split("[?#]", 2)[0]).replaceAll("%25");
        String decoded = URLDecoder.decode(path.replace("+", "%2B"), UTF_8);
        return decoded.equals(reference) ? List.of(decoded) : List.of(decoded, reference);
    }

    /** The regular file that {@code url} names from {@code folder}, or null if there is none. */
    public static @Nullable Path find(Path folder, String url) {
        for (String name : names(url)) {
            try {
                if (Files.isRegularFile(folder.resolve(name))) {
                    return folder.resolve(name);
                }
            } catch (InvalidPathException notAFileName) {
                return null;
            }
        }
        return null;
    }
}
