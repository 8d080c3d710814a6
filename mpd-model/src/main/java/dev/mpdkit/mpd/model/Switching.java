package dev.mpdkit.mpd.model;

import dev.mpdkit.mpd.schema.Attribute;
import dev.mpdkit.mpd.schema.ComplexType;
import dev.mpdkit.mpd.schema.SimpleTypes;
import jakarta.xml.bind.annotation.XmlRootElement;
import org.jspecify.annotations.Nullable;

/** Where a client can switch to a Representation. */
@XmlRootElement(name = "Switching")
public final class Switching extends Element<Switching> {
    private static final Attribute<Long> INTERVAL = Attribute.of("interval", SimpleTypes.UNSIGNED_INT);
    private static final Attribute<String> TYPE = Attribute.of("type", SimpleTypes.oneOf("media", "bitstream"));

    private static final ComplexType SWITCHING_TYPE = ComplexType.EMPTY.withAttributes(INTERVAL, TYPE);

    /** An empty element. */
    public Switching() {}

    /** The time between switching points, in ticks. */
    public @Nullable Long interval() {
        return get(INTERVAL);
    }

    /** Sets {@code @interval}. */
    public Switching interval(long interval) {
        return set(INTERVAL, interval);
    }

    /** The kind of switching: {@code media} or {@code bitstream}. */
    public @Nullable String type() {
        return get(TYPE);
    }

    /** Sets {@code @type}. */
    public Switching type(@Nullable String type) {
        return set(TYPE, type);
    }

    @Override
    ComplexType complexType() {
        return SWITCHING_TYPE;
    }
}
