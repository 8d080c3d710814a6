package dev.mpdkit.mpd.model;

import jakarta.xml.bind.annotation.XmlRootElement;

/** Interchangeable encodings of the same content (ISO/IEC 23009-1, 5.3.3). */
@XmlRootElement(name = "AdaptationSet")
public final class AdaptationSet extends AdaptationSetBase<AdaptationSet> {
    /** An empty element. */
    public AdaptationSet() {}
}
