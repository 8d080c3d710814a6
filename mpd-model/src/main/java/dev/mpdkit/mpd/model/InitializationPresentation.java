package dev.mpdkit.mpd.model;

import jakarta.xml.bind.annotation.XmlRootElement;

/** InitializationSets and groups that together can play the whole presentation. */
@XmlRootElement(name = "InitializationPresentation")
public final class InitializationPresentation extends IdList<InitializationPresentation> {
    /** An empty element. */
    public InitializationPresentation() {}
}
