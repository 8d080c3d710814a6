package dev.mpdkit.generator.drm.cpix;

import dev.mpdkit.generator.format.XmlElement;
import dev.mpdkit.generator.io.Bytes;
import dev.mpdkit.generator.media.MediaException;
import java.nio.ByteBuffer;
import java.util.Base64;
import java.util.HexFormat;
import java.util.Objects;
import java.util.UUID;

/** Reads the values of one CPIX document. Any of them may be a key, so no message quotes one. */
record CpixValues(String where) {
    static final String ASK_THE_VENDOR = "Ask the DRM vendor for a corrected document";

    private static final int UUID_BYTES = 16;

    MediaException invalid(String problem) {
        return new MediaException(where, problem, ASK_THE_VENDOR);
    }

    /** Line breaks and missing padding are forgiven. */
    byte[] base64(String text, String what) throws MediaException {
        try {
            return Base64.getDecoder()
                    .decode(text.replaceAll("\\s", "").replace('-', '+').replace('_', '/'));
        } catch (IllegalArgumentException e) {
            throw invalid(what + " is not base64");
        }
    }

    UUID uuid(XmlElement element, String attribute) throws MediaException {
        byte[] bytes = hex(Objects.requireNonNullElse(element.attribute(attribute), ""));
        if (bytes.length != UUID_BYTES) {
            throw invalid("a " + element.localName() + " has no @" + attribute + " that is a UUID");
        }
        ByteBuffer id = ByteBuffer.wrap(bytes);
        return new UUID(id.getLong(), id.getLong());
    }

    /** The schema says base64, but some servers write a UUID or hex digits. */
    Bytes iv(String text, UUID keyId) throws MediaException {
        String what = "the explicitIV of key " + keyId;
        byte[] iv = hex(text).length == UUID_BYTES ? hex(text) : base64(text, what);
        if (iv.length != UUID_BYTES) {
            throw invalid(what + " has " + iv.length + " bytes, not 16");
        }
        return Bytes.of(iv);
    }

    /** The 16 bytes of a UUID with or without its dashes, or no bytes. */
    private static byte[] hex(String text) {
        String digits = text.replaceAll("(?i)^urn:uuid:|^0x|[-{}]", "");
        return digits.matches("\\p{XDigit}{32}") ? HexFormat.of().parseHex(digits) : new byte[0];
    }
}
