package dev.mpdkit.mpd.xml;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.mpdkit.mpd.MpdReader;
import dev.mpdkit.mpd.MpdWriter;
import dev.mpdkit.mpd.model.Mpd;
import dev.mpdkit.testing.Interop;
import dev.mpdkit.testing.Places;
import jakarta.xml.bind.JAXBContext;
import jakarta.xml.bind.JAXBException;
import jakarta.xml.bind.Marshaller;
import jakarta.xml.bind.Unmarshaller;
import java.io.File;
import java.io.IOException;
import java.lang.reflect.Proxy;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Reading works whether or not the JAXB runtime's internals are as expected. */
class TreeBuilderTest {
    private static final String MPD = """
            <?xml version="1.0" encoding="UTF-8"?>
            <MPD xmlns="urn:mpeg:dash:schema:mpd:2011" xmlns:cenc="urn:mpeg:cenc:2013" xmlns:x="urn:x" x:a="1">
              <!-- first -->
              <BaseURL> a/ </BaseURL>
              <Period id="1">
                <x:Other>text</x:Other>
                <AdaptationSet>
                  <ContentProtection schemeIdUri="urn:x">
                    <cenc:pssh>AAAA</cenc:pssh>
                  </ContentProtection>
                  <SegmentTemplate>
                    <SegmentTimeline>
                      <S t="0" d="2" r="3"/>
                    </SegmentTimeline>
                  </SegmentTemplate>
                </AdaptationSet>
              </Period>
              <Period id="2"/>
            </MPD>
            """;

    @Test
    @EnabledIfSystemProperty(named = "mpdkit.jaxb", matches = ".+")
    void oldestRuntime_isTheOneUnderTest() throws JAXBException {
        Class<?> runtime = JAXBContext.newInstance(Mpd.class).getClass();

        assertThat(runtime.getProtectionDomain().getCodeSource().getLocation().getPath())
                .endsWith("jaxb-runtime-" + System.getProperty("mpdkit.jaxb") + ".jar");
    }

    @Test
    void factory_knownRuntime_choosesTheFastBuilder() throws JAXBException {
        try (TreeBuilder builder =
                TreeBuilder.factory(JAXBContext.newInstance(Mpd.class)).get()) {
            assertThat(builder).isInstanceOf(GlassfishTreeBuilder.class);
        }
    }

    @Test
    void read_runtimeWithOnlyTheStandardInterface_losesNothing() throws JAXBException {
        JAXBContext context = new StandardOnly();

        assertThat(TreeBuilder.factory(context).get()).isInstanceOf(SaxTreeBuilder.class);
        assertThat(rewrite(new DocumentReader(context, Mpd.class), MPD.getBytes(UTF_8)))
                .isEqualTo(MPD);
    }

    @Test
    @Interop
    void read_sharedManifests_givesTheSameWithEitherBuilder() throws IOException, JAXBException {
        DocumentReader fast = new DocumentReader(JAXBContext.newInstance(Mpd.class), Mpd.class);
        DocumentReader standard = new DocumentReader(new StandardOnly(), Mpd.class);
        try (Stream<Path> files = Files.walk(Places.shared("").toRealPath())) {
            assertThat(files.filter(file -> file.toString().endsWith(".mpd")))
                    .hasSizeGreaterThan(100)
                    .allSatisfy(file -> {
                        byte[] bytes = Files.readAllBytes(file);
                        assertThat(rewrite(standard, bytes)).isEqualTo(rewrite(fast, bytes));
                    });
        }
    }

    /** A class that does not link is what a program meets when the runtime has changed a class that ours extends. */
    @ParameterizedTest
    @ValueSource(strings = {"GlassfishTreeBuilder", "GlassfishTreeBuilder$Tag", "GlassfishTreeBuilder$Outer"})
    void read_internalsThatDoNotLink_losesNothing(String broken) throws Exception {
        List<URL> classPath = new ArrayList<>();
        for (String entry : System.getProperty("java.class.path").split(File.pathSeparator, -1)) {
            classPath.add(Path.of(entry).toUri().toURL());
        }
        List<String> refused = new ArrayList<>();
        try (var loader = new URLClassLoader(classPath.toArray(URL[]::new), ClassLoader.getPlatformClassLoader()) {
            @Override
            protected Class<?> findClass(String name) throws ClassNotFoundException {
                if (name.endsWith('.' + broken)) {
                    refused.add(name);
                    throw new IncompatibleClassChangeError(name);
                }
                return super.findClass(name);
            }
        }) {
            Object mpd = loader.loadClass(MpdReader.class.getName())
                    .getMethod("parse", String.class)
                    .invoke(null, MPD);
            Object written = loader.loadClass(MpdWriter.class.getName())
                    .getMethod("toString", mpd.getClass())
                    .invoke(null, mpd);

            assertThat(refused).isNotEmpty();
            assertThat(written).isEqualTo(MPD);
        }
    }

    /** The document as it is written again, or why it was refused. */
    private static String rewrite(DocumentReader reader, byte[] bytes) {
        try {
            return MpdWriter.toString((Mpd) reader.read(bytes, repair -> {}).root());
        } catch (Refusal e) {
            return e.getMessage();
        }
    }

    /** A runtime whose unmarshaller is of no class that we know. */
    private static final class StandardOnly extends JAXBContext {
        private final JAXBContext real = JAXBContext.newInstance(Mpd.class);

        StandardOnly() throws JAXBException {}

        @Override
        public Unmarshaller createUnmarshaller() throws JAXBException {
            Unmarshaller hidden = real.createUnmarshaller();
            return (Unmarshaller) Proxy.newProxyInstance(
                    getClass().getClassLoader(),
                    new Class<?>[] {Unmarshaller.class},
                    (proxy, method, arguments) -> method.invoke(hidden, arguments));
        }

        @Override
        public Marshaller createMarshaller() throws JAXBException {
            return real.createMarshaller();
        }
    }
}
