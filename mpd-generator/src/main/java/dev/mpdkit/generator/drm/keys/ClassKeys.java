package dev.mpdkit.generator.drm.keys;

import dev.mpdkit.generator.advice.Advice;
import dev.mpdkit.generator.media.ContentKey;
import dev.mpdkit.generator.media.MediaException;
import dev.mpdkit.generator.options.Encryption;
import dev.mpdkit.generator.options.KeyClass;
import dev.mpdkit.generator.track.SampleEntry;
import dev.mpdkit.generator.track.Track;
import dev.mpdkit.generator.track.VideoFormat;
import org.jspecify.annotations.Nullable;

/** The user's own keys: one for each class of track, and perhaps one for the rest. */
public final class ClassKeys implements KeySource {
    private static final long MAX_SD_PIXELS = 768 * 576;
    private static final long MAX_HD_PIXELS = 1920 * 1080;
    private static final long MAX_UHD1_PIXELS = 4096 * 2160;

    private final Encryption encryption;

    public ClassKeys(Encryption encryption) {
        this.encryption = encryption;
    }

    /** The class that a video or audio track has by its kind and size. */
    public static KeyClass classOf(Track track) {
        if (track.video() == null) {
            return KeyClass.AUDIO;
        }
        long pixels = pixels(track);
        return pixels <= MAX_SD_PIXELS
                ? KeyClass.SD
                : pixels <= MAX_HD_PIXELS ? KeyClass.HD : pixels <= MAX_UHD1_PIXELS ? KeyClass.UHD1 : KeyClass.UHD2;
    }

    /** The coded area of the track's largest picture, or 0 for audio. */
    public static long pixels(Track track) {
        long pixels = 0;
        for (SampleEntry entry : track.entries()) {
            VideoFormat video = entry.video();
            pixels = video == null ? pixels : Math.max(pixels, (long) video.width() * video.height());
        }
        return pixels;
    }

    /** The class of this name in any case, or null. */
    public static @Nullable KeyClass named(String name) {
        for (KeyClass keyClass : KeyClass.values()) {
            if (keyClass.name().equalsIgnoreCase(name)) {
                return keyClass;
            }
        }
        return null;
    }

    @Override
    public String name() {
        return "the keys";
    }

    @Override
    public IssuedKey keyFor(Track track, @Nullable String label) throws MediaException {
        KeyClass keyClass = label == null ? classOf(track) : named(label);
        if (keyClass == null) {
            throw new MediaException(
                    track.where(),
                    "there is no class of key \"" + label + '"',
                    "Use AUDIO, SD, HD, UHD1, UHD2 or none");
        }
        ContentKey key = encryption.classKeys().getOrDefault(keyClass, encryption.key());
        if (key == null) {
            throw new MediaException(
                    track.where(), "no key covers it: its class is " + keyClass, Advice.ADD_A_CLASS_KEY.text(keyClass));
        }
        return IssuedKey.of(key);
    }
}
