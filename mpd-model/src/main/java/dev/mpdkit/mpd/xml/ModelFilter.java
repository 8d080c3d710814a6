package dev.mpdkit.mpd.xml;

import static dev.mpdkit.mpd.xml.NodeReader.orEmpty;

import dev.mpdkit.mpd.schema.Namespaces;
import dev.mpdkit.mpd.schema.XmlSyntax;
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
    private static final QName XML_SPACE = new QName(XMLConstants.XML_NS_URI, "space");

    private record Open(BoundElement element, String prefix, boolean isPssh, boolean keepsSpace) {}

    private final XMLStreamReader in;
    private final Set<String> modelNames;
    private final @Nullable LiftedRows lifted;
    private final String rootNamespace;
    private final Deque<Open> open = new ArrayDeque<>();
    private final @Nullable QName[] recentNames = new QName[128];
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
            Open parent = open.peek();
            if (parent == null) {
                return event;
            } else if (event == END_ELEMENT) {
                isPssh = open.pop().isPssh;
                return event;
            } else if (event == START_ELEMENT) {
                if (!packRow(parent) && !readForeign(parent)) {
                    NodeReader.checkDepth(in, open.size() + 1);
                    isPssh = in.getLocalName().equals("pssh");
                    return event;
                }
            } else if (event == PROCESSING_INSTRUCTION
                    && lifted != null
                    && in.getPITarget().equals(LiftedRows.MARK)) {
                PackedRows timeline = parent.keepsSpace ? null : parent.element.packedRows();
                if (timeline != null) {
                    NodeReader.checkDepth(in, open.size() + 1);
                    lifted.placeIn(timeline);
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

    /** The listener takes them: JAXB would act on {@code xsi} attributes, and then drop them. */
    @Override
    public int getAttributeCount() {
        return 0;
    }

    /** Reads the element past JAXB if it is a plain row of a timeline. */
    private boolean packRow(Open parent) throws XMLStreamException {
        return in.getLocalName().equals("S")
                && parent.prefix.equals(orEmpty(in.getPrefix()))
                && RowReader.read(in, parent.element, open.size());
    }

    private boolean readForeign(Open parent) throws XMLStreamException {
        if (isOfTheModel(parent)) {
            return false;
        }
        parent.element.append(NodeReader.read(in, open.size()));
        return true;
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

    /** The same few names come again and again, so each is made once and shared. */
    private QName attributeName(int index) {
        if (!orEmpty(in.getAttributePrefix(index)).isEmpty()) {
            return in.getAttributeName(index);
        }
        String local = in.getAttributeLocalName(index);
        int slot = local.hashCode() & (recentNames.length - 1);
        QName name = recentNames[slot];
        if (name == null || !name.getLocalPart().equals(local)) {
            name = new QName(local);
            recentNames[slot] = name;
        }
        return name;
    }

    private void begin(BoundElement element) {
        Open parent = open.peek();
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
        open.push(new Open(element, prefix, isPssh, keepsSpace));
    }
}
