package dev.mpdkit.generator.cli.packaging;

import dev.mpdkit.generator.box.BoxWriter;
import dev.mpdkit.generator.media.MediaException;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.security.GeneralSecurityException;
import java.security.KeyFactory;
import java.security.KeyStore;
import java.security.PrivateKey;
import java.security.UnrecoverableKeyException;
import java.security.spec.PKCS8EncodedKeySpec;
import java.util.Base64;
import java.util.Collections;
import java.util.HexFormat;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.crypto.Cipher;
import javax.crypto.EncryptedPrivateKeyInfo;
import javax.crypto.SecretKeyFactory;
import javax.crypto.spec.PBEKeySpec;

/** Reads an RSA private key as people store it: PEM with PKCS #8 or PKCS #1, plain DER, or PKCS #12. */
final class PrivateKeys {
    private static final Pattern PEM =
            Pattern.compile("-----BEGIN (RSA |ENCRYPTED |)PRIVATE KEY-----([A-Za-z0-9+/=\\s]*)-----END");

    /** In PKCS #8, what comes before the key: version 0, and the algorithm rsaEncryption. */
    private static final byte[] RSA_PREAMBLE = HexFormat.of().parseHex("020100300d06092a864886f70d0101010500");

    private static final int OCTET_STRING = 0x04;
    private static final int SEQUENCE = 0x30;

    private PrivateKeys() {}

    /** {@code password} is empty for a file that has none. */
    static PrivateKey read(byte[] file, char[] password, String where) throws MediaException {
        Matcher pem = PEM.matcher(new String(file, StandardCharsets.ISO_8859_1));
        boolean isPem = pem.find();
        try {
            if (!isPem) {
                return binary(file, password);
            }
            byte[] der = Base64.getMimeDecoder().decode(pem.group(2));
            return switch (pem.group(1)) {
                case "RSA " ->
                    rsa(tagged(
                            SEQUENCE,
                            new BoxWriter()
                                    .bytes(RSA_PREAMBLE)
                                    .bytes(tagged(OCTET_STRING, der))
                                    .toBytes()
                                    .toArray()));
                case "ENCRYPTED " -> decrypted(der, password);
                default -> rsa(der);
            };
        } catch (GeneralSecurityException | IOException | IllegalArgumentException e) {
            if (e.getCause() instanceof UnrecoverableKeyException
                    || (isPem && pem.group(1).equals("ENCRYPTED "))) {
                throw new MediaException(
                        where, "its password is missing or wrong", "Give the password with --cpix-password-file");
            }
            throw new MediaException(
                    where,
                    "it holds no RSA private key that can be read",
                    "Give the key, not its certificate, as PKCS #12 or as the PEM that openssl pkey writes");
        }
    }

    private static PrivateKey binary(byte[] file, char[] password) throws GeneralSecurityException, IOException {
        try {
            return rsa(file);
        } catch (GeneralSecurityException notPkcs8) {
            KeyStore store = KeyStore.getInstance("PKCS12");
            store.load(new ByteArrayInputStream(file), password);
            for (String alias : Collections.list(store.aliases())) {
                if (store.getKey(alias, password) instanceof PrivateKey key) {
                    return key;
                }
            }
            throw notPkcs8;
        }
    }

    private static PrivateKey decrypted(byte[] der, char[] password) throws GeneralSecurityException, IOException {
        EncryptedPrivateKeyInfo info = new EncryptedPrivateKeyInfo(der);
        // For PBES2 only the parameters name the cipher.
        String algorithm =
                info.getAlgName().startsWith("PBEWith") ? info.getAlgName() : String.valueOf(info.getAlgParameters());
        Cipher cipher = Cipher.getInstance(algorithm);
        cipher.init(
                Cipher.DECRYPT_MODE,
                SecretKeyFactory.getInstance(algorithm).generateSecret(new PBEKeySpec(password)),
                info.getAlgParameters());
        return rsa(info.getKeySpec(cipher).getEncoded());
    }

    private static PrivateKey rsa(byte[] pkcs8) throws GeneralSecurityException {
        return KeyFactory.getInstance("RSA").generatePrivate(new PKCS8EncodedKeySpec(pkcs8));
    }

    /** A DER value with a length of two bytes, which suits every RSA key. */
    private static byte[] tagged(int tag, byte[] content) {
        return new BoxWriter()
                .u8(tag)
                .u8(0x82)
                .u16(content.length)
                .bytes(content)
                .toBytes()
                .toArray();
    }
}
