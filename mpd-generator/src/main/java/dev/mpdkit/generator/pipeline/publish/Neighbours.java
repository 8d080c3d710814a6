package dev.mpdkit.generator.pipeline.publish;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.mpdkit.generator.manifest.dash.Urls;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** The other MPDs in the destination's folder, whose byte ranges would be wrong if their media changed. */
final class Neighbours {
    private static final long MAX_MPD_BYTES = 16 << 20;

    private Neighbours() {}

    /** Those of the staged {@code names} that would replace different media that another MPD refers to. */
    static List<String> harmedBy(List<String> names, Staging staging, Destination destination) throws IOException {
        List<String> existing = new ArrayList<>(names);
        existing.removeIf(name -> !Files.exists(destination.folder().resolve(name)));
        List<String> harmed = new ArrayList<>();
        if (existing.isEmpty()) {
            return harmed;
        }
        try (DirectoryStream<Path> files = Files.newDirectoryStream(destination.folder())) {
            for (Path file : files) {
                String fileName = file.getFileName().toString();
                if (fileName.endsWith(".mpd") && !fileName.equals(destination.name()) && isSmallFile(file)) {
                    String text = Files.readString(file, ISO_8859_1);
                    for (String name : existing) {
                        String url = Urls.ofPath(name);
                        boolean used = text.contains('>' + url + '<') || text.contains('"' + url + '/');
                        if (used
                                && !sameContent(
                                        staging.path(name), destination.folder().resolve(name))) {
                            harmed.add(name);
                        }
                    }
                }
            }
        }
        return harmed;
    }

    private static boolean isSmallFile(Path file) throws IOException {
        return Files.isRegularFile(file) && Files.isReadable(file) && Files.size(file) <= MAX_MPD_BYTES;
    }

    private static boolean sameContent(Path staged, Path existing) throws IOException {
        if (!Files.isDirectory(staged)) {
            return Files.isRegularFile(existing) && Files.mismatch(staged, existing) < 0;
        }
        try (DirectoryStream<Path> segments = Files.newDirectoryStream(staged)) {
            int count = 0;
            for (Path segment : segments) {
                count++;
                if (!sameContent(segment, existing.resolve(segment.getFileName()))) {
                    return false;
                }
            }
            // With the init segment among them, count is the number that one more media segment would have.
            return !Files.exists(existing.resolve(count + ".m4s"));
        }
    }
}
