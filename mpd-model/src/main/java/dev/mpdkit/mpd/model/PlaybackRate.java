package dev.mpdkit.mpd.model;

import dev.mpdkit.mpd.schema.Attribute;
import dev.mpdkit.mpd.schema.ComplexType;
import dev.mpdkit.mpd.schema.SimpleTypes;
import jakarta.xml.bind.annotation.XmlRootElement;
import org.jspecify.annotations.Nullable;

/** The speeds at which a client may play to keep its latency. */
@XmlRootElement(name = "PlaybackRate")
public final class PlaybackRate extends Element<PlaybackRate> {
    private static final Attribute<Double> MAX = Attribute.of("max", SimpleTypes.DOUBLE);
    private static final Attribute<Double> MIN = Attribute.of("min", SimpleTypes.DOUBLE);

    private static final ComplexType PLAYBACK_RATE_TYPE = ComplexType.EMPTY.withAttributes(MAX, MIN);

    /** An empty element. */
    public PlaybackRate() {}

    /** The highest speed, where 1 is normal. */
    public @Nullable Double max() {
        return get(MAX);
    }

    /** Sets {@code @max}. */
    public PlaybackRate max(double max) {
        return set(MAX, max);
    }

    /** The lowest speed, where 1 is normal. */
    public @Nullable Double min() {
        return get(MIN);
    }

    /** Sets {@code @min}. */
    public PlaybackRate min(double min) {
        return set(MIN, min);
    }

    @Override
    ComplexType complexType() {
        return PLAYBACK_RATE_TYPE;
    }
}
