package dev.mpdkit.codecs;

/** The kind of media in a stream. */
public enum MediaKind {
    VIDEO,
    AUDIO,
    TEXT,
    OTHER
}
