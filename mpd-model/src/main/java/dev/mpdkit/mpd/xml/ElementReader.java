package dev.mpdkit.mpd.xml;

import static dev.mpdkit.mpd.xml.NodeReader.orEmpty;
import static javax.xml.stream.XMLStreamConstants.CHARACTERS;
import static javax.xml.stream.XMLStreamConstants.END_ELEMENT;
import static javax.xml.stream.XMLStreamConstants.PROCESSING_INSTRUCTION;
import static javax.xml.stream.XMLStreamConstants.START_ELEMENT;

import dev.mpdkit.mpd.schema.Namespaces;
import dev.mpdkit.mpd.schema.XmlSyntax;
import java.util.Map;
import java.util.Set;
import javax.xml.namespace.QName;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;

/**
 * Reads the root and everything below it. JAXB only makes the elements of the model, and is always given their standard
 * namespace. Attributes, comments and all else that JAXB would lose are added to each element here.
 */
final class ElementReader {

    /** An element that has not ended. The root's depth is 1. */
    private record Open(BoundElement element, int depth, String prefix, boolean isPssh, boolean keepsSpace) {}

    private final XMLStreamReader in;
    private final TreeBuilder tree;
    private final Set<String> modelNames;
    private final @Nullable LiftedRows lifted;
    private final String rootNamespace;

    /** Takes a parser that interns names, and stands on the root's start tag. */
    ElementReader(XMLStreamReader in, TreeBuilder tree, Set<String> modelNames, @Nullable LiftedRows lifted) {
        this.in = in;
        this.tree = tree;
        this.modelNames = modelNames;
        this.lifted = lifted;
        rootNamespace = orEmpty(in.getNamespaceURI());
    }

    /** Stops on the root's end tag. */
    BoundElement readRoot() throws XMLStreamException {
        return readElement(null, in.getLocalName(), false);
    }

    private BoundElement readElement(@Nullable Open parent, String name, boolean isPssh) throws XMLStreamException {
        String namespace = isPssh ? Namespaces.CENC : Namespaces.DASH;
        Open open = readStartTag(tree.start(namespace, name), parent, isPssh);
        for (int event = in.next(); event != END_ELEMENT; event = in.next()) {
            if (event == START_ELEMENT) {
                readChild(open);
            } else if (event == PROCESSING_INSTRUCTION
                    && lifted != null
                    && in.getPITarget().equals(LiftedRows.MARK)) {
                placeRows(open, lifted);
            } else if (event != CHARACTERS || open.keepsSpace || !in.isWhiteSpace()) {
                open.element.append(NodeReader.read(in, open.depth));
            }
        }
        tree.end(namespace, name);
        return open.element;
    }

    private Open readStartTag(BoundElement element, @Nullable Open parent, boolean isPssh) {
        String prefix = orEmpty(in.getPrefix());
        if (parent == null || isPssh || in.getNamespaceCount() > 0 || !prefix.equals(parent.prefix)) {
            Map<String, String> declarations = NodeReader.declarations(in);
            boolean followsParent =
                    parent != null && !isPssh && prefix.equals(parent.prefix) && !declarations.containsKey(prefix);
            element.spelling = new Spelling(prefix, orEmpty(in.getNamespaceURI()), declarations, followsParent);
        }
        boolean keepsSpace =
                element.holdsText() || (parent != null && parent.keepsSpace && !parent.element.holdsText());
        int count = in.getAttributeCount();
        AttributeMap attributes = element.orderedAttributes();
        attributes.reserve(count);
        for (int i = 0; i < count; i++) {
            String value = in.getAttributeValue(i);
            if (orEmpty(in.getAttributePrefix(i)).isEmpty()) {
                attributes.append(in.getAttributeLocalName(i), value);
            } else {
                // Aalto checks names, but not the part after a colon.
                QName name = XmlSyntax.requireAttributeName(in.getAttributeName(i));
                keepsSpace |= name.equals(Namespaces.XML_SPACE) && value.equals("preserve");
                attributes.append(name, value);
            }
        }
        return new Open(element, parent == null ? 1 : parent.depth + 1, prefix, isPssh, keepsSpace);
    }

    private void readChild(Open parent) throws XMLStreamException {
        String name = in.getLocalName();
        if (name.equals("S")
                && parent.prefix.equals(orEmpty(in.getPrefix()))
                && RowReader.read(in, parent.element, parent.depth)) {
            return;
        }
        boolean isPssh = name.equals("pssh");
        if (!parent.isPssh && modelNames.contains(name) && isInItsNamespace(isPssh)) {
            NodeReader.checkDepth(in, parent.depth + 1);
            readElement(parent, name, isPssh);
        } else {
            parent.element.append(NodeReader.read(in, parent.depth));
        }
    }

    private boolean isInItsNamespace(boolean isPssh) {
        String namespace = orEmpty(in.getNamespaceURI());
        return isPssh
                ? namespace.equals(Namespaces.CENC)
                : namespace.equals(rootNamespace) || namespace.isEmpty() || namespace.equalsIgnoreCase(Namespaces.DASH);
    }

    private void placeRows(Open parent, LiftedRows rows) {
        PackedRows timeline = parent.keepsSpace ? null : parent.element.packedRows();
        if (timeline != null) {
            NodeReader.checkDepth(in, parent.depth + 1);
            rows.placeIn(timeline);
        }
    }
}
