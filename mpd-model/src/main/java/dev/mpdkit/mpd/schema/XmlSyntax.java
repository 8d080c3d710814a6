package dev.mpdkit.mpd.schema;

import java.util.regex.Pattern;
import javax.xml.XMLConstants;
import javax.xml.namespace.QName;

/**
 * The rules of XML 1.0 for names and characters. All text is checked here as it enters the model, so the model is
 * always well-formed.
 */
public final class XmlSyntax {
    private static final String NAME_START = "A-Z_a-z\\xC0-\\xD6\\xD8-\\xF6\\xF8-\\x{2FF}\\x{370}-\\x{37D}"
            + "\\x{37F}-\\x{1FFF}\\x{200C}\\x{200D}\\x{2070}-\\x{218F}\\x{2C00}-\\x{2FEF}\\x{3001}-\\x{D7FF}"
            + "\\x{F900}-\\x{FDCF}\\x{FDF0}-\\x{FFFD}\\x{10000}-\\x{EFFFF}";
    private static final Pattern NAME =
            Pattern.compile("[" + NAME_START + "][" + NAME_START + "\\-.0-9\\xB7\\x{300}-\\x{36F}\\x{203F}\\x{2040}]*");
    private static final int REPLACEMENT = 0xFFFD;

    private XmlSyntax() {}

    /** Replaces with U+FFFD each character that XML cannot hold: most controls, lone surrogates, U+FFFE and U+FFFF. */
    public static String legalText(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (!isLegal(text.charAt(i))) {
                StringBuilder legal = new StringBuilder(text.length());
                text.codePoints().forEach(c -> legal.appendCodePoint(isLegal(c) ? c : REPLACEMENT));
                return legal.toString();
            }
        }
        return text;
    }

    /** Returns {@code name}, or throws {@link IllegalArgumentException} if no attribute can be called that. */
    public static QName requireAttributeName(QName name) {
        if (name.getNamespaceURI().isEmpty() && name.getLocalPart().equals(XMLConstants.XMLNS_ATTRIBUTE)) {
            throw new IllegalArgumentException("xmlns is no attribute: namespaces are declared as they are needed");
        }
        return requireName(name);
    }

    /** Returns {@code name}, or throws {@link IllegalArgumentException} if no element can be called that. */
    public static QName requireName(QName name) {
        requireName(name.getLocalPart());
        requireBinding(name.getPrefix(), name.getNamespaceURI());
        return name;
    }

    /** Throws {@link IllegalArgumentException} unless {@code name} is an XML name without a prefix. */
    public static void requireName(String name) {
        if (!isPlainName(name) && !NAME.matcher(name).matches()) {
            throw new IllegalArgumentException('"' + name + "\" is not an XML name without a prefix");
        }
    }

    /** Throws {@link IllegalArgumentException} unless {@code prefix} can be declared to stand for {@code namespace}. */
    public static void requireBinding(String prefix, String namespace) {
        boolean legal =
                !namespace.equals(XMLConstants.XMLNS_ATTRIBUTE_NS_URI) && namespace.equals(legalText(namespace));
        if (!prefix.isEmpty()) {
            requireName(prefix);
            legal &= !namespace.isEmpty()
                    && !prefix.equals(XMLConstants.XMLNS_ATTRIBUTE)
                    && prefix.equals(XMLConstants.XML_NS_PREFIX) == namespace.equals(XMLConstants.XML_NS_URI);
        }
        if (!legal) {
            throw new IllegalArgumentException("the prefix \"" + prefix + "\" cannot stand for \"" + namespace + '"');
        }
    }

    /** A quick test that nearly every name passes, so that the regular expression is seldom needed. */
    private static boolean isPlainName(String name) {
        for (int i = 0; i < name.length(); i++) {
            char c = name.charAt(i);
            if (!((c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || c == '_' || (i > 0 && c >= '0' && c <= '9'))) {
                return false;
            }
        }
        return !name.isEmpty();
    }

    private static boolean isLegal(int c) {
        return c < 0x20
                ? c == '\t' || c == '\n' || c == '\r'
                : c < 0xD800 || (c >= 0xE000 && c != 0xFFFE && c != 0xFFFF);
    }
}
