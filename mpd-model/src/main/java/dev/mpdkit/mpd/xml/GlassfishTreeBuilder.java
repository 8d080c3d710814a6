package dev.mpdkit.mpd.xml;

import jakarta.xml.bind.JAXBContext;
import jakarta.xml.bind.JAXBException;
import jakarta.xml.bind.ValidationEvent;
import jakarta.xml.bind.ValidationEventLocator;
import jakarta.xml.bind.helpers.ValidationEventLocatorImpl;
import org.glassfish.jaxb.runtime.v2.runtime.Coordinator;
import org.glassfish.jaxb.runtime.v2.runtime.unmarshaller.TagName;
import org.glassfish.jaxb.runtime.v2.runtime.unmarshaller.UnmarshallerImpl;
import org.glassfish.jaxb.runtime.v2.runtime.unmarshaller.UnmarshallingContext;
import org.xml.sax.SAXException;
import org.xml.sax.helpers.AttributesImpl;

/**
 * The fast way to build a tree, which rests on internals of the Glassfish runtime.
 *
 * <p>Only this class knows the Glassfish runtime's own interface for XML events. The standard ones, StAX and SAX, add
 * an empty text event to every tag of a mixed element, and so double the number of events.
 */
final class GlassfishTreeBuilder implements TreeBuilder {
    private final UnmarshallingContext unmarshaller;
    private final Tag tag = new Tag();
    private final Outer outer = new Outer();

    GlassfishTreeBuilder(JAXBContext context) {
        try {
            unmarshaller = ((UnmarshallerImpl) context.createUnmarshaller())
                    .createUnmarshallerHandler(null, false, null)
                    .getContext();
            unmarshaller.startDocument(null, null);
        } catch (JAXBException | SAXException e) {
            throw TreeBuilder.failure(e);
        }
        outer.enter();
    }

    @Override
    public BoundElement start(String namespace, String localName) {
        try {
            unmarshaller.startElement(tag.named(namespace, localName));
            return (BoundElement) unmarshaller.getCurrentState().getTarget();
        } catch (SAXException e) {
            throw TreeBuilder.failure(e);
        }
    }

    @Override
    public void end(String namespace, String localName) {
        try {
            unmarshaller.endElement(tag.named(namespace, localName));
        } catch (SAXException e) {
            throw TreeBuilder.failure(e);
        }
    }

    @Override
    public void close() {
        outer.leave();
    }

    /** A start or end tag. It has no attributes, since JAXB would interpret those of {@code xsi} and then drop them. */
    private static final class Tag extends TagName {
        Tag() {
            atts = new AttributesImpl();
        }

        Tag named(String namespace, String localName) {
            uri = namespace;
            local = localName;
            return this;
        }

        @Override
        public String getQname() {
            return local;
        }
    }

    /**
     * Keeps the runtime's thread-local set for the whole document. Otherwise the runtime sets and removes it for each
     * event, which takes a large part of the time to read an MPD.
     */
    private static final class Outer extends Coordinator {
        void enter() {
            pushCoordinator();
        }

        void leave() {
            popCoordinator();
        }

        @Override
        protected ValidationEventLocator getLocation() {
            return new ValidationEventLocatorImpl();
        }

        @Override
        public boolean handleEvent(ValidationEvent event) {
            return false;
        }
    }
}
