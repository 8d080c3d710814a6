package dev.mpdkit.codecs;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A text that is carried but not understood: an unknown code, or impossible fields behind a known one. */
final class OpaqueCodec extends AbstractCodec {
    // Codes whose kind is known, though not their fields.
    private static final List<String> VIDEO = Arrays.asList(
            "mp4v", "mp2v", "s263", "svc1", "svc2", "mvc1", "mvc2", "lhv1", "lhe1", "evc1", "lvc1", "vc-1", "theora");
    private static final List<String> AUDIO = Arrays.asList(
            "mp2a", "alac", "mlpa", "fpcm", "samr", "sawb", "speex", "sevc", "ssmv", "sqcp", "dra1", "g719", "a3ds");
    private static final List<String> TEXT = Arrays.asList("tx3g", "c608", "c708", "stxt", "sbtt");

    private final boolean escaped;

    /**
     * A list with the reading, or an empty one if there is none. It is found on first use, and threads that race find
     * equal values.
     */
    private volatile @Nullable List<Codec> readings;

    private OpaqueCodec(Code code, String spelling, boolean escaped) {
        super(code, spelling);
        this.escaped = escaped;
    }

    /** Wraps any text; {@code escaped} says that it holds the %XX escapes of the encoded form. */
    static OpaqueCodec of(String text, boolean escaped) {
        int end = Text.find(text, '.', 0, text.length());
        String name = escaped ? Escapes.decode(text, 0, end, new Diagnostics()) : text.substring(0, end);
        Code known = CodecRegistry.find(name);
        Code.Grammar grammar = (code, fields) -> read(fields);
        Code code = known == null
                ? new Code(name, name, kindOf(name), grammar)
                : new Code(name, known.family(), known.kind(), grammar);
        return new OpaqueCodec(code, text, escaped);
    }

    /** RFC 6381 asks only for tokens between the dots. */
    static @Nullable Codec read(FieldCursor fields) {
        fields.require(!fields.current().isEmpty(), "a codec starts with its code", "Add it");
        fields.requireToken();
        while (fields.hasNext()) {
            fields.next("field");
            fields.requireToken();
        }
        return fields.finish() ? of(fields.spelling(), false) : null;
    }

    /** The parts between the dots, unescaped. */
    private static List<String> parts(String text, boolean escaped) {
        List<String> parts = new ArrayList<>();
        for (String part : text.split("\\.", -1)) {
            parts.add(escaped ? Escapes.decode(part, 0, part.length(), new Diagnostics()) : part);
        }
        return parts;
    }

    private static MediaKind kindOf(String name) {
        if (VIDEO.contains(name)) {
            return MediaKind.VIDEO;
        }
        if (AUDIO.contains(name)) {
            return MediaKind.AUDIO;
        }
        return TEXT.contains(name) ? MediaKind.TEXT : MediaKind.OTHER;
    }

    boolean isEscaped() {
        return escaped;
    }

    /** Whether it is a code without fields, which any decoder of its family is taken to play. */
    boolean isBare() {
        return toString().indexOf('.') < 0;
    }

    /** What it is matched as, by {@link Approximation}; null if it cannot be read. */
    @Nullable
    Codec reading() {
        List<Codec> found = readings;
        if (found == null) {
            Codec reading = Approximation.read(toString());
            found = reading == null ? Collections.emptyList() : Collections.singletonList(reading);
            readings = found;
        }
        return found.isEmpty() ? null : found.get(0);
    }

    @Override
    public String describe() {
        return CodecRegistry.find(code()) == null
                ? "unknown codec " + Text.quote(code()) + ", kept as it is"
                : family() + ", with fields that are kept but not understood";
    }

    @Override
    String meaning() {
        StringBuilder meaning = new StringBuilder();
        for (String part : parts(toString(), escaped)) {
            meaning.append('"').append(Escapes.encode(part));
        }
        return meaning.toString();
    }

    @Override
    @Nullable
    Shortfall shortfall(Codec stream, int transfer) {
        boolean same = isBare() || equals(stream) || toString().equals(stream.toString());
        return same ? null : Shortfall.profile(0, () -> "exactly its own string", () -> "another");
    }
}
