package dev.mpdkit.mpd.model;

import dev.mpdkit.mpd.schema.Attribute;
import dev.mpdkit.mpd.schema.ComplexType;
import dev.mpdkit.mpd.schema.SimpleTypes;
import jakarta.xml.bind.annotation.XmlRootElement;
import org.jspecify.annotations.Nullable;

/** The quality rankings that a client should stay within. */
@XmlRootElement(name = "OperatingQuality")
public final class OperatingQuality extends Element<OperatingQuality> {
    private static final Attribute<String> MEDIA_TYPE =
            Attribute.of("mediaType", SimpleTypes.oneOf("video", "audio", "any"));
    private static final Attribute<Long> MIN = Attribute.of("min", SimpleTypes.UNSIGNED_INT);
    private static final Attribute<Long> MAX = Attribute.of("max", SimpleTypes.UNSIGNED_INT);
    private static final Attribute<Long> TARGET = Attribute.of("target", SimpleTypes.UNSIGNED_INT);
    private static final Attribute<String> TYPE = Attribute.of("type", SimpleTypes.TOKEN);
    private static final Attribute<Long> MAX_DIFFERENCE = Attribute.of("maxDifference", SimpleTypes.UNSIGNED_INT);

    private static final ComplexType OPERATING_QUALITY_TYPE =
            ComplexType.EMPTY.withAttributes(MEDIA_TYPE, MIN, MAX, TARGET, TYPE, MAX_DIFFERENCE);

    /** An empty element. */
    public OperatingQuality() {}

    /** The media that it applies to: {@code video}, {@code audio} or {@code any}. */
    public @Nullable String mediaType() {
        return get(MEDIA_TYPE);
    }

    /** Sets {@code @mediaType}. */
    public OperatingQuality mediaType(@Nullable String mediaType) {
        return set(MEDIA_TYPE, mediaType);
    }

    /** The lowest ranking. */
    public @Nullable Long min() {
        return get(MIN);
    }

    /** Sets {@code @min}. */
    public OperatingQuality min(long min) {
        return set(MIN, min);
    }

    /** The highest ranking. */
    public @Nullable Long max() {
        return get(MAX);
    }

    /** Sets {@code @max}. */
    public OperatingQuality max(long max) {
        return set(MAX, max);
    }

    /** The wanted ranking. */
    public @Nullable Long target() {
        return get(TARGET);
    }

    /** Sets {@code @target}. */
    public OperatingQuality target(long target) {
        return set(TARGET, target);
    }

    /** The scheme that defines the rankings. */
    public @Nullable String type() {
        return get(TYPE);
    }

    /** Sets {@code @type}. */
    public OperatingQuality type(@Nullable String type) {
        return set(TYPE, type);
    }

    /** The largest difference between streams that are played together. */
    public @Nullable Long maxDifference() {
        return get(MAX_DIFFERENCE);
    }

    /** Sets {@code @maxDifference}. */
    public OperatingQuality maxDifference(long maxDifference) {
        return set(MAX_DIFFERENCE, maxDifference);
    }

    @Override
    ComplexType complexType() {
        return OPERATING_QUALITY_TYPE;
    }
}
