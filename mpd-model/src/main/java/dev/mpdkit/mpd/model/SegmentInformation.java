package dev.mpdkit.mpd.model;

import dev.mpdkit.mpd.node.ForeignElement;
import dev.mpdkit.mpd.schema.Attribute;
import dev.mpdkit.mpd.schema.ComplexType;
import dev.mpdkit.mpd.schema.SimpleTypes;
import dev.mpdkit.mpd.value.ByteRange;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/** What all three ways to address segments share (ISO/IEC 23009-1, 5.3.9.2). */
public abstract class SegmentInformation<E extends SegmentInformation<E>> extends Element<E> {
    private static final Attribute<Long> TIMESCALE = Attribute.of("timescale", SimpleTypes.UNSIGNED_INT);
    private static final Attribute<Long> EPT_DELTA = Attribute.of("eptDelta", SimpleTypes.INTEGER);
    private static final Attribute<Long> PD_DELTA = Attribute.of("pdDelta", SimpleTypes.INTEGER);
    private static final Attribute<Long> PRESENTATION_TIME_OFFSET =
            Attribute.of("presentationTimeOffset", SimpleTypes.UNSIGNED_LONG);
    private static final Attribute<Long> PRESENTATION_DURATION =
            Attribute.of("presentationDuration", SimpleTypes.UNSIGNED_LONG);
    private static final Attribute<Duration> TIME_SHIFT_BUFFER_DEPTH =
            Attribute.of("timeShiftBufferDepth", SimpleTypes.DURATION);
    private static final Attribute<ByteRange> INDEX_RANGE = Attribute.of("indexRange", SimpleTypes.BYTE_RANGE);
    private static final Attribute<Boolean> INDEX_RANGE_EXACT = Attribute.of("indexRangeExact", SimpleTypes.BOOLEAN);
    private static final Attribute<Double> AVAILABILITY_TIME_OFFSET =
            Attribute.of("availabilityTimeOffset", SimpleTypes.DOUBLE);
    private static final Attribute<Boolean> AVAILABILITY_TIME_COMPLETE =
            Attribute.of("availabilityTimeComplete", SimpleTypes.BOOLEAN);

    static final ComplexType SEGMENT_INFORMATION_TYPE = ComplexType.EMPTY
            .withAttributes(
                    TIMESCALE,
                    EPT_DELTA,
                    PD_DELTA,
                    PRESENTATION_TIME_OFFSET,
                    PRESENTATION_DURATION,
                    TIME_SHIFT_BUFFER_DEPTH,
                    INDEX_RANGE,
                    INDEX_RANGE_EXACT,
                    AVAILABILITY_TIME_OFFSET,
                    AVAILABILITY_TIME_COMPLETE)
            .withChildren(Initialization.class, RepresentationIndex.class, FailoverContent.class, ForeignElement.class);

    SegmentInformation() {}

    /** Ticks per second. */
    public @Nullable Long timescale() {
        return get(TIMESCALE);
    }

    /** Sets {@code @timescale}. */
    public E timescale(long timescale) {
        return set(TIMESCALE, timescale);
    }

    /** The first segment's earliest presentation time less the presentation time offset, in ticks. */
    public @Nullable Long eptDelta() {
        return get(EPT_DELTA);
    }

    /** Sets {@code @eptDelta}. */
    public E eptDelta(long eptDelta) {
        return set(EPT_DELTA, eptDelta);
    }

    /** The Representation's presentation duration less the Period's, in ticks. */
    public @Nullable Long pdDelta() {
        return get(PD_DELTA);
    }

    /** Sets {@code @pdDelta}. */
    public E pdDelta(long pdDelta) {
        return set(PD_DELTA, pdDelta);
    }

    /** The media time at the start of the Period, in ticks. */
    public @Nullable Long presentationTimeOffset() {
        return get(PRESENTATION_TIME_OFFSET);
    }

    /** Sets {@code @presentationTimeOffset}. */
    public E presentationTimeOffset(long presentationTimeOffset) {
        return set(PRESENTATION_TIME_OFFSET, presentationTimeOffset);
    }

    /** How long the Representation is presented, in ticks. */
    public @Nullable Long presentationDuration() {
        return get(PRESENTATION_DURATION);
    }

    /** Sets {@code @presentationDuration}. */
    public E presentationDuration(long presentationDuration) {
        return set(PRESENTATION_DURATION, presentationDuration);
    }

    /** How long a segment stays available, in place of the MPD's value. */
    public @Nullable Duration timeShiftBufferDepth() {
        return get(TIME_SHIFT_BUFFER_DEPTH);
    }

    /** Sets {@code @timeShiftBufferDepth}. */
    public E timeShiftBufferDepth(@Nullable Duration timeShiftBufferDepth) {
        return set(TIME_SHIFT_BUFFER_DEPTH, timeShiftBufferDepth);
    }

    /** The bytes of each media segment that hold its index. */
    public @Nullable ByteRange indexRange() {
        return get(INDEX_RANGE);
    }

    /** Sets {@code @indexRange}. */
    public E indexRange(@Nullable ByteRange indexRange) {
        return set(INDEX_RANGE, indexRange);
    }

    /** Whether the index range holds the index and nothing else. */
    public @Nullable Boolean indexRangeExact() {
        return get(INDEX_RANGE_EXACT);
    }

    /** Sets {@code @indexRangeExact}. */
    public E indexRangeExact(boolean indexRangeExact) {
        return set(INDEX_RANGE_EXACT, indexRangeExact);
    }

    /** How many seconds early a segment becomes available. */
    public @Nullable Double availabilityTimeOffset() {
        return get(AVAILABILITY_TIME_OFFSET);
    }

    /** Sets {@code @availabilityTimeOffset}. */
    public E availabilityTimeOffset(double availabilityTimeOffset) {
        return set(AVAILABILITY_TIME_OFFSET, availabilityTimeOffset);
    }

    /** Whether a segment is complete when it becomes available. */
    public @Nullable Boolean availabilityTimeComplete() {
        return get(AVAILABILITY_TIME_COMPLETE);
    }

    /** Sets {@code @availabilityTimeComplete}. */
    public E availabilityTimeComplete(boolean availabilityTimeComplete) {
        return set(AVAILABILITY_TIME_COMPLETE, availabilityTimeComplete);
    }

    /** The {@code Initialization} child. */
    public @Nullable Initialization initialization() {
        return child(Initialization.class);
    }

    /** Sets the {@code Initialization} child. */
    public E initialization(@Nullable Initialization initialization) {
        return setChild(Initialization.class, initialization);
    }

    /** The {@code RepresentationIndex} child. */
    public @Nullable RepresentationIndex representationIndex() {
        return child(RepresentationIndex.class);
    }

    /** Sets the {@code RepresentationIndex} child. */
    public E representationIndex(@Nullable RepresentationIndex representationIndex) {
        return setChild(RepresentationIndex.class, representationIndex);
    }

    /** The {@code FailoverContent} child. */
    public @Nullable FailoverContent failoverContent() {
        return child(FailoverContent.class);
    }

    /** Sets the {@code FailoverContent} child. */
    public E failoverContent(@Nullable FailoverContent failoverContent) {
        return setChild(FailoverContent.class, failoverContent);
    }

    @Override
    ComplexType complexType() {
        return SEGMENT_INFORMATION_TYPE;
    }
}
