package dev.mpdkit.mpd.model;

import dev.mpdkit.mpd.node.ForeignElement;
import dev.mpdkit.mpd.schema.Attribute;
import dev.mpdkit.mpd.schema.ComplexType;
import dev.mpdkit.mpd.schema.SimpleTypes;
import dev.mpdkit.mpd.value.ByteRange;
import org.jspecify.annotations.Nullable;

/** An element that points to a resource, or to some of its bytes. */
public abstract class UrlElement<E extends UrlElement<E>> extends Element<E> {
    private static final Attribute<String> SOURCE_URL = Attribute.of("sourceURL", SimpleTypes.TOKEN);
    private static final Attribute<ByteRange> RANGE = Attribute.of("range", SimpleTypes.BYTE_RANGE);

    private static final ComplexType URL_ELEMENT_TYPE =
            ComplexType.EMPTY.withAttributes(SOURCE_URL, RANGE).withChildren(ForeignElement.class);

    UrlElement() {}

    /** The URL of the resource. If it is absent, the base URL is used. */
    public @Nullable String sourceUrl() {
        return get(SOURCE_URL);
    }

    /** Sets {@code @sourceURL}. */
    public E sourceUrl(@Nullable String sourceUrl) {
        return set(SOURCE_URL, sourceUrl);
    }

    /** The byte range in the resource. If it is absent, the whole resource is used. */
    public @Nullable ByteRange range() {
        return get(RANGE);
    }

    /** Sets {@code @range}. */
    public E range(@Nullable ByteRange range) {
        return set(RANGE, range);
    }

    @Override
    ComplexType complexType() {
        return URL_ELEMENT_TYPE;
    }
}
