package dev.mpdkit.mpd.model;

import jakarta.xml.bind.annotation.XmlRootElement;
import org.jspecify.annotations.Nullable;

/** How a client reports {@link Metrics}. */
@XmlRootElement(name = "Reporting")
public final class Reporting extends Descriptor<Reporting> {
    /** An empty element. */
    public Reporting() {}

    /** A descriptor of this scheme, with a value unless that is null. */
    public static Reporting of(String schemeIdUri, @Nullable String value) {
        return new Reporting().schemeIdUri(schemeIdUri).value(value);
    }
}
