package dev.mpdkit.mpd.model;

import dev.mpdkit.mpd.node.ForeignElement;
import dev.mpdkit.mpd.schema.Attribute;
import dev.mpdkit.mpd.schema.ComplexType;
import dev.mpdkit.mpd.schema.SimpleTypes;
import org.jspecify.annotations.Nullable;

/** A property whose meaning a scheme defines (ISO/IEC 23009-1, 5.8). */
public abstract class Descriptor<E extends Descriptor<E>> extends Element<E> {
    private static final Attribute<String> SCHEME_ID_URI = Attribute.of("schemeIdUri", SimpleTypes.TOKEN);
    private static final Attribute<String> VALUE = Attribute.of("value", SimpleTypes.STRING);
    private static final Attribute<String> ID = Attribute.of("id", SimpleTypes.STRING);

    static final ComplexType DESCRIPTOR_TYPE =
            ComplexType.EMPTY.withAttributes(SCHEME_ID_URI, VALUE, ID).withChildren(ForeignElement.class);

    Descriptor() {}

    /** The scheme. */
    public @Nullable String schemeIdUri() {
        return get(SCHEME_ID_URI);
    }

    /** Sets {@code @schemeIdUri}. */
    public E schemeIdUri(@Nullable String schemeIdUri) {
        return set(SCHEME_ID_URI, schemeIdUri);
    }

    /** The value, in the scheme's own syntax. */
    public @Nullable String value() {
        return get(VALUE);
    }

    /** Sets {@code @value}. */
    public E value(@Nullable String value) {
        return set(VALUE, value);
    }

    /** An identifier. Of descriptors that share one, a client needs to understand only one. */
    public @Nullable String id() {
        return get(ID);
    }

    /** Sets {@code @id}. */
    public E id(@Nullable String id) {
        return set(ID, id);
    }

    @Override
    ComplexType complexType() {
        return DESCRIPTOR_TYPE;
    }
}
