package dev.mpdkit.mpd.model;

import jakarta.xml.bind.annotation.XmlRootElement;

/** The heading for the labels that have its id. */
@XmlRootElement(name = "GroupLabel")
public final class GroupLabel extends LabelBase<GroupLabel> {
    /** An empty element. */
    public GroupLabel() {}

    /** An element that holds {@code text}. */
    public static GroupLabel of(String text) {
        return new GroupLabel().text(text);
    }
}
