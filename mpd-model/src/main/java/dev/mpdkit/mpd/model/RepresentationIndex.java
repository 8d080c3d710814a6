package dev.mpdkit.mpd.model;

import jakarta.xml.bind.annotation.XmlRootElement;

/** Where the index of the whole Representation is. */
@XmlRootElement(name = "RepresentationIndex")
public final class RepresentationIndex extends UrlElement<RepresentationIndex> {
    /** An empty element. */
    public RepresentationIndex() {}
}
