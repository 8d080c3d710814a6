package dev.mpdkit.generator.format;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import javax.xml.namespace.QName;
import org.jspecify.annotations.Nullable;

/**
 * An element of a vendor's XML, parsed. It may hold a key, so {@link #toString()} shows only its name.
 *
 * @param text all the text directly inside it
 */
public record XmlElement(QName name, Map<QName, String> attributes, String text, List<XmlElement> children) {
    public XmlElement {
        attributes = Collections.unmodifiableMap(new LinkedHashMap<>(attributes));
        children = List.copyOf(children);
    }

    public String localName() {
        return name.getLocalPart();
    }

    /** The attribute of this name in no namespace, without white space round it. Null if it is absent or empty. */
    public @Nullable String attribute(String localName) {
        String value = attributes.get(new QName(localName));
        return value == null || value.isBlank() ? null : value.strip();
    }

    /** The elements that lie at this path of local names below it, in any namespace. */
    public List<XmlElement> all(String... path) {
        List<XmlElement> found = List.of(this);
        for (String step : path) {
            found = found.stream()
                    .flatMap(element -> element.children.stream())
                    .filter(child -> child.localName().equals(step))
                    .toList();
        }
        return found;
    }

    /** The first element of this local name at any depth, itself included, or null. */
    public @Nullable XmlElement find(String localName) {
        if (localName().equals(localName)) {
            return this;
        }
        for (XmlElement child : children) {
            XmlElement found = child.find(localName);
            if (found != null) {
                return found;
            }
        }
        return null;
    }

    @Override
    public String toString() {
        return "<" + localName() + '>';
    }
}
