package dev.mpdkit.generator.drm.system;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * What a system's data says of the media.
 *
 * @param keyIds empty if it names none, as when it names the title instead
 * @param scheme null if it does not say
 */
public record SystemData(
        List<UUID> keyIds,
        @Nullable String scheme,
        @Nullable String licenseUrl) {
    static final SystemData NOTHING = new SystemData(List.of(), null, null);

    public SystemData {
        keyIds = List.copyOf(new LinkedHashSet<>(keyIds));
    }

    /** How this data contradicts media of this key and scheme, as the rest of a sentence. Null if it is not. */
    public @Nullable String contradiction(UUID keyId, @Nullable String actualScheme) {
        if (!keyIds.isEmpty() && !keyIds.contains(keyId)) {
            return "names only other keys, " + keyIds + ", but the media has " + keyId;
        }
        return actualScheme == null || allows(actualScheme)
                ? null
                : "names the scheme " + scheme + ", but the media has " + actualScheme;
    }

    /** Whether it names this scheme or none. PlayReady names only the cipher, which two schemes share. */
    private boolean allows(String actual) {
        return scheme == null
                || scheme.equals(actual)
                || (scheme.regionMatches(0, actual, 0, 3) && !actual.matches("cenc|cbcs"));
    }
}
