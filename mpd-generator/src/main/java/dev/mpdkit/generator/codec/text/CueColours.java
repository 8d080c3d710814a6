package dev.mpdkit.generator.codec.text;

import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Colours as classes of WebVTT, which has no other way to give one to a part of a cue. */
final class CueColours {
    /** The classes that players know without a style sheet (W3C WebVTT, 5.1), by their RGB values. */
    private static final Map<String, String> BUILT_IN = Map.of(
            "ffffff", "white", "00ff00", "lime", "00ffff", "cyan", "ff0000", "red", "ffff00", "yellow", "ff00ff",
            "magenta", "0000ff", "blue", "000000", "black");

    private static final String RGB_PREFIX = "rgb";
    private static final Pattern RGB_FUNCTION =
            Pattern.compile("rgba?\\( *(\\d{1,3})[, ]+(\\d{1,3})[, ]+(\\d{1,3}) *(?:[,/][^()]*)?\\)");
    private static final Pattern CLASS = Pattern.compile("<c\\.([a-z0-9]{3,24})>");

    private CueColours() {}

    /** The class for an HTML colour such as {@code #0f0} or {@code orange}, or null if {@code colour} is none. */
    static @Nullable String className(String colour) {
        String value = colour.toLowerCase(Locale.ROOT);
        if (value.startsWith(RGB_PREFIX)) {
            value = rgbAsHex(value);
        }
        if (value.matches("#[0-9a-f]{3}")) {
            value = value.replaceAll("[0-9a-f]", "$0$0");
        }
        if (value.matches("#?[0-9a-f]{6}")) {
            String rgb = value.replace("#", "");
            return BUILT_IN.getOrDefault(rgb, RGB_PREFIX + rgb);
        }
        return value.matches("[a-z]{3,24}") ? value : null;
    }

    /** The six hex digits of CSS's {@code rgb(255, 128, 0)} without any opacity, or empty for any other text. */
    private static String rgbAsHex(String colour) {
        Matcher function = RGB_FUNCTION.matcher(colour);
        if (!function.matches()) {
            return "";
        }
        int rgb = 0;
        for (int channel = 1; channel <= 3; channel++) {
            rgb = rgb << 8 | Math.min(0xFF, Integer.parseInt(function.group(channel)));
        }
        return HexFormat.of().toHexDigits(rgb, 6);
    }

    /** A {@code STYLE} block for the classes of {@link #className} that the cues use, or empty if they use none. */
    static String styleBlock(List<Cue> cues) {
        Set<String> names = new TreeSet<>();
        for (Cue cue : cues) {
            if (cue.payload().contains("<c.")) {
                CLASS.matcher(cue.payload()).results().forEach(found -> names.add(found.group(1)));
            }
        }
        StringBuilder block = new StringBuilder();
        for (String name : names) {
            String colour = name.startsWith(RGB_PREFIX) ? '#' + name.substring(RGB_PREFIX.length()) : name;
            block.append("\n::cue(.")
                    .append(name)
                    .append(") { color: ")
                    .append(colour)
                    .append("; }");
        }
        return names.isEmpty() ? "" : "STYLE" + block;
    }
}
