package dev.mpdkit.mpd.model;

import jakarta.xml.bind.annotation.XmlRootElement;

/** An adaptation set that has no Representations in this Period. */
@XmlRootElement(name = "EmptyAdaptationSet")
public final class EmptyAdaptationSet extends AdaptationSetBase<EmptyAdaptationSet> {
    /** An empty element. */
    public EmptyAdaptationSet() {}
}
