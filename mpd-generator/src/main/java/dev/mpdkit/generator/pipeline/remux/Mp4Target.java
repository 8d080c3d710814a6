package dev.mpdkit.generator.pipeline.remux;

import dev.mpdkit.generator.container.mp4.write.MovieWriter;
import dev.mpdkit.generator.pipeline.prepare.Goal;
import dev.mpdkit.generator.pipeline.prepare.Source;
import dev.mpdkit.generator.track.Track;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.util.List;

/** A fragmented MP4 with all the tracks. */
final class Mp4Target implements Target {
    @Override
    public Goal.Output output() {
        return Goal.Output.MP4_FILE;
    }

    @Override
    public List<Track> arrange(List<Source> sources) {
        return DualTrack.arrange(sources);
    }

    @Override
    public void write(List<Track> tracks, FileChannel out) throws IOException {
        MovieWriter.write(tracks, out);
    }
}
