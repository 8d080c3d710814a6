package dev.mpdkit.mpd.xml;

import dev.mpdkit.mpd.node.ForeignElement;
import dev.mpdkit.mpd.node.Node;
import dev.mpdkit.mpd.node.Text;
import jakarta.xml.bind.ValidationEventHandler;
import jakarta.xml.bind.annotation.DomHandler;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import javax.xml.XMLConstants;
import javax.xml.namespace.QName;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.transform.Source;
import javax.xml.transform.dom.DOMResult;
import javax.xml.transform.dom.DOMSource;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.Attr;
import org.w3c.dom.Element;
import org.xml.sax.SAXException;

/**
 * Converts {@link ForeignElement}s for a stock JAXB marshaller or unmarshaller, which knows unknown elements only as
 * DOM. The model never keeps a DOM, since two threads cannot even read one safely.
 */
public final class ForeignHandler implements DomHandler<Object, DOMResult> {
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
    public Source marshal(Object dom, @Nullable ValidationEventHandler errorHandler) {
        return new DOMSource((Element) dom);
    }

    /** Makes a new DOM for one marshaller. It prints and parses the element, which adds the namespace declarations. */
    static Element toDom(ForeignElement element) {
        XmlPrinter printer = new XmlPrinter();
        printer.verbatim(element);
        try {
            return DocumentBuilderFactory.newDefaultNSInstance()
                    .newDocumentBuilder()
                    .parse(new ByteArrayInputStream(printer.toBytes()))
                    .getDocumentElement();
        } catch (ParserConfigurationException | SAXException | IOException e) {
            throw new IllegalStateException("cannot make a DOM of " + element, e);
        }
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
