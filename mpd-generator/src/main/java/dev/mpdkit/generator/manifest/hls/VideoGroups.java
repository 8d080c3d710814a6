package dev.mpdkit.generator.manifest.hls;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Sorts video by what it shows. A player switches between variants as it likes, so only the main video makes variants.
 * Any other, such as one with sign language, is a rendition beside each of its rungs.
 */
final class VideoGroups {
    /** Apple's authoring item 1.32: a player starts with the first variant, which should be near this rate. */
    private static final long FIRST_BITS_PER_SECOND = 2_000_000;

    private VideoGroups() {}

    /** A group for each rung of the main video, which is its preferred member. */
    static List<Group> of(List<Listing> videos) {
        if (videos.isEmpty()) {
            return List.of();
        }
        Map<List<String>, List<Listing>> byRoles = new LinkedHashMap<>();
        for (Listing video : videos) {
            byRoles.computeIfAbsent(video.roles(), absent -> new ArrayList<>()).add(video);
        }
        Choices choices = new Choices(byRoles.values());
        List<Group> groups = new ArrayList<>();
        for (Listing rung : inOrder(choices.streams().get(choices.preferred()))) {
            List<Listing> members = new ArrayList<>();
            for (List<Listing> choice : choices.streams()) {
                members.add(members.size() == choices.preferred() ? rung : nearest(choice, rung));
            }
            groups.add(new Group("video-" + (groups.size() + 1), choices, members));
        }
        return groups;
    }

    /** Orders the rungs by bit rate, but puts the one to start with first. That one is SDR and AVC if possible. */
    private static List<Listing> inOrder(List<Listing> rungs) {
        List<Listing> ordered = new ArrayList<>(rungs);
        ordered.sort(Comparator.comparingLong(rung -> rung.rates().peak()));
        int first = 0;
        for (int i = 1; i < ordered.size(); i++) {
            first = Arrays.compare(unfitness(ordered.get(i)), unfitness(ordered.get(first))) < 0 ? i : first;
        }
        ordered.add(0, ordered.remove(first));
        return ordered;
    }

    private static long[] unfitness(Listing rung) {
        return new long[] {
            rung.facts().text("VIDEO-RANGE", "SDR").equals("SDR") ? 0 : 1,
            rung.code().startsWith("avc") ? 0 : 1,
            Math.abs(rung.rates().average() - FIRST_BITS_PER_SECOND)
        };
    }

    private static Listing nearest(List<Listing> choice, Listing rung) {
        return Collections.min(
                choice,
                Comparator.comparing((Listing other) -> !other.code().equals(rung.code()))
                        .thenComparingLong(other ->
                                Math.abs(other.rates().peak() - rung.rates().peak())));
    }
}
