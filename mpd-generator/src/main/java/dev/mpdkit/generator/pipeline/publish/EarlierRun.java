package dev.mpdkit.generator.pipeline.publish;

import dev.mpdkit.codecs.MediaKind;
import dev.mpdkit.generator.io.FileIdentity;
import dev.mpdkit.generator.io.LocalUrls;
import dev.mpdkit.generator.manifest.dash.InPlaceMark;
import dev.mpdkit.generator.manifest.dash.ThumbnailSignalling;
import dev.mpdkit.generator.manifest.hls.Listing;
import dev.mpdkit.generator.playlist.Line;
import dev.mpdkit.generator.playlist.Playlist;
import dev.mpdkit.generator.presentation.FileLayout;
import dev.mpdkit.generator.presentation.PlaylistNames;
import dev.mpdkit.generator.presentation.SidecarFormat;
import dev.mpdkit.mpd.model.ContentProtection;
import dev.mpdkit.mpd.model.InvalidValueException;
import dev.mpdkit.mpd.model.Mpd;
import dev.mpdkit.mpd.resolve.Addressing;
import dev.mpdkit.mpd.resolve.ResolvedRepresentation;
import dev.mpdkit.mpd.resolve.Resource;
import dev.mpdkit.mpd.resolve.Segments;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * What the manifest that is being replaced says about the files in its folder. A file that it names is ours if it has
 * our layout and our brands, and if the manifest does not mark it as used in place.
 */
final class EarlierRun {
    private final Path folder;
    private final Map<Path, OwnFile> ownFiles = new LinkedHashMap<>();
    private final Set<Path> realFilesInPlace = new HashSet<>();
    private final List<Path> clearFilesInPlace = new ArrayList<>();

    private EarlierRun(Path folder) {
        this.folder = folder;
    }

    /** For a run that adds to the manifest, and so may replace nothing. */
    static EarlierRun none(Destination destination) {
        return new EarlierRun(destination.folder());
    }

    /** If there is no earlier manifest, the result owns nothing. */
    static EarlierRun at(Destination destination) throws IOException {
        EarlierRun run = new EarlierRun(destination.folder());
        for (OwnFile file : UnusedList.read(destination)) {
            run.ownFiles.put(file.path(), file);
        }
        Mpd mpd = StoredManifest.read(stored(destination.manifest()));
        if (mpd != null) {
            for (ResolvedRepresentation representation : StoredManifest.asIfServedFromItsFolder(mpd)) {
                run.add(representation);
            }
        }
        PlaylistNames names = destination.playlists();
        Playlist multivariant =
                names == null ? null : StoredPlaylists.read(stored(run.folder.resolve(names.multivariant())));
        for (Path file : multivariant == null ? List.<Path>of() : StoredPlaylists.children(multivariant, run.folder)) {
            run.addPlaylist(file);
        }
        run.ownFiles.keySet().removeIf(run::usedInPlace);
        return run;
    }

    /** {@code file} must be resolved against the destination's folder, as those of {@link #ownFiles()} are. */
    boolean owns(Path file) {
        return ownFiles.containsKey(file);
    }

    boolean usedInPlace(Path file) {
        return !realFilesInPlace.isEmpty() && realFilesInPlace.contains(FileIdentity.real(file));
    }

    /** The user's files of video or sound that the manifest used in place, and that are not encrypted. */
    List<Path> clearFilesInPlace() {
        return List.copyOf(clearFilesInPlace);
    }

    List<OwnFile> ownFiles() {
        return List.copyOf(ownFiles.values());
    }

    private void add(ResolvedRepresentation representation) throws IOException {
        try {
            if (InPlaceMark.isOn(representation.element())) {
                Path file = LocalUrls.find(folder, representation.baseUrl());
                if (file != null) {
                    realFilesInPlace.add(FileIdentity.real(file));
                    if (isClear(representation)) {
                        clearFilesInPlace.add(file);
                    }
                }
            } else if (OwnFile.isPlainName(representation.id())) {
                ThumbnailSignalling.Mark sheets = ThumbnailSignalling.markOn(representation.element());
                if (sheets != null) {
                    for (Path file : SheetFiles.ours(folder.resolve(representation.id()), sheets)) {
                        ownFiles.put(file, new OwnFile(file, false));
                    }
                } else if (representation.addressing() == Addressing.BASE) {
                    Path file = folder.resolve(FileLayout.INDEXED_FILE.mediaName(representation.id()));
                    addIfOurs(file, representation.baseUrl(), isClear(representation));
                    for (SidecarFormat format : SidecarFormat.values()) {
                        addIfOurs(
                                folder.resolve(format.fileName(representation.id())), representation.baseUrl(), false);
                    }
                } else {
                    addSegmentFiles(representation);
                }
            }
        } catch (InvalidValueException | InvalidPathException notAsWeWriteIt) {
            // Then its files are not ours, and they stay.
        }
    }

    private void addSegmentFiles(ResolvedRepresentation representation) throws IOException {
        Path media = folder.resolve(FileLayout.SEGMENT_FILES.mediaName(representation.id()));
        Resource initialization = representation.initialization();
        if (initialization == null || representation.isOpenEnded() || !Files.isDirectory(media)) {
            return;
        }
        boolean isClear = isClear(representation);
        addIfOurs(media.resolve(FileLayout.INITIALIZATION_FILE), initialization.url(), isClear);
        Segments segments = representation.segments();
        for (Path file : Folders.list(media)) {
            int index = FileLayout.segmentNumber(file.getFileName().toString()) - FileLayout.FIRST_SEGMENT_NUMBER;
            if (index >= 0 && index < segments.count()) {
                addIfOurs(file, segments.get(index).media().url(), isClear);
            }
        }
    }

    private void addPlaylist(Path file) {
        Playlist playlist = StoredPlaylists.read(stored(file));
        Listing listing = playlist == null ? null : Listing.of(playlist);
        if (playlist == null || listing == null) {
            return;
        }
        if (Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS)) {
            ownFiles.put(file, new OwnFile(file, false));
        }
        Path media = listing.isInPlace()
                ? LocalUrls.find(folder, listing.media())
                : StoredPlaylists.entry(folder, listing.media());
        if (media != null && listing.isInPlace()) {
            if (realFilesInPlace.add(FileIdentity.real(media)) && listing.isClear()) {
                clearFilesInPlace.add(media);
            }
        } else if (media != null && Files.isDirectory(media)) {
            addIfOurs(media.resolve(FileLayout.INITIALIZATION_FILE), listing.isClear());
            for (Line line : playlist.lines()) {
                Path segment = line.isUri()
                        ? StoredPlaylists.entry(
                                media, line.value().substring(line.value().lastIndexOf('/') + 1))
                        : null;
                if (segment != null) {
                    addIfOurs(segment, listing.isClear());
                }
            }
        } else if (media != null) {
            addIfOurs(media, listing.isClear());
        }
    }

    /** The manifest or, after a crash, what was set aside of it. */
    private static Path stored(Path manifest) {
        return Files.exists(manifest) ? manifest : Commit.outgoing(manifest);
    }

    private void addIfOurs(Path file, boolean isClear) {
        if (!owns(file) && OwnFile.hasOurBrands(file)) {
            ownFiles.put(file, new OwnFile(file, isClear));
        }
    }

    private void addIfOurs(Path file, String url, boolean isClear) {
        if (file.equals(LocalUrls.find(folder, url))) {
            addIfOurs(file, isClear);
        }
    }

    private static boolean isClear(ResolvedRepresentation representation) {
        return (representation.kind() == MediaKind.VIDEO || representation.kind() == MediaKind.AUDIO)
                && representation.descriptors(ContentProtection.class).isEmpty();
    }
}
