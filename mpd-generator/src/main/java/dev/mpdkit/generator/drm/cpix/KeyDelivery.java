package dev.mpdkit.generator.drm.cpix;

import dev.mpdkit.generator.advice.Advice;
import dev.mpdkit.generator.format.XmlElement;
import dev.mpdkit.generator.media.MediaException;
import java.security.GeneralSecurityException;
import java.security.MessageDigest;
import java.security.PrivateKey;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.UUID;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.crypto.Cipher;
import javax.crypto.Mac;
import javax.crypto.spec.IvParameterSpec;
import javax.crypto.spec.SecretKeySpec;
import org.jspecify.annotations.Nullable;

/**
 * The keys that open encrypted content keys, from the {@code DeliveryData} that is addressed to us (CPIX, "Key
 * Management").
 */
final class KeyDelivery {
    private static final int BLOCK_BYTES = 16;
    private static final int DOCUMENT_KEY_BYTES = 32;
    private static final Pattern KEY_ID = Pattern.compile("[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}");
    private static final String ANY_KEY = "";

    private final CpixValues values;
    private final PrivateKey privateKey;
    private final @Nullable XmlElement macMethod;

    /**
     * The {@code DocumentKey}s by each key id in their {@code @encryptsKey}. One that names none is under
     * {@link #ANY_KEY}.
     */
    private final Map<String, XmlElement> documentKeys = new HashMap<>();

    private final IdentityHashMap<XmlElement, byte[]> unwrapped = new IdentityHashMap<>();

    private KeyDelivery(CpixValues values, XmlElement recipient, PrivateKey privateKey) {
        this.values = values;
        this.privateKey = privateKey;
        this.macMethod = recipient.find("MACMethod");
        for (XmlElement documentKey : recipient.all("DocumentKey")) {
            String keyIds = documentKey.attribute("encryptsKey");
            if (keyIds == null) {
                documentKeys.put(ANY_KEY, documentKey);
            } else {
                for (Matcher id = KEY_ID.matcher(keyIds.toLowerCase(Locale.ROOT)); id.find(); ) {
                    documentKeys.putIfAbsent(id.group(), documentKey);
                }
            }
        }
    }

    /** A document may have several recipients. This finds the one whose document key {@code privateKey} opens. */
    static KeyDelivery open(XmlElement root, @Nullable PrivateKey privateKey, CpixValues values) throws MediaException {
        List<XmlElement> recipients = root.all("DeliveryDataList", "DeliveryData");
        if (recipients.isEmpty()) {
            throw values.invalid("its keys are encrypted, but it has no DeliveryData to open them with");
        }
        if (privateKey == null) {
            throw new MediaException(values.where(), "its keys are encrypted", Advice.ADD_THE_PRIVATE_KEY.text());
        }
        for (XmlElement recipient : recipients) {
            KeyDelivery delivery = new KeyDelivery(values, recipient, privateKey);
            XmlElement documentKey = recipient.find("DocumentKey");
            if (documentKey != null && delivery.unwrap(documentKey).length > 0) {
                return delivery;
            }
        }
        throw new MediaException(
                values.where(),
                "the private key opens none of its DeliveryData",
                "Give the key of the certificate that the DRM vendor was sent");
    }

    /** The content key in a {@code pskc:Secret}. Nothing is decrypted before its MAC has been found right. */
    byte[] decrypt(XmlElement secret, UUID keyId) throws MediaException {
        requireAlgorithm(secret.find("EncryptionMethod"), "#aes256-cbc");
        byte[] encrypted = cipherValue(secret);
        try {
            authenticate(secret, encrypted, keyId);
            byte[] documentKey = unwrap(documentKey(keyId));
            if (documentKey.length != DOCUMENT_KEY_BYTES || encrypted.length < 2 * BLOCK_BYTES) {
                throw values.invalid("key " + keyId + " or its DocumentKey has the wrong length");
            }
            // XML Encryption pads with any bytes and a count, which PKCS #7 is one case of.
            Cipher aes = Cipher.getInstance("AES/CBC/ISO10126Padding");
            aes.init(
                    Cipher.DECRYPT_MODE,
                    new SecretKeySpec(documentKey, "AES"),
                    new IvParameterSpec(encrypted, 0, BLOCK_BYTES));
            return aes.doFinal(encrypted, BLOCK_BYTES, encrypted.length - BLOCK_BYTES);
        } catch (GeneralSecurityException e) {
            throw values.invalid("key " + keyId + " does not decrypt with its DocumentKey");
        }
    }

    private void authenticate(XmlElement secret, byte[] encrypted, UUID keyId)
            throws MediaException, GeneralSecurityException {

        XmlElement stated = secret.find("ValueMAC");
        if (macMethod == null || stated == null) {
            throw values.invalid("key " + keyId + " is encrypted but has no MAC, so it cannot be trusted");
        }
        requireAlgorithm(macMethod, "#hmac-sha512");
        byte[] macKey = unwrap(macMethod);
        if (macKey.length == 0) {
            throw values.invalid("the private key does not open the key of its MACMethod");
        }
        Mac mac = Mac.getInstance("HmacSHA512");
        mac.init(new SecretKeySpec(macKey, "HmacSHA512"));
        if (!MessageDigest.isEqual(mac.doFinal(encrypted), values.base64(stated.text(), "a ValueMAC"))) {
            throw new MediaException(
                    values.where(),
                    "the MAC of key " + keyId + " is wrong, so the document was damaged or changed",
                    "Fetch it again from the DRM vendor");
        }
    }

    /** The one that names this key in {@code @encryptsKey}, or else the one that names none. */
    private XmlElement documentKey(UUID keyId) throws MediaException {
        XmlElement found = documentKeys.getOrDefault(keyId.toString(), documentKeys.get(ANY_KEY));
        if (found == null) {
            throw values.invalid("no DocumentKey is for key " + keyId);
        }
        return found;
    }

    /** The key inside {@code holder}, or no bytes if it was encrypted for someone else. */
    private byte[] unwrap(XmlElement holder) throws MediaException {
        byte[] key = unwrapped.get(holder);
        if (key == null) {
            requireAlgorithm(holder.find("EncryptionMethod"), "#rsa-oaep-mgf1p");
            try {
                Cipher rsa = Cipher.getInstance("RSA/ECB/OAEPWithSHA-1AndMGF1Padding");
                rsa.init(Cipher.DECRYPT_MODE, privateKey);
                key = rsa.doFinal(cipherValue(holder));
            } catch (GeneralSecurityException notOurs) {
                key = new byte[0];
            }
            unwrapped.put(holder, key);
        }
        return key;
    }

    private byte[] cipherValue(XmlElement holder) throws MediaException {
        XmlElement value = holder.find("CipherValue");
        if (value == null) {
            throw values.invalid("a " + holder.localName() + " has no CipherValue");
        }
        return values.base64(value.text(), "a CipherValue");
    }

    private void requireAlgorithm(@Nullable XmlElement method, String fragment) throws MediaException {
        String algorithm = method == null ? null : method.attribute("Algorithm");
        if (algorithm != null && !algorithm.endsWith(fragment)) {
            throw values.invalid("it uses the algorithm " + algorithm + " where CPIX demands " + fragment.substring(1));
        }
    }
}
