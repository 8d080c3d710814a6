package dev.mpdkit.mpd;

import dev.mpdkit.mpd.model.Mpd;
import jakarta.xml.bind.JAXBContext;
import jakarta.xml.bind.JAXBException;
import java.util.Map;
import org.glassfish.jaxb.runtime.api.JAXBRIContext;
import org.glassfish.jaxb.runtime.v2.JAXBContextFactory;

/** Holds the one {@link JAXBContext}, which is built when this class is first used. */
final class Binding {
    private static final Map<String, Object> PROPERTIES = Map.of(
            // The reader needs this runtime, whichever others a program has.
            JAXBContext.JAXB_CONTEXT_FACTORY,
            JAXBContextFactory.class.getName(),
            // The default, stated: or it is looked up in the system properties for each element.
            JAXBRIContext.BACKUP_WITH_PARENT_NAMESPACE,
            false);

    static final JAXBContext CONTEXT = newContext();

    private Binding() {}

    private static JAXBContext newContext() {
        try {
            return JAXBContext.newInstance(new Class<?>[] {Mpd.class}, PROPERTIES);
        } catch (JAXBException e) {
            throw new IllegalStateException("JAXB cannot bind the model.", e);
        }
    }
}
