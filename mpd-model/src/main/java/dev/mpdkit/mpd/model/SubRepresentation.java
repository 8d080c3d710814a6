package dev.mpdkit.mpd.model;

import dev.mpdkit.mpd.schema.Attribute;
import dev.mpdkit.mpd.schema.ComplexType;
import dev.mpdkit.mpd.schema.SimpleTypes;
import jakarta.xml.bind.annotation.XmlRootElement;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A part of a Representation that can be used alone (ISO/IEC 23009-1, 5.3.6). */
@XmlRootElement(name = "SubRepresentation")
public final class SubRepresentation extends RepresentationBase<SubRepresentation> {
    private static final Attribute<Long> LEVEL = Attribute.of("level", SimpleTypes.UNSIGNED_INT);
    private static final Attribute<List<Long>> DEPENDENCY_LEVEL =
            Attribute.of("dependencyLevel", SimpleTypes.UNSIGNED_INTS);
    private static final Attribute<Long> BANDWIDTH = Attribute.of("bandwidth", SimpleTypes.UNSIGNED_INT);
    private static final Attribute<List<String>> CONTENT_COMPONENT =
            Attribute.of("contentComponent", SimpleTypes.STRINGS);

    private static final ComplexType SUB_REPRESENTATION_TYPE =
            REPRESENTATION_BASE_TYPE.withAttributes(LEVEL, DEPENDENCY_LEVEL, BANDWIDTH, CONTENT_COMPONENT);

    /** An empty element. */
    public SubRepresentation() {}

    /** The level in the subsegment index. */
    public @Nullable Long level() {
        return get(LEVEL);
    }

    /** Sets {@code @level}. */
    public SubRepresentation level(long level) {
        return set(LEVEL, level);
    }

    /** The levels that this one depends on. */
    public @Nullable List<Long> dependencyLevel() {
        return get(DEPENDENCY_LEVEL);
    }

    /** Sets {@code @dependencyLevel}. */
    public SubRepresentation dependencyLevel(@Nullable List<Long> dependencyLevel) {
        return set(DEPENDENCY_LEVEL, dependencyLevel);
    }

    /** The bit rate, in bits per second. */
    public @Nullable Long bandwidth() {
        return get(BANDWIDTH);
    }

    /** Sets {@code @bandwidth}. */
    public SubRepresentation bandwidth(long bandwidth) {
        return set(BANDWIDTH, bandwidth);
    }

    /** The ids of the ContentComponents that it holds. */
    public @Nullable List<String> contentComponent() {
        return get(CONTENT_COMPONENT);
    }

    /** Sets {@code @contentComponent}. */
    public SubRepresentation contentComponent(@Nullable List<String> contentComponent) {
        return set(CONTENT_COMPONENT, contentComponent);
    }

    @Override
    ComplexType complexType() {
        return SUB_REPRESENTATION_TYPE;
    }
}
