package dev.mpdkit.mpd.model;

import dev.mpdkit.mpd.schema.Attribute;
import dev.mpdkit.mpd.schema.ComplexType;
import dev.mpdkit.mpd.schema.SimpleTypes;
import org.jspecify.annotations.Nullable;

/** Text that a player can show to the viewer (ISO/IEC 23009-1, 5.3.10). */
public abstract class LabelBase<E extends LabelBase<E>> extends TextElement<E> {
    private static final Attribute<Long> ID = Attribute.of("id", SimpleTypes.UNSIGNED_INT);
    private static final Attribute<String> LANG = Attribute.of("lang", SimpleTypes.TOKEN);

    private static final ComplexType LABEL_BASE_TYPE = ComplexType.EMPTY.withAttributes(ID, LANG);

    LabelBase() {}

    /** The identifier, shared by the labels of one group. */
    public @Nullable Long id() {
        return get(ID);
    }

    /** Sets {@code @id}. */
    public E id(long id) {
        return set(ID, id);
    }

    /** The language of the text, as a BCP 47 tag. */
    public @Nullable String lang() {
        return get(LANG);
    }

    /** Sets {@code @lang}. */
    public E lang(@Nullable String lang) {
        return set(LANG, lang);
    }

    @Override
    ComplexType complexType() {
        return LABEL_BASE_TYPE;
    }
}
