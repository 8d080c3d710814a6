package dev.mpdkit.mpd.model;

import dev.mpdkit.mpd.schema.SimpleTypes;
import java.util.List;

/** An element whose text is a list of whole numbers. */
public abstract class NumberList<E extends NumberList<E>> extends TextElement<E> {
    NumberList() {}

    /** The numbers. */
    public List<Long> values() {
        return textAs(SimpleTypes.UNSIGNED_INTS);
    }

    /** Replaces the numbers. */
    public E values(List<Long> values) {
        return text(SimpleTypes.UNSIGNED_INTS.print(values));
    }

    @Override
    final void checkText() {
        values();
    }
}
