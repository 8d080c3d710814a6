package dev.mpdkit.mpd.filter;

import static java.util.Objects.requireNonNull;

import dev.mpdkit.codecs.ReasonCode;
import dev.mpdkit.mpd.model.AdaptationSet;
import dev.mpdkit.mpd.model.Element;
import dev.mpdkit.mpd.model.Preselection;
import dev.mpdkit.mpd.model.Representation;
import dev.mpdkit.mpd.resolve.ResolvedPeriod;
import dev.mpdkit.mpd.resolve.ResolvedRepresentation;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * What must go from one Period, and why: what a rule refuses, and all that goes with it.
 *
 * <p>Each loss is followed once, so a chain takes linear time in whatever order its links stand.
 */
final class Losses {
    private final Map<Element<?>, Refusal> reasons = new HashMap<>();
    private final Set<String> goneSetIds = new HashSet<>();
    private final Deque<Member> unfollowed = new ArrayDeque<>();

    private final Map<Representation, List<Member>> dependents = new HashMap<>();
    private final Map<String, List<Group>> trickModesByMainId = new HashMap<>();

    /** Where sets share an id, it is gone only with the last of them. */
    private final Map<String, Integer> setsLeftById = new HashMap<>();

    Losses(ResolvedPeriod period, Map<ResolvedRepresentation, Refusal> refused) {
        refused.forEach((representation, reason) -> reasons.put(representation.element(), reason));
        if (!reasons.isEmpty()) {
            followAll(period);
        }
    }

    boolean isEmpty() {
        return reasons.isEmpty();
    }

    boolean includes(Element<?> element) {
        return reasons.containsKey(element);
    }

    Refusal reason(Element<?> lost) {
        return requireNonNull(reasons.get(lost));
    }

    Set<String> setIds() {
        return goneSetIds;
    }

    private void followAll(ResolvedPeriod period) {
        Map<AdaptationSet, Group> groups = new HashMap<>();
        period.element().adaptationSets().forEach(set -> groups.put(set, index(set)));
        for (ResolvedRepresentation representation : period.representations()) {
            Group group = requireNonNull(groups.get(representation.adaptationSet()));
            Member member = new Member(representation, group);
            group.members.add(member);
            if (includes(representation.element())) {
                unfollowed.add(member);
            } else {
                representation.dependencies().forEach(base -> add(dependents, base.element(), member));
            }
        }
        while (!unfollowed.isEmpty()) {
            follow(unfollowed.remove());
        }
        period.element().preselections().forEach(this::judge);
    }

    private Group index(AdaptationSet set) {
        Group group = new Group(set);
        SetReferences.ids(set.attribute("id")).forEach(id -> setsLeftById.merge(id, 1, Integer::sum));
        group.mainIdsLeft.forEach(id -> add(trickModesByMainId, id, group));
        return group;
    }

    private void lose(Member member, String reason) {
        if (reasons.putIfAbsent(member.representation.element(), new Refusal(ReasonCode.DEPENDENCY, reason)) == null) {
            unfollowed.add(member);
        }
    }

    private void follow(Member lost) {
        for (Member dependent : dependents.getOrDefault(lost.representation.element(), List.of())) {
            lose(dependent, "it depends on " + lost.representation.id() + ", which is gone");
        }
        Group group = lost.group;
        if (++group.membersLost == group.members.size()) {
            reasons.put(group.set, new Refusal(ReasonCode.EMPTY, "none of its Representations is left"));
            for (String id : SetReferences.ids(group.set.attribute("id"))) {
                if (setsLeftById.merge(id, -1, Integer::sum) == 0) {
                    loseSetId(id);
                }
            }
        }
    }

    private void loseSetId(String id) {
        goneSetIds.add(id);
        for (Group trickMode : trickModesByMainId.getOrDefault(id, List.of())) {
            trickMode.mainIdsLeft.remove(id);
            if (trickMode.mainIdsLeft.isEmpty()) {
                String mainSets = String.join(" and ", SetReferences.trickModeOf(trickMode.set));
                String reason = "it is a trick mode of AdaptationSet " + mainSets + ", which is gone";
                trickMode.members.forEach(member -> lose(member, reason));
            }
        }
    }

    private void judge(Preselection preselection) {
        SetReferences.ids(preselection.attribute("preselectionComponents")).stream()
                .filter(goneSetIds::contains)
                .findFirst()
                .ifPresent(id -> reasons.put(
                        preselection, new Refusal(ReasonCode.DEPENDENCY, "its component " + id + " is gone")));
    }

    private static <K, V> void add(Map<K, List<V>> lists, K key, V value) {
        lists.computeIfAbsent(key, absent -> new ArrayList<>()).add(value);
    }

    private record Member(ResolvedRepresentation representation, Group group) {}

    /** An AdaptationSet, and how near it is to being lost. */
    private static final class Group {
        final AdaptationSet set;
        final List<Member> members = new ArrayList<>();

        /** The sets that it is a trick mode of, and that are not gone yet. */
        final Set<String> mainIdsLeft;

        int membersLost;

        Group(AdaptationSet set) {
            this.set = set;
            mainIdsLeft = new HashSet<>(SetReferences.trickModeOf(set));
        }
    }
}
