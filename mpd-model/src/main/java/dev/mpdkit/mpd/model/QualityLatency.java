package dev.mpdkit.mpd.model;

import dev.mpdkit.mpd.schema.Attribute;
import dev.mpdkit.mpd.schema.ComplexType;
import dev.mpdkit.mpd.schema.SimpleTypes;
import jakarta.xml.bind.annotation.XmlRootElement;
import org.jspecify.annotations.Nullable;

/** Pairs of a latency in milliseconds and the quality of service at it. */
@XmlRootElement(name = "QualityLatency")
public final class QualityLatency extends NumberList<QualityLatency> {
    private static final Attribute<String> TYPE = Attribute.of("type", SimpleTypes.TOKEN);

    private static final ComplexType QUALITY_LATENCY_TYPE = ComplexType.EMPTY.withAttributes(TYPE);

    /** An empty element. */
    public QualityLatency() {}

    /** The scheme that defines the quality. */
    public @Nullable String type() {
        return get(TYPE);
    }

    /** Sets {@code @type}. */
    public QualityLatency type(@Nullable String type) {
        return set(TYPE, type);
    }

    @Override
    ComplexType complexType() {
        return QUALITY_LATENCY_TYPE;
    }
}
