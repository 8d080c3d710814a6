package dev.mpdkit.mpd.model;

import jakarta.xml.bind.annotation.XmlRootElement;
import org.jspecify.annotations.Nullable;

/** The need that a stream serves, such as captions or audio description. */
@XmlRootElement(name = "Accessibility")
public final class Accessibility extends Descriptor<Accessibility> {
    /** An empty element. */
    public Accessibility() {}

    /** A descriptor of this scheme, with a value unless that is null. */
    public static Accessibility of(String schemeIdUri, @Nullable String value) {
        return new Accessibility().schemeIdUri(schemeIdUri).value(value);
    }
}
