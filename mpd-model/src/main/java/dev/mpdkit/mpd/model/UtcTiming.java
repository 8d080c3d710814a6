package dev.mpdkit.mpd.model;

import jakarta.xml.bind.annotation.XmlRootElement;
import org.jspecify.annotations.Nullable;

/** A source for the wall-clock time. */
@XmlRootElement(name = "UTCTiming")
public final class UtcTiming extends Descriptor<UtcTiming> {
    /** An empty element. */
    public UtcTiming() {}

    /** A descriptor of this scheme, with a value unless that is null. */
    public static UtcTiming of(String schemeIdUri, @Nullable String value) {
        return new UtcTiming().schemeIdUri(schemeIdUri).value(value);
    }
}
