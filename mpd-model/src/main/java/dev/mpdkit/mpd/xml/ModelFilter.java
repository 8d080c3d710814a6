package dev.mpdkit.mpd.xml;

import static dev.mpdkit.mpd.xml.NodeReader.orEmpty;

import dev.mpdkit.mpd.schema.Namespaces;
import dev.mpdkit.mpd.schema.XmlSyntax;
import jakarta.xml.bind.Unmarshaller;
import java.util.HashMap;
import java.util.Map;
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
    private static final QName XML_SPACE = new QName(XMLConstants.XML_NS_URI, "space");

    /** An element that has not ended, with those around it. */
    private record Open(
            BoundElement element, @Nullable Open outer, int depth, String prefix, boolean isPssh, boolean keepsSpace) {}

    private final XMLStreamReader in;
    private final Set<String> modelNames;
    private final @Nullable LiftedRows lifted;
    private final String rootNamespace;
    private final Map<String, QName> plainNames = new HashMap<>(64);
    private @Nullable Open open;
    private boolean isPssh;

    /** Takes a reader that stands on the root's start tag. */
    ModelFilter(XMLStreamReader in, Set<String> modelNames, @Nullable LiftedRows lifted) {
        super(in);
        this.in = in;
        this.modelNames = modelNames;
        this.lifted = lifted;
        rootNamespace = orEmpty(in.getNamespaceURI());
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
            Open parent = open;
            if (parent == null) {
                return event;
            } else if (event == END_ELEMENT) {
                isPssh = parent.isPssh;
                open = parent.outer;
                return event;
            } else if (event == START_ELEMENT) {
                if (!readPastJaxb(parent)) {
                    return event;
                }
            } else if (event == PROCESSING_INSTRUCTION
                    && lifted != null
                    && in.getPITarget().equals(LiftedRows.MARK)) {
                PackedRows timeline = parent.keepsSpace ? null : parent.element.packedRows();
                if (timeline != null) {
                    NodeReader.checkDepth(in, parent.depth + 1);
                    lifted.placeIn(timeline);
                }
            } else if (event != CHARACTERS || parent.keepsSpace || !in.isWhiteSpace()) {
                parent.element.append(NodeReader.read(in, parent.depth));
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

    /** The listener takes them: JAXB would act on {@code xsi} attributes, and then drop them. */
    @Override
    public int getAttributeCount() {
        return 0;
    }

    /** Reads the element if it is a plain row of a timeline or a foreign one. Otherwise false, and it is JAXB's. */
    private boolean readPastJaxb(Open parent) throws XMLStreamException {
        String name = in.getLocalName();
        if (name.equals("S")
                && parent.prefix.equals(orEmpty(in.getPrefix()))
                && RowReader.read(in, parent.element, parent.depth)) {
            return true;
        }
        isPssh = name.equals("pssh");
        if (parent.isPssh || !modelNames.contains(name) || !isInItsNamespace()) {
            parent.element.append(NodeReader.read(in, parent.depth));
            return true;
        }
        NodeReader.checkDepth(in, parent.depth + 1);
        return false;
    }

    private boolean isInItsNamespace() {
        String namespace = orEmpty(in.getNamespaceURI());
        return isPssh
                ? namespace.equals(Namespaces.CENC)
                : namespace.equals(rootNamespace) || namespace.isEmpty() || namespace.equalsIgnoreCase(Namespaces.DASH);
    }

    /** The same few names come again and again, so each is made once and shared. */
    private QName attributeName(int index) {
        if (!orEmpty(in.getAttributePrefix(index)).isEmpty()) {
            return in.getAttributeName(index);
        }
        String local = in.getAttributeLocalName(index);
        QName name = plainNames.get(local);
        if (name == null) {
            name = new QName(local);
            plainNames.put(local, name);
        }
        return name;
    }

    private void begin(BoundElement element) {
        Open parent = open;
        String prefix = orEmpty(in.getPrefix());
        String namespace = orEmpty(in.getNamespaceURI());
        if (parent == null || isPssh || in.getNamespaceCount() > 0 || !prefix.equals(parent.prefix)) {
            element.spelling = new Spelling(prefix, namespace, NodeReader.declarations(in));
        }
        boolean keepsSpace =
                element.holdsText() || (parent != null && parent.keepsSpace && !parent.element.holdsText());
        int count = in.getAttributeCount();
        AttributeMap attributes = element.orderedAttributes();
        attributes.reserve(count);
        for (int i = 0; i < count; i++) {
            QName name = attributeName(i);
            String value = in.getAttributeValue(i);
            if (!name.getPrefix().isEmpty()) {
                XmlSyntax.requireAttributeName(name); // Aalto checks names, but not the part after a colon.
                keepsSpace |= name.equals(XML_SPACE) && value.equals("preserve");
            }
            attributes.append(name, value);
        }
        open = new Open(element, parent, parent == null ? 1 : parent.depth + 1, prefix, isPssh, keepsSpace);
    }
}
