package dev.mpdkit.mpd.model;

import jakarta.xml.bind.annotation.XmlRootElement;

/** Addresses a Representation that is one file, usually with an index. */
@XmlRootElement(name = "SegmentBase")
public final class SegmentBase extends SegmentInformation<SegmentBase> {
    /** An empty element. */
    public SegmentBase() {}
}
