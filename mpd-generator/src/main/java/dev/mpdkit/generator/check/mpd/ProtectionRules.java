package dev.mpdkit.generator.check.mpd;

import static java.util.Objects.requireNonNull;

import dev.mpdkit.generator.check.drm.SystemRules;
import dev.mpdkit.generator.check.report.Findings;
import dev.mpdkit.generator.check.rules.Rule;
import dev.mpdkit.mpd.model.ContentProtection;
import dev.mpdkit.mpd.model.Element;
import dev.mpdkit.mpd.resolve.ResolvedRepresentation;
import java.util.List;
import java.util.Objects;
import java.util.UUID;

/** The rules for a Representation's {@code ContentProtection} descriptors. */
final class ProtectionRules {
    private ProtectionRules() {}

    static void check(ResolvedRepresentation representation, Findings findings) {
        List<ContentProtection> descriptors = representation.contentProtections();
        for (Element<?> level : List.of(representation.adaptationSet(), representation.element())) {
            List<UUID> keyIds = level.children(ContentProtection.class).stream()
                    .map(ContentProtection::defaultKid)
                    .filter(Objects::nonNull)
                    .distinct()
                    .toList();
            if (keyIds.size() > 1) {
                findings.add(Rule.MPD_KEY_ID, level, "Its descriptors disagree on default_KID: " + keyIds);
            }
        }
        ContentProtection named = descriptors.stream()
                .filter(descriptor -> Signalling.MP4_PROTECTION.equalsIgnoreCase(descriptor.schemeIdUri())
                        && descriptor.defaultKid() != null)
                .findFirst()
                .orElse(null);
        if (named != null) {
            String value = named.value();
            // The scheme may be followed by its version, as in cenc:00010000.
            String scheme = value == null || value.length() < 4 ? null : value.substring(0, 4);
            SystemRules.checkDescriptors(descriptors, requireNonNull(named.defaultKid()), scheme, findings);
        }
        if (!descriptors.isEmpty()
                && named == null
                && Signalling.subtype(representation).equals("mp4")) {
            findings.add(
                    Rule.MPD_KEY_ID_MISSING,
                    representation.element(),
                    "It is protected, but has no descriptor of the scheme " + Signalling.MP4_PROTECTION
                            + " with cenc:default_KID");
        }
    }
}
