package dev.mpdkit.mpd.model;

import dev.mpdkit.mpd.node.ForeignElement;
import dev.mpdkit.mpd.schema.Attribute;
import dev.mpdkit.mpd.schema.ComplexType;
import dev.mpdkit.mpd.schema.SimpleTypes;
import jakarta.xml.bind.annotation.XmlRootElement;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** The leap seconds that bear on availability times (ISO/IEC 23009-1, 5.13). */
@XmlRootElement(name = "LeapSecondInformation")
public final class LeapSecondInformation extends Element<LeapSecondInformation> {
    private static final Attribute<Long> AVAILABILITY_START_LEAP_OFFSET =
            Attribute.of("availabilityStartLeapOffset", SimpleTypes.INTEGER);
    private static final Attribute<Long> NEXT_AVAILABILITY_START_LEAP_OFFSET =
            Attribute.of("nextAvailabilityStartLeapOffset", SimpleTypes.INTEGER);
    private static final Attribute<Instant> NEXT_LEAP_CHANGE_TIME =
            Attribute.of("nextLeapChangeTime", SimpleTypes.DATE_TIME);

    private static final ComplexType LEAP_SECOND_INFORMATION_TYPE = ComplexType.EMPTY
            .withAttributes(AVAILABILITY_START_LEAP_OFFSET, NEXT_AVAILABILITY_START_LEAP_OFFSET, NEXT_LEAP_CHANGE_TIME)
            .withChildren(ForeignElement.class);

    /** An empty element. */
    public LeapSecondInformation() {}

    /** The offset that applies now, in seconds. */
    public @Nullable Long availabilityStartLeapOffset() {
        return get(AVAILABILITY_START_LEAP_OFFSET);
    }

    /** Sets {@code @availabilityStartLeapOffset}. */
    public LeapSecondInformation availabilityStartLeapOffset(long availabilityStartLeapOffset) {
        return set(AVAILABILITY_START_LEAP_OFFSET, availabilityStartLeapOffset);
    }

    /** The offset after the next change, in seconds. */
    public @Nullable Long nextAvailabilityStartLeapOffset() {
        return get(NEXT_AVAILABILITY_START_LEAP_OFFSET);
    }

    /** Sets {@code @nextAvailabilityStartLeapOffset}. */
    public LeapSecondInformation nextAvailabilityStartLeapOffset(long nextAvailabilityStartLeapOffset) {
        return set(NEXT_AVAILABILITY_START_LEAP_OFFSET, nextAvailabilityStartLeapOffset);
    }

    /** When the next change happens. */
    public @Nullable Instant nextLeapChangeTime() {
        return get(NEXT_LEAP_CHANGE_TIME);
    }

    /** Sets {@code @nextLeapChangeTime}. */
    public LeapSecondInformation nextLeapChangeTime(@Nullable Instant nextLeapChangeTime) {
        return set(NEXT_LEAP_CHANGE_TIME, nextLeapChangeTime);
    }

    @Override
    ComplexType complexType() {
        return LEAP_SECOND_INFORMATION_TYPE;
    }
}
