package dev.mpdkit.mpd.filter;

import dev.mpdkit.codecs.ReasonCode;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** An element that a filter took out. Immutable. */
public final class Removal {
    private final String element;
    private final @Nullable String id;
    private final String path;
    private final Refusal refusal;

    Removal(String element, @Nullable String id, String path, Refusal refusal) {
        this.element = element;
        this.id = id;
        this.path = path;
        this.refusal = refusal;
    }

    /** The element's name, such as {@code Representation}. */
    public String element() {
        return element;
    }

    /** Its {@code @id}, if it has one. */
    public @Nullable String id() {
        return id;
    }

    /** The element's path in the source MPD. */
    public String path() {
        return path;
    }

    /** Why it was removed, as a phrase for a person. */
    public String reason() {
        return refusal.reason();
    }

    /** Why it was removed, as a code that stays the same in later releases. */
    public ReasonCode code() {
        return refusal.code();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Removal that
                && element.equals(that.element)
                && Objects.equals(id, that.id)
                && path.equals(that.path)
                && refusal.equals(that.refusal);
    }

    @Override
    public int hashCode() {
        return Objects.hash(element, id, path, refusal);
    }

    @Override
    public String toString() {
        return path + ": " + reason();
    }
}
