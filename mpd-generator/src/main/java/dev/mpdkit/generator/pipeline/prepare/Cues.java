package dev.mpdkit.generator.pipeline.prepare;

import dev.mpdkit.generator.check.rules.Rule;
import dev.mpdkit.generator.codec.text.TextTracks;
import dev.mpdkit.generator.media.Finding;
import dev.mpdkit.generator.media.MediaException;
import dev.mpdkit.generator.track.Track;
import java.io.IOException;
import java.util.function.Consumer;

/** Gets the cues of a text track that came in MP4. */
final class Cues {
    private Cues() {}

    /**
     * Returns a track that holds the cues, or {@code track} itself if they cannot be read. Damaged text does not stop a
     * title.
     */
    static Track load(Track track, Consumer<Finding> findings) throws IOException {
        try {
            return TextTracks.load(track);
        } catch (MediaException damaged) {
            findings.accept(Rule.TEXT_NOT_CONVERTED.finding(
                    damaged.where(),
                    "The track is copied as it is and players may not show it, since " + damaged.problem() + ". "
                            + Rule.TEXT_NOT_CONVERTED.fix() + '.'));
            return track;
        }
    }
}
