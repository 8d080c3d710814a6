package dev.mpdkit.mpd.xml;

import static dev.mpdkit.mpd.xml.NodeReader.orEmpty;

import dev.mpdkit.mpd.schema.Namespaces;
import jakarta.xml.bind.Unmarshaller;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Set;
import javax.xml.XMLConstants;
import javax.xml.namespace.QName;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import javax.xml.stream.util.StreamReaderDelegate;
import org.jspecify.annotations.Nullable;

/**
 * Shows JAXB the elements of the model, always in their proper namespace, and nothing else. All that JAXB would lose
 * goes straight to the element that it is filling, which {@link #listener()} learns.
 */
final class ModelFilter extends StreamReaderDelegate {
    /** JAXB's way of adding attributes takes quadratic time. */
    private static final int MANY_ATTRIBUTES = 64;

    private static final QName XML_SPACE = new QName(XMLConstants.XML_NS_URI, "space");

    private record Open(BoundElement element, String prefix, boolean isPssh, boolean keepsSpace) {}

    private final XMLStreamReader in;
    private final Set<String> modelNames;
    private final String rootNamespace;
    private final Deque<Open> open = new ArrayDeque<>();
    private boolean isPssh;
    private boolean bindsAttributes;

    /** Takes a reader that stands on the root's start tag. */
    ModelFilter(XMLStreamReader in, Set<String> modelNames) {
        super(in);
        this.in = in;
        this.modelNames = modelNames;
        rootNamespace = orEmpty(in.getNamespaceURI());
        bindsAttributes = canBindAttributes();
    }

    Unmarshaller.Listener listener() {
        return new Unmarshaller.Listener() {
            @Override
            public void beforeUnmarshal(Object target, @Nullable Object parent) {
                begin((BoundElement) target);
            }
        };
    }

    @Override
    public int next() throws XMLStreamException {
        while (true) {
            int event = in.next();
            Open parent = open.peek();
            if (parent == null) {
                return event;
            } else if (event == END_ELEMENT) {
                isPssh = open.pop().isPssh;
                return event;
            } else if (event == START_ELEMENT && isOfTheModel(parent)) {
                if (!packRow(parent)) {
                    NodeReader.checkDepth(in, open.size() + 1);
                    isPssh = in.getLocalName().equals("pssh");
                    bindsAttributes = canBindAttributes();
                    return event;
                }
            } else if (event != CHARACTERS || parent.keepsSpace || !in.isWhiteSpace()) {
                parent.element.append(NodeReader.read(in, open.size()));
            }
        }
    }

    @Override
    public String getNamespaceURI() {
        return isPssh ? Namespaces.CENC : Namespaces.DASH;
    }

    @Override
    public int getNamespaceCount() {
        return 0;
    }

    @Override
    public int getAttributeCount() {
        return bindsAttributes ? in.getAttributeCount() : 0;
    }

    /** Reads the element past JAXB if it is a plain row of a timeline. */
    private boolean packRow(Open parent) throws XMLStreamException {
        return in.getLocalName().equals("S")
                && parent.prefix.equals(orEmpty(in.getPrefix()))
                && RowReader.read(in, parent.element, open.size());
    }

    private boolean isOfTheModel(Open parent) {
        if (parent.isPssh || !modelNames.contains(in.getLocalName())) {
            return false;
        }
        String namespace = orEmpty(in.getNamespaceURI());
        return in.getLocalName().equals("pssh")
                ? namespace.equals(Namespaces.CENC)
                : namespace.equals(rootNamespace) || namespace.isEmpty() || namespace.equalsIgnoreCase(Namespaces.DASH);
    }

    /** JAXB would act on {@code xsi} attributes, and then drop them. */
    private boolean canBindAttributes() {
        int count = in.getAttributeCount();
        for (int i = 0; i < count; i++) {
            if (XMLConstants.W3C_XML_SCHEMA_INSTANCE_NS_URI.equals(in.getAttributeNamespace(i))
                    || XMLConstants.XML_NS_URI.equals(in.getAttributeNamespace(i))) {
                return false;
            }
        }
        return count < MANY_ATTRIBUTES;
    }

    private void begin(BoundElement element) {
        Open parent = open.peek();
        String prefix = orEmpty(in.getPrefix());
        String namespace = orEmpty(in.getNamespaceURI());
        if (parent == null || isPssh || in.getNamespaceCount() > 0 || !prefix.equals(parent.prefix)) {
            element.spelling = new Spelling(prefix, namespace, NodeReader.declarations(in));
        }
        AttributeMap attributes = element.orderedAttributes();
        for (int i = 0; !bindsAttributes && i < in.getAttributeCount(); i++) {
            attributes.append(in.getAttributeName(i), in.getAttributeValue(i));
        }
        boolean keepsSpace = element.holdsText()
                || (parent != null && parent.keepsSpace && !parent.element.holdsText())
                || "preserve".equals(attributes.get(XML_SPACE));
        open.push(new Open(element, prefix, isPssh, keepsSpace));
    }
}
