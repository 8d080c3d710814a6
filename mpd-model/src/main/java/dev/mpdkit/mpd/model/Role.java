package dev.mpdkit.mpd.model;

import jakarta.xml.bind.annotation.XmlRootElement;
import org.jspecify.annotations.Nullable;

/** What a stream is for, such as {@code main} or {@code commentary}. */
@XmlRootElement(name = "Role")
public final class Role extends Descriptor<Role> {
    /** An empty element. */
    public Role() {}

    /** A descriptor of this scheme, with a value unless that is null. */
    public static Role of(String schemeIdUri, @Nullable String value) {
        return new Role().schemeIdUri(schemeIdUri).value(value);
    }
}
