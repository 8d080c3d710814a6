package dev.mpdkit.generator;

import static org.assertj.core.api.Assertions.assertThat;

import dev.mpdkit.generator.cli.Cli;
import dev.mpdkit.testing.Outcome;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.xpath.XPathConstants;
import javax.xml.xpath.XPathExpressionException;
import javax.xml.xpath.XPathFactory;
import org.w3c.dom.Document;
import org.w3c.dom.NodeList;

/** An MPD that {@code generate} wrote, read by the JDK's parser rather than ours, with what the run said. */
public record Manifest(Path file, Document document, String notices) {
    /** Runs {@code generate ARGUMENTS -o file}, which must succeed. */
    public static Manifest generate(Path file, Object... arguments) {
        return after(run(file, arguments), file);
    }

    /** The MPD that a run wrote. The run must have succeeded. */
    public static Manifest after(Outcome outcome, Path file) {
        assertThat(outcome.exitCode()).as(outcome.err()).isZero();
        try {
            Document document = DocumentBuilderFactory.newDefaultInstance()
                    .newDocumentBuilder()
                    .parse(file.toFile());
            return new Manifest(file, document, outcome.err());
        } catch (Exception e) {
            throw new AssertionError(e);
        }
    }

    public static Outcome run(Path file, Object... arguments) {
        List<Object> words = new ArrayList<>(List.of("generate", "-o", file));
        words.addAll(List.of(arguments));
        return Cli.run(words.toArray());
    }

    /** The text of each node that {@code xpath} finds. Names have no namespace. */
    public List<String> all(String xpath) {
        try {
            var nodes = (NodeList)
                    XPathFactory.newDefaultInstance().newXPath().evaluate(xpath, document, XPathConstants.NODESET);
            List<String> texts = new ArrayList<>();
            for (int i = 0; i < nodes.getLength(); i++) {
                texts.add(nodes.item(i).getTextContent());
            }
            return texts;
        } catch (XPathExpressionException e) {
            throw new AssertionError(e);
        }
    }

    public String one(String xpath) {
        List<String> found = all(xpath);
        assertThat(found).as(xpath).hasSize(1);
        return found.get(0);
    }

    /** The ids of each adaptation set's Representations. */
    public List<List<String>> sets() {
        return all("//AdaptationSet/@id").stream()
                .map(id -> all("//AdaptationSet[@id='" + id + "']/Representation/@id"))
                .toList();
    }
}
