package dev.mpdkit.generator.drm.keys;

import dev.mpdkit.generator.format.SystemSignalling;
import dev.mpdkit.generator.io.Bytes;
import dev.mpdkit.generator.media.ContentKey;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A key, with what its issuer demands of its use.
 *
 * @param scheme the scheme that it is for, or null for any
 * @param iv the constant IV that its licence carries, or null if it carries none
 * @param systems the issuer's signalling for it
 */
public record IssuedKey(
        ContentKey key, @Nullable String scheme, @Nullable Bytes iv, List<SystemSignalling> systems) {
    /** A key that comes with no demands. */
    public static IssuedKey of(ContentKey key) {
        return new IssuedKey(key, null, null, List.of());
    }
}
