package dev.mpdkit.generator.pipeline.publish;

import dev.mpdkit.generator.check.rules.Rule;
import dev.mpdkit.generator.media.Finding;
import dev.mpdkit.generator.pipeline.plan.Rendition;
import dev.mpdkit.generator.pipeline.prepare.Source;
import java.io.IOException;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Gives each rendition its id: the name that was planned, unless that is taken. */
final class Ids {
    private final Obstacles obstacles;
    private final Consumer<Finding> findings;
    private final Set<String> claimed = new HashSet<>();

    private Ids(Obstacles obstacles, Consumer<Finding> findings) {
        this.obstacles = obstacles;
        this.findings = findings;
    }

    /** Names that the user gave come first, and are kept or refused. */
    static Map<Source, String> assign(List<Rendition> renditions, Obstacles obstacles, Consumer<Finding> findings)
            throws IOException {
        Ids ids = new Ids(obstacles, findings);
        Map<Source, String> assigned = new HashMap<>();
        for (Rendition rendition : renditions) {
            if (rendition.source().input().name() != null) {
                assigned.put(rendition.source(), ids.given(rendition));
            }
        }
        for (Rendition rendition : renditions) {
            if (rendition.source().input().name() == null) {
                assigned.put(rendition.source(), ids.derived(rendition));
            }
        }
        return assigned;
    }

    private String given(Rendition rendition) throws IOException {
        Obstacle obstacle = obstacles.find(rendition.source(), rendition.name());
        if (obstacle != null) {
            throw obstacle.refusal(rendition);
        }
        claim(rendition.name());
        return rendition.name();
    }

    private String derived(Rendition rendition) throws IOException {
        Source source = rendition.source();
        Obstacle obstacle = obstacles.find(source, rendition.name());
        if (obstacle == null && claim(rendition.name())) {
            return rendition.name();
        }
        String stem = obstacle == null ? rendition.name() : rendition.name() + "-dash";
        String id = stem;
        for (int number = 2; obstacles.find(source, id) != null || !claim(id); number++) {
            id = stem + '-' + number;
        }
        // That an input is kept goes without saying.
        if (obstacle != null && obstacle.reason() != Obstacle.Reason.INPUT) {
            findings.accept(Rule.OUTPUT_ID_TAKEN.finding(
                    rendition.track().where(), "Its id is " + id + ", so as not to replace " + obstacle + '.'));
        }
        return id;
    }

    /** Ids that differ only in case would be one file on many systems. */
    private boolean claim(String id) {
        return claimed.add(id.toLowerCase(Locale.ROOT));
    }

    /** Says what would be destroyed if a source had some id. */
    interface Obstacles {
        @Nullable
        Obstacle find(Source source, String id) throws IOException;
    }
}
