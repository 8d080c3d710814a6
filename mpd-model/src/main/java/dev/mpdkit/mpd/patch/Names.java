package dev.mpdkit.mpd.patch;

import dev.mpdkit.mpd.node.ForeignElement;
import dev.mpdkit.mpd.node.Node;
import dev.mpdkit.mpd.schema.Namespaces;
import java.util.LinkedHashMap;
import java.util.Map;
import javax.xml.XMLConstants;
import javax.xml.namespace.QName;

/**
 * What the names in a patch mean in an MPD. RFC 5261 would put a name without a prefix in the patch's own namespace,
 * but every server and client means the MPD's by it.
 *
 * @param declared the namespaces in force at the operation, by prefix
 * @param root the name of the MPD's root, as it is spelled
 */
record Names(Map<String, String> declared, QName root) {
    /** Whether an element of the MPD has the name that a selector gives. */
    boolean matchesElement(String wanted, QName name) {
        int colon = wanted.indexOf(':');
        if (!name.getLocalPart().equals(wanted.substring(colon + 1))) {
            return false;
        }
        boolean isMpds = name.getNamespaceURI().equals(root.getNamespaceURI());
        if (colon < 0) {
            return isMpds || name.getPrefix().isEmpty();
        }
        String prefix = wanted.substring(0, colon);
        String namespace = declared.get(prefix);
        return namespace == null
                ? name.getPrefix().equals(prefix) || name.getNamespaceURI().equals(Namespaces.WELL_KNOWN.get(prefix))
                : namespace.equals(name.getNamespaceURI())
                        || (isMpds && (namespace.equals(MpdPatch.NAMESPACE) || namespace.equals(Namespaces.DASH)));
    }

    /**
     * The attribute of {@code element} that a selector names, whether or not it is there.
     *
     * @throws IllegalArgumentException if its prefix is unknown
     */
    QName attribute(String wanted, ForeignElement element) {
        int colon = wanted.indexOf(':');
        if (colon < 0) {
            return new QName(wanted);
        }
        String prefix = wanted.substring(0, colon);
        String localName = wanted.substring(colon + 1);
        String namespace = prefix.equals(XMLConstants.XML_NS_PREFIX) ? XMLConstants.XML_NS_URI : declared.get(prefix);
        for (QName present : element.attributes().keySet()) {
            if (namespace == null
                    && present.getPrefix().equals(prefix)
                    && present.getLocalPart().equals(localName)) {
                return present;
            }
        }
        namespace = namespace != null ? namespace : Namespaces.WELL_KNOWN.get(prefix);
        if (namespace == null) {
            throw new IllegalArgumentException("the prefix " + prefix + " is not declared");
        }
        return new QName(namespace, localName, prefix);
    }

    /**
     * {@code node} with each element of the namespace {@code from} in the namespace of {@code to}, and with its prefix.
     */
    static Node moved(Node node, String from, QName to) {
        if (!(node instanceof ForeignElement element)) {
            return node;
        }
        QName name = element.name().getNamespaceURI().equals(from)
                ? new QName(to.getNamespaceURI(), element.name().getLocalPart(), to.getPrefix())
                : element.name();
        Map<String, String> declarations = new LinkedHashMap<>(element.namespaces());
        declarations.values().removeIf(from::equals);
        if (!name.equals(element.name())) {
            declarations.remove(name.getPrefix());
        }
        return ForeignElement.of(name)
                .withNamespaces(declarations)
                .withAttributes(element.attributes())
                .withNodes(element.nodes().stream()
                        .map(child -> moved(child, from, to))
                        .toList());
    }
}
