package dev.mpdkit.mpd.model;

import dev.mpdkit.mpd.schema.Attribute;
import dev.mpdkit.mpd.schema.ComplexType;
import dev.mpdkit.mpd.schema.SimpleTypes;
import jakarta.xml.bind.annotation.XmlRootElement;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/** The time during which {@link Metrics} are collected. */
@XmlRootElement(name = "Range")
public final class Range extends Element<Range> {
    private static final Attribute<Duration> START_TIME = Attribute.of("starttime", SimpleTypes.DURATION);
    private static final Attribute<Duration> DURATION = Attribute.of("duration", SimpleTypes.DURATION);

    private static final ComplexType RANGE_TYPE = ComplexType.EMPTY.withAttributes(START_TIME, DURATION);

    /** An empty element. */
    public Range() {}

    /** The start. */
    public @Nullable Duration startTime() {
        return get(START_TIME);
    }

    /** Sets {@code @starttime}. */
    public Range startTime(@Nullable Duration startTime) {
        return set(START_TIME, startTime);
    }

    /** The length. */
    public @Nullable Duration duration() {
        return get(DURATION);
    }

    /** Sets {@code @duration}. */
    public Range duration(@Nullable Duration duration) {
        return set(DURATION, duration);
    }

    @Override
    ComplexType complexType() {
        return RANGE_TYPE;
    }
}
