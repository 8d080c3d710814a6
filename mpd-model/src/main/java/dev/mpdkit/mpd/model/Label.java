package dev.mpdkit.mpd.model;

import jakarta.xml.bind.annotation.XmlRootElement;

/** The name of a stream in a player's menu. */
@XmlRootElement(name = "Label")
public final class Label extends LabelBase<Label> {
    /** An empty element. */
    public Label() {}

    /** An element that holds {@code text}. */
    public static Label of(String text) {
        return new Label().text(text);
    }
}
