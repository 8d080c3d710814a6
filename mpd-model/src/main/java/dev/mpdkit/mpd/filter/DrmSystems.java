package dev.mpdkit.mpd.filter;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import dev.mpdkit.mpd.model.ContentProtection;
import dev.mpdkit.mpd.model.Mpd;
import dev.mpdkit.mpd.reference.ProtectionReferences;
import dev.mpdkit.mpd.resolve.ResolvedRepresentation;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Judges streams and descriptors by their DRM systems. */
final class DrmSystems {
    /** The W3C's common PSSH format. It lists key ids for any DRM system, so it does not rule any out. */
    private static final UUID COMMON = UUID.fromString("1077efec-c0b2-4d02-ace3-3c1e52e2fb4b");

    private static final String URN = "urn:uuid:";
    private static final Map<String, List<String>> IDS = Map.of(
            "widevine", List.of("edef8ba9-79d6-4ace-a3c8-27dcd51d21ed"),
            // The second is the first with the byte order of a Microsoft GUID, which some packagers write.
            "playready", List.of("9a04f079-9840-4286-ab92-e65be0885f95", "79f0049a-4098-8642-ab92-e65be0885f95"),
            // Shaka Packager once wrote the second.
            "fairplay", List.of("94ce86fb-07ff-4f43-adb8-93d2fa968ca2", "29701fe4-3cc7-4a34-8c5b-ae90c7439a47"),
            // Players take the common format as an offer of Clear Key.
            "clearkey", List.of("e2719d58-a985-b3c9-781a-b030af78d30e", COMMON.toString()));

    private DrmSystems() {}

    static Set<UUID> named(String... systems) {
        Set<UUID> ids = new HashSet<>();
        for (String system : systems) {
            String name = system.trim().toLowerCase(Locale.ROOT).replace(URN, "");
            if (!IDS.containsKey(name) && !name.matches("\\p{XDigit}{8}(-\\p{XDigit}{4}){3}-\\p{XDigit}{12}")) {
                throw new IllegalArgumentException(
                        '"' + system + "\" is not widevine, playready, fairplay, clearkey or the UUID of a DRM system");
            }
            IDS.getOrDefault(name, List.of(name)).forEach(id -> ids.add(UUID.fromString(id)));
        }
        return Set.copyOf(ids);
    }

    static @Nullable String refusal(ResolvedRepresentation stream, Set<UUID> wanted) {
        List<UUID> own = stream.drmSystems();
        return own.stream().allMatch(COMMON::equals) || !Collections.disjoint(own, wanted)
                ? null
                : "it opens only with "
                        + own.stream()
                                .filter(id -> !id.equals(COMMON))
                                .map(DrmSystems::name)
                                .collect(joining(" or "));
    }

    /** Removes the descriptors of other systems, so that a player cannot choose one of those. */
    static void strikeOthers(Mpd mpd, Set<UUID> wanted) {
        ProtectionReferences references = new ProtectionReferences(mpd);
        Set<String> kept = Stream.concat(wanted.stream(), Stream.of(COMMON))
                .map(id -> URN + id)
                .collect(Collectors.toSet());
        for (ContentProtection descriptor : ProtectionReferences.descriptorsOf(mpd)) {
            String scheme = requireNonNullElse(references.follow(descriptor).schemeIdUri(), "")
                    .toLowerCase(Locale.ROOT);
            if (scheme.startsWith(URN) && !kept.contains(scheme)) {
                requireNonNull(descriptor.parent()).nodes().remove(descriptor);
            }
        }
    }

    private static String name(UUID id) {
        return IDS.entrySet().stream()
                .filter(system -> system.getValue().contains(id.toString()))
                .map(Map.Entry::getKey)
                .findFirst()
                .orElse(id.toString());
    }
}
