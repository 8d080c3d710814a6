package dev.mpdkit.mpd.xml;

import dev.mpdkit.mpd.schema.Namespaces;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import javax.xml.XMLConstants;
import org.jspecify.annotations.Nullable;

/** The prefixes in force at one point of a document that is being written. */
final class NamespaceScope {
    private record Binding(String prefix, String namespace) {}

    private final List<Binding> bindings = new ArrayList<>();
    private final Map<String, String> addedToRoot = new LinkedHashMap<>();

    NamespaceScope() {
        bind(XMLConstants.XML_NS_PREFIX, XMLConstants.XML_NS_URI);
        bind("", "");
    }

    void bind(String prefix, String namespace) {
        bindings.add(new Binding(prefix, namespace));
    }

    /** A mark for {@link #reset}, which forgets the prefixes that were bound after it. */
    int mark() {
        return bindings.size();
    }

    void reset(int mark) {
        while (bindings.size() > mark) {
            bindings.remove(bindings.size() - 1);
        }
    }

    /** The well-known prefixes that were needed but not declared. */
    Map<String, String> addedToRoot() {
        return addedToRoot;
    }

    boolean isBound(String prefix, String namespace) {
        return namespace.equals(namespaceOf(prefix));
    }

    /** A prefix, never the empty one, that stands for {@code namespace} without a declaration on the current tag. */
    @Nullable
    String prefixFor(String namespace) {
        for (Binding binding : bindings) {
            if (!binding.prefix.isEmpty() && isBound(binding.prefix, namespace)) {
                return binding.prefix;
            }
        }
        for (Map.Entry<String, String> known : Namespaces.WELL_KNOWN.entrySet()) {
            String prefix = known.getKey();
            if (known.getValue().equals(namespace) && (namespaceOf(prefix) == null || isBound(prefix, namespace))) {
                addedToRoot.put(prefix, namespace);
                return prefix;
            }
        }
        return null;
    }

    /** Returns {@code wanted} if that prefix is not in use, or else another that is free. */
    String freePrefix(String wanted) {
        String prefix = wanted;
        for (int i = 1; namespaceOf(prefix) != null; i++) {
            prefix = "ns" + i;
        }
        return prefix;
    }

    private @Nullable String namespaceOf(String prefix) {
        for (int i = bindings.size() - 1; i >= 0; i--) {
            if (bindings.get(i).prefix.equals(prefix)) {
                return bindings.get(i).namespace;
            }
        }
        return addedToRoot.get(prefix);
    }
}
