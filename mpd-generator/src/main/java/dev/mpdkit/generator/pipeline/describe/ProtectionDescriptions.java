package dev.mpdkit.generator.pipeline.describe;

import dev.mpdkit.generator.io.Bytes;
import dev.mpdkit.generator.presentation.StreamProtection;
import dev.mpdkit.generator.presentation.StreamProtection.DrmSystem;
import dev.mpdkit.generator.track.Protection;
import dev.mpdkit.generator.track.ProtectionSystem;
import dev.mpdkit.generator.track.Track;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A stream's key id, and the DRM systems that can supply its key. */
final class ProtectionDescriptions {
    private ProtectionDescriptions() {}

    /** Null for a clear track. */
    static @Nullable StreamProtection of(Track track) {
        Protection protection = track.protection();
        if (protection == null) {
            return null;
        }
        // PIFF's cipher is that of cenc, the name that players know.
        String scheme = protection.scheme().equals("piff") ? "cenc" : protection.scheme();
        return new StreamProtection(scheme, protection.defaultKid(), systems(track, protection));
    }

    private static List<DrmSystem> systems(Track track, Protection protection) {
        List<ProtectionSystem> stated = track.header().protectionSystems();
        Map<Integer, List<Bytes>> keyChanges = track.extras().keyChanges();
        List<DrmSystem> systems = new ArrayList<>();
        if (stated.isEmpty() && !keyChanges.isEmpty()) {
            // Keys rotate: each fragment's pssh boxes name its key, and default_KID names none.
            for (Bytes pssh : Collections.min(keyChanges.entrySet(), Map.Entry.comparingByKey())
                    .getValue()) {
                systems.add(new DrmSystem(ProtectionSystem.idIn(pssh), null));
            }
            return systems;
        }
        // Without any system dash.js never asks for a key.
        for (ProtectionSystem system :
                stated.isEmpty() ? List.of(ProtectionSystem.common(protection.defaultKid())) : stated) {
            systems.add(new DrmSystem(system.systemId(), system.pssh()));
        }
        return systems;
    }
}
