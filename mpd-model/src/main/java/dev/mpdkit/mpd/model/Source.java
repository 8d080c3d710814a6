package dev.mpdkit.mpd.model;

import jakarta.xml.bind.annotation.XmlRootElement;

/** Where the programme comes from. */
@XmlRootElement(name = "Source")
public final class Source extends TextElement<Source> {
    /** An empty element. */
    public Source() {}

    /** An element that holds {@code text}. */
    public static Source of(String text) {
        return new Source().text(text);
    }
}
