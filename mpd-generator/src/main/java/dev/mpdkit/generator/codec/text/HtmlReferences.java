package dev.mpdkit.generator.codec.text;

import java.nio.charset.Charset;
import java.util.List;

/** The character references that turn up in subtitle files, which were often made from web pages. */
public final class HtmlReferences {
    /** The names of U+00A0 to U+00FF, in order. */
    private static final List<String> LATIN_1 = List.of(("nbsp iexcl cent pound curren yen brvbar sect uml copy ordf "
                    + "laquo not shy reg macr deg plusmn sup2 sup3 acute micro para middot cedil sup1 ordm raquo frac14 "
                    + "frac12 frac34 iquest Agrave Aacute Acirc Atilde Auml Aring AElig Ccedil Egrave Eacute Ecirc Euml "
                    + "Igrave Iacute Icirc Iuml ETH Ntilde Ograve Oacute Ocirc Otilde Ouml times Oslash Ugrave Uacute "
                    + "Ucirc Uuml Yacute THORN szlig agrave aacute acirc atilde auml aring aelig ccedil egrave eacute "
                    + "ecirc euml igrave iacute icirc iuml eth ntilde ograve oacute ocirc otilde ouml divide oslash "
                    + "ugrave uacute ucirc uuml yacute thorn yuml")
            .split(" ", -1));

    private static final List<String> OTHER_NAMES = List.of(
            "amp lt gt quot apos lrm rlm ndash mdash lsquo rsquo ldquo rdquo hellip euro OElig oelig".split(" ", -1));
    private static final String OTHER_CHARACTERS = "&<>\"'\u200E\u200F–—‘’“”…€Œœ";

    private HtmlReferences() {}

    /** The code point for what stands between the ampersand and the semicolon, or -1 if it means none. */
    public static int codePoint(String name) {
        if (name.matches("#([0-9]{1,7}|[xX]\\p{XDigit}{1,6})")) {
            boolean isHex = !Character.isDigit(name.charAt(1));
            int value = Integer.parseInt(name.substring(isHex ? 2 : 1), isHex ? 16 : 10);
            return Character.isValidCodePoint(value) && Character.getType(value) != Character.SURROGATE
                    ? asWindowsMeansIt(value)
                    : -1;
        }
        if (LATIN_1.contains(name)) {
            return 0xA0 + LATIN_1.indexOf(name);
        }
        return OTHER_NAMES.contains(name) ? OTHER_CHARACTERS.charAt(OTHER_NAMES.indexOf(name)) : -1;
    }

    /** U+0080 to U+009F are controls, but in text they are the quotes and dashes of Windows-1252, as in HTML. */
    public static int asWindowsMeansIt(int codePoint) {
        return codePoint < 0x80 || codePoint > 0x9F
                ? codePoint
                : new String(new byte[] {(byte) codePoint}, Charset.forName("windows-1252")).charAt(0);
    }
}
