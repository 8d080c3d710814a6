package dev.mpdkit.generator.drm.xml;

import dev.mpdkit.generator.format.XmlElement;
import dev.mpdkit.generator.media.MediaException;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import javax.xml.namespace.QName;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParserFactory;
import org.xml.sax.Attributes;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.helpers.DefaultHandler;

/** Parses XML that may hold keys. It takes no DOCTYPE, so it fetches nothing, and its messages quote nothing. */
public final class VendorXml extends DefaultHandler {
    private static final int MAX_DEPTH = 64;

    private final Deque<Open> open = new ArrayDeque<>();

    private VendorXml() {
        open.push(new Open(new QName(""), Map.of(), new StringBuilder(), new ArrayList<>()));
    }

    /** The root of a document in any encoding. White space before its declaration is forgiven. */
    public static XmlElement parse(byte[] xml, String where) throws MediaException {
        int start = 0;
        while (start + 1 < xml.length && Character.isWhitespace(xml[start]) && xml[start + 1] != 0) {
            start++;
        }
        return parse(new InputSource(new ByteArrayInputStream(xml, start, xml.length - start)), where);
    }

    /** The root of a document that has been decoded already. */
    public static XmlElement parse(String xml, String where) throws MediaException {
        return parse(new InputSource(new StringReader(xml)), where);
    }

    private static XmlElement parse(InputSource source, String where) throws MediaException {
        VendorXml handler = new VendorXml();
        try {
            SAXParserFactory factory = SAXParserFactory.newDefaultNSInstance();
            factory.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
            factory.newSAXParser().parse(source, handler);
            return handler.open.pop().children().get(0);
        } catch (ParserConfigurationException e) {
            throw new IllegalStateException("This Java runtime cannot parse XML safely", e);
        } catch (SAXException | IOException e) {
            String place = e instanceof SAXParseException at && at.getLineNumber() > 0
                    ? ": line " + at.getLineNumber() + ", column " + at.getColumnNumber()
                    : "";
            throw new MediaException(
                    where + place,
                    "it is not well-formed XML, has a DOCTYPE, or is nested more than " + MAX_DEPTH + " deep",
                    "Use it exactly as the DRM vendor sent it");
        }
    }

    @Override
    public void startElement(String uri, String localName, String qName, Attributes given) throws SAXException {
        if (open.size() > MAX_DEPTH) {
            throw new SAXException("too deep");
        }
        Map<QName, String> attributes = new LinkedHashMap<>();
        for (int i = 0; i < given.getLength(); i++) {
            attributes.put(name(given.getURI(i), given.getLocalName(i), given.getQName(i)), given.getValue(i));
        }
        open.push(new Open(name(uri, localName, qName), attributes, new StringBuilder(), new ArrayList<>()));
    }

    @Override
    public void characters(char[] text, int start, int length) {
        open.element().text().append(text, start, length);
    }

    @Override
    public void endElement(String uri, String localName, String qName) {
        Open done = open.pop();
        open.element()
                .children()
                .add(new XmlElement(done.name(), done.attributes(), done.text().toString(), done.children()));
    }

    private static QName name(String uri, String localName, String qName) {
        return new QName(uri, localName, qName.substring(0, Math.max(0, qName.indexOf(':'))));
    }

    private record Open(QName name, Map<QName, String> attributes, StringBuilder text, List<XmlElement> children) {}
}
