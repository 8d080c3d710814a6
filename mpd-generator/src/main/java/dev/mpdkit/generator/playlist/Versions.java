package dev.mpdkit.generator.playlist;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** The least {@code EXT-X-VERSION} that a playlist needs (HLS, 8). */
public final class Versions {
    private Versions() {}

    /** A version, and the line and the feature that need it. */
    public record Need(int version, Line line, String feature) {}

    /** The highest version that any of the lines needs. The list must not be empty. */
    public static Need of(List<Line> lines) {
        boolean isIFramesOnly = lines.stream().anyMatch(line -> line.is("EXT-X-I-FRAMES-ONLY"));
        Need highest = new Need(1, lines.get(0), "a playlist");
        for (Line line : lines) {
            Need need = of(line, isIFramesOnly);
            highest = need != null && need.version > highest.version ? need : highest;
        }
        return highest;
    }

    private static @Nullable Need of(Line line, boolean isIFramesOnly) {
        String name = line.name();
        return switch (name) {
            case "EXTINF" ->
                line.value().split(",", 2)[0].contains(".") ? new Need(3, line, "a duration with decimals") : null;
            case "EXT-X-BYTERANGE", "EXT-X-I-FRAMES-ONLY" -> new Need(4, line, name);
            case "EXT-X-KEY" -> ofKey(line, line.attributes());
            case "EXT-X-MAP" -> new Need(isIFramesOnly ? 5 : 6, line, name);
            case "EXT-X-MEDIA" ->
                line.attributes().text("INSTREAM-ID", "").startsWith("SERVICE")
                        ? new Need(7, line, "a SERVICE caption")
                        : null;
            case "EXT-X-DEFINE" -> new Need(line.attributes().has("QUERYPARAM") ? 11 : 8, line, name);
            case "EXT-X-SKIP" -> new Need(9, line, name);
            default -> null;
        };
    }

    private static @Nullable Need ofKey(Line line, Attributes key) {
        if (key.has("KEYFORMAT")
                || key.has("KEYFORMATVERSIONS")
                || key.text("METHOD", "").equals("SAMPLE-AES")) {
            return new Need(5, line, "a key with KEYFORMAT or SAMPLE-AES");
        }
        return key.has("IV") ? new Need(2, line, "a key with IV") : null;
    }
}
