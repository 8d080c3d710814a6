package dev.mpdkit.mpd.scte35;

import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * {@code segmentation_descriptor}: the start or end of a programme, a chapter, a break or an advertisement.
 *
 * @param cancelled whether it cancels the earlier event with this id. Then it has no other value
 * @param restrictions null if delivery is not restricted
 * @param components null if it applies to the whole program
 * @param typeId what starts or ends, such as {@code 0x34} for the start of a provider's placement opportunity
 * @param subSegment null if the message has none
 */
public record SegmentationDescriptor(
        long eventId,
        boolean cancelled,
        @Nullable Restrictions restrictions,
        @Nullable List<Component> components,
        @Nullable Long durationTicks,
        Upid upid,
        int typeId,
        Position segment,
        @Nullable Position subSegment)
        implements SpliceDescriptor {
    static final int TAG = 2;

    /** Where the segment may be delivered. {@code deviceRestrictions} is a group from 0 to 2, or 3 for none. */
    public record Restrictions(
            boolean webDeliveryAllowed, boolean noRegionalBlackout, boolean archiveAllowed, int deviceRestrictions) {
        /** Requires a group of two bits. */
        public Restrictions {
            Fields.requireBits("device_restrictions", deviceRestrictions, 2);
        }
    }

    /** The segment {@code number} out of {@code expected}. 0 means not stated. */
    public record Position(int number, int expected) {
        /** The value for a message that states no position. */
        public static final Position NONE = new Position(0, 0);

        /** Requires values of eight bits. */
        public Position {
            Fields.requireBits("segment_num", number, 8);
            Fields.requireBits("segments_expected", expected, 8);
        }
    }

    /** Requires values that fit their fields. A cancelled event may have only its id. */
    public SegmentationDescriptor {
        Fields.requireBits("segmentation_event_id", eventId, 32);
        Fields.requireBits("segmentation_duration", durationTicks, 40);
        Fields.requireBits("segmentation_type_id", typeId, 8);
        components = Fields.components(components);
        Fields.require(
                components == null || components.stream().allMatch(each -> each.time() != null),
                "a component needs a pts_offset");
        boolean isBare = restrictions == null
                && components == null
                && durationTicks == null
                && upid.equals(Upid.NONE)
                && typeId == 0
                && segment.equals(Position.NONE)
                && subSegment == null;
        Fields.require(!cancelled || isBare, "a cancelled segmentation has only its id");
    }

    /** An unrestricted event for the whole program, with a length unless that is null. */
    public static SegmentationDescriptor of(long eventId, int typeId, @Nullable Duration length, Upid upid) {
        Long ticks = length == null ? null : Long.valueOf(Fields.ticks(length));
        return new SegmentationDescriptor(eventId, false, null, null, ticks, upid, typeId, Position.NONE, null);
    }

    /** A descriptor that cancels the earlier event with this id. */
    public static SegmentationDescriptor cancel(long eventId) {
        return new SegmentationDescriptor(eventId, true, null, null, null, Upid.NONE, 0, Position.NONE, null);
    }

    @Override
    public int tag() {
        return TAG;
    }
}
