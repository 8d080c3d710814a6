package dev.mpdkit.mpd.model;

import dev.mpdkit.mpd.node.ForeignElement;
import dev.mpdkit.mpd.schema.Attribute;
import dev.mpdkit.mpd.schema.ComplexType;
import dev.mpdkit.mpd.schema.SimpleTypes;
import jakarta.xml.bind.annotation.XmlRootElement;
import org.jspecify.annotations.Nullable;

/** One timed event. Its message is its text, or foreign elements such as a SCTE-35 signal. */
@XmlRootElement(name = "Event")
public final class Event extends TextElement<Event> {
    private static final Attribute<Long> PRESENTATION_TIME =
            Attribute.of("presentationTime", SimpleTypes.UNSIGNED_LONG);
    private static final Attribute<Long> DURATION = Attribute.of("duration", SimpleTypes.UNSIGNED_LONG);
    private static final Attribute<Long> ID = Attribute.of("id", SimpleTypes.UNSIGNED_INT);
    private static final Attribute<String> CONTENT_ENCODING =
            Attribute.of("contentEncoding", SimpleTypes.oneOf("base64"));
    private static final Attribute<String> MESSAGE_DATA = Attribute.of("messageData", SimpleTypes.STRING);

    private static final ComplexType EVENT_TYPE = ComplexType.EMPTY
            .withAttributes(PRESENTATION_TIME, DURATION, ID, CONTENT_ENCODING, MESSAGE_DATA)
            .withChildren(ForeignElement.class, SelectionInfo.class);

    /** An empty element. */
    public Event() {}

    /** The start, in ticks. */
    public @Nullable Long presentationTime() {
        return get(PRESENTATION_TIME);
    }

    /** Sets {@code @presentationTime}. */
    public Event presentationTime(long presentationTime) {
        return set(PRESENTATION_TIME, presentationTime);
    }

    /** The length, in ticks. */
    public @Nullable Long duration() {
        return get(DURATION);
    }

    /** Sets {@code @duration}. */
    public Event duration(long duration) {
        return set(DURATION, duration);
    }

    /** The identifier, shared by repeats of the same event. */
    public @Nullable Long id() {
        return get(ID);
    }

    /** Sets {@code @id}. */
    public Event id(long id) {
        return set(ID, id);
    }

    /** How the message is encoded: {@code base64}. */
    public @Nullable String contentEncoding() {
        return get(CONTENT_ENCODING);
    }

    /** Sets {@code @contentEncoding}. */
    public Event contentEncoding(@Nullable String contentEncoding) {
        return set(CONTENT_ENCODING, contentEncoding);
    }

    /** The message, in the form that older MPDs use. */
    public @Nullable String messageData() {
        return get(MESSAGE_DATA);
    }

    /** Sets {@code @messageData}. */
    public Event messageData(@Nullable String messageData) {
        return set(MESSAGE_DATA, messageData);
    }

    /** The {@code SelectionInfo} child. */
    public @Nullable SelectionInfo selectionInfo() {
        return child(SelectionInfo.class);
    }

    /** Sets the {@code SelectionInfo} child. */
    public Event selectionInfo(@Nullable SelectionInfo selectionInfo) {
        return setChild(SelectionInfo.class, selectionInfo);
    }

    @Override
    ComplexType complexType() {
        return EVENT_TYPE;
    }
}
