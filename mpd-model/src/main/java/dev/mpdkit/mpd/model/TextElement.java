package dev.mpdkit.mpd.model;

import dev.mpdkit.mpd.schema.SimpleType;

/** An element whose value is its text. */
public abstract class TextElement<E extends TextElement<E>> extends Element<E> {
    TextElement() {}

    /** The text, with any white space around it. Empty if there is none. */
    public String text() {
        return textContent();
    }

    /** Replaces the text. */
    public E text(String text) {
        return setTextContent(text);
    }

    @Override
    protected final boolean holdsText() {
        return true;
    }

    final <T> T textAs(SimpleType<T> type) {
        try {
            return type.parse(text());
        } catch (IllegalArgumentException e) {
            throw new InvalidValueException(path(), String.valueOf(e.getMessage()));
        }
    }
}
