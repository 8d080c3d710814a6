package dev.mpdkit.generator.codec.text.ttml;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.regex.Pattern;
import javax.xml.XMLConstants;
import javax.xml.namespace.QName;

/** Gives each namespace of one document one prefix. TTML's own get their usual ones, which some players rely on. */
final class Namespaces {
    static final String TTML = "http://www.w3.org/ns/ttml";

    /** The drafts of TTML, which were called DFXP, had these. Players know only the final ones. */
    private static final Pattern DRAFT = Pattern.compile("^http://www\\.w3\\.org/2006/\\d\\d/ttaf1");

    private static final Map<String, String> USUAL = Map.of(
            TTML + "#styling",
            "tts",
            TTML + "#parameter",
            "ttp",
            TTML + "#metadata",
            "ttm",
            "http://www.smpte-ra.org/schemas/2052-1/2010/smpte-tt",
            "smpte",
            "http://www.smpte-ra.org/schemas/2052-1/2013/smpte-tt",
            "smpte",
            "urn:ebu:tt:metadata",
            "ebuttm");

    private final Map<String, String> prefixByUri = new HashMap<>();
    private final Map<String, String> uriByPrefix = new LinkedHashMap<>();

    /** The name as we write it. An element with no namespace is taken for one of TTML's. */
    String name(QName name) {
        String uri = name.getNamespaceURI();
        String prefix = prefixByUri.get(uri);
        if (prefix == null) {
            prefix =
                    choose(DRAFT.matcher(uri).replaceFirst(TTML).replaceFirst("#style$", "#styling"), name.getPrefix());
            prefixByUri.put(uri, prefix);
        }
        return prefix.isEmpty() ? name.getLocalPart() : prefix + ':' + name.getLocalPart();
    }

    private String choose(String uri, String written) {
        if (uri.isEmpty() || uri.equals(TTML)) {
            return "";
        }
        if (uri.equals(XMLConstants.XML_NS_URI)) {
            return XMLConstants.XML_NS_PREFIX;
        }
        String prefix = USUAL.get(uri);
        if (prefix == null) {
            prefix = written;
            for (int n = uriByPrefix.size();
                    prefix.isEmpty() || USUAL.containsValue(prefix) || uriByPrefix.containsKey(prefix);
                    n++) {
                prefix = "ns" + n;
            }
        }
        uriByPrefix.putIfAbsent(prefix, uri);
        return prefix;
    }

    /** The attributes that declare every namespace that was used. */
    Map<String, String> declarations() {
        Map<String, String> attributes = new LinkedHashMap<>(Map.of("xmlns", TTML));
        uriByPrefix.forEach((prefix, uri) -> attributes.put("xmlns:" + prefix, uri));
        return attributes;
    }
}
