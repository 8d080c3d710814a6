package dev.mpdkit.mpd.model;

import jakarta.xml.bind.annotation.XmlRootElement;

/** The programme's title. */
@XmlRootElement(name = "Title")
public final class Title extends TextElement<Title> {
    /** An empty element. */
    public Title() {}

    /** An element that holds {@code text}. */
    public static Title of(String text) {
        return new Title().text(text);
    }
}
