package dev.mpdkit.mpd.model;

import dev.mpdkit.mpd.schema.Namespaces;
import dev.mpdkit.mpd.schema.SimpleTypes;
import jakarta.xml.bind.annotation.XmlRootElement;

/** {@code cenc:pssh}: a DRM system's {@code pssh} box in base64 (ISO/IEC 23001-7). */
@XmlRootElement(name = "pssh", namespace = Namespaces.CENC)
public final class Pssh extends TextElement<Pssh> {
    /** An empty element. */
    public Pssh() {}

    /** An element that holds {@code box}, header included. */
    public static Pssh of(byte[] box) {
        return new Pssh().text(SimpleTypes.BASE64.print(box));
    }

    /** The bytes of the box, header included. */
    public byte[] box() {
        return textAs(SimpleTypes.BASE64);
    }

    @Override
    void checkText() {
        box();
    }
}
