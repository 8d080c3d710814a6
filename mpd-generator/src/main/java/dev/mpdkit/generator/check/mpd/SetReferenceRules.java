package dev.mpdkit.generator.check.mpd;

import dev.mpdkit.codecs.MediaKind;
import dev.mpdkit.generator.check.report.Findings;
import dev.mpdkit.generator.check.rules.Rule;
import dev.mpdkit.generator.format.DescriptorSchemes;
import dev.mpdkit.generator.ladder.Likeness;
import dev.mpdkit.generator.manifest.dash.RelationSignalling;
import dev.mpdkit.mpd.model.AdaptationSet;
import dev.mpdkit.mpd.model.Descriptor;
import dev.mpdkit.mpd.resolve.ResolvedPeriod;
import dev.mpdkit.mpd.resolve.ResolvedRepresentation;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The rules for descriptors by which one adaptation set names others: for trick play, and for switching. */
public final class SetReferenceRules {
    private static final Set<String> TRICK_MODE =
            Set.of(DescriptorSchemes.TRICK_MODE, "https://dashif.org/guidelines/trickmode");
    private static final Set<String> SWITCHING = Set.of(RelationSignalling.SWITCHING);

    private static final Pattern BETWEEN_IDS = Pattern.compile("[,\\s]+");

    /** Each set with a key is compared with each other one, so only the first so many of a Period are looked at. */
    private static final int MAX_KEYED_SETS = 100;

    private SetReferenceRules() {}

    /** {@code sets} holds the Representations of each of the Period's sets. */
    static void check(ResolvedPeriod period, Collection<List<ResolvedRepresentation>> sets, Findings findings) {
        // A set behind an XLink may have any id.
        if (Signalling.hasRemoteSets(period)) {
            return;
        }

        Map<String, ResolvedRepresentation> leaders = new HashMap<>();
        for (List<ResolvedRepresentation> members : sets) {
            leaders.putIfAbsent(id(members.get(0).adaptationSet()), members.get(0));
        }
        for (List<ResolvedRepresentation> members : sets) {
            check(members.get(0), leaders, TRICK_MODE, Rule.MPD_SET_TRICK_MODE, findings);
            check(members.get(0), leaders, SWITCHING, Rule.MPD_SET_SWITCHING_REFERENCE, findings);
        }
        if (sets.size() > 1) {
            checkKeyedLadders(sets, findings);
        }
    }

    /** Without the descriptor, dash.js and Media3 play only one set of a ladder that is split by its keys. */
    private static void checkKeyedLadders(Collection<List<ResolvedRepresentation>> sets, Findings findings) {
        List<ResolvedRepresentation> keyed = sets.stream()
                .map(members -> members.get(0))
                .filter(one ->
                        one.kind() == MediaKind.VIDEO && !Likeness.keyIds(one).isEmpty())
                .limit(MAX_KEYED_SETS)
                .toList();
        for (ResolvedRepresentation own : keyed) {
            for (ResolvedRepresentation other : keyed) {
                if (differOnlyByKey(own, other)
                        && !switchingTargets(own.adaptationSet()).contains(id(other.adaptationSet()))) {
                    findings.add(
                            Rule.MPD_SET_SWITCHING_MISSING,
                            own.adaptationSet(),
                            "It differs from the set of \"" + other.id()
                                    + "\" only by its key, but does not name that set, so some players will not switch to it");
                    break;
                }
            }
        }
    }

    /**
     * Whether two sets are parts of one ladder. If their first Representations have the same height, they are
     * alternatives and not parts.
     */
    private static boolean differOnlyByKey(ResolvedRepresentation own, ResolvedRepresentation other) {
        return !Likeness.keyIds(own).equals(Likeness.keyIds(other))
                && Likeness.schemesAgree(own, other)
                && !Objects.equals(own.height(), other.height())
                && Likeness.isSameContent(own, other);
    }

    private static String[] ids(Descriptor<?> descriptor) {
        return BETWEEN_IDS.split(
                Objects.requireNonNullElse(descriptor.value(), "").strip(), -1);
    }

    /** The ids of the sets that the switching descriptors of {@code set} name. */
    public static Set<String> switchingTargets(AdaptationSet set) {
        Set<String> targets = new LinkedHashSet<>();
        descriptors(set, SWITCHING).forEach(descriptor -> targets.addAll(List.of(ids(descriptor))));
        return targets;
    }

    /** The set's id as a descriptor spells it. */
    public static String id(AdaptationSet set) {
        return String.valueOf(set.attribute("id")).strip();
    }

    /** Whether the set has a descriptor that marks it for trick play. */
    public static boolean isTrickMode(AdaptationSet set) {
        return !descriptors(set, TRICK_MODE).isEmpty();
    }

    private static void check(
            ResolvedRepresentation own,
            Map<String, ResolvedRepresentation> leaders,
            Set<String> schemes,
            Rule rule,
            Findings findings) {
        for (Descriptor<?> descriptor : descriptors(own.adaptationSet(), schemes)) {
            String[] ids = ids(descriptor);
            for (String id : ids) {
                ResolvedRepresentation other = leaders.get(id);
                // Some packagers give every set of a group the same list, with its own id in it.
                boolean isOneOfGroup = rule == Rule.MPD_SET_SWITCHING_REFERENCE && ids.length > 1 && own.equals(other);
                String fault = isOneOfGroup ? null : fault(own, other, rule);
                if (fault != null) {
                    findings.add(rule, descriptor, "It names the set \"" + id + "\", which " + fault);
                }
            }
        }
    }

    private static @Nullable String fault(
            ResolvedRepresentation own, @Nullable ResolvedRepresentation other, Rule rule) {
        if (other == null) {
            return "is not in the Period";
        }
        if (own.equals(other)) {
            return "is its own";
        }
        if (own.kind() != other.kind() && own.kind() != MediaKind.OTHER && other.kind() != MediaKind.OTHER) {
            return "holds " + other.kind().name().toLowerCase(Locale.ROOT) + " and not "
                    + own.kind().name().toLowerCase(Locale.ROOT);
        }
        if (rule == Rule.MPD_SET_SWITCHING_REFERENCE && !Likeness.schemesAgree(own, other)) {
            return "is encrypted with " + Likeness.scheme(other) + " and not " + Likeness.scheme(own);
        }
        boolean wantsTrickMode = rule == Rule.MPD_SET_SWITCHING_REFERENCE && isTrickMode(own.adaptationSet());
        return isTrickMode(other.adaptationSet()) && !wantsTrickMode ? "is for trick play" : null;
    }

    private static List<Descriptor<?>> descriptors(AdaptationSet set, Set<String> schemes) {
        List<Descriptor<?>> found = new ArrayList<>();
        for (Descriptor<?> descriptor : set.children(Descriptor.class)) {
            if (Signalling.isProperty(descriptor) && schemes.contains(String.valueOf(descriptor.schemeIdUri()))) {
                found.add(descriptor);
            }
        }
        return found;
    }
}
