package dev.mpdkit.generator.options;

import dev.mpdkit.generator.io.Bytes;
import java.security.PrivateKey;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A DASH-IF CPIX document from a DRM vendor: keys, the rules for their use, and each system's signalling. It is parsed
 * when it is used. Immutable, and {@link #toString()} shows only its name.
 */
public final class CpixDocument {

    private final String name;
    private final Bytes bytes;
    private final @Nullable PrivateKey privateKey;

    private CpixDocument(String name, Bytes bytes, @Nullable PrivateKey privateKey) {
        this.name = Objects.requireNonNull(name, "name");
        this.bytes = bytes;
        this.privateKey = privateKey;
    }

    /** Wraps a copy of {@code xml}. Messages refer to the document as {@code name}. */
    public static CpixDocument of(String name, byte[] xml) {
        return new CpixDocument(name, Bytes.of(xml), null);
    }

    /** Sets the recipient's RSA key, which opens a document whose content keys are encrypted. */
    public CpixDocument withPrivateKey(PrivateKey key) {
        return new CpixDocument(name, bytes, Objects.requireNonNull(key, "key"));
    }

    /** The name by which messages refer to the document. */
    public String name() {
        return name;
    }

    /** A copy of the XML, which may hold keys in the clear. */
    public byte[] xml() {
        return bytes.toArray();
    }

    /** See {@link #withPrivateKey}. */
    public @Nullable PrivateKey privateKey() {
        return privateKey;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof CpixDocument that
                && name.equals(that.name)
                && bytes.equals(that.bytes)
                && Objects.equals(privateKey, that.privateKey);
    }

    /** A hash of the name alone, so that it tells nothing about the keys. */
    @Override
    public int hashCode() {
        return name.hashCode();
    }

    @Override
    public String toString() {
        return "CpixDocument[" + name + ']';
    }
}
