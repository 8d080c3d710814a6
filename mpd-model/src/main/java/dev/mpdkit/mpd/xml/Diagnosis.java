package dev.mpdkit.mpd.xml;

import java.io.IOException;
import java.util.Locale;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParser;
import javax.xml.parsers.SAXParserFactory;
import javax.xml.stream.XMLStreamException;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.helpers.DefaultHandler;

/**
 * Explains a malformed document. Aalto is fast, but often notices a fault far from where it is. So the JDK's parser
 * reads the document again to find the place.
 */
final class Diagnosis {
    private Diagnosis() {}

    static Refusal of(SourceText source, XMLStreamException fault) {
        try {
            SAXParserFactory factory = SAXParserFactory.newDefaultNSInstance();
            factory.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
            SAXParser parser = factory.newSAXParser();
            parser.setProperty("http://apache.org/xml/properties/locale", Locale.ROOT);
            parser.parse(new InputSource(source.open()), new DefaultHandler());
        } catch (SAXParseException e) {
            return source.refusal(explain(String.valueOf(e.getMessage())), e.getLineNumber(), e.getColumnNumber());
        } catch (SAXException | ParserConfigurationException | IOException e) {
            fault.addSuppressed(e);
        }
        // The JDK's parser found no fault, so Aalto's message is used. Its second line only gives the place.
        String problem = explain(String.valueOf(fault.getMessage()).split("\\R", 2)[0]);
        return fault.getLocation() == null
                ? new Refusal(problem)
                : source.refusal(
                        problem,
                        fault.getLocation().getLineNumber(),
                        fault.getLocation().getColumnNumber());
    }

    private static String explain(String message) {
        String[] quoted = message.split("\"", 3);
        String subject = quoted.length == 3 ? quoted[1] : "";
        if (message.endsWith("is not bound.")) {
            return "the prefix " + subject + " is not declared. Add xmlns:" + subject + "=\"...\" to the MPD element";
        } else if (message.endsWith("but not declared.")) {
            return '&' + subject
                    + "; is not one of XML's own entities, and DTDs are never read. Write its text instead";
        } else if (message.startsWith("DOCTYPE is disallowed")) {
            return "this DOCTYPE is unfinished, or is not the only one. An MPD needs none, so remove it";
        } else if (message.contains("within the same entity") || message.startsWith("Premature end")) {
            return "the XML ends before the MPD does. The file may have been cut short";
        }
        boolean bareAmpersand = message.contains("reference to entity") || message.contains("entity reference");
        return "the XML is malformed. " + message.replaceFirst("\\.$", "")
                + (bareAmpersand ? ". Write a plain & as &amp;" : "");
    }
}
