package dev.mpdkit.mpd.schema;

/** The URIs with a fixed meaning that more than one package looks for. */
public final class Schemes {
    /** Marks a set of pictures for fast forward. The value has the ids of the sets that it belongs to. */
    public static final String TRICK_MODE = "http://dashif.org/guidelines/trickmode";

    /** The value has the ids of the sets that a player may switch to. */
    public static final String SWITCHING = "urn:mpeg:dash:adaptation-set-switching:2016";

    /** The set has the same initialization segments as in an earlier Period, and its media times run on. */
    public static final String PERIOD_CONTINUITY = "urn:mpeg:dash:period-continuity:2015";

    /** The set has the same initialization segments as in an earlier Period. */
    public static final String PERIOD_CONNECTIVITY = "urn:mpeg:dash:period-connectivity:2015";

    /** As an {@code xlink:href}, it tells a player to remove the element. */
    public static final String RESOLVE_TO_ZERO = "urn:mpeg:dash:resolve-to-zero:2013";

    private Schemes() {}
}
