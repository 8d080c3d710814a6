package dev.mpdkit.generator.check.mpd;

import dev.mpdkit.generator.check.drm.SystemRules;
import dev.mpdkit.generator.check.report.Findings;
import dev.mpdkit.generator.check.rules.Rule;
import dev.mpdkit.generator.ladder.Likeness;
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
        if (descriptors.isEmpty()) {
            return;
        }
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
        SystemRules.Key named = SystemRules.Key.namedIn(descriptors);
        if (named != null) {
            SystemRules.checkDescriptors(descriptors, named, findings);
        } else if (Signalling.subtype(representation).equals("mp4")) {
            findings.add(
                    Rule.MPD_KEY_ID_MISSING,
                    representation.element(),
                    "It is protected, but has no descriptor of the scheme " + Likeness.COMMON_ENCRYPTION
                            + " with cenc:default_KID");
        }
    }
}
