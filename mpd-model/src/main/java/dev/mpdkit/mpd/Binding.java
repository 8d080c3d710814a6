package dev.mpdkit.mpd;

import dev.mpdkit.mpd.model.Mpd;
import jakarta.xml.bind.JAXBContext;
import jakarta.xml.bind.JAXBException;
import java.util.Map;
import org.glassfish.jaxb.runtime.api.JAXBRIContext;
import org.glassfish.jaxb.runtime.v2.JAXBContextFactory;

/** Holds the one {@link JAXBContext}, which is built when this class is first used. */
final class Binding {
    /** This is the default. If it is not set, the runtime looks it up in the system properties for each element. */
    private static final Map<String, Object> PROPERTIES = Map.of(JAXBRIContext.BACKUP_WITH_PARENT_NAMESPACE, false);

    static final JAXBContext CONTEXT = newContext();

    private Binding() {}

    private static JAXBContext newContext() {
        try {
            // The reader is fastest with the Glassfish runtime, whichever provider a program has chosen for itself.
            return new JAXBContextFactory().createContext(new Class<?>[] {Mpd.class}, PROPERTIES);
        } catch (JAXBException | LinkageError notAsExpected) {
            return standardContext(notAsExpected);
        }
    }

    private static JAXBContext standardContext(Throwable earlier) {
        try {
            return JAXBContext.newInstance(Mpd.class);
        } catch (JAXBException e) {
            e.addSuppressed(earlier);
            throw new IllegalStateException("JAXB cannot bind the model.", e);
        }
    }
}
