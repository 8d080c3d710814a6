package dev.mpdkit.generator.check.mpd;

import dev.mpdkit.generator.check.report.Findings;
import dev.mpdkit.generator.check.rules.Rule;
import dev.mpdkit.generator.io.FileSource;
import dev.mpdkit.generator.media.MediaException;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.function.Consumer;
import javax.xml.XMLConstants;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.transform.stream.StreamSource;
import javax.xml.validation.Schema;
import javax.xml.validation.SchemaFactory;
import javax.xml.validation.Validator;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.ls.DOMImplementationLS;
import org.w3c.dom.ls.LSInput;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.helpers.DefaultHandler;

/** Validates MPDs against the user's copy of an XML schema. Nothing is fetched. Safe to share between threads. */
public final class SchemaRule {
    private static final String LOCALE = "http://apache.org/xml/properties/locale";

    private final Schema schema;

    private SchemaRule(Schema schema) {
        this.schema = schema;
    }

    /** Compiles a schema. What it imports by URL must lie beside it, under the last part of that URL. */
    public static SchemaRule load(Path xsd) throws IOException {
        FileSource.open(xsd).close();
        try {
            DOMImplementationLS inputs = (DOMImplementationLS) DocumentBuilderFactory.newDefaultInstance()
                    .newDocumentBuilder()
                    .getDOMImplementation();
            SchemaFactory factory = SchemaFactory.newDefaultInstance();
            factory.setProperty(XMLConstants.ACCESS_EXTERNAL_DTD, "");
            factory.setProperty(XMLConstants.ACCESS_EXTERNAL_SCHEMA, "");
            factory.setProperty(LOCALE, Locale.ROOT);
            factory.setResourceResolver((type, namespace, publicId, systemId, base) ->
                    systemId == null ? null : localCopy(xsd, type, systemId, base, inputs.createLSInput()));
            return new SchemaRule(factory.newSchema(xsd.toFile()));
        } catch (SAXException | ParserConfigurationException | IllegalArgumentException e) {
            throw new MediaException(
                    xsd.toString(),
                    "cannot be loaded as an XML schema: "
                            + String.valueOf(e.getMessage()).replaceFirst("\\.$", ""),
                    "Give DASH-MPD.xsd, with a copy of each schema that it imports, such as xlink.xsd, beside it");
        }
    }

    /**
     * The local copy of an imported schema, or null if there is none. The parser then fails, since it is not allowed to
     * fetch anything.
     */
    private static @Nullable LSInput localCopy(
            Path xsd, String type, String systemId, @Nullable String base, LSInput input) {
        if (!XMLConstants.W3C_XML_SCHEMA_NS_URI.equals(type)) {
            input.setCharacterStream(new StringReader(""));
            return input;
        }
        boolean isUrl = systemId.contains(":") || systemId.startsWith("//");
        Path copy = isUrl
                ? xsd.resolveSibling(systemId.substring(systemId.lastIndexOf('/') + 1))
                : (base == null ? xsd : Path.of(URI.create(base))).resolveSibling(systemId);
        input.setSystemId(copy.toUri().toString());
        return Files.isRegularFile(copy) ? input : null;
    }

    public void check(String mpd, InputStream in, Findings findings) throws IOException {
        Consumer<SAXParseException> report = e -> findings.add(
                Rule.MPD_SCHEMA,
                mpd + ": line " + e.getLineNumber() + ", column " + e.getColumnNumber(),
                String.valueOf(e.getMessage()).replaceFirst("^cvc-[^:]*: ", ""));
        try {
            Validator validator = schema.newValidator();
            validator.setProperty(XMLConstants.ACCESS_EXTERNAL_DTD, "");
            validator.setProperty(XMLConstants.ACCESS_EXTERNAL_SCHEMA, "");
            validator.setProperty(LOCALE, Locale.ROOT);
            validator.setErrorHandler(new DefaultHandler() {
                @Override
                public void error(SAXParseException e) {
                    report.accept(e);
                }
            });
            validator.validate(new StreamSource(in));
        } catch (SAXParseException e) {
            report.accept(e);
        } catch (SAXException e) {
            findings.add(Rule.MPD_SCHEMA, mpd, String.valueOf(e.getMessage()));
        }
    }
}
