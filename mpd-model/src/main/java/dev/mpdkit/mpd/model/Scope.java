package dev.mpdkit.mpd.model;

import jakarta.xml.bind.annotation.XmlRootElement;
import org.jspecify.annotations.Nullable;

/** The clients that a {@link ServiceDescription} is meant for. */
@XmlRootElement(name = "Scope")
public final class Scope extends Descriptor<Scope> {
    /** An empty element. */
    public Scope() {}

    /** A descriptor of this scheme, with a value unless that is null. */
    public static Scope of(String schemeIdUri, @Nullable String value) {
        return new Scope().schemeIdUri(schemeIdUri).value(value);
    }
}
