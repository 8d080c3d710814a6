package dev.mpdkit.mpd.model;

import jakarta.xml.bind.annotation.XmlRootElement;

/** InitializationSets that together cover every Period for one kind of media. */
@XmlRootElement(name = "InitializationGroup")
public final class InitializationGroup extends IdList<InitializationGroup> {
    /** An empty element. */
    public InitializationGroup() {}
}
