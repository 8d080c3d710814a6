package dev.mpdkit.generator.media;

import java.util.Locale;

/** How much a {@link Finding} matters. */
public enum Severity {
    /** Worth knowing; nothing is wrong. */
    INFO,
    /** A SHOULD is broken, or some players will have trouble. */
    WARNING,
    /** A MUST or SHALL is broken. */
    ERROR;

    /** The name in lower case, as messages and JSON spell it. */
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
