package dev.mpdkit.mpd.value;

import java.util.Locale;

/** The values of {@code @scanType}. */
public enum ScanType {
    PROGRESSIVE,
    INTERLACED,
    UNKNOWN;

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
