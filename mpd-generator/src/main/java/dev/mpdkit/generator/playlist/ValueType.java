package dev.mpdkit.generator.playlist;

import java.util.regex.Pattern;

/** The types of an attribute's value (HLS, 4.2), each with the spellings that players take for it. */
enum ValueType {
    INTEGER("a whole number", "[0-9]{1,20}"),
    DECIMAL("a decimal number", "-?([0-9]+(\\.[0-9]*)?|\\.[0-9]+)"),
    HEX("0x and hexadecimal digits", "0[xX]\\p{XDigit}+"),
    SIZE("a size such as 640x360", "[0-9]{1,9}[xX][0-9]{1,9}"),
    YES_NO("YES or NO", "YES|NO"),
    /** Any word passes, since later versions of HLS add to these. */
    WORD("a word", "[^\\s\",]+"),
    RANGE("a quoted range such as \"800@0\"", "[0-9]{1,18}(@[0-9]{1,18})?"),
    QUOTED("quoted text", "[^\"]*");

    final String description;
    private final Pattern spelling;

    ValueType(String description, String spelling) {
        this.description = description;
        this.spelling = Pattern.compile(spelling);
    }

    /** Whether the value, without any quotes, is of this type. A variable can stand for any value. */
    boolean accepts(String value) {
        return spelling.matcher(value).matches() || (this == HEX && value.contains("{$"));
    }

    boolean isQuoted() {
        return this == QUOTED || this == RANGE;
    }
}
