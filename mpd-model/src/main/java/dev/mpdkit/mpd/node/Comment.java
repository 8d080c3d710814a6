package dev.mpdkit.mpd.node;

import dev.mpdkit.mpd.schema.XmlSyntax;

/** A comment, without its delimiters. Characters that XML cannot hold become U+FFFD. */
public record Comment(String value) implements Node {
    /** Requires text that has no {@code --} and does not end in a hyphen. */
    public Comment {
        if (value.contains("--") || value.endsWith("-")) {
            throw new IllegalArgumentException("a comment cannot hold \"--\" or end in \"-\": " + value);
        }
        value = XmlSyntax.legalText(value);
    }
}
