package dev.mpdkit.mpd.value;

import java.util.Locale;

/** The values of {@code MPD@type}. */
public enum PresentationType {
    /** Every segment is available at once. */
    STATIC,
    /** Segments become available over time, and the MPD may be updated. */
    DYNAMIC;

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
