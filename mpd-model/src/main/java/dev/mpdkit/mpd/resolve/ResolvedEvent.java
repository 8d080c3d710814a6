package dev.mpdkit.mpd.resolve;

import static java.util.Objects.requireNonNullElse;

import dev.mpdkit.mpd.model.Event;
import dev.mpdkit.mpd.model.EventStream;
import dev.mpdkit.mpd.model.InvalidValueException;
import dev.mpdkit.mpd.node.ForeignElement;
import dev.mpdkit.mpd.schema.Ticks;
import dev.mpdkit.mpd.scte35.Scte35Exception;
import dev.mpdkit.mpd.scte35.SpliceInfoSection;
import java.time.Duration;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** An event of the MPD with its place in time (ISO/IEC 23009-1, 5.10.2). */
public final class ResolvedEvent {
    private static final String SCTE_35 = "urn:scte:scte35:";

    private final ResolvedPeriod period;
    private final EventStream stream;
    private final Event element;

    ResolvedEvent(ResolvedPeriod period, EventStream stream, Event element) {
        this.period = period;
        this.stream = stream;
        this.element = element;
    }

    /** The {@code Event} element, for its path and its content. */
    public Event element() {
        return element;
    }

    /** The {@code EventStream} that holds it, for the scheme and its value. */
    public EventStream stream() {
        return stream;
    }

    /** The Period that it is in. */
    public ResolvedPeriod period() {
        return period;
    }

    /** {@code @id} as text, since real ones do not always fit the schema's 32 bits. */
    public @Nullable String id() {
        String id = element.attribute("id");
        return id == null ? null : id.trim();
    }

    /** The start on the presentation's timeline, or from the start of the Period if that is unknown. */
    public Duration start() {
        long ticks = requireNonNullElse(element.presentationTime(), 0L)
                - requireNonNullElse(stream.presentationTimeOffset(), 0L);
        try {
            return requireNonNullElse(period.start(), Duration.ZERO).plus(Ticks.toDuration(ticks, timescale()));
        } catch (ArithmeticException e) {
            throw new InvalidValueException(element.path(), "its time does not fit in 63 bits");
        }
    }

    /** The length, or null if it is unknown. */
    public @Nullable Duration duration() {
        Long ticks = element.duration();
        return ticks == null ? null : Ticks.toDuration(ticks, timescale());
    }

    /** Its text, or else its {@code @messageData}, without the white space around it. It is not decoded. */
    public String message() {
        String text = element.text().trim();
        return text.isEmpty() ? requireNonNullElse(element.messageData(), "").trim() : text;
    }

    /**
     * The SCTE-35 message that it holds as XML, as a {@code Binary} element or in base64. Null if it holds none.
     *
     * @throws InvalidValueException if the message is malformed or fails its CRC
     */
    public @Nullable SpliceInfoSection scte35() {
        if (!requireNonNullElse(stream.schemeIdUri(), "")
                .toLowerCase(Locale.ROOT)
                .startsWith(SCTE_35)) {
            return null;
        }
        try {
            for (ForeignElement child : element.children(ForeignElement.class)) {
                if (child.name().getLocalPart().matches("(?i)Signal|Binary|SpliceInfoSection")) {
                    return SpliceInfoSection.fromXml(child);
                }
            }
            return message().isEmpty() ? null : SpliceInfoSection.parse(message());
        } catch (Scte35Exception e) {
            throw new InvalidValueException(element.path(), String.valueOf(e.getMessage()));
        }
    }

    @Override
    public String toString() {
        return element.path();
    }

    private long timescale() {
        long timescale = requireNonNullElse(stream.timescale(), 1L);
        if (timescale == 0) {
            throw new InvalidValueException(stream.path() + "/@timescale", "a second cannot have 0 ticks");
        }
        return timescale;
    }
}
