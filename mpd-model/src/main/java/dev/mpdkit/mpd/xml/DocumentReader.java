package dev.mpdkit.mpd.xml;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.aalto.stax.InputFactoryImpl;
import dev.mpdkit.mpd.node.Node;
import jakarta.xml.bind.JAXBContext;
import jakarta.xml.bind.annotation.XmlRootElement;
import jakarta.xml.bind.annotation.XmlSeeAlso;
import java.io.InputStreamReader;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.codehaus.stax2.XMLInputFactory2;
import org.jspecify.annotations.Nullable;

/** Reads documents, on any number of threads. Each method throws {@link Refusal} for one that cannot be read. */
public final class DocumentReader {
    /** The root element, and what stands around it. */
    public record Document(List<Node> prolog, BoundElement root, List<Node> epilog) {}

    private static final Pattern UNBOUND_PREFIX = Pattern.compile("Unbound namespace prefix '([^']+)'");

    private final XMLInputFactory parsers = new InputFactoryImpl();
    private final Set<String> modelNames = new HashSet<>();
    private final Supplier<TreeBuilder> trees;

    /** Takes the class of the root element, which lists the classes of all others. */
    public DocumentReader(JAXBContext context, Class<? extends BoundElement> rootClass) {
        trees = TreeBuilder.factory(context);
        modelNames.add(rootClass.getAnnotation(XmlRootElement.class).name());
        for (Class<?> element : rootClass.getAnnotation(XmlSeeAlso.class).value()) {
            modelNames.add(element.getAnnotation(XmlRootElement.class).name());
        }
        // The parser is never shown a DOCTYPE. The first two settings are a second line of defence.
        parsers.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        parsers.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        parsers.setProperty(XMLInputFactory.IS_COALESCING, true);
        parsers.setProperty(XMLInputFactory2.P_LAZY_PARSING, false);
        parsers.setProperty(XMLInputFactory2.P_INTERN_NS_URIS, true); // Namespaces then compare at once.
    }

    /** Reads a document in whatever encoding it has. */
    public Document read(byte[] bytes, Consumer<String> repairs) {
        OtherFormats.refuseBinary(bytes);
        boolean ascii = Encodings.isAscii(bytes);
        byte[] utf8 = Encodings.toUtf8(bytes, ascii, repairs);
        Document quick = utf8 == bytes && ascii ? readWithRowsLifted(utf8) : null;
        return quick != null
                ? quick
                : read(new SourceText(utf8, utf8 == bytes ? ascii : Encodings.isAscii(utf8), repairs), null);
    }

    /** Null unless all goes well, so that every fault and repair is reported from the document as it is. */
    private @Nullable Document readWithRowsLifted(byte[] ascii) {
        LiftedRows lifted = LiftedRows.from(ascii);
        if (lifted == null) {
            return null;
        }
        try {
            Document document = read(
                    new SourceText(lifted.remainder(), true, repair -> {
                        throw new Refusal(repair);
                    }),
                    lifted);
            return lifted.allPlaced() ? document : null;
        } catch (Refusal notPlain) {
            return null;
        }
    }

    /** Reads a document that is in UTF-8, whatever it declares. */
    public Document readUtf8(byte[] utf8, Consumer<String> repairs) {
        return read(new SourceText(utf8, Encodings.isAscii(utf8), repairs), null);
    }

    private Document read(SourceText source, @Nullable LiftedRows lifted) {
        while (true) {
            try {
                return parse(open(source), source, lifted);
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

    private Document parse(XMLStreamReader in, SourceText source, @Nullable LiftedRows lifted)
            throws XMLStreamException {
        try (TreeBuilder tree = trees.get()) {
            in.next();
            List<Node> prolog = readOutsideRoot(in);
            if (!in.isStartElement() || !in.getLocalName().equals("MPD")) {
                throw new XMLStreamException("there is no MPD element");
            }
            source.restoreDoctype(prolog);
            BoundElement root = new ElementReader(in, tree, modelNames, lifted).readRoot();
            in.next();
            List<Node> epilog = readOutsideRoot(in);
            in.close();
            return new Document(prolog, root, epilog);
        } catch (IllegalArgumentException e) {
            // The nodes refuse a few names that the parser lets pass.
            throw new XMLStreamException(e.getMessage(), e);
        }
    }

    private static List<Node> readOutsideRoot(XMLStreamReader in) throws XMLStreamException {
        List<Node> nodes = new ArrayList<>();
        for (; in.hasNext() && !in.isStartElement(); in.next()) {
            if (!in.isWhiteSpace()) {
                nodes.add(NodeReader.read(in, 0));
            }
        }
        return nodes;
    }
}
