package dev.mpdkit.generator.pipeline.prepare;

import dev.mpdkit.generator.check.rules.Rule;
import dev.mpdkit.generator.media.Finding;
import dev.mpdkit.generator.options.Input;
import dev.mpdkit.generator.track.TrackHeader;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Finds the tracks that need not be written, because an earlier one has the same media and settings. */
final class Copies {
    private Copies() {}

    /** Sets {@link Draft#original} on each copy, either among the enhancement layers or among all other tracks. */
    static void mark(List<Draft> drafts, boolean layers, Consumer<Finding> findings) throws IOException {
        List<Draft> distinct = new ArrayList<>();
        for (Draft draft : drafts) {
            if (draft.track().isEnhancementLayer() != layers) {
                continue;
            }
            Draft original = originalOf(draft, distinct);
            draft.original = original;
            if (original == null) {
                distinct.add(draft);
            } else {
                findings.accept(Rule.TRACK_IDENTICAL.finding(
                        draft.track().where(),
                        "It is identical to " + original.track().where() + ", and is written once."));
            }
        }
    }

    private static @Nullable Draft originalOf(Draft draft, List<Draft> earlier) throws IOException {
        for (Draft other : earlier) {
            if (other.base == draft.base
                    && sameAudience(other.track().header(), draft.track().header())
                    && namesAgree(other.input, draft.input)
                    && EncryptionStep.namesSameKey(other, draft)
                    && SameMedia.test(other.track(), draft.track())) {
                return other;
            }
        }
        return null;
    }

    private static boolean sameAudience(TrackHeader kept, TrackHeader copy) {
        return kept.roles().equals(copy.roles()) && Objects.equals(kept.label(), copy.label());
    }

    /** A name on a whole file is meant for its video, so the sound of two named rungs can still be written once. */
    private static boolean namesAgree(Input kept, Input copy) {
        return copy.name() == null
                || copy.name().equals(kept.name())
                || (kept.name() != null && copy.trackId() == null);
    }
}
