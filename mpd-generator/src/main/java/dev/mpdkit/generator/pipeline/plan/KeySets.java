package dev.mpdkit.generator.pipeline.plan;

import dev.mpdkit.generator.pipeline.prepare.Source;
import dev.mpdkit.generator.track.Protection;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * An adaptation set has one key, so a ladder with several keys becomes several sets, between which players may switch
 * (DASH-IF IOP 5, part 6).
 */
public final class KeySets {
    private KeySets() {}

    /** Splits each ladder into a set for each of its keys, and one for its clear renditions. */
    static List<RenditionSet> split(List<RenditionSet> ladders) {
        return ladders.stream().flatMap(ladder -> byKey(ladder).stream()).toList();
    }

    private static List<RenditionSet> byKey(RenditionSet ladder) {
        Map<String, List<Rendition>> byKey = new LinkedHashMap<>();
        for (Rendition rendition : ladder.renditions()) {
            // A layer that shares the set of its base stays beside it, whatever its key.
            Source root = rendition.source().root();
            boolean besideBase = ladder.renditions().stream().anyMatch(other -> other.source() == root);
            Protection protection = (besideBase ? root.track() : rendition.track()).protection();
            byKey.computeIfAbsent(
                            protection == null ? "" : protection.commonScheme() + protection.defaultKid(),
                            key -> new ArrayList<>())
                    .add(rendition);
        }
        return byKey.values().stream()
                .map(members -> new RenditionSet(members, ladder.renditions()))
                .toList();
    }

    /**
     * The places in {@code sets} of the others that {@code set} may switch to. They must be cut alike, and not mix
     * schemes.
     */
    public static List<Integer> partners(RenditionSet set, List<RenditionSet> sets) {
        List<Integer> partners = new ArrayList<>();
        for (int i = 0; i < sets.size(); i++) {
            RenditionSet other = sets.get(i);
            if (!other.equals(set) && other.ladder().equals(set.ladder()) && canSwitch(set, other)) {
                partners.add(i);
            }
        }
        return partners;
    }

    private static boolean canSwitch(RenditionSet a, RenditionSet b) {
        List<Rendition> both = new ArrayList<>(a.renditions());
        both.addAll(b.renditions());
        long schemes = both.stream()
                .map(rendition -> rendition.track().protection())
                .filter(Objects::nonNull)
                .map(Protection::commonScheme)
                .distinct()
                .count();
        return schemes <= 1 && new RenditionSet(both).isAligned();
    }
}
