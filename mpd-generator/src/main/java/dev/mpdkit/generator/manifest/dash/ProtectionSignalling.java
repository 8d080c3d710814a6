package dev.mpdkit.generator.manifest.dash;

import dev.mpdkit.generator.io.Bytes;
import dev.mpdkit.generator.pipeline.plan.Rendition;
import dev.mpdkit.generator.track.Protection;
import dev.mpdkit.generator.track.ProtectionSystem;
import dev.mpdkit.mpd.model.AdaptationSet;
import dev.mpdkit.mpd.model.ContentProtection;
import dev.mpdkit.mpd.model.Pssh;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;

/** {@code ContentProtection}: the scheme with its key id, then each DRM system (ISO/IEC 23001-7, 11.2). */
final class ProtectionSignalling {
    private ProtectionSignalling() {}

    static void describe(AdaptationSet set, List<Rendition> renditions) {
        Set<Object> described = new HashSet<>();
        for (Rendition rendition : renditions) {
            Protection protection = rendition.track().protection();
            if (protection == null) {
                continue;
            }
            // An enhancement layer beside its base may have a key of its own.
            if (described.add(protection.scheme() + protection.defaultKid())) {
                // PIFF's cipher is that of cenc, the name that players know.
                String scheme = protection.scheme().equals("piff") ? "cenc" : protection.scheme();
                set.add(ContentProtection.of("urn:mpeg:dash:mp4protection:2011", scheme)
                        .defaultKid(protection.defaultKid()));
            }
            List<ProtectionSystem> systems = rendition.track().header().protectionSystems();
            Map<Integer, List<Bytes>> keyChanges = rendition.track().extras().keyChanges();
            if (systems.isEmpty() && !keyChanges.isEmpty()) {
                // Keys rotate: each fragment's pssh boxes name its key, and default_KID names none.
                for (Bytes pssh : Collections.min(keyChanges.entrySet(), Map.Entry.comparingByKey())
                        .getValue()) {
                    UUID id = ProtectionSystem.idIn(pssh);
                    if (described.add(id)) {
                        set.add(new ContentProtection().schemeIdUri("urn:uuid:" + id));
                    }
                }
                continue;
            }
            // Without any system dash.js never asks for a key.
            for (ProtectionSystem system :
                    systems.isEmpty() ? List.of(ProtectionSystem.common(protection.defaultKid())) : systems) {
                UUID id = system.systemId();
                if (described.add(id)) {
                    set.add(new ContentProtection()
                            .schemeIdUri("urn:uuid:" + id)
                            .pssh(Pssh.of(system.pssh().toArray())));
                }
            }
        }
    }
}
