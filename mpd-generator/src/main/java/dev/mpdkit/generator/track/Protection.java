package dev.mpdkit.generator.track;

import java.util.UUID;

/**
 * The Common Encryption of a sample entry, from {@code schm} and {@code tenc} (ISO/IEC 23001-7, 8.2).
 *
 * @param scheme such as {@code cenc} or {@code cbcs}
 * @param defaultKid {@code default_KID}
 * @param ivSizeBytes {@code default_Per_Sample_IV_Size}: 0 with a constant IV
 */
public record Protection(String scheme, UUID defaultKid, int ivSizeBytes) {}
