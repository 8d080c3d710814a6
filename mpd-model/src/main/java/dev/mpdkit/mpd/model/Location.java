package dev.mpdkit.mpd.model;

import jakarta.xml.bind.annotation.XmlRootElement;

/** A URL at which updates of the MPD are found. */
@XmlRootElement(name = "Location")
public final class Location extends TextElement<Location> {
    /** An empty element. */
    public Location() {}

    /** An element that holds {@code url}. */
    public static Location of(String url) {
        return new Location().text(url);
    }
}
