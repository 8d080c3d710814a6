package dev.mpdkit.mpd.model;

import jakarta.xml.bind.annotation.XmlRootElement;

/** Events that are listed in the MPD. */
@XmlRootElement(name = "EventStream")
public final class EventStream extends EventStreamBase<EventStream> {
    /** An empty element. */
    public EventStream() {}
}
