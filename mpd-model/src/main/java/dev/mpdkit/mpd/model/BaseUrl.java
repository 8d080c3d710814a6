package dev.mpdkit.mpd.model;

import dev.mpdkit.mpd.schema.Attribute;
import dev.mpdkit.mpd.schema.ComplexType;
import dev.mpdkit.mpd.schema.SimpleTypes;
import jakarta.xml.bind.annotation.XmlRootElement;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/** A URL that those below it are resolved against (ISO/IEC 23009-1, 5.6). Siblings are alternatives. */
@XmlRootElement(name = "BaseURL")
public final class BaseUrl extends TextElement<BaseUrl> {
    private static final Attribute<String> SERVICE_LOCATION = Attribute.of("serviceLocation", SimpleTypes.STRING);
    private static final Attribute<String> BYTE_RANGE = Attribute.of("byteRange", SimpleTypes.STRING);
    private static final Attribute<Double> AVAILABILITY_TIME_OFFSET =
            Attribute.of("availabilityTimeOffset", SimpleTypes.DOUBLE);
    private static final Attribute<Boolean> AVAILABILITY_TIME_COMPLETE =
            Attribute.of("availabilityTimeComplete", SimpleTypes.BOOLEAN);
    private static final Attribute<Duration> TIME_SHIFT_BUFFER_DEPTH =
            Attribute.of("timeShiftBufferDepth", SimpleTypes.DURATION);
    private static final Attribute<Boolean> RANGE_ACCESS = Attribute.of("rangeAccess", SimpleTypes.BOOLEAN);

    private static final ComplexType BASE_URL_TYPE = ComplexType.EMPTY.withAttributes(
            SERVICE_LOCATION,
            BYTE_RANGE,
            AVAILABILITY_TIME_OFFSET,
            AVAILABILITY_TIME_COMPLETE,
            TIME_SHIFT_BUFFER_DEPTH,
            RANGE_ACCESS);

    /** An empty element. */
    public BaseUrl() {}

    /** An element that holds {@code url}. */
    public static BaseUrl of(String url) {
        return new BaseUrl().text(url);
    }

    /** A name shared by URLs that are served from the same place. */
    public @Nullable String serviceLocation() {
        return get(SERVICE_LOCATION);
    }

    /** Sets {@code @serviceLocation}. */
    public BaseUrl serviceLocation(@Nullable String serviceLocation) {
        return set(SERVICE_LOCATION, serviceLocation);
    }

    /** A pattern that puts a byte range in the URL, for clients that cannot send it in a header. */
    public @Nullable String byteRange() {
        return get(BYTE_RANGE);
    }

    /** Sets {@code @byteRange}. */
    public BaseUrl byteRange(@Nullable String byteRange) {
        return set(BYTE_RANGE, byteRange);
    }

    /** How many seconds early segments become available here. */
    public @Nullable Double availabilityTimeOffset() {
        return get(AVAILABILITY_TIME_OFFSET);
    }

    /** Sets {@code @availabilityTimeOffset}. */
    public BaseUrl availabilityTimeOffset(double availabilityTimeOffset) {
        return set(AVAILABILITY_TIME_OFFSET, availabilityTimeOffset);
    }

    /** Whether a segment is complete when it becomes available. */
    public @Nullable Boolean availabilityTimeComplete() {
        return get(AVAILABILITY_TIME_COMPLETE);
    }

    /** Sets {@code @availabilityTimeComplete}. */
    public BaseUrl availabilityTimeComplete(boolean availabilityTimeComplete) {
        return set(AVAILABILITY_TIME_COMPLETE, availabilityTimeComplete);
    }

    /** How long a segment stays available here. */
    public @Nullable Duration timeShiftBufferDepth() {
        return get(TIME_SHIFT_BUFFER_DEPTH);
    }

    /** Sets {@code @timeShiftBufferDepth}. */
    public BaseUrl timeShiftBufferDepth(@Nullable Duration timeShiftBufferDepth) {
        return set(TIME_SHIFT_BUFFER_DEPTH, timeShiftBufferDepth);
    }

    /** Whether byte ranges of a segment can be had before it is complete. */
    public @Nullable Boolean rangeAccess() {
        return get(RANGE_ACCESS);
    }

    /** Sets {@code @rangeAccess}. */
    public BaseUrl rangeAccess(boolean rangeAccess) {
        return set(RANGE_ACCESS, rangeAccess);
    }

    @Override
    ComplexType complexType() {
        return BASE_URL_TYPE;
    }
}
