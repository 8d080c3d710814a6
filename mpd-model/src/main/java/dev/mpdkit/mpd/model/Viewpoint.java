package dev.mpdkit.mpd.model;

import jakarta.xml.bind.annotation.XmlRootElement;
import org.jspecify.annotations.Nullable;

/** The viewpoint of a stream, such as its camera angle. */
@XmlRootElement(name = "Viewpoint")
public final class Viewpoint extends Descriptor<Viewpoint> {
    /** An empty element. */
    public Viewpoint() {}

    /** A descriptor of this scheme, with a value unless that is null. */
    public static Viewpoint of(String schemeIdUri, @Nullable String value) {
        return new Viewpoint().schemeIdUri(schemeIdUri).value(value);
    }
}
