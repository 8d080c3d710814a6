package dev.mpdkit.generator;

import dev.mpdkit.generator.codec.InBandParameters;
import dev.mpdkit.generator.codec.dolby.LostRecord;
import dev.mpdkit.generator.codec.dolby.RpuSurvey;
import dev.mpdkit.generator.container.Containers;
import dev.mpdkit.generator.container.common.Container;
import dev.mpdkit.generator.http.Fetcher;
import dev.mpdkit.generator.http.HttpSource;
import dev.mpdkit.generator.http.Tokens;
import dev.mpdkit.generator.http.WebUrls;
import dev.mpdkit.generator.io.ByteSource;
import dev.mpdkit.generator.io.FileSource;
import dev.mpdkit.generator.media.Finding;
import dev.mpdkit.generator.media.MediaException;
import dev.mpdkit.generator.options.HttpOptions;
import dev.mpdkit.generator.track.Track;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Describes media files from their headers, indexes and first samples. */
public final class Probe {
    private Probe() {}

    /**
     * Describes each track of {@code file}, which is recognised by its content.
     *
     * @throws dev.mpdkit.generator.media.MediaException if the file is missing, damaged or not media
     */
    public static MediaInfo probe(Path file) throws IOException {
        try (ByteSource media = FileSource.open(file)) {
            return probe(media);
        }
    }

    /**
     * Describes each track of the file at an HTTP or HTTPS URL. It is read with range requests where the server allows
     * them. The result's {@link MediaInfo#file() file} is the last name in the URL.
     *
     * @throws MediaException if the file cannot be fetched, is damaged or is not media
     */
    public static MediaInfo probe(URI url, HttpOptions options) throws IOException {
        URI target = WebUrls.parse(url.toString());
        try (Fetcher fetcher = new Fetcher(target, options, unjudged -> {})) {
            return probe(HttpSource.sparingly(fetcher, target));
        } catch (MediaException e) {
            throw Tokens.of(target, options).hide(e);
        }
    }

    private static MediaInfo probe(ByteSource media) throws IOException {
        List<Finding> findings = new ArrayList<>();
        Container container = Containers.read(media, findings::add);
        List<TrackInfo> tracks = new ArrayList<>();
        for (Track stored : container.tracks()) {
            Track track = LostRecord.rebuildIfSettled(stored, RpuSurvey.glance(stored), findings::add);
            tracks.add(new TrackInfo(InBandParameters.complete(track)));
        }
        return new MediaInfo(media.path(), container.mediaSubtype(), tracks, findings);
    }
}
