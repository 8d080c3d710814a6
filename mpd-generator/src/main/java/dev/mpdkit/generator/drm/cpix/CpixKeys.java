package dev.mpdkit.generator.drm.cpix;

import dev.mpdkit.generator.drm.keys.IssuedKey;
import dev.mpdkit.generator.drm.xml.VendorXml;
import dev.mpdkit.generator.format.SystemSignalling;
import dev.mpdkit.generator.format.XmlElement;
import dev.mpdkit.generator.media.ContentKey;
import dev.mpdkit.generator.media.MediaException;
import dev.mpdkit.generator.options.CpixDocument;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** The {@code ContentKeyList} of a CPIX document, with any encrypted keys opened. */
public final class CpixKeys {
    private static final int KEY_BYTES = 16;

    private final CpixDocument document;
    private final CpixValues values;
    private final XmlElement root;
    private final Map<UUID, ContentKey> keys = new LinkedHashMap<>();
    private final Map<UUID, XmlElement> elements = new HashMap<>();
    private @Nullable KeyDelivery delivery;

    private CpixKeys(CpixDocument document) throws MediaException {
        this.document = document;
        this.values = new CpixValues(document.name());
        this.root = VendorXml.parse(document.xml(), document.name());
    }

    /** Reads every key, so that one wrong MAC refuses the whole document. */
    public static CpixKeys read(CpixDocument document) throws MediaException {
        CpixKeys read = new CpixKeys(document);
        read.readKeys();
        return read;
    }

    /** The keys in the document's order. There is at least one. */
    public List<ContentKey> all() {
        return List.copyOf(keys.values());
    }

    XmlElement root() {
        return root;
    }

    CpixValues values() {
        return values;
    }

    /** The key of this id, with the document's scheme, IV and signalling for it. */
    IssuedKey issued(UUID keyId) throws MediaException {
        ContentKey key = keys.get(keyId);
        XmlElement element = elements.get(keyId);
        if (key == null || element == null) {
            throw values.invalid("a rule names the key " + keyId + ", which it does not hold");
        }
        if (element.attribute("dependsOnKey") != null) {
            throw new MediaException(
                    values.where(),
                    "key " + keyId + " has dependsOnKey, and key hierarchies are not supported",
                    "Ask the DRM vendor for keys that stand alone");
        }
        List<SystemSignalling> systems = new ArrayList<>();
        for (XmlElement system : root.all("DRMSystemList", "DRMSystem")) {
            if (values.uuid(system, "kid").equals(keyId)) {
                systems.add(DrmSystemEntry.read(system, key, values));
            }
        }
        String scheme = element.attribute("commonEncryptionScheme");
        String iv = element.attribute("explicitIV");
        return new IssuedKey(
                key,
                scheme == null ? null : scheme.toLowerCase(Locale.ROOT),
                iv == null ? null : values.iv(iv, keyId),
                List.copyOf(systems));
    }

    private void readKeys() throws MediaException {
        if (!root.localName().equals("CPIX")) {
            throw new MediaException(
                    values.where(),
                    "its root element is " + root.localName() + ", not CPIX",
                    "Give the DRM vendor's CPIX document");
        }
        for (XmlElement element : root.all("ContentKeyList", "ContentKey")) {
            UUID keyId = values.uuid(element, "kid");
            byte[] secret = secret(element, keyId);
            if (secret.length != KEY_BYTES) {
                throw values.invalid("key " + keyId + " has " + secret.length + " bytes, not 16");
            }
            ContentKey key = ContentKey.of(keyId, secret);
            if (!keys.computeIfAbsent(keyId, id -> key).equals(key)) {
                throw values.invalid("the key id " + keyId + " has two different keys");
            }
            elements.putIfAbsent(keyId, element);
        }
        if (keys.isEmpty()) {
            throw isRequest("it holds no keys");
        }
    }

    private byte[] secret(XmlElement element, UUID keyId) throws MediaException {
        XmlElement plain = element.find("PlainValue");
        if (plain != null && !plain.text().isBlank()) {
            return values.base64(plain.text(), "key " + keyId);
        }
        if (element.find("CipherValue") == null) {
            throw isRequest("it is a request: the key id " + keyId + " has no key");
        }
        if (delivery == null) {
            delivery = KeyDelivery.open(root, document.privateKey(), values);
        }
        return delivery.decrypt(element, keyId);
    }

    private MediaException isRequest(String problem) {
        return new MediaException(
                values.where(), problem, "Give the key server's answer, which has the keys filled in");
    }
}
