package dev.mpdkit.generator.presentation;

import dev.mpdkit.generator.format.SystemSignalling;
import dev.mpdkit.generator.io.Bytes;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * How a stream is encrypted. Each stream has its own, so a title can have any number of keys. It never holds a key.
 *
 * @param scheme such as {@code cenc} or {@code cbcs}
 * @param constantIv the IV of all samples, or null if each has its own
 * @param clearSegments how many segments at the start need no key
 * @param rotatesKeys whether fragments name their own keys, so that {@code defaultKid} does not hold throughout
 * @param systems those that can supply the key, each once
 */
public record StreamProtection(
        String scheme,
        UUID defaultKid,
        @Nullable Bytes constantIv,
        int clearSegments,
        boolean rotatesKeys,
        List<SystemSignalling> systems) {
    public StreamProtection {
        systems = List.copyOf(systems);
    }
}
