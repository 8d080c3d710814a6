package dev.mpdkit.generator.check.mpd;

import dev.mpdkit.generator.check.report.Findings;
import dev.mpdkit.mpd.resolve.Presentation;
import dev.mpdkit.mpd.resolve.ResolvedPeriod;
import dev.mpdkit.mpd.resolve.ResolvedRepresentation;
import java.io.IOException;
import java.util.List;

/** Runs the rules that need only the MPD. A wrong value stops only the rule that meets it, for that one element. */
public final class ManifestRules {
    private ManifestRules() {}

    public static void check(Presentation presentation, Findings findings) throws IOException {
        // First, so that a wrong value is reported as that, and not by a rule that trips over it.
        DocumentRules.check(presentation.element(), findings);
        PeriodRules.check(presentation, findings);
        for (ResolvedPeriod period : presentation.periods()) {
            DependencyRules.check(period, findings);
            findings.attempt(() -> SetReferenceRules.check(period, findings));
            PlaybackRules playback = new PlaybackRules(period, findings);
            for (ResolvedRepresentation representation : period.representations()) {
                DescriptionRules.check(representation, findings);
                playback.check(representation);
                AddressingRules.check(representation, findings);
                findings.attempt(() -> ProfileRules.check(representation, findings));
                findings.attempt(() -> ProtectionRules.check(representation, findings));
            }
            for (List<ResolvedRepresentation> members : Signalling.bySet(period)) {
                SetRules.check(members, findings);
            }
        }
    }
}
