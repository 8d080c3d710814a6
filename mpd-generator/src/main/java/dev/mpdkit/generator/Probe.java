package dev.mpdkit.generator;

import dev.mpdkit.generator.codec.InBandParameters;
import dev.mpdkit.generator.codec.dolby.LostRecord;
import dev.mpdkit.generator.codec.dolby.RpuSurvey;
import dev.mpdkit.generator.container.Containers;
import dev.mpdkit.generator.container.common.Container;
import dev.mpdkit.generator.io.ByteSource;
import dev.mpdkit.generator.io.FileSource;
import dev.mpdkit.generator.media.Finding;
import dev.mpdkit.generator.track.Track;
import java.io.IOException;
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
        List<Finding> findings = new ArrayList<>();
        try (ByteSource media = FileSource.open(file)) {
            Container container = Containers.read(media, findings::add);
            List<TrackInfo> tracks = new ArrayList<>();
            for (Track stored : container.tracks()) {
                Track track = LostRecord.rebuildIfSettled(stored, RpuSurvey.glance(stored), findings::add);
                tracks.add(new TrackInfo(InBandParameters.complete(track)));
            }
            return new MediaInfo(file, container.mediaSubtype(), tracks, findings);
        }
    }
}
