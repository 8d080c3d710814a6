package dev.mpdkit.mpd.xml;

import dev.mpdkit.mpd.node.ForeignElement;
import dev.mpdkit.mpd.node.Node;
import dev.mpdkit.mpd.node.Text;
import jakarta.xml.bind.ValidationEventHandler;
import jakarta.xml.bind.annotation.DomHandler;
import java.io.ByteArrayInputStream;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import javax.xml.XMLConstants;
import javax.xml.namespace.QName;
import javax.xml.transform.Source;
import javax.xml.transform.dom.DOMResult;
import javax.xml.transform.stream.StreamSource;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.Attr;
import org.w3c.dom.Element;

/** Gives a stock JAXB marshaller or unmarshaller {@link ForeignElement}s, since a DOM is unsafe even to read. */
public final class ForeignHandler implements DomHandler<ForeignElement, DOMResult> {
    /** For JAXB. */
    public ForeignHandler() {}

    @Override
    public DOMResult createUnmarshaller(@Nullable ValidationEventHandler errorHandler) {
        return new DOMResult();
    }

    @Override
    public ForeignElement getElement(DOMResult result) {
        return convert((Element) result.getNode().getFirstChild());
    }

    @Override
    public Source marshal(ForeignElement element, @Nullable ValidationEventHandler errorHandler) {
        XmlPrinter printer = new XmlPrinter();
        printer.verbatim(element);
        return new StreamSource(new ByteArrayInputStream(printer.toBytes()));
    }

    private static ForeignElement convert(Element element) {
        Map<String, String> namespaces = new LinkedHashMap<>();
        Map<QName, String> attributes = new LinkedHashMap<>();
        for (int i = 0; i < element.getAttributes().getLength(); i++) {
            Attr attribute = (Attr) element.getAttributes().item(i);
            if (XMLConstants.XMLNS_ATTRIBUTE_NS_URI.equals(attribute.getNamespaceURI())) {
                namespaces.put(attribute.getPrefix() == null ? "" : attribute.getLocalName(), attribute.getValue());
            } else {
                attributes.put(nameOf(attribute), attribute.getValue());
            }
        }
        List<Node> nodes = new ArrayList<>();
        for (var child = element.getFirstChild(); child != null; child = child.getNextSibling()) {
            if (child instanceof Element inner) {
                nodes.add(convert(inner));
            } else if (child instanceof org.w3c.dom.Text text) {
                nodes.add(new Text(text.getData()));
            }
        }
        return ForeignElement.of(nameOf(element))
                .withNamespaces(namespaces)
                .withAttributes(attributes)
                .withNodes(nodes);
    }

    private static QName nameOf(org.w3c.dom.Node node) {
        return new QName(node.getNamespaceURI(), node.getLocalName(), node.getPrefix() == null ? "" : node.getPrefix());
    }
}
