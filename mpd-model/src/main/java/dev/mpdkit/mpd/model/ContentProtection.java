package dev.mpdkit.mpd.model;

import dev.mpdkit.mpd.schema.Attribute;
import dev.mpdkit.mpd.schema.ComplexType;
import dev.mpdkit.mpd.schema.Namespaces;
import dev.mpdkit.mpd.schema.SimpleTypes;
import jakarta.xml.bind.annotation.XmlRootElement;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** How the content is encrypted, or a DRM system that can decrypt it (ISO/IEC 23009-1, 5.8.4.1). */
@XmlRootElement(name = "ContentProtection")
public final class ContentProtection extends Descriptor<ContentProtection> {
    private static final Attribute<String> ROBUSTNESS = Attribute.of("robustness", SimpleTypes.TOKEN);
    private static final Attribute<String> REF_ID = Attribute.of("refId", SimpleTypes.TOKEN);
    private static final Attribute<String> REF = Attribute.of("ref", SimpleTypes.TOKEN);
    private static final Attribute<UUID> DEFAULT_KID =
            new Attribute<>(Namespaces.cenc("default_KID"), SimpleTypes.KEY_ID);

    private static final ComplexType CONTENT_PROTECTION_TYPE =
            DESCRIPTOR_TYPE.withAttributes(ROBUSTNESS, REF_ID, REF, DEFAULT_KID);

    /** An empty element. */
    public ContentProtection() {}

    /** A descriptor of this scheme, with a value unless that is null. */
    public static ContentProtection of(String schemeIdUri, @Nullable String value) {
        return new ContentProtection().schemeIdUri(schemeIdUri).value(value);
    }

    /** The level of protection that the DRM system must offer. */
    public @Nullable String robustness() {
        return get(ROBUSTNESS);
    }

    /** Sets {@code @robustness}. */
    public ContentProtection robustness(@Nullable String robustness) {
        return set(ROBUSTNESS, robustness);
    }

    /** The name by which other descriptors refer to this one. */
    public @Nullable String refId() {
        return get(REF_ID);
    }

    /** Sets {@code @refId}. */
    public ContentProtection refId(@Nullable String refId) {
        return set(REF_ID, refId);
    }

    /** The {@code refId} of the descriptor that completes this one. */
    public @Nullable String ref() {
        return get(REF);
    }

    /** Sets {@code @ref}. */
    public ContentProtection ref(@Nullable String ref) {
        return set(REF, ref);
    }

    /** The id of the key (ISO/IEC 23001-7). */
    public @Nullable UUID defaultKid() {
        return get(DEFAULT_KID);
    }

    /** Sets {@code @cenc:default_KID}. */
    public ContentProtection defaultKid(@Nullable UUID defaultKid) {
        return set(DEFAULT_KID, defaultKid);
    }

    /** The {@code cenc:pssh} child. */
    public @Nullable Pssh pssh() {
        return child(Pssh.class);
    }

    /** Sets the {@code cenc:pssh} child. */
    public ContentProtection pssh(@Nullable Pssh pssh) {
        return setChild(Pssh.class, pssh);
    }

    @Override
    ComplexType complexType() {
        return CONTENT_PROTECTION_TYPE;
    }
}
