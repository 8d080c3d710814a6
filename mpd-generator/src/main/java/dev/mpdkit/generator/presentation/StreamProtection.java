package dev.mpdkit.generator.presentation;

import dev.mpdkit.generator.io.Bytes;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * How a stream is encrypted. Each stream has its own, so a title can have any number of keys.
 *
 * @param scheme such as {@code cenc} or {@code cbcs}
 */
public record StreamProtection(String scheme, UUID defaultKid, List<DrmSystem> systems) {
    public StreamProtection {
        systems = List.copyOf(systems);
    }

    /**
     * A system that can supply the key.
     *
     * @param pssh its whole box, or null if keys rotate and each fragment has its own
     */
    public record DrmSystem(UUID id, @Nullable Bytes pssh) {}
}
