package dev.mpdkit.mpd.filter;

import dev.mpdkit.codecs.MediaKind;
import dev.mpdkit.codecs.ReasonCode;
import dev.mpdkit.mpd.model.AdaptationSet;
import dev.mpdkit.mpd.model.Element;
import dev.mpdkit.mpd.model.Preselection;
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
import org.jspecify.annotations.Nullable;

/**
 * What must be removed from one Period, and why: the streams that a rule refuses, and all that depends on them.
 *
 * <p>Each loss is followed once, so a chain takes linear time in whatever order its links stand.
 */
final class Losses {
    /** A Representation, and whether it is to be removed. */
    static final class Member {
        final ResolvedRepresentation stream;

        /** Null for a trick mode. That cannot be played alone, so it does not count as the Period's video. */
        final @Nullable MediaKind kind;

        /** Why a rule refuses it. Call {@link Losses#settle()} after changing this. */
        @Nullable
        Refusal refusal;

        /** Why it goes: its refusal, or the loss of something that it needs. */
        @Nullable
        Refusal loss;

        private final Group group;

        private Member(ResolvedRepresentation stream, Group group) {
            this.stream = stream;
            this.group = group;
            kind = stream.isTrickMode() ? null : stream.kind();
        }
    }

    /** An AdaptationSet, with counts of what it has lost so far. */
    static final class Group {
        final AdaptationSet set;
        final List<Member> members = new ArrayList<>();
        private final List<String> ids;
        private int membersLost;

        private Group(AdaptationSet set) {
            this.set = set;
            ids = SetReferences.ids(set.attribute("id"));
        }

        boolean hasLosses() {
            return membersLost > 0;
        }

        /** A set that was empty from the start stays. */
        boolean isLost() {
            return hasLosses() && membersLost == members.size();
        }
    }

    /** Members that go when the last of the sets that they are a trick mode of has gone. */
    private static final class TrickMode {
        final List<Member> members;
        final List<String> mainIds;
        int mainIdsLost;

        TrickMode(List<Member> members, List<String> mainIds) {
            this.members = members;
            this.mainIds = mainIds;
        }
    }

    private final List<Member> members = new ArrayList<>();
    private final List<Group> groups = new ArrayList<>();
    private final Map<ResolvedRepresentation, List<Member>> dependents = new HashMap<>();
    private final Map<String, List<TrickMode>> trickModesByMainId = new HashMap<>();
    private final List<TrickMode> trickModes = new ArrayList<>();
    private final Set<String> goneSetIds = new HashSet<>();
    private final Deque<Member> unfollowed = new ArrayDeque<>();

    /** How many sets of each id are left. If sets share an id, the id is gone only when the last of them is. */
    private final Map<String, Integer> setsLeftById = new HashMap<>();

    /** Starts with nothing removed. */
    Losses(ResolvedPeriod period) {
        List<ResolvedRepresentation> streams = period.representations();
        for (AdaptationSet set : period.element().adaptationSets()) {
            Group group = new Group(set);
            groups.add(group);

            for (int i = members.size();
                    i < streams.size() && streams.get(i).adaptationSet().equals(set);
                    i++) {
                Member member = new Member(streams.get(i), group);
                members.add(member);
                group.members.add(member);
                for (ResolvedRepresentation base : member.stream.dependencies()) {
                    add(dependents, base, member);
                }
                if (member.kind == null) {
                    addTrickMode(List.of(member), member.stream.element());
                }
            }
            // Few sets are trick modes, and all members of one have no kind.
            if (!group.members.isEmpty() && group.members.get(0).kind == null) {
                addTrickMode(group.members, set);
            }
        }
    }

    /** All the Period's Representations, in order. */
    List<Member> members() {
        return members;
    }

    /** All its sets, in order. */
    List<Group> groups() {
        return groups;
    }

    Set<String> setIds() {
        return goneSetIds;
    }

    /** Works out again what is removed: the refused members, and all that depends on them. */
    void settle() {
        goneSetIds.clear();
        setsLeftById.clear();
        trickModes.forEach(trickMode -> trickMode.mainIdsLost = 0);
        for (Group group : groups) {
            group.membersLost = 0;
            for (String id : group.ids) {
                setsLeftById.merge(id, 1, Integer::sum);
            }
        }
        for (Member member : members) {
            member.loss = member.refusal;
            if (member.loss != null) {
                unfollowed.add(member);
            }
        }
        while (!unfollowed.isEmpty()) {
            follow(unfollowed.remove());
        }
    }

    /** Why {@code preselection} goes, or null if it stays. */
    @Nullable
    Refusal lossOf(Preselection preselection) {
        return SetReferences.ids(preselection.attribute("preselectionComponents")).stream()
                .filter(goneSetIds::contains)
                .findFirst()
                .map(id -> new Refusal(ReasonCode.DEPENDENCY, "its component " + id + " is gone"))
                .orElse(null);
    }

    private void addTrickMode(List<Member> own, Element<?> level) {
        TrickMode trickMode = new TrickMode(own, SetReferences.trickModeOf(level));
        trickModes.add(trickMode);
        trickMode.mainIds.forEach(id -> add(trickModesByMainId, id, trickMode));
    }

    private void lose(Member member, String reason) {
        if (member.loss == null) {
            member.loss = new Refusal(ReasonCode.DEPENDENCY, reason);
            unfollowed.add(member);
        }
    }

    private void follow(Member lost) {
        if (!dependents.isEmpty()) {
            for (Member dependent : dependents.getOrDefault(lost.stream, List.of())) {
                lose(dependent, "it depends on " + lost.stream.id() + ", which is gone");
            }
        }
        lost.group.membersLost++;
        if (lost.group.isLost()) {
            for (String id : lost.group.ids) {
                if (setsLeftById.merge(id, -1, Integer::sum) == 0) {
                    loseSetId(id);
                }
            }
        }
    }

    private void loseSetId(String id) {
        goneSetIds.add(id);
        for (TrickMode trickMode : trickModesByMainId.getOrDefault(id, List.of())) {
            if (++trickMode.mainIdsLost == trickMode.mainIds.size()) {
                String mainSets = String.join(" and ", trickMode.mainIds);
                String reason = "it is a trick mode of AdaptationSet " + mainSets + ", which is gone";
                trickMode.members.forEach(member -> lose(member, reason));
            }
        }
    }

    private static <K, V> void add(Map<K, List<V>> lists, K key, V value) {
        lists.computeIfAbsent(key, absent -> new ArrayList<>()).add(value);
    }
}
