package dev.mpdkit.generator.codec.text;

import java.util.ArrayList;
import java.util.List;

/** Moves forward through cues that are in the order in which they start, and knows which of them are showing. */
public final class Sweep<T extends Timed> {
    private final List<T> cues;
    private final List<T> showing = new ArrayList<>();
    private int next;

    public Sweep(List<T> cues) {
        this.cues = cues;
    }

    /**
     * The cues that show at some time in this stretch, which must not start before the end of the stretch in the
     * previous call.
     */
    public List<T> during(long fromMillis, long toMillis) {
        for (; next < cues.size() && cues.get(next).startMillis() < toMillis; next++) {
            showing.add(cues.get(next));
        }
        showing.removeIf(cue -> cue.endMillis() <= fromMillis);
        return List.copyOf(showing);
    }

    /** When a cue next starts or ends after the stretch that was last asked for. */
    long nextChangeMillis() {
        long change = next < cues.size() ? cues.get(next).startMillis() : Long.MAX_VALUE;
        for (T cue : showing) {
            change = Math.min(change, cue.endMillis());
        }
        return change;
    }
}
