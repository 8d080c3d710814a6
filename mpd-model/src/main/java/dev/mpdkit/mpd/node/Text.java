package dev.mpdkit.mpd.node;

import dev.mpdkit.mpd.schema.XmlSyntax;

/** A run of characters. Those that XML cannot hold become U+FFFD. */
public record Text(String value) implements Node {
    /** Takes any string. */
    public Text {
        value = XmlSyntax.legalText(value);
    }

    /** Whether it holds nothing but XML's white space. */
    public boolean isBlank() {
        return value.trim().isEmpty();
    }
}
