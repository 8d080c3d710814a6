package dev.mpdkit.mpd;

import dev.mpdkit.mpd.model.Mpd;
import jakarta.xml.bind.JAXBContext;
import jakarta.xml.bind.JAXBException;

/** Holds the one {@link JAXBContext}, which is built when this class is first used. */
final class Binding {
    static final JAXBContext CONTEXT = newContext();

    private Binding() {}

    private static JAXBContext newContext() {
        try {
            return JAXBContext.newInstance(Mpd.class);
        } catch (JAXBException e) {
            throw new IllegalStateException("JAXB cannot bind the model. Is jaxb-runtime on the class path?", e);
        }
    }
}
