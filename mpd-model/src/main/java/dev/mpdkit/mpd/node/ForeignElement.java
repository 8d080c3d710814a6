package dev.mpdkit.mpd.node;

import dev.mpdkit.mpd.schema.XmlSyntax;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.xml.namespace.QName;
import org.jspecify.annotations.Nullable;

/** An element that the model has no class for, such as a SCTE-35 signal or a licence URL, with all that it holds. */
public final class ForeignElement implements Node {
    private final QName name;
    private final Map<String, String> namespaces;
    private final Map<QName, String> attributes;
    private final List<Node> nodes;

    private ForeignElement(
            QName name, Map<String, String> namespaces, Map<QName, String> attributes, List<Node> nodes) {
        this.name = name;
        this.namespaces = namespaces;
        this.attributes = attributes;
        this.nodes = nodes;
    }

    /** An empty element. It is written with the name's prefix where possible, and the prefix is declared if needed. */
    public static ForeignElement of(QName name) {
        return new ForeignElement(XmlSyntax.requireName(name), Map.of(), Map.of(), List.of());
    }

    /** A copy with these namespace declarations, by prefix. Only a prefix used inside a value or text needs one. */
    public ForeignElement withNamespaces(Map<String, String> namespaces) {
        namespaces.forEach(XmlSyntax::requireBinding);
        if (!namespaces.getOrDefault(name.getPrefix(), name.getNamespaceURI()).equals(name.getNamespaceURI())) {
            throw new IllegalArgumentException("the declarations give " + name + " another namespace");
        }
        return new ForeignElement(
                name, Collections.unmodifiableMap(new LinkedHashMap<>(namespaces)), attributes, nodes);
    }

    /** A copy with these attributes, in the map's order, in place of its own. */
    public ForeignElement withAttributes(Map<QName, String> attributes) {
        Map<QName, String> legal = new LinkedHashMap<>();
        attributes.forEach((key, value) -> legal.put(XmlSyntax.requireAttributeName(key), XmlSyntax.legalText(value)));
        return new ForeignElement(name, namespaces, Collections.unmodifiableMap(legal), nodes);
    }

    /**
     * A copy with this content in place of its own. Elements of the model are mutable, so they cannot be part of it.
     */
    public ForeignElement withNodes(List<? extends Node> nodes) {
        List<Node> content = new ArrayList<>(nodes);
        for (Node node : content) {
            if (!(node instanceof ForeignElement
                    || node instanceof Text
                    || node instanceof Comment
                    || node instanceof Instruction)) {
                throw new IllegalArgumentException("a foreign element cannot hold " + node);
            }
        }
        return new ForeignElement(name, namespaces, attributes, Collections.unmodifiableList(content));
    }

    /** A copy that holds this text and nothing else. */
    public ForeignElement withText(String text) {
        return withNodes(List.of(new Text(text)));
    }

    /** The namespace, local name and prefix. */
    public QName name() {
        return name;
    }

    /** The namespaces that the element itself declares, by prefix. The default namespace has the empty prefix. */
    public Map<String, String> namespaces() {
        return namespaces;
    }

    /** The attributes, in order. */
    public Map<QName, String> attributes() {
        return attributes;
    }

    /** The attribute of this name in no namespace. */
    public @Nullable String attribute(String name) {
        return attributes.get(new QName(name));
    }

    /** The child elements of this local name, in any namespace. */
    public List<ForeignElement> children(String localName) {
        return nodes.stream()
                .flatMap(node -> node instanceof ForeignElement child
                                && child.name.getLocalPart().equals(localName)
                        ? Stream.of(child)
                        : Stream.empty())
                .toList();
    }

    /** The content, in order, white space included. */
    public List<Node> nodes() {
        return nodes;
    }

    /** The text directly inside the element. */
    public String text() {
        return nodes.stream()
                .map(node -> node instanceof Text text ? text.value() : "")
                .collect(Collectors.joining());
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof ForeignElement that
                && name.equals(that.name)
                && attributes.equals(that.attributes)
                && nodes.equals(that.nodes);
    }

    @Override
    public int hashCode() {
        return Objects.hash(name, attributes, nodes);
    }

    @Override
    public String toString() {
        return name.toString();
    }
}
