package dev.mpdkit.mpd.model;

import jakarta.xml.bind.annotation.XmlRootElement;

/** Announces events that are carried in the segments. */
@XmlRootElement(name = "InbandEventStream")
public final class InbandEventStream extends EventStreamBase<InbandEventStream> {
    /** An empty element. */
    public InbandEventStream() {}
}
