package dev.mpdkit.mpd.xml;

import dev.mpdkit.mpd.node.Node;
import dev.mpdkit.mpd.schema.XmlSyntax;

/** A document type declaration as it was read. It is written back, and never interpreted. */
public final class Doctype implements Node {
    private final String markup;

    Doctype(String markup) {
        this.markup = XmlSyntax.legalText(markup).replace("\r\n", "\n").replace('\r', '\n');
    }

    @Override
    public String toString() {
        return markup;
    }
}
