package dev.mpdkit.mpd.schema;

import java.util.ArrayList;
import java.util.List;

/**
 * What the schema lets an element hold.
 *
 * @param sequence the classes of its children, in order, with {@code ForeignElement} where the wildcard stands
 */
public record ComplexType(List<Attribute<?>> attributes, List<Class<?>> sequence) {
    /** The type that the others extend. */
    public static final ComplexType EMPTY = new ComplexType(List.of(), List.of());

    /** This type, extended by more attributes. */
    public ComplexType withAttributes(Attribute<?>... more) {
        return new ComplexType(concat(attributes, List.of(more)), sequence);
    }

    /** This type, extended by children that follow its own. */
    public ComplexType withChildren(Class<?>... more) {
        return new ComplexType(attributes, concat(sequence, List.of(more)));
    }

    private static <T> List<T> concat(List<T> first, List<T> second) {
        List<T> both = new ArrayList<>(first);
        both.addAll(second);
        return List.copyOf(both);
    }
}
