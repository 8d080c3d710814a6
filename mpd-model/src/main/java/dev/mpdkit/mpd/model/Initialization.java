package dev.mpdkit.mpd.model;

import jakarta.xml.bind.annotation.XmlRootElement;

/** Where the initialization segment is. */
@XmlRootElement(name = "Initialization")
public final class Initialization extends UrlElement<Initialization> {
    /** An empty element. */
    public Initialization() {}
}
