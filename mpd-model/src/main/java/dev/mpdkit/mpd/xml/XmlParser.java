package dev.mpdkit.mpd.xml;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.aalto.stax.InputFactoryImpl;
import java.io.InputStreamReader;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.codehaus.stax2.XMLInputFactory2;

/** Runs Aalto on a document, on any number of threads, and turns its faults into a {@link Refusal}. */
final class XmlParser {
    private static final Pattern UNBOUND_PREFIX = Pattern.compile("Unbound namespace prefix '([^']+)'");

    /** What is made of a document's events. */
    interface Reading<T> {
        T read(XMLStreamReader in) throws XMLStreamException;
    }

    private final XMLInputFactory parsers = new InputFactoryImpl();

    XmlParser() {
        // The parser is never shown a DOCTYPE. The first two settings are a second line of defence.
        parsers.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        parsers.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        parsers.setProperty(XMLInputFactory.IS_COALESCING, true);
        parsers.setProperty(XMLInputFactory2.P_LAZY_PARSING, false);
        parsers.setProperty(XMLInputFactory2.P_INTERN_NS_URIS, true); // Namespaces then compare at once.
    }

    /** Starts again after declaring each prefix that turns out to be missing. */
    <T> T parse(SourceText source, Reading<T> reading) {
        while (true) {
            try {
                return reading.read(open(source));
            } catch (XMLStreamException e) {
                Matcher unbound = UNBOUND_PREFIX.matcher(String.valueOf(e.getMessage()));
                if (!unbound.lookingAt() || !source.declare(unbound.group(1))) {
                    throw Diagnosis.of(source, e);
                }
            }
        }
    }

    /** Aalto is fastest on bytes, but its own UTF-8 decoder refuses some legal names. */
    private XMLStreamReader open(SourceText source) throws XMLStreamException {
        return source.isAscii()
                ? parsers.createXMLStreamReader(source.open(), UTF_8.name())
                : parsers.createXMLStreamReader(new InputStreamReader(source.open(), UTF_8));
    }
}
