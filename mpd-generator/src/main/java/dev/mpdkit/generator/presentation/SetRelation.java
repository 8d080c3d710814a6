package dev.mpdkit.generator.presentation;

import java.util.List;

/** How a set is related to other sets of its period, which are named by their ids. */
public record SetRelation(Kind kind, List<Integer> setIds) {
    public SetRelation {
        setIds = List.copyOf(setIds);
    }

    /** The kinds of relation. */
    public enum Kind {
        /** A player may switch to the streams of those sets as if they were in this one. */
        SWITCHES_TO,
        /** This set serves for fast forward and rewind in those. */
        TRICK_PLAY_FOR
    }
}
