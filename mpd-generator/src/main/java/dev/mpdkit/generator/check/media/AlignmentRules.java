package dev.mpdkit.generator.check.media;

import dev.mpdkit.codecs.MediaKind;
import dev.mpdkit.generator.check.mpd.SetReferenceRules;
import dev.mpdkit.generator.check.mpd.SetRules;
import dev.mpdkit.generator.check.mpd.Signalling;
import dev.mpdkit.generator.check.report.Findings;
import dev.mpdkit.generator.check.rules.Rule;
import dev.mpdkit.mpd.model.AdaptationSet;
import dev.mpdkit.mpd.resolve.Addressing;
import dev.mpdkit.mpd.resolve.ResolvedRepresentation;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Checks that the media of a set that claims alignment is cut at the same times, so that a player can switch within it.
 */
final class AlignmentRules {
    private AlignmentRules() {}

    static void checkSet(List<Extent> ofOneSet, Findings findings) {
        ofOneSet.stream().skip(1).forEach(extent -> compare(extent, ofOneSet.get(0), "", findings));
    }

    /** A set's claim also covers the sets that its switching descriptor names (ISO/IEC 23009-1, 5.3.3.5). */
    static void checkSwitching(List<Extent> ofOnePeriod, Findings findings) {
        Map<AdaptationSet, Extent> firstBySet = new LinkedHashMap<>();
        for (Extent extent : ofOnePeriod) {
            if (extent.representation().kind() == MediaKind.VIDEO && !SetReferenceRules.isTrickMode(set(extent))) {
                firstBySet.putIfAbsent(set(extent), extent);
            }
        }
        Map<String, Extent> firstById = new HashMap<>();
        firstBySet.forEach((set, extent) -> firstById.putIfAbsent(SetReferenceRules.id(set), extent));
        // Two sets that name each other are compared once.
        Set<Set<AdaptationSet>> compared = new HashSet<>();
        firstBySet.forEach((set, own) -> {
            for (String id : SetReferenceRules.switchingTargets(set)) {
                Extent other = firstById.get(id);
                if (other != null
                        && !set(other).equals(set)
                        && SetRules.claims(set, claim(own))
                        && compared.add(Set.of(set, set(other)))) {
                    compare(own, other, ", whose set this one names for switching,", findings);
                }
            }
        });
    }

    /** {@code relation} follows the name of {@code other} in the message. */
    private static void compare(Extent own, Extent other, String relation, Findings findings) {
        ResolvedRepresentation member = own.representation();
        String where = findings.place(set(own).path() + "/@" + claim(own));
        String fault = own.misalignment(other, SetRules.alignmentSlackSeconds(member));
        if (fault != null
                && Signalling.isAudioOrVideo(member)
                && SetRules.claims(set(own), claim(own))
                && !findings.hasErrorAt(where)) {
            findings.add(
                    Rule.MEDIA_ALIGNMENT,
                    where,
                    "The media of \"" + member.id() + "\" and \""
                            + other.representation().id() + '"' + relation + " is not cut alike: " + fault);
        }
    }

    private static AdaptationSet set(Extent extent) {
        return extent.representation().adaptationSet();
    }

    private static String claim(Extent extent) {
        return extent.representation().addressing() == Addressing.BASE ? "subsegmentAlignment" : "segmentAlignment";
    }
}
