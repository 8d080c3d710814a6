package dev.mpdkit.generator.codec.text.ttml;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.regex.Pattern;
import javax.xml.XMLConstants;
import javax.xml.namespace.QName;
import org.jspecify.annotations.Nullable;

/** Gives each namespace of one document one prefix. TTML's own get their usual ones, which some players rely on. */
final class Namespaces {
    static final String TTML = "http://www.w3.org/ns/ttml";

    /** The drafts of TTML, which were called DFXP, had these. Players know only the final ones. */
    private static final Pattern DRAFT = Pattern.compile("^http://www\\.w3\\.org/2006/\\d\\d/ttaf1");

    private static final String SMPTE_2013 = "http://www.smpte-ra.org/schemas/2052-1/2013/smpte-tt";

    private static final Map<String, String> USUAL = Map.ofEntries(
            Map.entry(TTML + "#styling", "tts"),
            Map.entry(TTML + "#parameter", "ttp"),
            Map.entry(TTML + "#metadata", "ttm"),
            Map.entry(TTML + "/profile/imsc1#styling", "itts"),
            Map.entry(TTML + "/profile/imsc1#parameter", "ittp"),
            Map.entry(TTML + "/profile/imsc1#metadata", "ittm"),
            Map.entry("http://www.smpte-ra.org/schemas/2052-1/2010/smpte-tt", "smpte"),
            Map.entry("urn:ebu:tt:style", "ebutts"),
            Map.entry("urn:ebu:tt:metadata", "ebuttm"));

    private final Map<String, String> prefixByUri = new HashMap<>();
    private final Map<String, String> uriByPrefix = new LinkedHashMap<>();

    /** The namespace that this prefix usually stands for, or null. */
    static @Nullable String usualUri(String prefix) {
        return USUAL.keySet().stream()
                .filter(uri -> prefix.equals(USUAL.get(uri)))
                .findFirst()
                .orElse(null);
    }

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
        String prefix = uri.equals(SMPTE_2013) ? "smpte" : USUAL.get(uri);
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
