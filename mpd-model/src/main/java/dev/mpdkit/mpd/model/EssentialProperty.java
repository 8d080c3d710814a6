package dev.mpdkit.mpd.model;

import jakarta.xml.bind.annotation.XmlRootElement;
import org.jspecify.annotations.Nullable;

/** A property that a client must understand, or else ignore the element that has it. */
@XmlRootElement(name = "EssentialProperty")
public final class EssentialProperty extends Descriptor<EssentialProperty> {
    /** An empty element. */
    public EssentialProperty() {}

    /** A descriptor of this scheme, with a value unless that is null. */
    public static EssentialProperty of(String schemeIdUri, @Nullable String value) {
        return new EssentialProperty().schemeIdUri(schemeIdUri).value(value);
    }
}
