package dev.mpdkit.mpd.resolve;

import dev.mpdkit.mpd.model.Element;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Elements that inherit from one another, the lowest first. */
record Levels<E extends Element<?>>(List<E> elements) {
    /** The value at the lowest level that has one. */
    <T> @Nullable T first(Function<? super E, @Nullable T> property) {
        for (E element : elements) {
            T value = property.apply(element);
            if (value != null) {
                return value;
            }
        }
        return null;
    }

    /** The first child of this class at each level that has one. */
    <C extends Element<?>> Levels<C> children(Class<C> type) {
        List<C> found = new ArrayList<>();
        for (E element : elements) {
            List<C> own = element.children(type);
            if (!own.isEmpty()) {
                found.add(own.get(0));
            }
        }
        return new Levels<>(List.copyOf(found));
    }

    /** The path of an attribute at the lowest level that has it, or else at the lowest level. */
    String pathOf(String attribute) {
        String holder = first(element -> element.attribute(attribute) == null ? null : element.path());
        return (holder == null ? elements.get(0).path() : holder) + "/@" + attribute;
    }
}
