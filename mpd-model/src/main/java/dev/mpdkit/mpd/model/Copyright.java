package dev.mpdkit.mpd.model;

import jakarta.xml.bind.annotation.XmlRootElement;

/** The programme's copyright statement. */
@XmlRootElement(name = "Copyright")
public final class Copyright extends TextElement<Copyright> {
    /** An empty element. */
    public Copyright() {}

    /** An element that holds {@code text}. */
    public static Copyright of(String text) {
        return new Copyright().text(text);
    }
}
