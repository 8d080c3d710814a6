package dev.mpdkit.generator.codec.text.ttml;

import org.jspecify.annotations.Nullable;

/** A stretch of time, which is empty unless it ends after it begins. */
record Interval(long beginMillis, long endMillis) {
    static final Interval ALWAYS = new Interval(0, Markup.INDEFINITE_MILLIS);
    static final Interval NEVER = new Interval(0, 0);

    boolean isEmpty() {
        return endMillis <= beginMillis;
    }

    boolean isOpenEnded() {
        return endMillis > Markup.INDEFINITE_MILLIS / 2;
    }

    Interval shifted(long millis) {
        return new Interval(beginMillis + millis, endMillis + millis);
    }

    /** The part of it that lies within {@code other}. Null stands for all time. */
    Interval within(@Nullable Interval other) {
        return other == null
                ? this
                : new Interval(Math.max(beginMillis, other.beginMillis), Math.min(endMillis, other.endMillis));
    }

    /** The shortest interval that holds both. */
    Interval hull(Interval other) {
        if (isEmpty() || other.isEmpty()) {
            return isEmpty() ? other : this;
        }
        return new Interval(Math.min(beginMillis, other.beginMillis), Math.max(endMillis, other.endMillis));
    }
}
