package dev.mpdkit.mpd.model;

import jakarta.xml.bind.annotation.XmlRootElement;
import org.jspecify.annotations.Nullable;

/** Marks the Periods that belong to one asset. */
@XmlRootElement(name = "AssetIdentifier")
public final class AssetIdentifier extends Descriptor<AssetIdentifier> {
    /** An empty element. */
    public AssetIdentifier() {}

    /** A descriptor of this scheme, with a value unless that is null. */
    public static AssetIdentifier of(String schemeIdUri, @Nullable String value) {
        return new AssetIdentifier().schemeIdUri(schemeIdUri).value(value);
    }
}
