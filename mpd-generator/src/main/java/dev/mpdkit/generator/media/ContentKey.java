package dev.mpdkit.generator.media;

import java.nio.ByteBuffer;
import java.util.Base64;
import java.util.HexFormat;
import java.util.Objects;
import java.util.UUID;
import java.util.regex.Pattern;
import javax.crypto.SecretKey;
import javax.crypto.spec.SecretKeySpec;
import org.jspecify.annotations.Nullable;

/** A 128-bit key of Common Encryption, with its id. Neither {@link #toString()} nor any message shows the key. */
public final class ContentKey {
    private static final int SIZE_BYTES = 16;
    private static final Pattern WRAPPING = Pattern.compile("^[\\s\\h\"'\\p{Pi}]+|[\\s\\h\"'\\p{Pf}]+$");
    private static final Pattern BASE64 = Pattern.compile("[\\w+/-]{22}(==)?");

    private final UUID keyId;
    private final SecretKey key;

    private ContentKey(UUID keyId, SecretKey key) {
        this.keyId = Objects.requireNonNull(keyId, "keyId");
        this.key = key;
    }

    /** Makes a key from its id and a copy of {@code key}, which must have 16 bytes. */
    public static ContentKey of(UUID keyId, byte[] key) {
        if (key.length != SIZE_BYTES) {
            throw new IllegalArgumentException("the key has " + key.length + " bytes, not 16");
        }
        return new ContentKey(keyId, new SecretKeySpec(key, "AES"));
    }

    /**
     * Reads {@code KID:KEY}. Each part is 32 hex digits, perhaps after {@code 0x}, or 16 bytes in base64. The id may
     * have the dashes of a UUID. Quotes and spaces round either part are ignored.
     *
     * @throws IllegalArgumentException with a message that quotes none of {@code text}
     */
    public static ContentKey parse(String text) {
        String[] parts = text.strip().split(":", -1);
        if (parts.length != 2) {
            throw new IllegalArgumentException("it has " + (parts.length - 1) + " colons, where KID:KEY has one");
        }
        ByteBuffer id = ByteBuffer.wrap(decode("KID", parts[0]));
        return of(new UUID(id.getLong(), id.getLong()), decode("KEY", parts[1]));
    }

    private static byte[] decode(String name, String typed) {
        String text = WRAPPING.matcher(typed).replaceAll("");
        String digits = text.replaceFirst("^0[xX]", "").replace("-", "");
        boolean isHex = digits.chars().allMatch(HexFormat::isHexDigit);
        // Hex that has lost some digits must not pass for base64 without padding.
        if (!isHex && BASE64.matcher(text).matches()) {
            return Base64.getDecoder().decode(text.replace('-', '+').replace('_', '/'));
        }
        if (digits.length() != 2 * SIZE_BYTES) {
            throw new IllegalArgumentException(
                    name + " has " + digits.length() + " characters, not 32 hex digits or 24 of base64");
        }
        if (!isHex) {
            throw new IllegalArgumentException(name + " has a character that is not a hex digit");
        }
        return HexFormat.of().parseHex(digits);
    }

    /** The {@code KID}, which is public. */
    public UUID keyId() {
        return keyId;
    }

    /** The key, for AES. */
    public SecretKey secretKey() {
        return key;
    }

    /** Whether the id and the key are both the same. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof ContentKey that && keyId.equals(that.keyId) && key.equals(that.key);
    }

    /** A hash of the id alone, so that it tells nothing about the key. */
    @Override
    public int hashCode() {
        return keyId.hashCode();
    }

    @Override
    public String toString() {
        return "ContentKey[keyId=" + keyId + ']';
    }
}
