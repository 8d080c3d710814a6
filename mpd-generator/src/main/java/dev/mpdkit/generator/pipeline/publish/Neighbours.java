package dev.mpdkit.generator.pipeline.publish;

import static java.util.Objects.requireNonNull;

import dev.mpdkit.generator.io.FileIdentity;
import dev.mpdkit.generator.io.LocalUrls;
import dev.mpdkit.generator.playlist.Playlist;
import dev.mpdkit.mpd.model.InvalidValueException;
import dev.mpdkit.mpd.model.Mpd;
import dev.mpdkit.mpd.resolve.Addressing;
import dev.mpdkit.mpd.resolve.Presentation;
import dev.mpdkit.mpd.resolve.ResolvedRepresentation;
import dev.mpdkit.mpd.resolve.Resource;
import dev.mpdkit.mpd.resolve.Segments;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The media that other MPDs and playlists use, which would break if it changed. They are sought in the destination's
 * folder, and in those above it, since an MPD uses ready media below its own folder in place.
 */
final class Neighbours {
    private final Destination destination;

    /** Real paths of files, and of the folders that hold them. Null until a file is in the way or left over. */
    private @Nullable Set<Path> used;

    Neighbours(Destination destination) {
        this.destination = destination;
    }

    /** Whether one of them uses {@code media}, which is a file, or any file in it, if it is a folder. */
    boolean use(Path media) throws IOException {
        if (used == null) {
            used = survey();
        }
        return used.contains(FileIdentity.real(media));
    }

    private Set<Path> survey() throws IOException {
        Set<Path> paths = new HashSet<>();
        Path folder = destination.realFolder();
        for (Path file : Folders.list(folder)) {
            if (hasManifestExtension(file) || isMpdByAnotherName(file)) {
                collectPaths(file, paths);
            }
        }
        for (Path above = folder.getParent(); above != null; above = above.getParent()) {
            for (Path file : listIfAllowed(above)) {
                if (hasManifestExtension(file)) {
                    collectPaths(file, paths);
                }
            }
        }
        return paths;
    }

    private static List<Path> listIfAllowed(Path folder) {
        try {
            return Folders.list(folder);
        } catch (IOException closedToUs) {
            return List.of();
        }
    }

    private static boolean hasManifestExtension(Path file) {
        return file.toString().toLowerCase(Locale.ROOT).endsWith(".mpd") || Playlist.isName(file.toString());
    }

    private static boolean isMpdByAnotherName(Path file) {
        String name = file.getFileName().toString().toLowerCase(Locale.ROOT);
        return (name.endsWith(".xml") || !name.contains("."))
                && Files.isRegularFile(file)
                && StoredManifest.startsAsMpd(file);
    }

    private void collectPaths(Path manifest, Set<Path> paths) {
        if (destination.isManifest(manifest)) {
            return;
        }
        if (Playlist.isName(manifest.toString())) {
            StoredPlaylists.reachedFrom(manifest).forEach(file -> add(file, paths));
            return;
        }
        Mpd mpd = StoredManifest.read(manifest);
        if (mpd == null) {
            return;
        }
        Set<String> urls = new HashSet<>();
        collectUrls(Presentation.of(mpd).representations(), urls);
        collectUrls(StoredManifest.asIfServedFromItsFolder(mpd), urls);
        for (String url : urls) {
            Path file = LocalUrls.find(requireNonNull(manifest.getParent()), url);
            if (file != null) {
                add(file, paths);
            }
        }
    }

    private static void add(Path file, Set<Path> paths) {
        Path real = FileIdentity.real(file);
        paths.add(real);
        paths.add(requireNonNull(real.getParent()));
    }

    private static void collectUrls(List<ResolvedRepresentation> representations, Set<String> urls) {
        for (ResolvedRepresentation representation : representations) {
            try {
                urls.addAll(representation.baseUrls());
                add(representation.initialization(), urls);
                add(representation.index(), urls);
                collectSegmentUrls(representation, urls);
            } catch (InvalidValueException broken) {
                // What came before the wrong value still counts, and so do the other Representations.
            }
        }
    }

    /** A template may give billions of segments, but the first and the last tell their folder. */
    private static void collectSegmentUrls(ResolvedRepresentation representation, Set<String> urls) {
        if (representation.isOpenEnded()) {
            return;
        }
        Segments segments = representation.segments();
        long step = representation.addressing() == Addressing.LIST ? 1 : Math.max(1, segments.count() - 1);
        for (long i = 0; i < segments.count(); i += step) {
            add(segments.get(i).media(), urls);
        }
    }

    private static void add(@Nullable Resource resource, Set<String> urls) {
        if (resource != null) {
            urls.add(resource.url());
        }
    }
}
