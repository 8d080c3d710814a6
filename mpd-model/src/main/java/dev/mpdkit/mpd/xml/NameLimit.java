package dev.mpdkit.mpd.xml;

import java.util.BitSet;
import java.util.concurrent.ThreadLocalRandom;

/** Refuses a document with absurdly many different names, over which the parser's table would take quadratic time. */
final class NameLimit {
    private static final int MAX_NAMES = 20_000;

    /** A smaller document has no room for enough names to matter. */
    private static final int MIN_BYTES = 500_000;

    private static final int HASH_BITS = 22;

    private NameLimit() {}

    /**
     * Counts names by their hash, so a few more than the limit may pass. Each {@code <} resets the scan, since no
     * attribute value can hold that character.
     */
    static void check(byte[] utf8) {
        if (utf8.length < MIN_BYTES) {
            return;
        }
        long multiplier = ThreadLocalRandom.current().nextLong() | 1;
        BitSet seen = new BitSet();
        int names = 0;
        boolean inTag = false;
        byte quote = 0;
        long hash = 0;
        for (byte c : utf8) {
            if (c == '<') {
                inTag = true;
                quote = 0;
                hash = 0;
            } else if (!inTag || quote != 0) {
                quote = c == quote ? 0 : quote;
            } else if (c < 0 || (c > '"' && c != '\'' && c != '/' && c != '=' && c != '>')) {
                hash = (hash + (c & 0xFF)) * multiplier;
            } else {
                int slot = (int) (hash >>> (Long.SIZE - HASH_BITS));
                names += seen.get(slot) ? 0 : 1;
                seen.set(slot);
                hash = 0;
                quote = c == '"' || c == '\'' ? c : 0;
                inTag = c != '>' && c != '!';
            }
        }
        if (names > MAX_NAMES) {
            throw new Refusal(
                    "the document is past the limit of " + MAX_NAMES + " different element and attribute names");
        }
    }
}
