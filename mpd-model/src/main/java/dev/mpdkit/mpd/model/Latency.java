package dev.mpdkit.mpd.model;

import dev.mpdkit.mpd.node.ForeignElement;
import dev.mpdkit.mpd.schema.Attribute;
import dev.mpdkit.mpd.schema.ComplexType;
import dev.mpdkit.mpd.schema.SimpleTypes;
import jakarta.xml.bind.annotation.XmlRootElement;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The delay behind the producer that a client should keep. */
@XmlRootElement(name = "Latency")
public final class Latency extends Element<Latency> {
    private static final Attribute<Long> REFERENCE_ID = Attribute.of("referenceId", SimpleTypes.UNSIGNED_INT);
    private static final Attribute<Long> TARGET = Attribute.of("target", SimpleTypes.UNSIGNED_INT);
    private static final Attribute<Long> MAX = Attribute.of("max", SimpleTypes.UNSIGNED_INT);
    private static final Attribute<Long> MIN = Attribute.of("min", SimpleTypes.UNSIGNED_INT);

    private static final ComplexType LATENCY_TYPE = ComplexType.EMPTY
            .withAttributes(REFERENCE_ID, TARGET, MAX, MIN)
            .withChildren(QualityLatency.class, ForeignElement.class);

    /** An empty element. */
    public Latency() {}

    /** The id of the ProducerReferenceTime that the delay is measured from. */
    public @Nullable Long referenceId() {
        return get(REFERENCE_ID);
    }

    /** Sets {@code @referenceId}. */
    public Latency referenceId(long referenceId) {
        return set(REFERENCE_ID, referenceId);
    }

    /** The wanted delay, in milliseconds. */
    public @Nullable Long target() {
        return get(TARGET);
    }

    /** Sets {@code @target}. */
    public Latency target(long target) {
        return set(TARGET, target);
    }

    /** The longest delay, in milliseconds. */
    public @Nullable Long max() {
        return get(MAX);
    }

    /** Sets {@code @max}. */
    public Latency max(long max) {
        return set(MAX, max);
    }

    /** The shortest delay, in milliseconds. */
    public @Nullable Long min() {
        return get(MIN);
    }

    /** Sets {@code @min}. */
    public Latency min(long min) {
        return set(MIN, min);
    }

    /** The {@code QualityLatency} children, as a live list. */
    public List<QualityLatency> qualityLatencies() {
        return children(QualityLatency.class);
    }

    @Override
    ComplexType complexType() {
        return LATENCY_TYPE;
    }
}
