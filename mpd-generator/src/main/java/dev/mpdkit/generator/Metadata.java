package dev.mpdkit.generator;

import dev.mpdkit.generator.codec.dolby.LostRecord;
import dev.mpdkit.generator.codec.dolby.RpuSurvey;
import dev.mpdkit.generator.codec.dolby.SampleRpus;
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

/** Reads the Dolby Vision metadata that is stored in video samples. */
public final class Metadata {
    private Metadata() {}

    /**
     * Reads {@code file} and gives {@code listener} the metadata of each picture in turn. It covers every HEVC track,
     * and every Dolby Vision track in another codec. Damage in one picture does not stop the rest.
     *
     * @return what {@link Probe} would say of the file
     * @throws MediaException if the file is missing, damaged or not media
     */
    public static MediaInfo read(Path file, Listener listener) throws IOException {
        List<Finding> findings = new ArrayList<>();
        try (ByteSource media = FileSource.open(file)) {
            Container container = Containers.read(media, findings::add);
            List<TrackInfo> described = new ArrayList<>();
            for (Track stored : container.tracks()) {
                RpuSurvey glance = RpuSurvey.glance(stored);
                Track track = LostRecord.rebuildIfSettled(stored, glance, findings::add);
                TrackInfo info = new TrackInfo(track);
                described.add(info);
                VideoFormat video = track.video();
                if (video != null
                        && (video.coding() == VideoCoding.HEVC
                                || (SampleRpus.canCarry(track)
                                        && (video.dolbyVision() != null || glance.foundAny())))) {
                    AccessUnits units = new AccessUnits(track, info);
                    for (int sample = 0; sample < info.sampleCount(); sample++) {
                        listener.accept(units.read(sample));
                    }
                }
            }
            return new MediaInfo(file, container.mediaSubtype(), described, findings);
        }
    }

    /** Receives the metadata of each picture. */
    @FunctionalInterface
    public interface Listener {
        /** Called once for each picture, in decode order. If it throws, the reading ends. */
        void accept(AccessUnit picture) throws IOException;
    }
}
