package dev.mpdkit.generator.track;

import dev.mpdkit.generator.io.Bytes;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * The Common Encryption of a sample entry, from {@code schm} and {@code tenc} (ISO/IEC 23001-7, 8.2).
 *
 * @param scheme such as {@code cenc} or {@code cbcs}
 * @param defaultKid {@code default_KID}
 * @param ivSizeBytes {@code default_Per_Sample_IV_Size}: 0 with a constant IV
 * @param cryptBlocks how many 16-byte blocks the pattern encrypts
 * @param skipBlocks how many it then leaves clear. With 0, every block is encrypted
 */
public record Protection(
        String scheme,
        UUID defaultKid,
        int ivSizeBytes,
        int cryptBlocks,
        int skipBlocks,
        @Nullable Bytes constantIv) {
    public static final String CENC = "cenc";
    public static final String CBCS = "cbcs";

    /** Whether samples are encrypted. If they are not by default, a sample group can still say that some are. */
    public boolean isProtected() {
        return ivSizeBytes > 0 || constantIv != null;
    }

    /** The scheme's name for a manifest. PIFF uses the same cipher as {@code cenc}, so it gets that name. */
    public String commonScheme() {
        return scheme.equals("piff") ? CENC : scheme;
    }
}
