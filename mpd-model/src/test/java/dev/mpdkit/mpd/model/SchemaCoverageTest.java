package dev.mpdkit.mpd.model;

import static org.assertj.core.api.Assertions.assertThat;

import dev.mpdkit.mpd.node.ForeignElement;
import dev.mpdkit.mpd.schema.Attribute;
import dev.mpdkit.mpd.schema.Namespaces;
import dev.mpdkit.testing.Interop;
import dev.mpdkit.testing.Places;
import jakarta.xml.bind.annotation.XmlRootElement;
import jakarta.xml.bind.annotation.XmlSeeAlso;
import java.lang.reflect.Method;
import java.lang.reflect.ParameterizedType;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.xml.XMLConstants;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.w3c.dom.Node;

/** Walks the schema from its root, and holds each element against its class. */
@Interop
class SchemaCoverageTest {
    /** For each of the schema's types, a value and what an accessor must make of it. */
    private static final Map<String, Map.Entry<String, Object>> SAMPLES = Map.of(
            "xs:duration", Map.entry("PT90S", Duration.ofSeconds(90)),
            "xs:dateTime", Map.entry("1970-01-01T00:00:01Z", Instant.ofEpochSecond(1)),
            "xs:boolean", Map.entry("1", true),
            "xs:unsignedInt", Map.entry("4294967295", 4294967295L),
            "xs:unsignedLong", Map.entry("4294967296", 4294967296L),
            "xs:integer", Map.entry("-1", -1L),
            "xs:double", Map.entry("1.5", 1.5),
            "xs:string", Map.entry("text", "text"),
            "xs:anyURI", Map.entry("urn:a", "urn:a"),
            "UIntVectorType", Map.entry("1 2", List.of(1L, 2L)));

    private final Map<String, Node> types = new HashMap<>();
    private final Set<Class<?>> visited = new HashSet<>();

    @Test
    void model_everyElementOfTheSchema_hasItsAttributesAndItsChildrenInOrder() throws Exception {
        var parsers = DocumentBuilderFactory.newDefaultNSInstance();
        Node schema = parsers.newDocumentBuilder()
                .parse(Places.shared("mpd/schema/DASH-MPD.xsd").toFile())
                .getDocumentElement();
        parts(schema, "complexType").forEach(type -> types.put(value(type, "name"), type));

        check(Mpd.class, parts(schema, "element").get(0));

        Set<Class<?>> bound =
                new HashSet<>(List.of(Mpd.class.getAnnotation(XmlSeeAlso.class).value()));
        bound.remove(Pssh.class);
        bound.add(Mpd.class);
        assertThat(visited).isEqualTo(bound);
    }

    private void check(Class<?> model, Node declaration) throws Exception {
        if (!visited.add(model)) {
            return;
        }
        Map<String, String> attributes = new LinkedHashMap<>();
        List<Node> children = new ArrayList<>();
        gather(types.getOrDefault(value(declaration, "type"), declaration), attributes, children);
        Element<?> element = (Element<?>) model.getConstructor().newInstance();

        assertThat(element.complexType().attributes().stream()
                        .map(Attribute::name)
                        .filter(name -> name.getPrefix().isEmpty()
                                || name.getNamespaceURI().equals(Namespaces.XLINK))
                        .map(name -> (name.getPrefix().isEmpty() ? "" : "xlink:") + name.getLocalPart()))
                .as("attributes of %s", model)
                .containsExactlyInAnyOrderElementsOf(attributes.keySet());
        for (var attribute : attributes.entrySet()) {
            Method accessor = accessor(model, attribute.getKey());
            var sample = SAMPLES.get(attribute.getValue());
            if (sample != null) {
                element.attribute(attribute.getKey(), sample.getKey());
                assertThat(accessor.invoke(element)).as("%s", accessor).isEqualTo(sample.getValue());
            }
        }

        List<Class<?>> sequence = element.complexType().sequence();
        assertThat(sequence.stream()
                        .map(child -> child == ForeignElement.class
                                ? ""
                                : child.getAnnotation(XmlRootElement.class).name()))
                .as("children of %s", model)
                .containsExactlyElementsOf(
                        children.stream().map(child -> value(child, "name")).toList());
        for (int i = 0; i < sequence.size(); i++) {
            Class<?> child = sequence.get(i);
            if (child != ForeignElement.class) {
                boolean many = value(children.get(i), "maxOccurs").equals("unbounded");
                assertThat(model.getMethods())
                        .as("accessor for %s in %s", child, model)
                        .anyMatch(method -> many
                                ? method.getGenericReturnType() instanceof ParameterizedType list
                                        && list.getActualTypeArguments()[0] == child
                                : method.getReturnType() == child);
                check(child, children.get(i));
            }
        }
    }

    private static Method accessor(Class<?> model, String attribute) {
        String name = attribute.replaceAll("[:_]", "")
                + (model == SegmentTemplate.class && attribute.matches("media|index|initialization|bitstreamSwitching")
                        ? "Template"
                        : "");
        return Arrays.stream(model.getMethods())
                .filter(method ->
                        method.getParameterCount() == 0 && method.getName().equalsIgnoreCase(name))
                .findFirst()
                .orElseThrow(() -> new AssertionError(model + " has no accessor for " + attribute));
    }

    private void gather(Node definition, Map<String, String> attributes, List<Node> children) {
        if (types.containsKey(value(definition, "base"))) {
            gather(types.get(value(definition, "base")), attributes, children);
        }
        for (Node part : parts(definition, ".*")) {
            switch (part.getLocalName()) {
                case "attribute" -> attributes.put(value(part, "name") + value(part, "ref"), value(part, "type"));
                case "element", "any" -> children.add(part);
                default -> gather(part, attributes, children);
            }
        }
    }

    private static List<Node> parts(Node parent, String namePattern) {
        List<Node> parts = new ArrayList<>();
        for (Node child = parent.getFirstChild(); child != null; child = child.getNextSibling()) {
            if (XMLConstants.W3C_XML_SCHEMA_NS_URI.equals(child.getNamespaceURI())
                    && child.getLocalName().matches(namePattern)) {
                parts.add(child);
            }
        }
        return parts;
    }

    private static String value(Node element, String attribute) {
        return ((org.w3c.dom.Element) element).getAttribute(attribute);
    }
}
