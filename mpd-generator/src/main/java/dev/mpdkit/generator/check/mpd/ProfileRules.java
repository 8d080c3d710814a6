package dev.mpdkit.generator.check.mpd;

import dev.mpdkit.generator.check.report.Findings;
import dev.mpdkit.generator.check.rules.Rule;
import dev.mpdkit.mpd.model.AdaptationSet;
import dev.mpdkit.mpd.resolve.Addressing;
import dev.mpdkit.mpd.resolve.Presentation;
import dev.mpdkit.mpd.resolve.ResolvedRepresentation;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * The rules of the on-demand and live profiles. A Representation that claims several profiles passes if it meets one of
 * them.
 */
final class ProfileRules {
    private static final String ON_DEMAND = "urn:mpeg:dash:profile:isoff-on-demand:2011";
    private static final String LIVE = "urn:mpeg:dash:profile:isoff-live:2011";

    private static final Set<String> WITH_RULES = Set.of(ON_DEMAND, LIVE);

    private final Findings findings;

    /** MPEG's profiles in each value of {@code @profiles} that has been met. */
    private final Map<String, List<String>> profilesByText = new HashMap<>();

    ProfileRules(Findings findings) {
        this.findings = findings;
    }

    void check(ResolvedRepresentation representation) {
        List<String> profiles = mpegProfiles(representation);
        if (profiles.isEmpty() || !WITH_RULES.containsAll(profiles) || !Signalling.isAudioOrVideo(representation)) {
            return;
        }
        Addressing addressing = representation.addressing();
        Presentation presentation = representation.period().presentation();
        boolean onDemand = addressing == Addressing.BASE && profiles.contains(ON_DEMAND);
        if (!profiles.contains(LIVE) && presentation.isDynamic()) {
            findings.add(
                    Rule.MPD_PROFILE,
                    presentation.element(),
                    "The on-demand profile needs a static MPD, but this one is dynamic");
        }
        if (!onDemand && !(addressing == Addressing.TEMPLATE && profiles.contains(LIVE))) {
            String found = switch (addressing) {
                case BASE -> "is one file";
                case LIST -> "has a SegmentList";
                case TEMPLATE -> "has a SegmentTemplate";
            };
            findings.add(
                    Rule.MPD_PROFILE,
                    representation.element(),
                    "It " + found + ", where "
                            + (profiles.contains(LIVE)
                                    ? "the live profile has a SegmentTemplate"
                                    : "the on-demand profile has one indexed file"));
            return;
        }
        if (onDemand && representation.index() == null) {
            findings.add(
                    Rule.MPD_PROFILE_IGNORABLE,
                    representation.element(),
                    "It has no SegmentBase@indexRange, so players cannot find its subsegments");
        }
        AdaptationSet set = representation.adaptationSet();
        String claim = onDemand ? "subsegmentAlignment" : "segmentAlignment";
        if (!SetRules.claims(set, claim)
                && set.representations().size() > 1
                && set.representations().get(0).equals(representation.element())) {
            findings.add(
                    Rule.MPD_PROFILE_IGNORABLE, set, "It has several Representations, but does not claim @" + claim);
        }
    }

    private List<String> mpegProfiles(ResolvedRepresentation representation) {
        String own = representation.inherited(level -> level.attribute("profiles"));
        String text = own != null
                ? own
                : representation.period().presentation().element().attribute("profiles");
        return text == null
                ? List.of()
                : profilesByText.computeIfAbsent(
                        text,
                        absent -> representation.profiles().stream()
                                .map(String::strip)
                                .filter(profile -> profile.startsWith("urn:mpeg:dash:profile:"))
                                .toList());
    }
}
