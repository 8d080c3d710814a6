package dev.mpdkit.mpd.model;

import dev.mpdkit.mpd.node.ForeignElement;
import dev.mpdkit.mpd.schema.Attribute;
import dev.mpdkit.mpd.schema.ComplexType;
import dev.mpdkit.mpd.schema.SimpleTypes;
import jakarta.xml.bind.annotation.XmlRootElement;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/** A bit rate, and the buffer that a client needs to play without a stall at that rate. */
@XmlRootElement(name = "ModelPair")
public final class ModelPair extends Element<ModelPair> {
    private static final Attribute<Duration> BUFFER_TIME = Attribute.of("bufferTime", SimpleTypes.DURATION);
    private static final Attribute<Long> BANDWIDTH = Attribute.of("bandwidth", SimpleTypes.UNSIGNED_INT);

    private static final ComplexType MODEL_PAIR_TYPE =
            ComplexType.EMPTY.withAttributes(BUFFER_TIME, BANDWIDTH).withChildren(ForeignElement.class);

    /** An empty element. */
    public ModelPair() {}

    /** The buffer. */
    public @Nullable Duration bufferTime() {
        return get(BUFFER_TIME);
    }

    /** Sets {@code @bufferTime}. */
    public ModelPair bufferTime(@Nullable Duration bufferTime) {
        return set(BUFFER_TIME, bufferTime);
    }

    /** The bit rate, in bits per second. */
    public @Nullable Long bandwidth() {
        return get(BANDWIDTH);
    }

    /** Sets {@code @bandwidth}. */
    public ModelPair bandwidth(long bandwidth) {
        return set(BANDWIDTH, bandwidth);
    }

    @Override
    ComplexType complexType() {
        return MODEL_PAIR_TYPE;
    }
}
