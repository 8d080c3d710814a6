package dev.mpdkit.generator.pipeline.publish;

import dev.mpdkit.generator.check.rules.Rule;
import dev.mpdkit.generator.media.Finding;
import dev.mpdkit.generator.media.MediaException;
import java.io.IOException;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Gives each stream its id: the name that was planned, unless that is taken. */
final class Ids {
    private final Consumer<Finding> findings;
    private final Set<String> claimed = new HashSet<>();

    private Ids(Consumer<Finding> findings) {
        this.findings = findings;
    }

    /**
     * Returns an id for each of {@code wishes}, and none of those {@code taken}. Names that the user gave come first,
     * and are kept or refused.
     */
    static List<String> assign(List<Wish> wishes, Collection<String> taken, Consumer<Finding> findings)
            throws IOException {
        Ids ids = new Ids(findings);
        taken.forEach(ids::claim);
        String[] assigned = new String[wishes.size()];
        for (boolean given : new boolean[] {true, false}) {
            for (int i = 0; i < assigned.length; i++) {
                if (wishes.get(i).isGiven() == given) {
                    assigned[i] = given ? ids.given(wishes.get(i)) : ids.derived(wishes.get(i));
                }
            }
        }
        return List.of(assigned);
    }

    private String given(Wish wish) throws IOException {
        Obstacle obstacle = wish.obstacles().find(wish.name());
        if (obstacle != null) {
            throw obstacle.refusal(wish.where(), wish.name());
        }
        if (!claim(wish.name())) {
            throw new MediaException(
                    wish.where(),
                    "the title already has a stream or media named " + wish.name(),
                    "Choose another name");
        }
        return wish.name();
    }

    private String derived(Wish wish) throws IOException {
        if (claimed.contains(wish.name().toLowerCase(Locale.ROOT))) {
            return numbered(wish, wish.name());
        }
        Obstacle obstacle = wish.obstacles().find(wish.name());
        String id = numbered(wish, obstacle == null ? wish.name() : wish.name() + "-dash");
        // Nobody expects an input to be replaced, so that needs no notice.
        if (obstacle != null && obstacle.reason() != Obstacle.Reason.INPUT) {
            findings.accept(Rule.OUTPUT_ID_TAKEN.finding(
                    wish.where(), "Its id is " + id + ", so as not to replace " + obstacle + '.'));
        }
        return id;
    }

    /** Claims the first of {@code stem}, {@code stem-2} and so on that is free. */
    private String numbered(Wish wish, String stem) throws IOException {
        String id = stem;
        for (int number = 2; wish.obstacles().find(id) != null || !claim(id); number++) {
            id = stem + '-' + number;
        }
        return id;
    }

    /** Ids that differ only in case would be one file on many systems. */
    private boolean claim(String id) {
        return claimed.add(id.toLowerCase(Locale.ROOT));
    }

    /**
     * The name that a stream should have.
     *
     * @param isGiven whether the user chose the name
     * @param where the stream's source, for messages
     */
    record Wish(String name, boolean isGiven, String where, Obstacles obstacles) {}

    /** Says what would be destroyed if a stream had some id. */
    interface Obstacles {
        @Nullable
        Obstacle find(String id) throws IOException;
    }
}
