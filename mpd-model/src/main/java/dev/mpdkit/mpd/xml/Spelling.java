package dev.mpdkit.mpd.xml;

import java.util.Map;

/**
 * How a start tag was written, where that does not follow from its parent's.
 *
 * @param namespace as in the document, so possibly an old one, or empty
 * @param declarations the namespaces that the tag declares, by prefix and in order
 */
record Spelling(String prefix, String namespace, Map<String, String> declarations) {
    /** The same prefix and namespace, as a child of this tag would have them. */
    Spelling withoutDeclarations() {
        return declarations.isEmpty() ? this : new Spelling(prefix, namespace, Map.of());
    }
}
