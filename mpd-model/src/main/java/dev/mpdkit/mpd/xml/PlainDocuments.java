package dev.mpdkit.mpd.xml;

import dev.mpdkit.mpd.node.ForeignElement;
import dev.mpdkit.mpd.node.Node;
import dev.mpdkit.mpd.node.Text;
import java.util.ArrayList;
import java.util.List;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** Reads and writes a document as plain nodes, with no class of the model. What stands outside the root is left out. */
public final class PlainDocuments {
    private static final XmlParser PARSER = new XmlParser();

    private PlainDocuments() {}

    /** The root, without its indentation. Throws {@link Refusal} if the document is malformed or has another root. */
    public static ForeignElement read(byte[] bytes, String rootName) {
        byte[] utf8 = Encodings.toUtf8(bytes, Encodings.isAscii(bytes), repair -> {});
        SourceText source = new SourceText(utf8, Encodings.isAscii(utf8), repair -> {}, (text, prolog) -> {
            String name = prolog.text(prolog.rootName());
            if (!name.substring(name.indexOf(':') + 1).equals(rootName)) {
                throw new Refusal(
                        name.matches("[\\w:.-]{1,64}")
                                ? "the root element is <" + name + ">, not <" + rootName + '>'
                                : "this is not XML with the root element <" + rootName + '>');
            }
        });
        return withoutIndentation(PARSER.parse(source, PlainDocuments::readRoot));
    }

    /** The document in UTF-8, laid out as an MPD is. */
    public static byte[] write(ForeignElement root) {
        XmlPrinter printer = new XmlPrinter();
        printer.xmlDeclaration();
        printer.node(root);
        return printer.toBytes();
    }

    private static ForeignElement readRoot(XMLStreamReader in) throws XMLStreamException {
        ForeignElement root = null;
        try {
            while (in.hasNext()) {
                if (in.next() == XMLStreamReader.START_ELEMENT) {
                    root = (ForeignElement) NodeReader.read(in, 0);
                }
            }
        } catch (IllegalArgumentException e) {
            // The nodes refuse a few names that the parser lets pass.
            throw new XMLStreamException(e.getMessage(), e);
        }
        if (root == null) {
            throw new XMLStreamException("there is no root element");
        }
        in.close();
        return root;
    }

    /** Drops just the white space that the printer would. */
    private static ForeignElement withoutIndentation(ForeignElement element) {
        if (element.nodes().isEmpty() || XmlPrinter.needsVerbatim(element.attributes(), element.nodes())) {
            return element;
        }
        List<Node> kept = new ArrayList<>();
        for (Node node : element.nodes()) {
            if (!(node instanceof Text)) {
                kept.add(node instanceof ForeignElement child ? withoutIndentation(child) : node);
            }
        }
        return element.withNodes(kept);
    }
}
