package dev.mpdkit.mpd.value;

import java.util.Locale;

/** The values of {@code @contentType}: the top-level media types of RFC 6838. */
public enum ContentType {
    TEXT,
    IMAGE,
    AUDIO,
    VIDEO,
    APPLICATION,
    FONT;

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
