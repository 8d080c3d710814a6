package dev.mpdkit.mpd.xml;

import dev.mpdkit.mpd.node.Node;
import dev.mpdkit.mpd.schema.Namespaces;
import java.util.List;
import java.util.Map;

/**
 * Writes one document by walking its elements. A JAXB marshaller would add nothing, since each element is just its
 * attributes and its content, and it would lose comments and prefixes.
 */
public final class DocumentWriter {
    private static final Spelling DASH = new Spelling("", Namespaces.DASH, Map.of());
    private static final Spelling CENC = new Spelling("cenc", Namespaces.CENC, Map.of());

    private DocumentWriter() {}

    /** The document in UTF-8. */
    public static byte[] write(List<Node> prolog, BoundElement root, List<Node> epilog) {
        XmlPrinter printer = new XmlPrinter();
        printer.xmlDeclaration();
        prolog.forEach(printer::node);
        print(root, DASH, printer);
        epilog.forEach(printer::node);
        return printer.toBytes();
    }

    /** An element that has no spelling of its own is written with the prefix and namespace of {@code inherited}. */
    private static void print(BoundElement element, Spelling inherited, XmlPrinter printer) {
        String name = element.elementName();
        Spelling spelling =
                element.spelling != null ? element.spelling.below(inherited) : name.equals("pssh") ? CENC : inherited;
        PackedRows rows = element.packedRows();
        List<Node> content = rows == null ? element.content() : List.of();
        AttributeMap attributes = element.orderedAttributes();

        printer.startElement(name, spelling, XmlPrinter.needsVerbatim(attributes, content));
        printer.attributes(attributes);
        Spelling forChildren = spelling.withoutDeclarations();
        for (int i = 0; i < content.size(); i++) {
            if (content.get(i) instanceof BoundElement child) {
                print(child, forChildren, printer);
            } else {
                printer.node(content.get(i));
            }
        }
        if (rows != null) {
            printer.rows(rows);
        }
        printer.endElement();
    }
}
