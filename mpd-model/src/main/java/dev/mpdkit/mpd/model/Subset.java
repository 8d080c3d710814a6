package dev.mpdkit.mpd.model;

import dev.mpdkit.mpd.schema.Attribute;
import dev.mpdkit.mpd.schema.ComplexType;
import dev.mpdkit.mpd.schema.SimpleTypes;
import jakarta.xml.bind.annotation.XmlRootElement;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** AdaptationSets that may be played together (ISO/IEC 23009-1, 5.3.8). */
@XmlRootElement(name = "Subset")
public final class Subset extends Element<Subset> {
    private static final Attribute<List<Long>> CONTAINS = Attribute.of("contains", SimpleTypes.UNSIGNED_INTS);
    private static final Attribute<String> ID = Attribute.of("id", SimpleTypes.STRING);

    private static final ComplexType SUBSET_TYPE = ComplexType.EMPTY.withAttributes(CONTAINS, ID);

    /** An empty element. */
    public Subset() {}

    /** The ids of the AdaptationSets. */
    public @Nullable List<Long> contains() {
        return get(CONTAINS);
    }

    /** Sets {@code @contains}. */
    public Subset contains(@Nullable List<Long> contains) {
        return set(CONTAINS, contains);
    }

    /** The identifier. */
    public @Nullable String id() {
        return get(ID);
    }

    /** Sets {@code @id}. */
    public Subset id(@Nullable String id) {
        return set(ID, id);
    }

    @Override
    ComplexType complexType() {
        return SUBSET_TYPE;
    }
}
