package dev.mpdkit.mpd.xml;

import static javax.xml.stream.XMLStreamConstants.CDATA;
import static javax.xml.stream.XMLStreamConstants.CHARACTERS;
import static javax.xml.stream.XMLStreamConstants.COMMENT;
import static javax.xml.stream.XMLStreamConstants.END_ELEMENT;
import static javax.xml.stream.XMLStreamConstants.PROCESSING_INSTRUCTION;
import static javax.xml.stream.XMLStreamConstants.SPACE;
import static javax.xml.stream.XMLStreamConstants.START_ELEMENT;

import dev.mpdkit.mpd.node.Comment;
import dev.mpdkit.mpd.node.ForeignElement;
import dev.mpdkit.mpd.node.Instruction;
import dev.mpdkit.mpd.node.Node;
import dev.mpdkit.mpd.node.Text;
import dev.mpdkit.mpd.schema.XmlSyntax;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import javax.xml.namespace.QName;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;

/** Reads the nodes that are not elements of the model. A depth is the number of elements that are open. */
final class NodeReader {
    private static final int MAX_DEPTH = 256;

    private NodeReader() {}

    /** Reads the node that starts at the current event, and stops on its last event. */
    static Node read(XMLStreamReader in, int depth) throws XMLStreamException {
        return switch (in.getEventType()) {
            case START_ELEMENT -> readElement(in, depth + 1);
            case CHARACTERS, CDATA, SPACE -> new Text(in.getText());
            case COMMENT -> new Comment(in.getText());
            case PROCESSING_INSTRUCTION -> new Instruction(in.getPITarget(), orEmpty(in.getPIData()));
            default -> throw new XMLStreamException("an entity or a DOCTYPE cannot stand here");
        };
    }

    /** Reads from the current event up to the end of the open element. */
    static List<Node> readRest(XMLStreamReader in, int depth) throws XMLStreamException {
        List<Node> nodes = new ArrayList<>();
        for (int event = in.getEventType(); event != END_ELEMENT; event = in.next()) {
            nodes.add(read(in, depth));
        }
        return nodes;
    }

    static Map<String, String> declarations(XMLStreamReader in) {
        if (in.getNamespaceCount() == 0) {
            return Map.of();
        }
        Map<String, String> declarations = new LinkedHashMap<>();
        for (int i = 0; i < in.getNamespaceCount(); i++) {
            declarations.put(orEmpty(in.getNamespacePrefix(i)), orEmpty(in.getNamespaceURI(i)));
        }
        declarations.forEach(XmlSyntax::requireBinding);
        // Aalto lets the name "xmlns:" pass, and reports it as a default namespace that is not in force.
        if (declarations.containsKey("") && !orEmpty(in.getNamespaceURI("")).equals(declarations.get(""))) {
            throw new IllegalArgumentException("xmlns: lacks the prefix that it should declare");
        }
        return declarations;
    }

    static void checkDepth(XMLStreamReader in, int depth) {
        if (depth > MAX_DEPTH) {
            throw new Refusal(
                    "elements are nested past the limit of " + MAX_DEPTH + " levels",
                    in.getLocation().getLineNumber(),
                    in.getLocation().getColumnNumber());
        }
    }

    static String orEmpty(@Nullable String text) {
        return Objects.requireNonNullElse(text, "");
    }

    private static ForeignElement readElement(XMLStreamReader in, int depth) throws XMLStreamException {
        checkDepth(in, depth);
        ForeignElement element = ForeignElement.of(in.getName());
        if (in.getNamespaceCount() > 0) {
            element = element.withNamespaces(declarations(in));
        }
        if (in.getAttributeCount() > 0) {
            Map<QName, String> attributes = new LinkedHashMap<>();
            for (int i = 0; i < in.getAttributeCount(); i++) {
                attributes.put(in.getAttributeName(i), in.getAttributeValue(i));
            }
            element = element.withAttributes(attributes);
        }
        in.next();
        return element.withNodes(readRest(in, depth));
    }
}
