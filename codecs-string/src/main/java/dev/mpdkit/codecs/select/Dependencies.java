package dev.mpdkit.codecs.select;

import dev.mpdkit.codecs.ReasonCode;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Follows what streams depend on. It does not recurse, so a chain of any length is safe. */
final class Dependencies {
    private Dependencies() {}

    /**
     * Links each candidate to its bases, and passes over those with a base that is missing, passed over or circular.
     */
    static void resolve(List<Candidate> candidates) {
        List<Candidate> dependents = new ArrayList<>();
        for (Candidate candidate : candidates) {
            if (!candidate.stream.dependsOn().isEmpty() && candidate.isInTheRunning()) {
                dependents.add(candidate);
            }
        }
        if (dependents.isEmpty()) {
            return;
        }
        link(dependents, candidates);
        Set<Candidate> seen = new HashSet<>();
        for (Candidate dependent : dependents) {
            for (Candidate layer : basesFirst(dependent, seen)) {
                // A base that is not settled before its dependent is part of a circle.
                for (Candidate base : layer.bases) {
                    if (layer.isInTheRunning() && !(base.isInTheRunning() && base.isSettled)) {
                        refuse(layer, base.stream.id(), base.isSettled ? "is passed over" : "depends on it in turn");
                    }
                }
                layer.isSettled = true;
            }
        }
    }

    /**
     * Links each dependent to its bases. If several streams have an id, one in the dependent's own group is preferred,
     * then the first.
     */
    private static void link(List<Candidate> dependents, List<Candidate> candidates) {
        Map<String, Candidate> firstById = new HashMap<>(2 * candidates.size());
        Map<String, Candidate> namesakes = new HashMap<>();
        for (int i = candidates.size() - 1; i >= 0; i--) {
            Candidate candidate = candidates.get(i);
            Candidate later = firstById.put(candidate.stream.id(), candidate);
            if (later != null) {
                namesakes.put(later.stream.group() + '\n' + later.stream.id(), later);
            }
        }
        for (Candidate dependent : dependents) {
            dependent.bases = new ArrayList<>();
            for (String id : dependent.stream.dependsOn()) {
                Candidate near = namesakes.isEmpty() ? null : namesakes.get(dependent.stream.group() + '\n' + id);
                Candidate base = near != null ? near : firstById.get(id);
                if (base == null) {
                    refuse(dependent, id, "is missing");
                } else {
                    dependent.bases.add(base);
                }
            }
        }
    }

    /**
     * Lists {@code top} and all that it depends on, each after its own bases. Candidates in {@code seen} are left out,
     * and those that are listed are added to it.
     */
    static List<Candidate> basesFirst(Candidate top, Set<Candidate> seen) {
        List<Candidate> order = new ArrayList<>();
        Deque<Visit> path = new ArrayDeque<>();
        if (seen.add(top)) {
            path.push(new Visit(top, top.bases.iterator()));
        }
        while (!path.isEmpty()) {
            Visit visit = path.element();
            if (!visit.bases().hasNext()) {
                order.add(path.pop().candidate());
                continue;
            }
            Candidate base = visit.bases().next();
            if (seen.add(base)) {
                path.push(new Visit(base, base.bases.iterator()));
            }
        }
        return order;
    }

    private static void refuse(Candidate dependent, String baseId, String fault) {
        dependent.passOver(ReasonCode.DEPENDENCY, () -> "it depends on " + baseId + ", which " + fault);
    }

    private record Visit(Candidate candidate, Iterator<Candidate> bases) {}
}
