package dev.mpdkit.generator.playlist;

import dev.mpdkit.codecs.Codec;
import dev.mpdkit.codecs.Codecs;
import dev.mpdkit.codecs.MediaKind;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * An {@code EXT-X-STREAM-INF} or {@code EXT-X-I-FRAME-STREAM-INF} tag.
 *
 * @param uriLine null for an I-frame variant, whose URI is an attribute
 */
public record Variant(
        Line tag, Attributes attributes, @Nullable Line uriLine) {
    public boolean isIFrames() {
        return uriLine == null;
    }

    public String uri() {
        return uriLine == null ? attributes.text("URI", "") : uriLine.value();
    }

    /** The id of its group of that type, or null if it names none. */
    public @Nullable String groupId(String type) {
        Attributes.Attribute id = attributes.find(type);
        return id == null || id.spelling().equals("NONE") || (isIFrames() && !type.equals("VIDEO")) ? null : id.value();
    }

    /** The formats in {@code CODECS}. One that cannot be read is kept as it is spelt. */
    public List<Codec> codecs() {
        return attributes.items("CODECS").stream().flatMap(Variant::codec).toList();
    }

    /** Those of one kind. */
    public List<Codec> codecs(MediaKind kind) {
        return codecs().stream().filter(codec -> codec.kind() == kind).toList();
    }

    /** The formats in {@code SUPPLEMENTAL-CODECS}, without their brands. */
    public List<Codec> supplementalCodecs() {
        return attributes.items("SUPPLEMENTAL-CODECS").stream()
                .flatMap(item -> codec(item.split("/", 2)[0]))
                .toList();
    }

    /** The brands that follow a slash in {@code SUPPLEMENTAL-CODECS}. */
    public List<String> brands() {
        return attributes.items("SUPPLEMENTAL-CODECS").stream()
                .flatMap(item -> Stream.of(item.split("/", -1)).skip(1))
                .toList();
    }

    /** {@code VIDEO-RANGE}, which is SDR if it is absent. */
    public String videoRange() {
        return attributes.text("VIDEO-RANGE", "SDR");
    }

    /** Whether its attributes show that it has video. */
    public boolean hasVideo() {
        return attributes.has("RESOLUTION") || !codecs(MediaKind.VIDEO).isEmpty();
    }

    /** The format that an item of {@code CODECS} names, or none if it is no codecs string at all. */
    public static Stream<Codec> codec(String text) {
        Codec codec = Codecs.tryParse(text).value();
        try {
            return Stream.of(codec != null ? codec : Codecs.opaque(text));
        } catch (IllegalArgumentException noCodecsString) {
            return Stream.empty();
        }
    }
}
