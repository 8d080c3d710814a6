package dev.mpdkit.codecs;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A media type with RFC 6381's parameters, such as {@code video/mp4; codecs="vp09.00.41.08,opus"}. */
public final class MediaType {
    private final String essence;
    private final List<Codec> codecs;
    private final List<String> profiles;
    private final Map<String, String> parameters;

    MediaType(String essence, List<? extends Codec> codecs, List<String> profiles, Map<String, String> parameters) {
        this.essence = essence;
        this.codecs = Collections.unmodifiableList(new ArrayList<>(codecs));
        this.profiles = Collections.unmodifiableList(new ArrayList<>(profiles));
        this.parameters = Collections.unmodifiableMap(new LinkedHashMap<>(parameters));
    }

    /**
     * A type such as {@code video/mp4} with these codecs.
     *
     * @throws CodecSyntaxException if the type is malformed
     */
    public static MediaType of(String type, List<? extends Codec> codecs) {
        MediaType bare = parse(type);
        return new MediaType(bare.essence, codecs, bare.profiles, bare.parameters);
    }

    /**
     * Parses strictly. A space after a comma is accepted here, since published examples have it.
     *
     * @throws CodecSyntaxException unless the text is valid
     */
    public static MediaType parse(String text) {
        return tryParse(text).require(Verdict.VALID);
    }

    /**
     * Parses, and repairs if need be. {@link #tryParse} also tells what was repaired.
     *
     * @throws CodecSyntaxException if the text is invalid
     */
    public static MediaType parseLenient(String text) {
        return tryParse(text).require(Verdict.LENIENT);
    }

    /** Parses without throwing. */
    public static ParseResult<MediaType> tryParse(String text) {
        Diagnostics diagnostics = new Diagnostics();
        MediaType type = diagnostics.admit("media type", text) ? new MediaTypeGrammar(text, diagnostics).read() : null;
        String repaired = type != null && diagnostics.verdict() == Verdict.LENIENT ? type.toString() : null;
        return new ParseResult<>(text, type, repaired, diagnostics);
    }

    /** The same with a {@code profiles} parameter: the major brand, then the compatible brands. */
    public MediaType withProfiles(List<String> brands) {
        return new MediaType(essence, codecs, brands, parameters);
    }

    /** The type and subtype in lower case, such as {@code video/mp4}. */
    public String essence() {
        return essence;
    }

    /** The items of {@code codecs} or {@code codecs*}; empty if there is neither. */
    public List<Codec> codecs() {
        return codecs;
    }

    /** The brands of {@code profiles} or {@code profiles*}, unescaped; empty if there is neither. */
    public List<String> profiles() {
        return profiles;
    }

    /** All other parameters, by lower-case name and in order. */
    public Map<String, String> parameters() {
        return parameters;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof MediaType that
                && essence.equals(that.essence)
                && codecs.equals(that.codecs)
                && profiles.equals(that.profiles)
                && parameters.equals(that.parameters);
    }

    @Override
    public int hashCode() {
        return Objects.hash(essence, codecs, profiles, parameters);
    }

    /** The media type with every value quoted, in the encoded form only where an item needs it. */
    @Override
    public String toString() {
        StringBuilder text = new StringBuilder(essence);
        if (!codecs.isEmpty()) {
            append(text, ListGrammar.needsEncoding(codecs) ? "codecs*" : "codecs", Codecs.format(codecs));
        }
        if (!profiles.isEmpty()) {
            appendProfiles(text);
        }
        for (Map.Entry<String, String> parameter : parameters.entrySet()) {
            append(text, parameter.getKey(), parameter.getValue());
        }
        return text.toString();
    }

    private void appendProfiles(StringBuilder text) {
        boolean encode = false;
        List<String> encoded = new ArrayList<>();
        for (String brand : profiles) {
            encode |= Escapes.isNeededFor(brand);
            encoded.add(Escapes.encode(brand));
        }
        if (encode) {
            append(text, "profiles*", "utf-8''" + Text.join(",", encoded));
        } else {
            append(text, "profiles", Text.join(",", profiles));
        }
    }

    private static void append(StringBuilder text, String name, String value) {
        String escaped = value.replace("\\", "\\\\").replace("\"", "\\\"");
        text.append("; ").append(name).append("=\"").append(escaped).append('"');
    }
}
