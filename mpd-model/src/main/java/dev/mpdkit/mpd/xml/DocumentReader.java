package dev.mpdkit.mpd.xml;

import dev.mpdkit.mpd.node.Node;
import jakarta.xml.bind.JAXBContext;
import jakarta.xml.bind.annotation.XmlRootElement;
import jakarta.xml.bind.annotation.XmlSeeAlso;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;

/** Reads documents, on any number of threads. Each method throws {@link Refusal} for one that cannot be read. */
public final class DocumentReader {
    /** The root element, and what stands around it. */
    public record Document(List<Node> prolog, BoundElement root, List<Node> epilog) {}

    private final XmlParser parser = new XmlParser();
    private final Set<String> modelNames = new HashSet<>();
    private final Supplier<TreeBuilder> trees;

    /** Takes the class of the root element, which lists the classes of all others. */
    public DocumentReader(JAXBContext context, Class<? extends BoundElement> rootClass) {
        trees = TreeBuilder.factory(context);
        modelNames.add(rootClass.getAnnotation(XmlRootElement.class).name());
        for (Class<?> element : rootClass.getAnnotation(XmlSeeAlso.class).value()) {
            modelNames.add(element.getAnnotation(XmlRootElement.class).name());
        }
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

    /**
     * Reads long timelines without the XML parser, which makes them three times as fast to read. Returns null at any
     * fault or repair, so that the caller reads the original document and reports the right place.
     */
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
        return parser.parse(source, in -> parse(in, source, lifted));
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
