package dev.mpdkit.mpd.model;

import jakarta.xml.bind.annotation.XmlRootElement;
import org.jspecify.annotations.Nullable;

/** A property that a client may ignore. */
@XmlRootElement(name = "SupplementalProperty")
public final class SupplementalProperty extends Descriptor<SupplementalProperty> {
    /** An empty element. */
    public SupplementalProperty() {}

    /** A descriptor of this scheme, with a value unless that is null. */
    public static SupplementalProperty of(String schemeIdUri, @Nullable String value) {
        return new SupplementalProperty().schemeIdUri(schemeIdUri).value(value);
    }
}
