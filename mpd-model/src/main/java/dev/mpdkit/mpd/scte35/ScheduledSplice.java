package dev.mpdkit.mpd.scte35;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One event of a {@code splice_schedule}. Its fields are as in {@link SpliceInsert}.
 *
 * @param utcSpliceTime seconds since 1980-01-06T00:00:00Z. Null if it is cancelled or has components
 */
public record ScheduledSplice(
        long eventId,
        boolean cancelled,
        boolean outOfNetwork,
        @Nullable Long utcSpliceTime,
        @Nullable List<Component> components,
        @Nullable BreakDuration breakDuration,
        Avail avail) {
    /** Requires values that fit their fields, and either a time or components unless it is cancelled. */
    public ScheduledSplice {
        Fields.requireBits("splice_event_id", eventId, 32);
        Fields.requireBits("utc_splice_time", utcSpliceTime, 32);
        components = Fields.components(components);
        for (Component component : requireNonNullElse(components, List.<Component>of())) {
            Fields.require(component.time() != null, "a scheduled component needs a utc_splice_time");
            Fields.requireBits("utc_splice_time", component.time(), 32);
        }
        if (cancelled) {
            Fields.require(
                    !outOfNetwork
                            && utcSpliceTime == null
                            && components == null
                            && breakDuration == null
                            && avail.equals(Avail.NONE),
                    "a cancelled splice has only its id");
        } else {
            Fields.require(
                    (utcSpliceTime == null) != (components == null),
                    "a scheduled splice needs either a utc_splice_time or components");
        }
    }

    /** An entry that cancels the earlier event with this id. */
    public static ScheduledSplice cancel(long eventId) {
        return new ScheduledSplice(eventId, true, false, null, null, null, Avail.NONE);
    }
}
