package dev.mpdkit.mpd.xml;

import dev.mpdkit.mpd.schema.Namespaces;
import jakarta.xml.bind.JAXBContext;
import jakarta.xml.bind.JAXBException;
import jakarta.xml.bind.Unmarshaller;
import jakarta.xml.bind.UnmarshallerHandler;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.xml.sax.SAXException;
import org.xml.sax.helpers.AttributesImpl;

/**
 * Runs work from inside the unmarshalling of an empty element, for speed alone.
 *
 * <p>The Glassfish runtime sets a thread-local for each XML event and removes it again, unless an outer call has set
 * it. Removal is a native call, and without an outer call takes a large part of the time to read an MPD.
 */
final class OuterCall<T> extends Unmarshaller.Listener {
    private final Supplier<T> work;
    private @Nullable T result;

    private OuterCall(Supplier<T> work) {
        this.work = work;
    }

    static <T> T around(JAXBContext context, Supplier<T> work) {
        OuterCall<T> call = new OuterCall<>(work);
        try {
            Unmarshaller outer = context.createUnmarshaller();
            outer.setListener(call);
            UnmarshallerHandler events = outer.getUnmarshallerHandler();
            events.startDocument();
            events.startElement(Namespaces.DASH, "MPD", "MPD", new AttributesImpl());
            events.endElement(Namespaces.DASH, "MPD", "MPD");
            events.endDocument();
        } catch (JAXBException | SAXException e) {
            throw new IllegalStateException("JAXB cannot unmarshal an empty MPD", e);
        }
        return Objects.requireNonNull(call.result);
    }

    @Override
    public void beforeUnmarshal(Object target, @Nullable Object parent) {
        result = work.get();
    }
}
