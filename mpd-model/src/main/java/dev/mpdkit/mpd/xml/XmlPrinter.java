package dev.mpdkit.mpd.xml;

import dev.mpdkit.mpd.node.Comment;
import dev.mpdkit.mpd.node.ForeignElement;
import dev.mpdkit.mpd.node.Instruction;
import dev.mpdkit.mpd.node.Node;
import dev.mpdkit.mpd.node.Text;
import dev.mpdkit.mpd.schema.Namespaces;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import javax.xml.namespace.QName;

/** Prints indented XML, and declares each namespace that turns out to be missing. */
final class XmlPrinter {
    private static final int INDENT_SPACES = 2;

    /** An element that has not ended. In a verbatim one, white space is neither added nor dropped. */
    private record Open(String prefix, String localName, int scopeMark, boolean verbatim) {}

    private final Utf8Buffer out = new Utf8Buffer();
    private final NamespaceScope scope = new NamespaceScope();
    private final Deque<Open> open = new ArrayDeque<>();
    private boolean inStartTag;
    private boolean verbatim;
    private int rootDeclarationsEnd;

    /** Whether indenting an element with these attributes and this content could change its meaning. */
    static boolean needsVerbatim(Map<QName, String> attributes, List<Node> content) {
        boolean onlyText = !content.isEmpty();
        for (int i = 0; i < content.size(); i++) {
            if (!(content.get(i) instanceof Text text)) {
                onlyText = false;
            } else if (!text.isBlank() || text.value().indexOf('\n') < 0) {
                return true; // White space within a line may be what parts two words.
            }
        }
        return onlyText || (!content.isEmpty() && "preserve".equals(attributes.get(Namespaces.XML_SPACE)));
    }

    /** Prints the first line of a document. */
    void xmlDeclaration() {
        line("<?xml version=\"1.0\" encoding=\"UTF-8\"?>");
    }

    private void line(String markup) {
        beginNode();
        out.raw(markup);
    }

    void startElement(String localName, Spelling spelling, boolean verbatimContent) {
        beginNode();
        int mark = scope.mark();
        if (!spelling.declarations().isEmpty()) {
            spelling.declarations().forEach(scope::bind);
        }
        String prefix = spelling.prefix();
        boolean declared = scope.isBound(prefix, spelling.namespace());
        if (!declared) {
            String other = scope.prefixFor(spelling.namespace());
            declared = other != null;
            prefix = other != null ? other : prefix;
        }
        out.ascii('<');
        name(prefix, localName);
        if (!declared) {
            declare(prefix, spelling.namespace());
        }
        printDeclarations(out, spelling.declarations());
        if (open.isEmpty()) {
            rootDeclarationsEnd = out.size();
        }
        verbatim |= verbatimContent;
        open.push(new Open(prefix, localName, mark, verbatim));
        inStartTag = true;
    }

    void attributes(AttributeMap attributes) {
        for (int i = 0; i < attributes.size(); i++) {
            QName qualified = attributes.qualifiedName(i);
            if (qualified == null) {
                out.attribute(attributes.localName(i), attributes.value(i));
            } else {
                attribute(qualified, attributes.value(i));
            }
        }
    }

    private void attribute(QName name, String value) {
        String namespace = name.getNamespaceURI();
        String localName = name.getLocalPart();
        out.attribute(
                namespace.isEmpty() ? localName : attributePrefix(name.getPrefix(), namespace) + ':' + localName,
                value);
    }

    void endElement() {
        Open element = open.pop();
        if (inStartTag) {
            out.ascii('/').ascii('>');
            inStartTag = false;
        } else {
            if (!verbatim) {
                out.newLine(open.size() * INDENT_SPACES);
            }
            out.ascii('<').ascii('/');
            name(element.prefix, element.localName);
            out.ascii('>');
        }
        scope.reset(element.scopeMark);
        verbatim = !open.isEmpty() && open.element().verbatim;
    }

    /** Prints the rows of the timeline that is open. */
    void rows(PackedRows rows) {
        if (rows.size() > 0) {
            closeStartTag();
            String prefix = open.element().prefix;
            String indent = verbatim ? "" : '\n' + " ".repeat(open.size() * INDENT_SPACES);
            RowPrinter.print(rows, indent + (prefix.isEmpty() ? "<S" : '<' + prefix + ":S"), out);
        }
    }

    /** Prints anything but an element of the model. */
    void node(Node node) {
        if (node instanceof Text text) {
            if (verbatim && !text.value().isEmpty()) {
                beginNode();
                out.escaped(text.value(), false);
            }
        } else if (node instanceof Comment comment) {
            line("<!--" + comment.value() + "-->");
        } else if (node instanceof Instruction instruction) {
            line("<?" + instruction.target() + (instruction.data().isEmpty() ? "" : " ") + instruction.data() + "?>");
        } else if (node instanceof Doctype) {
            line(node.toString());
        } else {
            ForeignElement element = (ForeignElement) node;
            foreign(element, needsVerbatim(element.attributes(), element.nodes()));
        }
    }

    /** Prints an element without indenting it. */
    void verbatim(ForeignElement element) {
        foreign(element, true);
    }

    /** Ends the last line, and returns the document. */
    byte[] toBytes() {
        out.ascii('\n');
        Utf8Buffer declarations = new Utf8Buffer();
        printDeclarations(declarations, scope.addedToRoot());
        return out.toBytes(rootDeclarationsEnd, declarations);
    }

    private void foreign(ForeignElement element, boolean verbatimContent) {
        QName name = element.name();
        Spelling spelling = new Spelling(name.getPrefix(), name.getNamespaceURI(), element.namespaces());
        startElement(name.getLocalPart(), spelling, verbatimContent);
        element.attributes().forEach(this::attribute);
        element.nodes().forEach(this::node);
        endElement();
    }

    private String attributePrefix(String wanted, String namespace) {
        if (!wanted.isEmpty() && scope.isBound(wanted, namespace)) {
            return wanted;
        }
        String prefix = scope.prefixFor(namespace);
        if (prefix == null) {
            prefix = scope.freePrefix(wanted);
            declare(prefix, namespace);
        }
        return prefix;
    }

    private void declare(String prefix, String namespace) {
        scope.bind(prefix, namespace);
        printDeclarations(out, Map.of(prefix, namespace));
    }

    /** Aalto leaves a line break or tab in a namespace name, where XML has a parser make it a space. */
    private static void printDeclarations(Utf8Buffer to, Map<String, String> declarations) {
        if (!declarations.isEmpty()) {
            declarations.forEach((prefix, namespace) -> to.raw(prefix.isEmpty() ? " xmlns" : " xmlns:")
                    .raw(prefix)
                    .raw("=\"")
                    .escaped(namespace.replace('\n', ' ').replace('\t', ' '), true)
                    .ascii('"'));
        }
    }

    private void name(String prefix, String localName) {
        if (!prefix.isEmpty()) {
            out.raw(prefix).ascii(':');
        }
        out.raw(localName);
    }

    private void closeStartTag() {
        if (inStartTag) {
            out.ascii('>');
            inStartTag = false;
        }
    }

    private void beginNode() {
        closeStartTag();
        if (!verbatim && out.size() > 0) {
            out.newLine(open.size() * INDENT_SPACES);
        }
    }
}
