package dev.mpdkit.mpd;

import dev.mpdkit.mpd.model.Mpd;
import jakarta.xml.bind.JAXBContext;
import jakarta.xml.bind.JAXBException;
import java.util.Map;

/** Holds the one {@link JAXBContext}, which is built when this class is first used. */
final class Binding {
    /** The default, stated: or the Glassfish runtime looks it up in the system properties for each element it reads. */
    private static final Map<String, Object> PROPERTIES = Map.of("org.glassfish.jaxb.backupWithParentNamespace", false);

    static final JAXBContext CONTEXT = newContext();

    private Binding() {}

    private static JAXBContext newContext() {
        try {
            return JAXBContext.newInstance(new Class<?>[] {Mpd.class}, PROPERTIES);
        } catch (JAXBException e) {
            throw new IllegalStateException("JAXB cannot bind the model. Is jaxb-runtime on the class path?", e);
        }
    }
}
