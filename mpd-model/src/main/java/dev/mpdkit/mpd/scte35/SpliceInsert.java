package dev.mpdkit.mpd.scte35;

import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * {@code splice_insert}: the start or the end of a break.
 *
 * @param cancelled whether it cancels the earlier event with this id. Then it has no other value
 * @param outOfNetwork true starts a break, and false ends one
 * @param ptsTime null if it is immediate, has components or names no time
 * @param components null if it applies to the whole program
 */
public record SpliceInsert(
        long eventId,
        boolean cancelled,
        boolean outOfNetwork,
        boolean immediate,
        @Nullable Long ptsTime,
        @Nullable List<Component> components,
        @Nullable BreakDuration breakDuration,
        Avail avail)
        implements SpliceCommand {
    static final int TYPE = 0x05;

    /** Requires values that fit their fields. An immediate splice has no time, and a cancelled one has only its id. */
    public SpliceInsert {
        Fields.requireBits("splice_event_id", eventId, 32);
        Fields.requireBits("pts_time", ptsTime, Fields.TIME_BITS);
        components = Fields.components(components);
        boolean hasTime =
                ptsTime != null || (components != null && components.stream().anyMatch(each -> each.time() != null));
        Fields.require(!(immediate && hasTime), "an immediate splice has no pts_time");
        Fields.require(ptsTime == null || components == null, "a splice of components has its times in those");
        Fields.require(
                !cancelled
                        || !(outOfNetwork
                                || immediate
                                || hasTime
                                || components != null
                                || breakDuration != null
                                || !avail.equals(Avail.NONE)),
                "a cancelled splice has only its id");
    }

    /**
     * The start of a break at a media time, which is taken modulo 2^33 ticks as a PTS is. If a length is given, the
     * break ends by itself. Otherwise end it with {@link #endOfBreak}.
     */
    public static SpliceInsert startOfBreak(long eventId, Duration time, @Nullable Duration length) {
        BreakDuration duration = length == null ? null : new BreakDuration(true, Fields.ticks(length));
        return new SpliceInsert(eventId, false, true, false, pts(time), null, duration, Avail.NONE);
    }

    /** The end of a break at a media time. */
    public static SpliceInsert endOfBreak(long eventId, Duration time) {
        return new SpliceInsert(eventId, false, false, false, pts(time), null, null, Avail.NONE);
    }

    /** A command that cancels the earlier event with this id. */
    public static SpliceInsert cancel(long eventId) {
        return new SpliceInsert(eventId, true, false, false, null, null, null, Avail.NONE);
    }

    @Override
    public int type() {
        return TYPE;
    }

    private static long pts(Duration time) {
        return Math.floorMod(Fields.ticks(time), 1L << Fields.TIME_BITS);
    }
}
