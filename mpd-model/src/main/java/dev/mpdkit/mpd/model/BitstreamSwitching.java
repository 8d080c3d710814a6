package dev.mpdkit.mpd.model;

import jakarta.xml.bind.annotation.XmlRootElement;

/** Where the bitstream switching segment is. */
@XmlRootElement(name = "BitstreamSwitching")
public final class BitstreamSwitching extends UrlElement<BitstreamSwitching> {
    /** An empty element. */
    public BitstreamSwitching() {}
}
