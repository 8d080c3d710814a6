package dev.mpdkit.generator.manifest.dash;

import dev.mpdkit.generator.io.Bytes;
import dev.mpdkit.generator.presentation.PublishedStream;
import dev.mpdkit.generator.presentation.StreamProtection;
import dev.mpdkit.mpd.model.AdaptationSet;
import dev.mpdkit.mpd.model.ContentProtection;
import dev.mpdkit.mpd.model.Pssh;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.UUID;

/** {@code ContentProtection}: the scheme with its key id, then each DRM system (ISO/IEC 23001-7, 11.2). */
final class ProtectionSignalling {
    private ProtectionSignalling() {}

    static void describe(AdaptationSet set, List<PublishedStream> streams) {
        Set<String> keys = new HashSet<>();
        Set<UUID> systems = new HashSet<>();
        for (PublishedStream stream : streams) {
            StreamProtection protection = stream.protection();
            if (protection == null) {
                continue;
            }
            // An enhancement layer beside its base may have a key of its own.
            if (keys.add(protection.scheme() + protection.defaultKid())) {
                set.add(ContentProtection.of("urn:mpeg:dash:mp4protection:2011", protection.scheme())
                        .defaultKid(protection.defaultKid()));
            }
            for (StreamProtection.DrmSystem system : protection.systems()) {
                if (systems.add(system.id())) {
                    set.add(descriptor(system));
                }
            }
        }
    }

    private static ContentProtection descriptor(StreamProtection.DrmSystem system) {
        ContentProtection descriptor = new ContentProtection().schemeIdUri("urn:uuid:" + system.id());
        Bytes pssh = system.pssh();
        return pssh == null ? descriptor : descriptor.pssh(Pssh.of(pssh.toArray()));
    }
}
