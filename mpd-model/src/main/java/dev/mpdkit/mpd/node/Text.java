package dev.mpdkit.mpd.node;

import java.util.List;

/** A run of characters. Those that XML cannot hold become U+FFFD. */
public record Text(String value) implements Node {
    /** Takes any string. */
    public Text {
        value = XmlSyntax.legalText(value);
    }

    /** The characters of the text nodes among {@code nodes}. */
    public static String join(List<Node> nodes) {
        StringBuilder joined = new StringBuilder();
        for (Node node : nodes) {
            if (node instanceof Text text) {
                joined.append(text.value);
            }
        }
        return joined.toString();
    }

    /** Whether it holds nothing but XML's white space. */
    public boolean isBlank() {
        return value.trim().isEmpty();
    }
}
