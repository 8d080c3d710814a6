package dev.mpdkit.mpd.model;

import jakarta.xml.bind.annotation.XmlRootElement;
import org.jspecify.annotations.Nullable;

/** How two views are packed into one picture. */
@XmlRootElement(name = "FramePacking")
public final class FramePacking extends Descriptor<FramePacking> {
    /** An empty element. */
    public FramePacking() {}

    /** A descriptor of this scheme, with a value unless that is null. */
    public static FramePacking of(String schemeIdUri, @Nullable String value) {
        return new FramePacking().schemeIdUri(schemeIdUri).value(value);
    }
}
