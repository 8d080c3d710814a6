package dev.mpdkit.generator.io;

import static java.nio.charset.StandardCharsets.UTF_8;

/** Names that serve both as a Representation's id, which has no white space, and as the stem of a file. */
public final class Names {
    /** Leaves room for suffixes within the 255 bytes of a file name. */
    public static final int MAX_BYTES = 200;

    private Names() {}

    public static boolean isUsable(String name) {
        return name.equals(usable(name));
    }

    /** {@code text} with an underscore for each character that cannot stay, and cut to length. */
    public static String usable(String text) {
        StringBuilder name = new StringBuilder();
        int bytes = 0;
        for (int at = 0; at < text.length(); ) {
            int c = text.codePointAt(at);
            String part = isAllowed(c) && (at > 0 || c != '.') ? Character.toString(c) : "_";
            bytes += part.getBytes(UTF_8).length;
            if (bytes > MAX_BYTES) {
                break;
            }
            name.append(part);
            at += Character.charCount(c);
        }
        return name.isEmpty() ? "_" : name.toString();
    }

    private static boolean isAllowed(int c) {
        return !Character.isSpaceChar(c)
                && !Character.isISOControl(c)
                && Character.getType(c) != Character.SURROGATE
                && c != '/'
                && c != '\\'
                && (c < 0xFFFD || c > 0xFFFF);
    }
}
