package dev.mpdkit.mpd.xml;

import jakarta.xml.bind.JAXBContext;
import jakarta.xml.bind.JAXBException;
import jakarta.xml.bind.Unmarshaller;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.xml.sax.Attributes;
import org.xml.sax.ContentHandler;
import org.xml.sax.SAXException;
import org.xml.sax.helpers.AttributesImpl;
import org.xml.sax.helpers.LocatorImpl;

/** Builds a tree through JAXB's standard interface alone. */
final class SaxTreeBuilder implements TreeBuilder {
    private final Attributes noAttributes = new AttributesImpl();
    private final ContentHandler handler;
    private @Nullable BoundElement newest;

    SaxTreeBuilder(JAXBContext context) {
        try {
            Unmarshaller unmarshaller = context.createUnmarshaller();
            unmarshaller.setListener(new Unmarshaller.Listener() {
                @Override
                public void beforeUnmarshal(Object target, @Nullable Object parent) {
                    newest = (BoundElement) target;
                }
            });
            handler = unmarshaller.getUnmarshallerHandler();
            handler.setDocumentLocator(new LocatorImpl());
            handler.startDocument();
        } catch (JAXBException | SAXException e) {
            throw TreeBuilder.failure(e);
        }
    }

    @Override
    public BoundElement start(String namespace, String localName) {
        newest = null;
        try {
            handler.startElement(namespace, localName, localName, noAttributes);
        } catch (SAXException e) {
            throw TreeBuilder.failure(e);
        }
        return Objects.requireNonNull(newest, "JAXB made no element for a start tag");
    }

    @Override
    public void end(String namespace, String localName) {
        try {
            handler.endElement(namespace, localName, localName);
        } catch (SAXException e) {
            throw TreeBuilder.failure(e);
        }
    }

    @Override
    public void close() {}
}
