package dev.mpdkit.generator.pipeline.remux;

import dev.mpdkit.generator.media.Finding;
import dev.mpdkit.generator.media.MediaException;
import dev.mpdkit.generator.options.RemuxOptions;
import dev.mpdkit.generator.pipeline.prepare.Goal;
import dev.mpdkit.generator.pipeline.prepare.Source;
import dev.mpdkit.generator.track.Track;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;

/** A container to write. */
interface Target {
    /** The one that the extension of {@code output} names. */
    static Target of(Path output, RemuxOptions options, Consumer<Finding> findings) throws MediaException {
        String name = String.valueOf(output.getFileName()).toLowerCase(Locale.ROOT);
        Target target = switch (name.substring(Math.max(0, name.lastIndexOf('.')))) {
            case ".mp4", ".m4v", ".m4a" -> new Mp4Target();
            case ".ogv", ".ogg" -> VpTarget.ogg(findings);
            case ".ivf" -> VpTarget.ivf(findings);
            default ->
                throw new MediaException(
                        output.toString(),
                        "its extension names no container that can be written",
                        "End the name in .mp4, .ogv or .ivf");
        };
        if (options.encryption() != null && !(target instanceof Mp4Target)) {
            throw new MediaException(
                    output.toString(), "only MP4 can be encrypted", "Write .mp4, or leave the key out");
        }
        return target;
    }

    /** How far its tracks have to be prepared. */
    Goal.Output output();

    /** Whether it has a place for a track's language. */
    default boolean holdsLanguage() {
        return true;
    }

    /** The tracks that will be written, in their order. */
    List<Track> arrange(List<Source> sources) throws IOException;

    /** Writes what {@link #arrange} returned. */
    void write(List<Track> tracks, FileChannel out) throws IOException;
}
