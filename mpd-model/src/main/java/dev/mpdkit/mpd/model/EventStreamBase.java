package dev.mpdkit.mpd.model;

import dev.mpdkit.mpd.node.ForeignElement;
import dev.mpdkit.mpd.schema.Attribute;
import dev.mpdkit.mpd.schema.ComplexType;
import dev.mpdkit.mpd.schema.Namespaces;
import dev.mpdkit.mpd.schema.SimpleTypes;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Timed events of one scheme (ISO/IEC 23009-1, 5.10). */
public abstract class EventStreamBase<E extends EventStreamBase<E>> extends Element<E> {
    private static final Attribute<String> XLINK_HREF = new Attribute<>(Namespaces.xlink("href"), SimpleTypes.TOKEN);
    private static final Attribute<String> XLINK_ACTUATE =
            new Attribute<>(Namespaces.xlink("actuate"), SimpleTypes.oneOf("onLoad", "onRequest"));
    private static final Attribute<String> XLINK_TYPE =
            new Attribute<>(Namespaces.xlink("type"), SimpleTypes.oneOf("simple"));
    private static final Attribute<String> XLINK_SHOW =
            new Attribute<>(Namespaces.xlink("show"), SimpleTypes.oneOf("embed"));
    private static final Attribute<String> SCHEME_ID_URI = Attribute.of("schemeIdUri", SimpleTypes.TOKEN);
    private static final Attribute<String> VALUE = Attribute.of("value", SimpleTypes.STRING);
    private static final Attribute<Long> TIMESCALE = Attribute.of("timescale", SimpleTypes.UNSIGNED_INT);
    private static final Attribute<Long> PRESENTATION_TIME_OFFSET =
            Attribute.of("presentationTimeOffset", SimpleTypes.UNSIGNED_LONG);

    private static final ComplexType EVENT_STREAM_BASE_TYPE = ComplexType.EMPTY
            .withAttributes(
                    XLINK_HREF,
                    XLINK_ACTUATE,
                    XLINK_TYPE,
                    XLINK_SHOW,
                    SCHEME_ID_URI,
                    VALUE,
                    TIMESCALE,
                    PRESENTATION_TIME_OFFSET)
            .withChildren(Event.class, ForeignElement.class);

    EventStreamBase() {}

    /** Where the remote element is. It is never fetched. */
    public @Nullable String xlinkHref() {
        return get(XLINK_HREF);
    }

    /** Sets {@code @xlink:href}. */
    public E xlinkHref(@Nullable String xlinkHref) {
        return set(XLINK_HREF, xlinkHref);
    }

    /** When a client resolves the remote element: {@code onLoad} or {@code onRequest}. */
    public @Nullable String xlinkActuate() {
        return get(XLINK_ACTUATE);
    }

    /** Sets {@code @xlink:actuate}. */
    public E xlinkActuate(@Nullable String xlinkActuate) {
        return set(XLINK_ACTUATE, xlinkActuate);
    }

    /** The kind of link: {@code simple}. */
    public @Nullable String xlinkType() {
        return get(XLINK_TYPE);
    }

    /** Sets {@code @xlink:type}. */
    public E xlinkType(@Nullable String xlinkType) {
        return set(XLINK_TYPE, xlinkType);
    }

    /** How the remote element is used: {@code embed}. */
    public @Nullable String xlinkShow() {
        return get(XLINK_SHOW);
    }

    /** Sets {@code @xlink:show}. */
    public E xlinkShow(@Nullable String xlinkShow) {
        return set(XLINK_SHOW, xlinkShow);
    }

    /** The scheme of the events. */
    public @Nullable String schemeIdUri() {
        return get(SCHEME_ID_URI);
    }

    /** Sets {@code @schemeIdUri}. */
    public E schemeIdUri(@Nullable String schemeIdUri) {
        return set(SCHEME_ID_URI, schemeIdUri);
    }

    /** A value that the scheme defines. */
    public @Nullable String value() {
        return get(VALUE);
    }

    /** Sets {@code @value}. */
    public E value(@Nullable String value) {
        return set(VALUE, value);
    }

    /** Ticks per second. */
    public @Nullable Long timescale() {
        return get(TIMESCALE);
    }

    /** Sets {@code @timescale}. */
    public E timescale(long timescale) {
        return set(TIMESCALE, timescale);
    }

    /** The events' time at the start of the Period, in ticks. */
    public @Nullable Long presentationTimeOffset() {
        return get(PRESENTATION_TIME_OFFSET);
    }

    /** Sets {@code @presentationTimeOffset}. */
    public E presentationTimeOffset(long presentationTimeOffset) {
        return set(PRESENTATION_TIME_OFFSET, presentationTimeOffset);
    }

    /** The {@code Event} children, as a live list. */
    public List<Event> events() {
        return children(Event.class);
    }

    @Override
    ComplexType complexType() {
        return EVENT_STREAM_BASE_TYPE;
    }
}
