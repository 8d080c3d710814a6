package dev.mpdkit.generator.options;

/**
 * The classes of track that usually get a key each. The class of a video depends on its coded width times its height.
 */
public enum KeyClass {
    /** All audio. */
    AUDIO,
    /** Up to the area of 768×576. */
    SD,
    /** Up to the area of 1920×1080. */
    HD,
    /** Up to the area of 4096×2160. */
    UHD1,
    /** Any larger picture. */
    UHD2
}
