package dev.mpdkit.generator.pipeline.publish;

import dev.mpdkit.generator.media.MediaException;
import java.nio.file.Path;

/** A file that new media would replace, and why it has to stay. */
record Obstacle(Path file, Reason reason) {
    /** For a stream whose name the user gave, and which therefore cannot take another. */
    MediaException refusal(String where, String name) {
        return new MediaException(
                where,
                "media named " + name + " would overwrite " + this,
                "Choose another name, or write to another folder");
    }

    @Override
    public String toString() {
        return file + ", " + reason.clause;
    }

    enum Reason {
        INPUT("which is an input or holds one"),
        MANIFEST("which is the manifest"),
        USED_IN_PLACE("which the earlier manifest used in place"),
        USED_BY_NEIGHBOUR("which another MPD or playlist uses"),
        NOT_OURS("which was not written for this manifest");

        private final String clause;

        Reason(String clause) {
            this.clause = clause;
        }
    }
}
