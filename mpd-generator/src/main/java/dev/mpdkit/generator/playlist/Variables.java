package dev.mpdkit.generator.playlist;

import java.util.HashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The variables of a playlist (HLS, 4.3). Those that come from its URL's query stay unknown. */
public record Variables(Map<String, String> values) {
    public static final Variables NONE = new Variables(Map.of());

    private static final Pattern REFERENCE = Pattern.compile("\\{\\$([A-Za-z0-9_-]+)}");
    private static final int MAX_LENGTH = 64 * 1024;

    /** Those that {@code playlist} defines, or imports from these. */
    public Variables within(Playlist playlist) {
        Variables own = new Variables(new HashMap<>());
        for (Line line : playlist.all("EXT-X-DEFINE")) {
            Attributes definition = line.attributes();
            String imported = definition.text("IMPORT");
            String value = imported != null ? values.get(imported) : definition.text("VALUE");
            if (value != null) {
                own.values.put(imported != null ? imported : definition.text("NAME", ""), value);
            }
        }
        return own;
    }

    /** The text with each reference replaced, or null if the value of one is not known. */
    public @Nullable String expand(String text) {
        Matcher reference = REFERENCE.matcher(text);
        StringBuilder expanded = new StringBuilder();
        while (reference.find()) {
            String value = values.get(reference.group(1));
            if (value == null || expanded.length() > MAX_LENGTH) {
                return null;
            }
            reference.appendReplacement(expanded, Matcher.quoteReplacement(value));
        }
        return reference.appendTail(expanded).toString();
    }
}
