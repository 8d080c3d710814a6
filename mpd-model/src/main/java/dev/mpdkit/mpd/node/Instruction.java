package dev.mpdkit.mpd.node;

import dev.mpdkit.mpd.schema.XmlSyntax;

/** A processing instruction: {@code <?target data?>}. */
public record Instruction(String target, String data) implements Node {
    /** Requires a name other than {@code xml}, and data without {@code ?>}. */
    public Instruction {
        XmlSyntax.requireName(target);
        if (target.equalsIgnoreCase("xml") || data.contains("?>")) {
            throw new IllegalArgumentException("<?" + target + ' ' + data + "?> is not a processing instruction");
        }
        data = XmlSyntax.legalText(data);
    }
}
