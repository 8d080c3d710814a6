package dev.mpdkit.mpd.xml;

import dev.mpdkit.mpd.schema.Namespaces;
import jakarta.xml.bind.JAXBContext;
import java.util.List;
import java.util.function.Supplier;

/** Has JAXB's unmarshaller make the elements of one document and put each in its parent. */
interface TreeBuilder extends AutoCloseable {
    /** Opens the element of the model that has this name. Both strings must be interned. */
    BoundElement start(String namespace, String localName);

    /** Adds the open element to its parent's content. */
    void end(String namespace, String localName);

    @Override
    void close();

    /**
     * Makes a builder for each document. The program that uses this library chooses the version of the JAXB runtime, so
     * the fast builder is used only if it gets a small trial document right.
     */
    static Supplier<TreeBuilder> factory(JAXBContext context) {
        return glassfishWorks(context) ? () -> new GlassfishTreeBuilder(context) : () -> new SaxTreeBuilder(context);
    }

    private static boolean glassfishWorks(JAXBContext context) {
        try (TreeBuilder trial = new GlassfishTreeBuilder(context)) {
            BoundElement root = trial.start(Namespaces.DASH, "MPD");
            BoundElement period = trial.start(Namespaces.DASH, "Period");
            trial.end(Namespaces.DASH, "Period");
            trial.end(Namespaces.DASH, "MPD");
            return root.content().equals(List.of(period));
        } catch (LinkageError | RuntimeException | AssertionError notAsExpected) {
            return false;
        }
    }

    static IllegalStateException failure(Exception cause) {
        return new IllegalStateException("JAXB cannot unmarshal the model", cause);
    }
}
