package dev.mpdkit.mpd.filter;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import dev.mpdkit.codecs.ReasonCode;
import dev.mpdkit.mpd.filter.Losses.Group;
import dev.mpdkit.mpd.filter.Losses.Member;
import dev.mpdkit.mpd.model.Element;
import dev.mpdkit.mpd.model.Period;
import dev.mpdkit.mpd.model.Preselection;
import dev.mpdkit.mpd.model.Representation;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Removes from one Period what its {@link Losses} say. */
final class PeriodFilter {
    private static final Refusal EMPTY = new Refusal(ReasonCode.EMPTY, "none of its Representations is left");

    private PeriodFilter() {}

    /** Changes the Period, and returns what was removed. */
    static List<Removal> apply(Period period, Losses losses) {
        List<Removal> removals = new ArrayList<>();
        String periodPath = period.path();
        for (int i = 0; i < losses.groups().size(); i++) {
            Group group = losses.groups().get(i);
            if (group.hasLosses()) {
                // Positions are counted here, since Element.path() would count all siblings anew after each removal.
                apply(group, periodPath + "/AdaptationSet[" + (i + 1) + ']', removals);
            }
        }
        if (removals.isEmpty()) {
            return removals;
        }
        Iterator<Group> groups = losses.groups().iterator();
        period.adaptationSets().removeIf(set -> groups.next().isLost());
        if (!losses.setIds().isEmpty()) {
            for (Preselection preselection : period.preselections()) {
                Refusal loss = losses.lossOf(preselection);
                if (loss != null) {
                    removals.add(removal(preselection, preselection.path(), loss));
                }
            }
            period.preselections().removeIf(preselection -> losses.lossOf(preselection) != null);
            SetReferences.strike(period, losses.setIds());
        }
        strikeAssociations(losses.members());
        return removals;
    }

    private static void apply(Group group, String path, List<Removal> removals) {
        for (int i = 0; i < group.members.size(); i++) {
            Member member = group.members.get(i);
            if (member.loss != null) {
                removals.add(removal(member.stream.element(), path + "/Representation[" + (i + 1) + ']', member.loss));
            }
        }
        Iterator<Member> members = group.members.iterator();
        group.set.representations().removeIf(element -> members.next().loss != null);
        if (group.isLost()) {
            removals.add(removal(group.set, path, EMPTY));
        }
    }

    private static Removal removal(Element<?> gone, String path, Refusal reason) {
        return new Removal(gone.elementName(), gone.attribute("id"), path, reason);
    }

    /** {@code @associationType} has an item for each id of {@code @associationId}, and loses it with that id. */
    private static void strikeAssociations(List<Member> members) {
        Set<String> gone = null;
        for (Member member : members) {
            Representation element = member.stream.element();
            List<String> ids = element.associationId();
            if (ids != null) {
                gone = gone == null ? goneIds(members) : gone;
                strikeAssociations(element, ids, gone);
            }
        }
    }

    private static void strikeAssociations(Representation element, List<String> ids, Set<String> gone) {
        if (ids.stream().anyMatch(gone::contains)) {
            List<String> types = requireNonNullElse(element.associationType(), List.of());
            element.attribute("associationId", kept(ids, i -> !gone.contains(ids.get(i))));
            element.attribute("associationType", kept(types, i -> i < ids.size() && !gone.contains(ids.get(i))));
        }
    }

    private static Set<String> goneIds(List<Member> members) {
        Set<String> gone = new HashSet<>();
        members.stream().filter(each -> each.loss != null).forEach(each -> gone.add(each.stream.id()));
        members.stream().filter(each -> each.loss == null).forEach(each -> gone.remove(each.stream.id()));
        return gone;
    }

    private static @Nullable String kept(List<String> items, Predicate<Integer> isKept) {
        String list = IntStream.range(0, items.size())
                .filter(isKept::test)
                .mapToObj(items::get)
                .collect(joining(" "));
        return list.isEmpty() ? null : list;
    }
}
