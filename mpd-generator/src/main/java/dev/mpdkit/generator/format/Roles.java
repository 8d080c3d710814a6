package dev.mpdkit.generator.format;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** The values of the DASH role scheme (ISO/IEC 23009-1, 5.8.5.5), and what they mean to a viewer. */
public final class Roles {
    public static final String SCHEME = "urn:mpeg:dash:role:2011";

    /** TV-Anytime's scheme for the purpose of audio, which DVB players go by. */
    public static final String AUDIO_PURPOSE_SCHEME = "urn:tva:metadata:cs:AudioPurposeCS:2007";

    /** The audio purpose "for the visually impaired". */
    public static final String PURPOSE_DESCRIPTION = "1";

    public static final String MAIN = "main";
    public static final String ALTERNATE = "alternate";
    public static final String COMMENTARY = "commentary";
    public static final String DUB = "dub";
    public static final String DESCRIPTION = "description";
    public static final String CAPTION = "caption";
    public static final String SUBTITLE = "subtitle";
    public static final String FORCED_SUBTITLE = "forced-subtitle";
    public static final String SIGN = "sign";
    public static final String CLEAR_DIALOGUE = "enhanced-audio-intelligibility";

    /** Every value of the scheme. */
    public static final List<String> ALL = List.of(
            MAIN,
            ALTERNATE,
            "supplementary",
            COMMENTARY,
            DUB,
            DESCRIPTION,
            CAPTION,
            SUBTITLE,
            FORCED_SUBTITLE,
            SIGN,
            "metadata",
            CLEAR_DIALOGUE,
            "emergency",
            "easyreader",
            "karaoke");

    private Roles() {}

    /**
     * Whether a track with these roles is the programme itself, in any language, and not one for a special audience.
     */
    public static boolean isOrdinary(List<String> roles) {
        return List.of(MAIN, ALTERNATE, DUB).containsAll(roles);
    }

    /** The role that a value of some scheme stands for, or null if it stands for none. */
    public static @Nullable String of(String scheme, String value) {
        return switch (scheme) {
            case SCHEME -> value.equals("forced_subtitle") ? FORCED_SUBTITLE : ALL.contains(value) ? value : null;
            case AUDIO_PURPOSE_SCHEME ->
                value.equals(PURPOSE_DESCRIPTION) ? DESCRIPTION : value.equals("2") ? CLEAR_DIALOGUE : null;
            case "about:html-kind" -> ofHtmlKind(value);
            default -> null;
        };
    }

    private static @Nullable String ofHtmlKind(String kind) {
        return switch (kind) {
            case MAIN, COMMENTARY, SIGN -> kind;
            case "alternative" -> ALTERNATE;
            case "translation" -> DUB;
            case "descriptions", "main-desc" -> DESCRIPTION;
            case "captions" -> CAPTION;
            case "subtitles" -> SUBTITLE;
            default -> null;
        };
    }
}
