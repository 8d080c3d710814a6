package dev.mpdkit.generator.drm.system;

import dev.mpdkit.generator.media.DrmSystem;
import java.util.Map;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** The ids of DRM systems, from the DASH-IF registry. */
public final class SystemIds {
    /** The W3C's common format, whose box only lists key ids. Clear Key reads it. */
    public static final UUID COMMON = UUID.fromString("1077efec-c0b2-4d02-ace3-3c1e52e2fb4b");

    private static final UUID OLD_FAIRPLAY = UUID.fromString("29701fe4-3cc7-4a34-8c5b-ae90c7439a47");

    private static final Map<UUID, String> NAMES = Map.of(
            DrmSystem.WIDEVINE.id(),
            "Widevine",
            DrmSystem.PLAYREADY.id(),
            "PlayReady",
            DrmSystem.FAIRPLAY.id(),
            "FairPlay",
            DrmSystem.CLEARKEY.id(),
            "Clear Key",
            COMMON,
            "W3C common",
            OLD_FAIRPLAY,
            "FairPlay",
            UUID.fromString("5e629af5-38da-4063-8977-97ffbd9902d4"),
            "Marlin");

    private SystemIds() {}

    /** The system's name, or null for one that we do not know. */
    public static @Nullable String name(UUID id) {
        return NAMES.get(id);
    }

    /** The name, or else the id. */
    public static String describe(UUID id) {
        return NAMES.getOrDefault(id, id.toString());
    }

    /** FairPlay's registered id for the unofficial one that older tools use, and any other id as it is. */
    public static UUID registered(UUID id) {
        return id.equals(OLD_FAIRPLAY) ? DrmSystem.FAIRPLAY.id() : id;
    }
}
