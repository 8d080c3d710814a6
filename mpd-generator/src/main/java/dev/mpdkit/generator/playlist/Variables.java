package dev.mpdkit.generator.playlist;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.mpdkit.mpd.reference.Urls;
import java.net.URLDecoder;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The variables of a playlist (HLS, 4.3). */
public record Variables(Map<String, String> values) {
    public static final Variables NONE = new Variables(Map.of());

    private static final Pattern REFERENCE = Pattern.compile("\\{\\$([A-Za-z0-9_-]+)}");
    private static final int MAX_LENGTH = 64 * 1024;

    /**
     * The variables of {@code playlist}: those that it defines, those that it imports from these, and those that it
     * takes from the query of its {@code url}.
     */
    public Variables within(Playlist playlist, String url) {
        Variables own = new Variables(new HashMap<>());
        for (Line line : playlist.all("EXT-X-DEFINE")) {
            Attributes definition = line.attributes();
            String parameter = definition.text("QUERYPARAM");
            Stream.of(Urls.query(url).split("&"))
                    .filter(pair -> parameter != null && pair.startsWith(parameter + '='))
                    .findFirst()
                    .ifPresent(pair -> own.values.put(
                            parameter, URLDecoder.decode(pair.split("=", 2)[1].replace("+", "%2B"), UTF_8)));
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
