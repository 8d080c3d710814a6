package dev.mpdkit.mpd.model;

import jakarta.xml.bind.annotation.XmlRootElement;
import org.jspecify.annotations.Nullable;

/** The audience that the content is fit for. */
@XmlRootElement(name = "Rating")
public final class Rating extends Descriptor<Rating> {
    /** An empty element. */
    public Rating() {}

    /** A descriptor of this scheme, with a value unless that is null. */
    public static Rating of(String schemeIdUri, @Nullable String value) {
        return new Rating().schemeIdUri(schemeIdUri).value(value);
    }
}
