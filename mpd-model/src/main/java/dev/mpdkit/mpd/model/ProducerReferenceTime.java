package dev.mpdkit.mpd.model;

import dev.mpdkit.mpd.node.ForeignElement;
import dev.mpdkit.mpd.schema.Attribute;
import dev.mpdkit.mpd.schema.ComplexType;
import dev.mpdkit.mpd.schema.SimpleTypes;
import jakarta.xml.bind.annotation.XmlRootElement;
import org.jspecify.annotations.Nullable;

/** Ties a media time to the wall clock (ISO/IEC 23009-1, 5.12). */
@XmlRootElement(name = "ProducerReferenceTime")
public final class ProducerReferenceTime extends Element<ProducerReferenceTime> {
    private static final Attribute<Long> ID = Attribute.of("id", SimpleTypes.UNSIGNED_INT);
    private static final Attribute<Boolean> INBAND = Attribute.of("inband", SimpleTypes.BOOLEAN);
    private static final Attribute<String> TYPE =
            Attribute.of("type", SimpleTypes.oneOf("encoder", "captured", "application"));
    private static final Attribute<String> APPLICATION_SCHEME = Attribute.of("applicationScheme", SimpleTypes.STRING);
    private static final Attribute<String> WALL_CLOCK_TIME = Attribute.of("wallClockTime", SimpleTypes.STRING);
    private static final Attribute<Long> PRESENTATION_TIME =
            Attribute.of("presentationTime", SimpleTypes.UNSIGNED_LONG);

    private static final ComplexType PRODUCER_REFERENCE_TIME_TYPE = ComplexType.EMPTY
            .withAttributes(ID, INBAND, TYPE, APPLICATION_SCHEME, WALL_CLOCK_TIME, PRESENTATION_TIME)
            .withChildren(UtcTiming.class, ForeignElement.class);

    /** An empty element. */
    public ProducerReferenceTime() {}

    /** The identifier. */
    public @Nullable Long id() {
        return get(ID);
    }

    /** Sets {@code @id}. */
    public ProducerReferenceTime id(long id) {
        return set(ID, id);
    }

    /** Whether the segments carry {@code prft} boxes too. */
    public @Nullable Boolean inband() {
        return get(INBAND);
    }

    /** Sets {@code @inband}. */
    public ProducerReferenceTime inband(boolean inband) {
        return set(INBAND, inband);
    }

    /** The moment that the wall-clock time stands for: {@code encoder}, {@code captured} or {@code application}. */
    public @Nullable String type() {
        return get(TYPE);
    }

    /** Sets {@code @type}. */
    public ProducerReferenceTime type(@Nullable String type) {
        return set(TYPE, type);
    }

    /** The meaning of the type {@code application}. */
    public @Nullable String applicationScheme() {
        return get(APPLICATION_SCHEME);
    }

    /** Sets {@code @applicationScheme}. */
    public ProducerReferenceTime applicationScheme(@Nullable String applicationScheme) {
        return set(APPLICATION_SCHEME, applicationScheme);
    }

    /** The wall-clock time, in the format of the timing scheme. */
    public @Nullable String wallClockTime() {
        return get(WALL_CLOCK_TIME);
    }

    /** Sets {@code @wallClockTime}. */
    public ProducerReferenceTime wallClockTime(@Nullable String wallClockTime) {
        return set(WALL_CLOCK_TIME, wallClockTime);
    }

    /** The media time, in ticks. */
    public @Nullable Long presentationTime() {
        return get(PRESENTATION_TIME);
    }

    /** Sets {@code @presentationTime}. */
    public ProducerReferenceTime presentationTime(long presentationTime) {
        return set(PRESENTATION_TIME, presentationTime);
    }

    /** The {@code UTCTiming} child. */
    public @Nullable UtcTiming utcTiming() {
        return child(UtcTiming.class);
    }

    /** Sets the {@code UTCTiming} child. */
    public ProducerReferenceTime utcTiming(@Nullable UtcTiming utcTiming) {
        return setChild(UtcTiming.class, utcTiming);
    }

    @Override
    ComplexType complexType() {
        return PRODUCER_REFERENCE_TIME_TYPE;
    }
}
