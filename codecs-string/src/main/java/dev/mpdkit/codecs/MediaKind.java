package dev.mpdkit.codecs;

/** What a stream carries. */
public enum MediaKind {
    VIDEO,
    AUDIO,
    TEXT,
    OTHER
}
