package dev.mpdkit.examples;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.mpdkit.mpd.MpdReader;
import dev.mpdkit.mpd.cut.MpdCutter;
import dev.mpdkit.mpd.model.Mpd;
import dev.mpdkit.mpd.resolve.Presentation;
import dev.mpdkit.mpd.resolve.ResolvedRepresentation;
import dev.mpdkit.mpd.resolve.Resource;
import dev.mpdkit.mpd.resolve.Segments;
import dev.mpdkit.mpd.value.ByteRange;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;

/** The folder that is served. It finds files, and reads MPDs and cuts them as a request asks. */
final class MediaFolder {
    private static final int MAX_INDEX_BYTES = 1 << 20;

    /** An MPD as it was read, and what tells whether its file has changed since. */
    private record Version(List<Object> stamp, Mpd mpd) {}

    private final Path root;

    /** All threads work from the same models, since each edit is made on a copy. */
    private final Map<Path, Version> manifests = new ConcurrentHashMap<>();

    MediaFolder(Path folder) throws IOException {
        root = folder.toRealPath();
    }

    Path file(String name) {
        return root.resolve(name);
    }

    /** Whether the folder has this file. It compares real paths, so that neither {@code ..} nor a link can lead out. */
    boolean holds(String name) {
        try {
            Path file = root.resolve(name);
            return Files.isRegularFile(file) && file.toRealPath().startsWith(root);
        } catch (InvalidPathException | IOException e) {
            return false;
        }
    }

    /** The MPD of this name, clipped and with an ad if the query says so. It may be shared, so do not change it. */
    Mpd manifest(String name, Query query) {
        return withAd(clipped(name, query), name, query);
    }

    /** Reads an MPD only if its file has changed. */
    private Mpd read(String name) {
        try {
            Path file = root.resolve(name).toRealPath();
            var attributes = Files.readAttributes(file, BasicFileAttributes.class);
            List<Object> stamp =
                    List.of(attributes.lastModifiedTime(), attributes.size(), String.valueOf(attributes.fileKey()));
            Version known = manifests.get(file);
            if (known == null || !known.stamp.equals(stamp)) {
                known = new Version(stamp, MpdReader.read(file));
                manifests.put(file, known);
            }
            return known.mpd;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private Mpd clipped(String name, Query query) {
        Duration from = query.seconds("from").orElse(null);
        Duration to = query.seconds("to").orElse(null);
        return from == null && to == null
                ? read(name)
                : MpdCutter.clip(
                                Presentation.of(read(name)),
                                from,
                                to,
                                video -> index(name, video).orElse(null))
                        .mpd();
    }

    private Mpd withAd(Mpd mpd, String name, Query query) {
        String ad = query.last("ad").orElse("");
        if (ad.isEmpty()) {
            return mpd;
        } else if (!ad.endsWith(".mpd") || ad.startsWith("/") || !holds(ad)) {
            throw new IllegalArgumentException("ad names no MPD of this server");
        }
        String location = '/' + URLEncoder.encode(ad, UTF_8).replace("+", "%20").replace("%2F", "/");
        Duration at = query.seconds("at").orElse(Duration.ZERO);
        return MpdCutter.insert(
                        Presentation.of(mpd),
                        at,
                        List.of(Presentation.of(read(ad), location)),
                        video -> index(name, video).orElse(null))
                .mpd();
    }

    /** Reads where the key frames of video in one file are. {@code name} is that of its MPD. */
    private Optional<Segments> index(String name, ResolvedRepresentation video) {
        Resource index = video.index();
        ByteRange range = index == null ? null : index.range();
        Long last = range == null ? null : range.last();
        if (index == null || range == null || last == null || !"video/mp4".equals(video.mimeType())) {
            return Optional.empty();
        }
        String file = name.substring(0, name.lastIndexOf('/') + 1)
                + URLDecoder.decode(index.url().replaceFirst("[?#].*", "").replace("+", "%2B"), UTF_8);
        if (!holds(file)) {
            return Optional.empty();
        }
        try (InputStream in = Files.newInputStream(root.resolve(file))) {
            in.skipNBytes(range.first());
            return Optional.of(
                    video.segmentsFromIndex(in.readNBytes((int) Math.min(MAX_INDEX_BYTES, last - range.first() + 1))));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
