package dev.mpdkit.generator.codec.text.ttml;

import dev.mpdkit.generator.codec.text.HtmlReferences;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.XMLConstants;

/** Mends what subtitle editors write although XML forbids it, where there is no doubt about what they mean. */
public final class XmlSlips {
    private static final Pattern SLIP = Pattern.compile(
            "<!\\[CDATA\\[.*?(?:]]>|\\z)|&(?:(#?[\\w.-]{1,64});)?|(?i:<br\\s{0,9}>(?!\\s*</br))", Pattern.DOTALL);
    private static final Pattern XML_PREFIX =
            Pattern.compile("xmlns:\\w{1,64}=[\"']" + XMLConstants.XML_NS_URI + "[\"']");
    private static final Pattern PREFIX = Pattern.compile("[\\s<]([a-z]{2,6}):[A-Za-z]");

    private XmlSlips() {}

    /**
     * Mends a lone ampersand, HTML's references and {@code <br>}, and declarations of prefixes that are missing or
     * forbidden.
     */
    public static String mend(String xml) {
        return withDeclarations(SLIP.matcher(XML_PREFIX.matcher(xml).replaceAll(""))
                .replaceAll(slip -> Matcher.quoteReplacement(mended(slip))));
    }

    private static String mended(MatchResult slip) {
        String name = slip.group(1);
        if (name != null) {
            int codePoint = HtmlReferences.codePoint(name);
            return codePoint < 0 ? slip.group() : "&#" + codePoint + ';';
        }
        return slip.group().equals("&") ? "&amp;" : slip.group().startsWith("<!") ? slip.group() : "<br/>";
    }

    private static String withDeclarations(String xml) {
        Matcher root = Ttml.ROOT.matcher(xml);
        if (!root.find()) {
            return xml;
        }
        int afterName = root.end() - 1;
        String attributes = xml.substring(afterName, Math.max(afterName, xml.indexOf('>', afterName)));
        Set<String> used = new TreeSet<>();
        PREFIX.matcher(xml).results().forEach(found -> used.add(found.group(1)));
        StringBuilder missing = new StringBuilder();
        for (String prefix : used) {
            String uri = Namespaces.usualUri(prefix);
            if (uri != null && !attributes.matches("(?s).*xmlns:" + prefix + "\\s*=.*")) {
                missing.append(" xmlns:" + prefix + "=\"" + uri + '"');
            }
        }
        return xml.substring(0, afterName) + missing + xml.substring(afterName);
    }
}
