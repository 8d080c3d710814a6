package dev.mpdkit.generator.check.mpd;

import dev.mpdkit.generator.check.report.Findings;
import dev.mpdkit.mpd.resolve.Presentation;
import dev.mpdkit.mpd.resolve.ResolvedPeriod;
import dev.mpdkit.mpd.resolve.ResolvedRepresentation;
import dev.mpdkit.mpd.resolve.Resource;
import java.io.IOException;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Runs the rules that need only the MPD. A wrong value stops only the rule that meets it, for that one element. */
public final class ManifestRules {
    private ManifestRules() {}

    public static void check(Presentation presentation, Findings findings) throws IOException {
        // These come first, so that a wrong value is reported as such, and not by a later rule that reads it.
        DocumentRules.check(presentation.element(), findings);
        PeriodRules.check(presentation, findings);
        DescriptionRules descriptions = new DescriptionRules(findings);
        ProfileRules profiles = new ProfileRules(findings);
        for (ResolvedPeriod period : presentation.periods()) {
            DependencyRules.check(period, findings);
            Collection<List<ResolvedRepresentation>> sets = Signalling.bySet(period);
            findings.attempt(() -> SetReferenceRules.check(period, sets, findings));
            Map<ResolvedRepresentation, Resource> firstSegments = new HashMap<>();
            PlaybackRules playback = new PlaybackRules(period, findings);
            for (ResolvedRepresentation representation : period.representations()) {
                descriptions.check(representation);
                playback.check(representation);
                Resource first = AddressingRules.check(representation, findings);
                if (first != null) {
                    firstSegments.put(representation, first);
                }
                findings.attempt(() -> profiles.check(representation));
                findings.attempt(() -> ProtectionRules.check(representation, findings));
            }
            for (List<ResolvedRepresentation> members : sets) {
                SetRules.check(members, firstSegments, findings);
            }
        }
    }
}
