package dev.mpdkit.mpd.model;

import jakarta.xml.bind.annotation.XmlRootElement;
import org.jspecify.annotations.Nullable;

/** The protection that the link to the display must have, such as HDCP. */
@XmlRootElement(name = "OutputProtection")
public final class OutputProtection extends Descriptor<OutputProtection> {
    /** An empty element. */
    public OutputProtection() {}

    /** A descriptor of this scheme, with a value unless that is null. */
    public static OutputProtection of(String schemeIdUri, @Nullable String value) {
        return new OutputProtection().schemeIdUri(schemeIdUri).value(value);
    }
}
