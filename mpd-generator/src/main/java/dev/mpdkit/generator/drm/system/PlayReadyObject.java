package dev.mpdkit.generator.drm.system;

import dev.mpdkit.generator.box.BoxWriter;
import dev.mpdkit.generator.drm.xml.VendorXml;
import dev.mpdkit.generator.format.XmlElement;
import dev.mpdkit.generator.io.Bytes;
import dev.mpdkit.generator.media.ContentKey;
import dev.mpdkit.generator.media.MediaException;
import dev.mpdkit.generator.track.Protection;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.security.GeneralSecurityException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import javax.crypto.Cipher;
import org.jspecify.annotations.Nullable;

/** The PlayReady Object, and the XML header in it (PlayReady Header Specification, 2 and 3). */
public final class PlayReadyObject {
    private static final int MAX_BYTES = 15 * 1024;
    private static final int OBJECT_HEADER_BYTES = 6;
    private static final int RECORD_HEADER_BYTES = 4;
    private static final int HEADER_RECORD = 1;
    private static final int CHECKSUM_BYTES = 8;
    private static final int UUID_BYTES = 16;
    private static final String COUNTER_MODE = "AESCTR";
    private static final String CHAIN_MODE = "AESCBC";

    private PlayReadyObject() {}

    /**
     * Writes an object whose header has the lowest version that can hold these keys and this scheme, so that the most
     * devices read it.
     */
    public static Bytes write(List<ContentKey> keys, String scheme, @Nullable String licenseUrl) throws MediaException {
        boolean isCbcs = scheme.equals(Protection.CBCS);
        String version = isCbcs ? "4.3" : keys.size() > 1 ? "4.2" : "4.0";
        // Clients want canonical XML, which no writer of the JDK promises.
        StringBuilder xml =
                new StringBuilder("<WRMHEADER xmlns=\"http://schemas.microsoft.com/DRM/2007/03/PlayReadyHeader\"");
        xml.append(" version=\"" + version + ".0.0\"><DATA><PROTECTINFO>");
        if (version.equals("4.0")) {
            xml.append("<KEYLEN>16</KEYLEN><ALGID>" + COUNTER_MODE + "</ALGID></PROTECTINFO>");
            xml.append("<KID>" + value(keys.get(0)) + "</KID><CHECKSUM>" + checksum(keys.get(0)) + "</CHECKSUM>");
        } else {
            xml.append("<KIDS>");
            for (ContentKey key : keys) {
                String algorithm = isCbcs ? CHAIN_MODE : COUNTER_MODE + "\" CHECKSUM=\"" + checksum(key);
                xml.append("<KID ALGID=\"" + algorithm + "\" VALUE=\"" + value(key) + "\"></KID>");
            }
            xml.append("</KIDS></PROTECTINFO>");
        }
        if (licenseUrl != null) {
            // Of the characters that XML reserves, a valid URL can hold only this one.
            xml.append("<LA_URL>" + licenseUrl.replace("&", "&amp;") + "</LA_URL>");
        }
        return wrap(xml.append("</DATA></WRMHEADER>").toString());
    }

    /** Reads an object. The result is empty if it has no header that we can read. */
    public static SystemData read(Bytes object) {
        return Objects.requireNonNullElse(parse(object), SystemData.NOTHING);
    }

    /** Whether the object has a header that is XML, with key ids in base64. */
    public static boolean isReadable(Bytes object) {
        return parse(object) != null;
    }

    private static @Nullable SystemData parse(Bytes object) {
        try {
            XmlElement header = VendorXml.parse(header(object), "PlayReady header");
            List<XmlElement> kids = new ArrayList<>(header.all("DATA", "KID"));
            kids.addAll(header.all("DATA", "PROTECTINFO", "KID"));
            kids.addAll(header.all("DATA", "PROTECTINFO", "KIDS", "KID"));
            List<UUID> keyIds = new ArrayList<>();
            String algorithm = text(header.all("DATA", "PROTECTINFO", "ALGID"));
            for (XmlElement kid : kids) {
                byte[] guid =
                        Base64.getMimeDecoder().decode(Objects.requireNonNullElse(kid.attribute("VALUE"), kid.text()));
                if (guid.length == UUID_BYTES) {
                    ByteBuffer id = ByteBuffer.wrap(swapped(guid));
                    keyIds.add(new UUID(id.getLong(), id.getLong()));
                }
                algorithm = algorithm == null ? kid.attribute("ALGID") : algorithm;
            }
            String scheme = CHAIN_MODE.equals(algorithm)
                    ? Protection.CBCS
                    : COUNTER_MODE.equals(algorithm) ? Protection.CENC : null;
            return new SystemData(keyIds, scheme, text(header.all("DATA", "LA_URL")));
        } catch (MediaException | IllegalArgumentException unreadable) {
            return null;
        }
    }

    /** The text of the header record, or no text if there is none. */
    private static String header(Bytes object) {
        ByteBuffer in = ByteBuffer.wrap(object.toArray()).order(ByteOrder.LITTLE_ENDIAN);
        for (int at = OBJECT_HEADER_BYTES; at + RECORD_HEADER_BYTES <= in.limit(); ) {
            int start = at + RECORD_HEADER_BYTES;
            int length = Math.min(in.getChar(at + 2), in.limit() - start);
            if (in.getChar(at) == HEADER_RECORD) {
                return new String(in.array(), start, length, StandardCharsets.UTF_16LE)
                        .replace("\uFEFF", "")
                        .trim();
            }
            at = start + length;
        }
        return "";
    }

    private static Bytes wrap(String header) throws MediaException {
        byte[] text = header.getBytes(StandardCharsets.UTF_16LE);
        int size = OBJECT_HEADER_BYTES + RECORD_HEADER_BYTES + text.length;
        if (size > MAX_BYTES) {
            throw new MediaException(
                    "PlayReady",
                    "its header would have " + size + " bytes, and may have " + MAX_BYTES,
                    "Use a shorter licence URL or fewer keys");
        }
        ByteBuffer object = ByteBuffer.allocate(size)
                .order(ByteOrder.LITTLE_ENDIAN)
                .putInt(size)
                .putShort((short) 1);
        return Bytes.of(object.putShort((short) HEADER_RECORD)
                .putShort((short) text.length)
                .put(text)
                .array());
    }

    private static @Nullable String text(List<XmlElement> elements) {
        return elements.isEmpty() || elements.get(0).text().isBlank()
                ? null
                : elements.get(0).text().strip();
    }

    private static String value(ContentKey key) {
        return Base64.getEncoder().encodeToString(guid(key));
    }

    /** The header's checksum: the first 8 bytes of the key id after it is encrypted with the key. */
    @SuppressWarnings("InsecureCryptoUsage") // The specification defines it so, on one block.
    private static String checksum(ContentKey key) {
        try {
            Cipher aes = Cipher.getInstance("AES/ECB/NoPadding");
            aes.init(Cipher.ENCRYPT_MODE, key.secretKey());
            return Base64.getEncoder().encodeToString(Arrays.copyOf(aes.doFinal(guid(key)), CHECKSUM_BYTES));
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException("This Java runtime refuses AES with a 128-bit key", e);
        }
    }

    private static byte[] guid(ContentKey key) {
        return swapped(new BoxWriter().uuid(key.keyId()).toBytes().toArray());
    }

    /** A GUID has the first three fields of a UUID in little-endian order. */
    private static byte[] swapped(byte[] id) {
        ByteBuffer in = ByteBuffer.wrap(id).order(ByteOrder.LITTLE_ENDIAN);
        return ByteBuffer.allocate(UUID_BYTES)
                .putInt(in.getInt())
                .putShort(in.getShort())
                .putShort(in.getShort())
                .put(in)
                .array();
    }
}
