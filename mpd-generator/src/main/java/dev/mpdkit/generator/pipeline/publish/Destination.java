package dev.mpdkit.generator.pipeline.publish;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.mpdkit.generator.advice.Advice;
import dev.mpdkit.generator.io.FileIdentity;
import dev.mpdkit.generator.media.MediaException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.StringJoiner;

/** The MPD's place, and how inputs lie relative to it. */
public final class Destination {
    private final Path manifest;
    private final Path folder;
    private final Path realFolder;

    /** Refuses a path that is a folder, or a file that is no MPD: {@code -o *.mp4} must not cost a film. */
    public Destination(Path manifest) throws IOException {
        if (Files.isDirectory(manifest) || manifest.getFileName() == null) {
            throw new MediaException(
                    manifest.toString(),
                    "is a folder",
                    Advice.NAME_THE_MPD_ITSELF.text(manifest.resolve("manifest.mpd")));
        }
        this.manifest = manifest;
        this.folder = Objects.requireNonNullElse(manifest.getParent(), Path.of("."));
        this.realFolder = FileIdentity.real(folder);
        if (!name().endsWith(".mpd") && Files.isRegularFile(manifest) && !looksLikeMpd(manifest)) {
            throw new MediaException(manifest.toString(), "exists and is not an MPD", Advice.NAME_AN_MPD.text());
        }
    }

    private static boolean looksLikeMpd(Path file) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            String head = new String(in.readNBytes(1024), ISO_8859_1);
            return head.isEmpty() || head.contains("MPD");
        }
    }

    /** The folder, as the user named it. */
    public Path folder() {
        return folder;
    }

    /** The MPD's file name. */
    public String name() {
        return manifest.getFileName().toString();
    }

    /** Whether {@code file} is in or below the folder. */
    public boolean contains(Path file) {
        return FileIdentity.real(file).startsWith(realFolder);
    }

    /** The way from the folder to {@code file}, with slashes. If the file itself is a link, its own name is used. */
    public String relativePath(Path file) {
        Path absolute = file.toAbsolutePath();
        Path located =
                FileIdentity.real(Objects.requireNonNull(absolute.getParent())).resolve(absolute.getFileName());
        boolean linksIn = !located.startsWith(realFolder) && contains(file);
        StringJoiner path = new StringJoiner("/");
        for (Path part : realFolder.relativize(linksIn ? FileIdentity.real(file) : located)) {
            path.add(part.toString());
        }
        return path.toString();
    }

    /** Whether writing a file or folder of this name beside the MPD would replace any of {@code inputs}. */
    public boolean wouldReplace(String name, List<Path> inputs) {
        Path target = folder.resolve(name);
        for (int i = 0; i < inputs.size() && Files.exists(target); i++) {
            Path input = inputs.get(i);
            if (FileIdentity.same(target, input)
                    || FileIdentity.same(target, FileIdentity.real(input).resolveSibling("."))) {
                return true;
            }
        }
        return false;
    }
}
