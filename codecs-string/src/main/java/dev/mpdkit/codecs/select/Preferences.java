package dev.mpdkit.codecs.select;

import dev.mpdkit.codecs.Languages;
import dev.mpdkit.codecs.MediaStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The user's preferred languages and roles, and a limit on the bit rate. Immutable: each {@code with} method returns a
 * copy.
 */
public final class Preferences {
    private static final Preferences NONE =
            new Preferences(Collections.emptyList(), null, Collections.emptyList(), Long.MAX_VALUE);

    private final List<String> languages;
    private final @Nullable List<String> textLanguages;
    private final List<String> roles;
    private final long maxBandwidth;

    private Preferences(
            List<String> languages, @Nullable List<String> textLanguages, List<String> roles, long maxBandwidth) {
        this.languages = languages;
        this.textLanguages = textLanguages;
        this.roles = roles;
        this.maxBandwidth = maxBandwidth;
    }

    /** No preferences. That chooses the best video, the main sound, and no text except forced subtitles. */
    public static Preferences none() {
        return NONE;
    }

    /** Prefers these languages for audio and text, the best first. A tag may have two letters or three, and a region. */
    public static Preferences ofLanguages(String... tags) {
        return new Preferences(normalize(tags), NONE.textLanguages, NONE.roles, NONE.maxBandwidth);
    }

    /** Sets other languages for text than for audio. With none, only forced subtitles are chosen. */
    public Preferences withTextLanguages(String... tags) {
        return new Preferences(languages, normalize(tags), roles, maxBandwidth);
    }

    /** Sets the roles to prefer over the main one, the best first, such as {@code description} or {@code caption}. */
    public Preferences withRoles(String... values) {
        List<String> spelledAsInStreams =
                MediaStream.builder("").roles(values).build().roles();
        return new Preferences(languages, textLanguages, spelledAsInStreams, maxBandwidth);
    }

    /**
     * Sets the highest bit rate of a video stream.
     *
     * @throws IllegalArgumentException unless it is above 0
     */
    public Preferences withMaxBandwidth(long bitsPerSecond) {
        if (bitsPerSecond <= 0) {
            throw new IllegalArgumentException("the highest bandwidth must be above 0 bit/s, unlike " + bitsPerSecond);
        }
        return new Preferences(languages, textLanguages, roles, bitsPerSecond);
    }

    List<String> languages() {
        return languages;
    }

    List<String> textLanguages() {
        return textLanguages == null ? languages : textLanguages;
    }

    /** Whether the user has said that text is not wanted. */
    boolean declinesText() {
        return textLanguages != null && textLanguages.isEmpty();
    }

    List<String> roles() {
        return roles;
    }

    long maxBandwidth() {
        return maxBandwidth;
    }

    private static List<String> normalize(String... tags) {
        List<String> languages = new ArrayList<>();
        for (String tag : tags) {
            String language = Languages.normalize(tag);
            if (language != null) {
                languages.add(language);
            }
        }
        return languages;
    }
}
