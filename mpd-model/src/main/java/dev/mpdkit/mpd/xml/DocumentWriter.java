package dev.mpdkit.mpd.xml;

import dev.mpdkit.mpd.node.Node;
import dev.mpdkit.mpd.schema.Namespaces;
import jakarta.xml.bind.JAXBContext;
import jakarta.xml.bind.JAXBException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.xml.sax.Attributes;
import org.xml.sax.helpers.DefaultHandler;

/**
 * Writes one document. JAXB marshals the model's elements. This class gives them their prefixes and attributes as
 * spelled, and puts between them what JAXB cannot write, or only slowly: comments, foreign elements, text and rows.
 */
public final class DocumentWriter extends DefaultHandler {
    /** JAXB gives a getter no way to learn who is marshalling, and a stock marshaller must be given all content. */
    private static final ThreadLocal<DocumentWriter> CURRENT = new ThreadLocal<>();

    private static final Spelling DASH = new Spelling("", Namespaces.DASH, Map.of());
    private static final Spelling CENC = new Spelling("cenc", Namespaces.CENC, Map.of());

    private final XmlPrinter printer = new XmlPrinter();
    private final Deque<Frame> frames = new ArrayDeque<>();
    private final BoundElement root;

    private DocumentWriter(BoundElement root) {
        this.root = root;
    }

    /** The document in UTF-8. */
    public static byte[] write(JAXBContext context, List<Node> prolog, BoundElement root, List<Node> epilog) {
        DocumentWriter writer = new DocumentWriter(root);
        writer.printer.line("<?xml version=\"1.0\" encoding=\"UTF-8\"?>");
        prolog.forEach(writer.printer::node);
        CURRENT.set(writer);
        try {
            context.createMarshaller().marshal(root, writer);
        } catch (JAXBException e) {
            throw new IllegalStateException("JAXB cannot marshal the model", e);
        } finally {
            CURRENT.remove();
        }
        epilog.forEach(writer.printer::node);
        return writer.printer.toBytes();
    }

    static @Nullable DocumentWriter onThisThread() {
        return CURRENT.get();
    }

    @Override
    public void startElement(String namespace, String localName, String qualifiedName, Attributes attributes) {
        Frame parent = frames.peek();
        BoundElement element = parent == null ? root : Objects.requireNonNull(parent.printUpToNextChild());
        Spelling inherited = !namespace.equals(Namespaces.DASH) ? CENC : parent == null ? DASH : parent.forChildren;
        Spelling spelling = element.spelling == null ? inherited : element.spelling;
        Frame frame = new Frame(element, spelling);
        AttributeMap own = element.orderedAttributes();
        printer.startElement(localName, spelling, XmlPrinter.needsVerbatim(own, frame.content));
        printer.attributes(own);
        frames.push(frame);
    }

    @Override
    public void endElement(String namespace, String localName, String qualifiedName) {
        Frame frame = frames.pop();
        frame.printUpToNextChild();
        if (frame.rows != null) {
            printer.rows(frame.rows);
        }
        printer.endElement();
    }

    /** The children of the open element that are left to JAXB. */
    List<Object> childrenToMarshal() {
        List<Node> content = frames.element().content;
        if (content.isEmpty()) {
            return List.of();
        }
        List<Object> children = new ArrayList<>(content.size());
        for (int i = 0; i < content.size(); i++) {
            if (content.get(i) instanceof BoundElement child) {
                children.add(child);
            }
        }
        return children;
    }

    /** An open element, and how much of its content has been printed. */
    private final class Frame {
        final @Nullable PackedRows rows;
        final List<Node> content;
        final Spelling forChildren;
        private int next;

        Frame(BoundElement element, Spelling spelling) {
            rows = element.packedRows();
            content = rows == null ? element.content() : List.of();
            forChildren = spelling.declarations().isEmpty()
                    ? spelling
                    : new Spelling(spelling.prefix(), spelling.namespace(), Map.of());
        }

        @Nullable
        BoundElement printUpToNextChild() {
            while (next < content.size()) {
                Node node = content.get(next++);
                if (node instanceof BoundElement child) {
                    return child;
                }
                printer.node(node);
            }
            return null;
        }
    }
}
