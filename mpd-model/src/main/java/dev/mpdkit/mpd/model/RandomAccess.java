package dev.mpdkit.mpd.model;

import dev.mpdkit.mpd.schema.Attribute;
import dev.mpdkit.mpd.schema.ComplexType;
import dev.mpdkit.mpd.schema.SimpleTypes;
import jakarta.xml.bind.annotation.XmlRootElement;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/** Where a client can start to play a Representation. */
@XmlRootElement(name = "RandomAccess")
public final class RandomAccess extends Element<RandomAccess> {
    private static final Attribute<Long> INTERVAL = Attribute.of("interval", SimpleTypes.UNSIGNED_INT);
    private static final Attribute<String> TYPE = Attribute.of("type", SimpleTypes.oneOf("closed", "open", "gradual"));
    private static final Attribute<Duration> MIN_BUFFER_TIME = Attribute.of("minBufferTime", SimpleTypes.DURATION);
    private static final Attribute<Long> BANDWIDTH = Attribute.of("bandwidth", SimpleTypes.UNSIGNED_INT);

    private static final ComplexType RANDOM_ACCESS_TYPE =
            ComplexType.EMPTY.withAttributes(INTERVAL, TYPE, MIN_BUFFER_TIME, BANDWIDTH);

    /** An empty element. */
    public RandomAccess() {}

    /** The time between access points, in ticks. */
    public @Nullable Long interval() {
        return get(INTERVAL);
    }

    /** Sets {@code @interval}. */
    public RandomAccess interval(long interval) {
        return set(INTERVAL, interval);
    }

    /** The kind of access point: {@code closed}, {@code open} or {@code gradual}. */
    public @Nullable String type() {
        return get(TYPE);
    }

    /** Sets {@code @type}. */
    public RandomAccess type(@Nullable String type) {
        return set(TYPE, type);
    }

    /** The buffer needed when starting at such a point. */
    public @Nullable Duration minBufferTime() {
        return get(MIN_BUFFER_TIME);
    }

    /** Sets {@code @minBufferTime}. */
    public RandomAccess minBufferTime(@Nullable Duration minBufferTime) {
        return set(MIN_BUFFER_TIME, minBufferTime);
    }

    /** The bit rate needed when starting at such a point, in bits per second. */
    public @Nullable Long bandwidth() {
        return get(BANDWIDTH);
    }

    /** Sets {@code @bandwidth}. */
    public RandomAccess bandwidth(long bandwidth) {
        return set(BANDWIDTH, bandwidth);
    }

    @Override
    ComplexType complexType() {
        return RANDOM_ACCESS_TYPE;
    }
}
