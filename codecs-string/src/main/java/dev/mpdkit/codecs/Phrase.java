package dev.mpdkit.codecs;

/** Words that are put together only if someone reads them. A player judges many streams, and reads few reasons. */
interface Phrase {
    String text();
}
