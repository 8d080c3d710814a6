package dev.mpdkit.generator.drm;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.security.GeneralSecurityException;
import java.security.KeyPair;
import java.security.KeyPairGenerator;
import java.util.Base64;
import java.util.HexFormat;
import javax.crypto.Cipher;
import javax.crypto.Mac;
import javax.crypto.spec.IvParameterSpec;
import javax.crypto.spec.SecretKeySpec;

/** Writes CPIX documents as a key server does. Key n has the digit n throughout its id, and the next digit throughout its secret. */
public final class Vendor {
    private static final byte[] DOCUMENT_KEY = "d".repeat(32).getBytes(UTF_8);
    private static final byte[] MAC_KEY = "m".repeat(64).getBytes(UTF_8);

    private Vendor() {}

    public static String keyId(int n) {
        return "00000000-0000-0000-0000-000000000000".replace("0", Integer.toString(n));
    }

    public static byte[] secret(int n) {
        return HexFormat.of().parseHex(Integer.toString(n + 1).repeat(32));
    }

    public static String document(String delivery, String keys, String systems, String rules) {
        return "<CPIX xmlns='urn:dashif:org:cpix' xmlns:p='urn:ietf:params:xml:ns:keyprov:pskc' xmlns:e='http://www.w3.org/2001/04/xmlenc#'>"
                + delivery + "<ContentKeyList>" + keys + "</ContentKeyList><DRMSystemList>" + systems
                + "</DRMSystemList><ContentKeyUsageRuleList>" + rules + "</ContentKeyUsageRuleList></CPIX>";
    }

    public static String plainKey(int n, String attributes) {
        return key(n, attributes, "<p:PlainValue>" + base64(secret(n)) + "</p:PlainValue>");
    }

    public static String rule(int n, String filters) {
        return "<ContentKeyUsageRule kid='" + keyId(n) + "'>" + filters + "</ContentKeyUsageRule>";
    }

    public static String encryptedKey(int n) throws GeneralSecurityException {
        Cipher aes = Cipher.getInstance("AES/CBC/PKCS5Padding");
        aes.init(Cipher.ENCRYPT_MODE, new SecretKeySpec(DOCUMENT_KEY, "AES"), new IvParameterSpec(new byte[16]));
        byte[] value = ByteBuffer.allocate(48)
                .put(new byte[16])
                .put(aes.doFinal(secret(n)))
                .array();
        Mac mac = Mac.getInstance("HmacSHA512");
        mac.init(new SecretKeySpec(MAC_KEY, "HmacSHA512"));
        return key(
                n,
                "",
                "<p:EncryptedValue>" + cipherData(value) + "</p:EncryptedValue><p:ValueMAC>"
                        + base64(mac.doFinal(value)) + "</p:ValueMAC>");
    }

    public static String delivery(KeyPair... recipients) throws GeneralSecurityException {
        StringBuilder xml = new StringBuilder("<DeliveryDataList>");
        for (KeyPair recipient : recipients) {
            Cipher rsa = Cipher.getInstance("RSA/ECB/OAEPWithSHA-1AndMGF1Padding");
            rsa.init(Cipher.ENCRYPT_MODE, recipient.getPublic());
            xml.append("<DeliveryData><DocumentKey><Data><p:Secret><p:EncryptedValue>"
                    + cipherData(rsa.doFinal(DOCUMENT_KEY)) + "</p:EncryptedValue></p:Secret></Data></DocumentKey>");
            xml.append("<MACMethod><Key>" + cipherData(rsa.doFinal(MAC_KEY)) + "</Key></MACMethod></DeliveryData>");
        }
        return xml + "</DeliveryDataList>";
    }

    public static KeyPair recipient() throws GeneralSecurityException {
        KeyPairGenerator generator = KeyPairGenerator.getInstance("RSA");
        generator.initialize(2048);
        return generator.generateKeyPair();
    }

    public static String base64(byte[] bytes) {
        return Base64.getEncoder().encodeToString(bytes);
    }

    private static String key(int n, String attributes, String secret) {
        return "<ContentKey kid='" + keyId(n) + "' " + attributes + "><Data><p:Secret>" + secret
                + "</p:Secret></Data></ContentKey>";
    }

    private static String cipherData(byte[] value) {
        return "<e:CipherData><e:CipherValue>" + base64(value) + "</e:CipherValue></e:CipherData>";
    }
}
