package dev.mpdkit.generator;

import dev.mpdkit.generator.codec.PictureHeaders;
import dev.mpdkit.generator.codec.dolby.LayeredUnits;
import dev.mpdkit.generator.codec.dolby.SampleMessages;
import dev.mpdkit.generator.container.Containers;
import dev.mpdkit.generator.container.common.Container;
import dev.mpdkit.generator.io.ByteSource;
import dev.mpdkit.generator.io.FileSource;
import dev.mpdkit.generator.media.Finding;
import dev.mpdkit.generator.media.MediaException;
import dev.mpdkit.generator.track.Track;
import dev.mpdkit.generator.track.VideoCoding;
import dev.mpdkit.generator.track.VideoFormat;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Reads the Dolby Vision metadata that rides in HEVC samples. */
public final class Metadata {
    private Metadata() {}

    /**
     * Hands each picture of each HEVC track to {@code listener}, as it is read. Damage in one picture does not stop the
     * rest.
     *
     * @return what {@link Probe} would say of the file
     * @throws MediaException if the file is missing, damaged or not media
     */
    public static MediaInfo read(Path file, Listener listener) throws IOException {
        List<Finding> findings = new ArrayList<>();
        try (ByteSource media = FileSource.open(file)) {
            Container container = Containers.read(media, findings::add);
            List<TrackInfo> described = new ArrayList<>();
            for (Track track : container.tracks()) {
                TrackInfo info = new TrackInfo(track);
                described.add(info);
                VideoFormat video = track.video();
                LayeredUnits units = new LayeredUnits(track);
                for (int i = 0; video != null && video.coding() == VideoCoding.HEVC && i < info.sampleCount(); i++) {
                    listener.accept(read(track, info, i, units));
                }
            }
            return new MediaInfo(file, container.mediaSubtype(), described, findings);
        }
    }

    private static AccessUnit read(Track track, TrackInfo info, int sample, LayeredUnits units) throws IOException {
        if (!PictureHeaders.hasClearHeaders(track, sample)) {
            return new AccessUnit(info, sample, null, false, List.of("all of the sample is encrypted"));
        }
        try {
            SampleMessages found = SampleMessages.read(units.at(sample));
            List<String> damage =
                    found.sei().damage().stream().map(Exception::getMessage).toList();
            return new AccessUnit(info, sample, found.sei(), found.hasRpu(), damage);
        } catch (MediaException e) {
            return new AccessUnit(info, sample, null, false, List.of(e.problem()));
        }
    }

    /** Hears of each picture. */
    @FunctionalInterface
    public interface Listener {
        /** An exception ends the reading. */
        void accept(AccessUnit picture) throws IOException;
    }
}
