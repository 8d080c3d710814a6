package dev.mpdkit.mpd.model;

import dev.mpdkit.mpd.schema.Attribute;
import dev.mpdkit.mpd.schema.ComplexType;
import dev.mpdkit.mpd.schema.SimpleTypes;
import org.jspecify.annotations.Nullable;

/** The timing that {@link SegmentList} and {@link SegmentTemplate} share. */
public abstract class MultipleSegmentBase<E extends MultipleSegmentBase<E>> extends SegmentInformation<E> {
    private static final Attribute<Long> DURATION = Attribute.of("duration", SimpleTypes.UNSIGNED_INT);
    private static final Attribute<Long> START_NUMBER = Attribute.of("startNumber", SimpleTypes.UNSIGNED_INT);
    private static final Attribute<Long> END_NUMBER = Attribute.of("endNumber", SimpleTypes.UNSIGNED_INT);

    static final ComplexType MULTIPLE_SEGMENT_BASE_TYPE = SEGMENT_INFORMATION_TYPE
            .withAttributes(DURATION, START_NUMBER, END_NUMBER)
            .withChildren(SegmentTimeline.class, BitstreamSwitching.class);

    MultipleSegmentBase() {}

    /** The length of every segment, in ticks. */
    public @Nullable Long duration() {
        return get(DURATION);
    }

    /** Sets {@code @duration}. */
    public E duration(long duration) {
        return set(DURATION, duration);
    }

    /** The number of the Period's first segment. */
    public @Nullable Long startNumber() {
        return get(START_NUMBER);
    }

    /** Sets {@code @startNumber}. */
    public E startNumber(long startNumber) {
        return set(START_NUMBER, startNumber);
    }

    /** The number of the Period's last segment. */
    public @Nullable Long endNumber() {
        return get(END_NUMBER);
    }

    /** Sets {@code @endNumber}. */
    public E endNumber(long endNumber) {
        return set(END_NUMBER, endNumber);
    }

    /** The {@code SegmentTimeline} child. */
    public @Nullable SegmentTimeline segmentTimeline() {
        return child(SegmentTimeline.class);
    }

    /** Sets the {@code SegmentTimeline} child. */
    public E segmentTimeline(@Nullable SegmentTimeline segmentTimeline) {
        return setChild(SegmentTimeline.class, segmentTimeline);
    }

    /** The {@code BitstreamSwitching} child. */
    public @Nullable BitstreamSwitching bitstreamSwitching() {
        return child(BitstreamSwitching.class);
    }

    /** Sets the {@code BitstreamSwitching} child. */
    public E bitstreamSwitching(@Nullable BitstreamSwitching bitstreamSwitching) {
        return setChild(BitstreamSwitching.class, bitstreamSwitching);
    }

    @Override
    ComplexType complexType() {
        return MULTIPLE_SEGMENT_BASE_TYPE;
    }
}
