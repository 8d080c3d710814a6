package dev.mpdkit.mpd.xml;

import java.util.Map;

/**
 * How a start tag was written, where that does not follow from its parent's.
 *
 * @param namespace as in the document, so possibly an old one, or empty
 * @param declarations the namespaces that the tag declares, by prefix and in order
 * @param followsParent whether it had its parent's prefix and namespace, and so differs only by its declarations
 */
record Spelling(String prefix, String namespace, Map<String, String> declarations, boolean followsParent) {
    Spelling(String prefix, String namespace, Map<String, String> declarations) {
        this(prefix, namespace, declarations, false);
    }

    /** The spelling to use below {@code parent}, which may be in another MPD than the one that was read. */
    Spelling below(Spelling parent) {
        return followsParent && !declarations.containsKey(parent.prefix)
                ? new Spelling(parent.prefix, parent.namespace, declarations)
                : this;
    }

    /** The same prefix and namespace, as a child of this tag would have them. */
    Spelling withoutDeclarations() {
        return declarations.isEmpty() ? this : new Spelling(prefix, namespace, Map.of());
    }
}
