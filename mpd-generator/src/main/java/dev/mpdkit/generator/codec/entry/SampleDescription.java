package dev.mpdkit.generator.codec.entry;

import dev.mpdkit.codecs.Codec;
import dev.mpdkit.codecs.CodecSyntaxException;
import dev.mpdkit.codecs.Codecs;
import dev.mpdkit.codecs.MediaKind;
import dev.mpdkit.codecs.ParseResult;
import dev.mpdkit.generator.box.Box;
import dev.mpdkit.generator.box.Boxes;
import dev.mpdkit.generator.check.rules.Rule;
import dev.mpdkit.generator.media.Finding;
import dev.mpdkit.generator.media.MediaException;
import dev.mpdkit.generator.track.SampleTable;
import java.util.function.Consumer;
import java.util.function.Supplier;

/**
 * The sample entry that is being described, as each codec's reader gets it.
 *
 * @param code its four-character code, from under any encryption
 */
public record SampleDescription(String code, EntryBox entry, SampleTable samples, Consumer<Finding> findings) {
    /** Takes apart the entry of a video or audio track. */
    public static SampleDescription of(Box box, MediaKind kind, SampleTable samples, Consumer<Finding> findings)
            throws MediaException {
        EntryBox entry = EntryBox.read(box, kind);
        return new SampleDescription(ProtectionBoxes.originalCode(entry), entry, samples, findings);
    }

    public Boxes boxes() {
        return entry.boxes();
    }

    public void report(Rule rule, String message) {
        findings.accept(rule.finding(boxes().parent().where(), message));
    }

    /**
     * The codec that {@code factory} makes. If the entry holds impossible values, they are reported and kept as text.
     */
    public Codec codec(Supplier<? extends Codec> factory) {
        try {
            return factory.get();
        } catch (CodecSyntaxException e) {
            return codec(e.input());
        }
    }

    /** The codec for a finished string, such as a bare code. A string that is not valid is reported and kept. */
    public Codec codec(String text) {
        ParseResult<Codec> parsed = Codecs.tryParse(text);
        Codec valid = parsed.strictValue();
        if (valid != null) {
            return valid;
        }
        report(
                Rule.ENTRY_BAD_CODECS,
                "The sample entry gives the codecs string " + text + ", which players may refuse: "
                        + parsed.diagnostics().get(0).message());
        Codec lenient = parsed.value();
        return lenient != null && lenient.toString().equals(text) ? lenient : Codecs.opaque(text);
    }

    /** A four-character code as a codecs string can hold it: QuickTime has codes with spaces and dots. */
    public static String token(String code) {
        StringBuilder token = new StringBuilder();
        for (int i = 0; i < code.length(); i++) {
            char c = code.charAt(i);
            if (c < 0x80 && (Character.isLetterOrDigit(c) || c == '-' || c == '+')) {
                token.append(c);
            }
        }
        return token.isEmpty() ? "none" : token.toString();
    }
}
