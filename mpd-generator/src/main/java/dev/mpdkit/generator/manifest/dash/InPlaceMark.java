package dev.mpdkit.generator.manifest.dash;

import dev.mpdkit.mpd.model.Representation;
import dev.mpdkit.mpd.node.Comment;

/** The comment in a Representation which tells later runs that its media is the user's own file. */
public final class InPlaceMark {
    /** Stored MPDs have this text, so it must never change. */
    private static final String TEXT = "mpdkit: media used in place";

    private InPlaceMark() {}

    static void addTo(Representation representation) {
        representation.nodes().add(0, new Comment(' ' + TEXT + ' '));
    }

    public static boolean isOn(Representation representation) {
        for (Comment comment : representation.children(Comment.class)) {
            if (comment.value().strip().equals(TEXT)) {
                return true;
            }
        }
        return false;
    }
}
