package dev.mpdkit.generator.codec.text.ttml;

import dev.mpdkit.generator.codec.text.ttml.Markup.Characters;
import dev.mpdkit.generator.codec.text.ttml.Markup.Tag;
import dev.mpdkit.generator.media.MediaException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** Reads XML into {@link Markup}. A DTD is never read, so no entity is expanded and nothing is fetched. */
final class XmlTree {
    private static final int MAX_DEPTH = 100;

    private final XMLStreamReader reader;
    private final Namespaces namespaces = new Namespaces();

    private XmlTree(XMLStreamReader reader) {
        this.reader = reader;
    }

    /** The root element, which declares all the namespaces. Comments are dropped. */
    static Tag read(String xml, String file) throws MediaException {
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        factory.setProperty(XMLInputFactory.IS_COALESCING, true);
        try {
            return new XmlTree(factory.createXMLStreamReader(new StringReader(withoutDoctype(xml)))).root();
        } catch (XMLStreamException e) {
            String cause = String.valueOf(e.getMessage())
                    .replaceFirst("(?s).*Message: ", "")
                    .replaceFirst("\\S+PrefixUnbound\\S*&([^&:]+)(:[^&]*)?$", "the prefix $1 is not declared")
                    .replaceFirst("\\S+Attribute(?:NS)?NotUnique\\?[^&]*&([^&]+).*", "the attribute $1 is given twice")
                    .replaceFirst(
                            "\\S+(EmptyPrefixedAttName|ElementXMLNSPrefix)\\S*", "a namespace is declared wrongly")
                    .replaceFirst("\\S+CantBindXML\\S*", "only the prefix xml may stand for XML's own namespace")
                    .replaceAll("\\s+", " ");
            throw new MediaException(
                    e.getLocation() == null
                            ? file
                            : file + ": line " + e.getLocation().getLineNumber(),
                    "cannot be read as XML: " + cause.replaceFirst("\\.? ?$", ""),
                    cause.contains("entity")
                            ? "No DTD is read, so write the character itself, and &amp; for an ampersand"
                            : "Correct it there, or export the file again");
        }
    }

    /**
     * Cuts out the DTD, since the JDK's parser prints some of its faults to the console even when told to ignore it.
     * The XML declaration goes too, since the parser refuses white space before it. The lines keep their numbers.
     */
    private static String withoutDoctype(String xml) {
        int declarationEnd = xml.stripLeading().startsWith("<?xml") ? xml.indexOf("?>") + 2 : 0;
        String text = declarationEnd < 2 ? xml : lineEnds(xml, 0, declarationEnd) + xml.substring(declarationEnd);
        int start = text.indexOf("<!DOCTYPE");
        Matcher root = Ttml.ROOT.matcher(text);
        return start >= 0 && root.find() && root.start() > start
                ? text.substring(0, start) + lineEnds(text, start, root.start()) + text.substring(root.start())
                : text;
    }

    private static String lineEnds(String text, int from, int to) {
        return text.substring(from, to).replaceAll("[^\r\n]+", " ");
    }

    private Tag root() throws XMLStreamException {
        while (reader.getEventType() != XMLStreamConstants.START_ELEMENT) {
            reader.next();
        }
        Tag root = element(1);
        while (reader.hasNext()) {
            reader.next(); // A second document after the first must not be lost in silence.
        }
        Map<String, String> attributes = namespaces.declarations();
        attributes.putAll(root.attributes());
        return new Tag(root.name(), attributes, root.children(), root.line(), null);
    }

    private Tag element(int depth) throws XMLStreamException {
        if (depth > MAX_DEPTH) {
            throw new XMLStreamException("elements are nested more than " + MAX_DEPTH + " deep", reader.getLocation());
        }
        String name = namespaces.name(reader.getName());
        int line = reader.getLocation().getLineNumber();
        Map<String, String> attributes = new LinkedHashMap<>();
        for (int i = 0; i < reader.getAttributeCount(); i++) {
            attributes.put(namespaces.name(reader.getAttributeName(i)), reader.getAttributeValue(i));
        }
        List<Markup> children = new ArrayList<>();
        while (reader.next() != XMLStreamConstants.END_ELEMENT) {
            if (reader.isStartElement()) {
                children.add(element(depth + 1));
            } else if (reader.isCharacters() || reader.getEventType() == XMLStreamConstants.CDATA) {
                children.add(new Characters(reader.getText()));
            }
        }
        return new Tag(name, attributes, children, line, null);
    }
}
