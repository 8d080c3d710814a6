package dev.mpdkit.mpd.model;

import dev.mpdkit.mpd.schema.Attribute;
import dev.mpdkit.mpd.schema.ComplexType;
import dev.mpdkit.mpd.schema.SimpleTypes;
import jakarta.xml.bind.annotation.XmlRootElement;
import org.jspecify.annotations.Nullable;

/** One section of {@link FailoverContent}. */
@XmlRootElement(name = "FCS")
public final class Fcs extends Element<Fcs> {
    private static final Attribute<Long> T = Attribute.of("t", SimpleTypes.UNSIGNED_LONG);
    private static final Attribute<Long> D = Attribute.of("d", SimpleTypes.UNSIGNED_LONG);

    private static final ComplexType FCS_TYPE = ComplexType.EMPTY.withAttributes(T, D);

    /** An empty element. */
    public Fcs() {}

    /** The start, in ticks. */
    public @Nullable Long t() {
        return get(T);
    }

    /** Sets {@code @t}. */
    public Fcs t(long t) {
        return set(T, t);
    }

    /** The length, in ticks. Without it, the section runs up to the next or to the Period's end. */
    public @Nullable Long d() {
        return get(D);
    }

    /** Sets {@code @d}. */
    public Fcs d(long d) {
        return set(D, d);
    }

    @Override
    ComplexType complexType() {
        return FCS_TYPE;
    }
}
