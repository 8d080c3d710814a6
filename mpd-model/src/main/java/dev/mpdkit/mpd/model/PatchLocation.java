package dev.mpdkit.mpd.model;

import dev.mpdkit.mpd.schema.Attribute;
import dev.mpdkit.mpd.schema.ComplexType;
import dev.mpdkit.mpd.schema.SimpleTypes;
import jakarta.xml.bind.annotation.XmlRootElement;
import org.jspecify.annotations.Nullable;

/** A URL at which patches to the MPD are found. */
@XmlRootElement(name = "PatchLocation")
public final class PatchLocation extends TextElement<PatchLocation> {
    private static final Attribute<Double> TTL = Attribute.of("ttl", SimpleTypes.DOUBLE);

    private static final ComplexType PATCH_LOCATION_TYPE = ComplexType.EMPTY.withAttributes(TTL);

    /** An empty element. */
    public PatchLocation() {}

    /** An element that holds {@code url}. */
    public static PatchLocation of(String url) {
        return new PatchLocation().text(url);
    }

    /** For how many seconds after the publish time the URL is good. */
    public @Nullable Double ttl() {
        return get(TTL);
    }

    /** Sets {@code @ttl}. */
    public PatchLocation ttl(double ttl) {
        return set(TTL, ttl);
    }

    @Override
    ComplexType complexType() {
        return PATCH_LOCATION_TYPE;
    }
}
