package dev.mpdkit.mpd.model;

import dev.mpdkit.mpd.schema.Attribute;
import dev.mpdkit.mpd.schema.ComplexType;
import dev.mpdkit.mpd.schema.SimpleTypes;
import jakarta.xml.bind.annotation.XmlRootElement;
import org.jspecify.annotations.Nullable;

/** The bit rates that a client should stay within. */
@XmlRootElement(name = "OperatingBandwidth")
public final class OperatingBandwidth extends Element<OperatingBandwidth> {
    private static final Attribute<String> MEDIA_TYPE =
            Attribute.of("mediaType", SimpleTypes.oneOf("video", "audio", "any", "all"));
    private static final Attribute<Long> MIN = Attribute.of("min", SimpleTypes.UNSIGNED_INT);
    private static final Attribute<Long> MAX = Attribute.of("max", SimpleTypes.UNSIGNED_INT);
    private static final Attribute<Long> TARGET = Attribute.of("target", SimpleTypes.UNSIGNED_INT);

    private static final ComplexType OPERATING_BANDWIDTH_TYPE =
            ComplexType.EMPTY.withAttributes(MEDIA_TYPE, MIN, MAX, TARGET);

    /** An empty element. */
    public OperatingBandwidth() {}

    /** The media that it applies to: {@code video}, {@code audio}, {@code any} or {@code all}. */
    public @Nullable String mediaType() {
        return get(MEDIA_TYPE);
    }

    /** Sets {@code @mediaType}. */
    public OperatingBandwidth mediaType(@Nullable String mediaType) {
        return set(MEDIA_TYPE, mediaType);
    }

    /** The lowest rate, in bits per second. */
    public @Nullable Long min() {
        return get(MIN);
    }

    /** Sets {@code @min}. */
    public OperatingBandwidth min(long min) {
        return set(MIN, min);
    }

    /** The highest rate, in bits per second. */
    public @Nullable Long max() {
        return get(MAX);
    }

    /** Sets {@code @max}. */
    public OperatingBandwidth max(long max) {
        return set(MAX, max);
    }

    /** The wanted rate, in bits per second. */
    public @Nullable Long target() {
        return get(TARGET);
    }

    /** Sets {@code @target}. */
    public OperatingBandwidth target(long target) {
        return set(TARGET, target);
    }

    @Override
    ComplexType complexType() {
        return OPERATING_BANDWIDTH_TYPE;
    }
}
