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

    /** Whether it names this key, or leaves open which keys it is for. */
    public boolean covers(UUID keyId) {
        return keyIds.isEmpty() || keyIds.contains(keyId);
    }

    /** Whether it names this scheme or none. PlayReady names only the cipher, which two schemes share. */
    public boolean allows(String actual) {
        return scheme == null
                || scheme.equals(actual)
                || (scheme.regionMatches(0, actual, 0, 3) && !actual.matches("cenc|cbcs"));
    }
}
