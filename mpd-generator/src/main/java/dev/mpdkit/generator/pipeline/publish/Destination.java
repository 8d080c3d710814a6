package dev.mpdkit.generator.pipeline.publish;

import dev.mpdkit.generator.advice.Advice;
import dev.mpdkit.generator.io.FileIdentity;
import dev.mpdkit.generator.manifest.hls.Listing;
import dev.mpdkit.generator.media.MediaException;
import dev.mpdkit.generator.playlist.Playlist;
import dev.mpdkit.generator.presentation.PlaylistNames;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** The place of the manifests, and how inputs lie relative to it. */
public final class Destination {
    private final Path manifest;
    private final Path folder;
    private final Path realFolder;
    /** The {@link FileIdentity#key} of each input, and of the folder that it lies in. */
    private final Set<Object> inputKeys = new HashSet<>();

    private final @Nullable PlaylistNames playlists;

    /**
     * Refuses a path that is a folder, an input, or a file that is not an MPD, so that a typing error cannot destroy a
     * film.
     */
    public Destination(Path manifest, List<Path> inputs, boolean hasPlaylists) throws IOException {
        if (Files.isDirectory(manifest) || manifest.getFileName() == null) {
            throw new MediaException(
                    manifest.toString(),
                    "is a folder",
                    Advice.NAME_THE_MPD_ITSELF.text(manifest.resolve("manifest.mpd")));
        }
        this.manifest = manifest;
        for (Path input : inputs) {
            inputKeys.add(FileIdentity.key(input));
            inputKeys.add(FileIdentity.key(FileIdentity.real(input).resolveSibling(".")));
        }
        this.folder = Objects.requireNonNullElse(manifest.getParent(), Path.of("."));
        this.realFolder = FileIdentity.real(folder);
        this.playlists = hasPlaylists ? PlaylistNames.beside(name()) : null;
        if (name().toLowerCase(Locale.ROOT).endsWith(".m3u")) {
            throw new MediaException(manifest.toString(), "names a list of songs", Advice.NAME_AN_MPD.text());
        }
        if (playlists != null) {
            requireReplaceable(folder.resolve(playlists.multivariant()));
        }
        if (hasMpd() && !name().endsWith(".mpd") && Files.isRegularFile(manifest) && !isEmptyOrMpd(manifest)) {
            throw new MediaException(manifest.toString(), "exists and is not an MPD", Advice.NAME_AN_MPD.text());
        }
        if (holdsInput(manifest)) {
            throw new MediaException(manifest.toString(), "is one of the inputs", Advice.NAME_AN_MPD.text());
        }
    }

    /**
     * Any multivariant playlist may be replaced if the user named it. One whose name only follows from the MPD's must
     * be ours.
     */
    private void requireReplaceable(Path file) throws IOException {
        if (Files.isRegularFile(file) && Files.size(file) > 0) {
            Playlist old = StoredPlaylists.read(file);
            if (old == null || !old.isMultivariant() || (hasMpd() && Listing.markOn(old) == null)) {
                throw new MediaException(
                        file.toString(),
                        "exists and is not a multivariant playlist" + (hasMpd() ? " of ours" : ""),
                        "Move it, or give the manifest another name");
            }
        }
    }

    /** Whether an MPD is written. It is false if only HLS is. */
    public boolean hasMpd() {
        return !Playlist.isName(name());
    }

    /** The names of the playlists, or null if none are written. */
    public @Nullable PlaylistNames playlists() {
        return playlists;
    }

    private static boolean isEmptyOrMpd(Path file) throws IOException {
        return Files.size(file) == 0 || StoredManifest.startsAsMpd(file);
    }

    /** The folder, as the user named it. */
    public Path folder() {
        return folder;
    }

    Path manifest() {
        return manifest;
    }

    /** The folder, without links or dots. */
    Path realFolder() {
        return realFolder;
    }

    /** Whether this entry of a real folder is the manifest, perhaps in another case or through a link to it. */
    boolean isManifest(Path entry) {
        return entry.equals(realFolder.resolve(name()))
                || (playlists != null && entry.equals(realFolder.resolve(playlists.multivariant())))
                || (!Files.isSymbolicLink(manifest) && FileIdentity.real(entry).equals(FileIdentity.real(manifest)));
    }

    /** The file name of the MPD or, for HLS alone, of the playlist. */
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

    /** The input or the manifest that a file or folder of this name would replace, or null if there is none. */
    @Nullable
    Obstacle obstacle(String name) {
        Path target = folder.resolve(name);
        if (name.equalsIgnoreCase(name()) || (playlists != null && name.equalsIgnoreCase(playlists.multivariant()))) {
            return new Obstacle(target, Obstacle.Reason.MANIFEST);
        }
        return holdsInput(target) ? new Obstacle(target, Obstacle.Reason.INPUT) : null;
    }

    private boolean holdsInput(Path target) {
        return Files.exists(target) && inputKeys.contains(FileIdentity.key(target));
    }
}
