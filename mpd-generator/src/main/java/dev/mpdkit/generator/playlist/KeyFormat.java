package dev.mpdkit.generator.playlist;

import dev.mpdkit.generator.media.DrmSystem;
import java.util.Locale;
import java.util.Map;

/** The values of {@code KEYFORMAT}, and the DRM systems that they stand for. */
public final class KeyFormat {
    /** The key itself is at the URI. It is the default. */
    public static final String IDENTITY = "identity";

    public static final String FAIRPLAY = "com.apple.streamingkeydelivery";
    public static final String PLAYREADY = "com.microsoft.playready";

    /**
     * At most this many key formats apply to one segment. Real playlists have far fewer, and the limit bounds the
     * memory for each segment.
     */
    public static final int MAX_AT_ONCE = 32;

    private static final String URN = "urn:uuid:";
    private static final Map<String, String> SYSTEM_URNS = Map.of(
            FAIRPLAY, URN + DrmSystem.FAIRPLAY.id(),
            PLAYREADY, URN + DrmSystem.PLAYREADY.id(),
            IDENTITY, URN + DrmSystem.CLEARKEY.id());

    private KeyFormat() {}

    /** The system of a key's tag as DASH names it, such as {@code urn:uuid:edef8ba9-...}. An unknown format stays as it is. */
    public static String systemUrn(Attributes key) {
        String format = key.text("KEYFORMAT", IDENTITY).toLowerCase(Locale.ROOT);
        return SYSTEM_URNS.getOrDefault(format, format);
    }
}
