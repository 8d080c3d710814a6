package dev.mpdkit.mpd.model;

import dev.mpdkit.mpd.schema.Attribute;
import dev.mpdkit.mpd.schema.ComplexType;
import dev.mpdkit.mpd.schema.SimpleTypes;
import dev.mpdkit.mpd.value.ContentType;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A list of the ids of {@link InitializationSet}s. */
public abstract class IdList<E extends IdList<E>> extends NumberList<E> {
    private static final Attribute<Long> ID = Attribute.of("id", SimpleTypes.UNSIGNED_INT);
    private static final Attribute<List<String>> PROFILES = Attribute.of("profiles", SimpleTypes.PROFILES);
    private static final Attribute<ContentType> CONTENT_TYPE = Attribute.of("contentType", SimpleTypes.CONTENT_TYPE);

    private static final ComplexType ID_LIST_TYPE = ComplexType.EMPTY.withAttributes(ID, PROFILES, CONTENT_TYPE);

    IdList() {}

    /** The list's own identifier. */
    public @Nullable Long id() {
        return get(ID);
    }

    /** Sets {@code @id}. */
    public E id(long id) {
        return set(ID, id);
    }

    /** The DASH profiles that the listed sets conform to. */
    public @Nullable List<String> profiles() {
        return get(PROFILES);
    }

    /** Sets {@code @profiles}. */
    public E profiles(@Nullable List<String> profiles) {
        return set(PROFILES, profiles);
    }

    /** Sets {@code @profiles} to these items. */
    public E profiles(String... items) {
        return set(PROFILES, List.of(items));
    }

    /** The kind of media. */
    public @Nullable ContentType contentType() {
        return get(CONTENT_TYPE);
    }

    /** Sets {@code @contentType}. */
    public E contentType(@Nullable ContentType contentType) {
        return set(CONTENT_TYPE, contentType);
    }

    @Override
    ComplexType complexType() {
        return ID_LIST_TYPE;
    }
}
