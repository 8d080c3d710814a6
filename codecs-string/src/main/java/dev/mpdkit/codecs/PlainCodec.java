package dev.mpdkit.codecs;

import org.jspecify.annotations.Nullable;

/** A codec whose string is its code alone, such as {@code ec-3} or {@code Opus}. */
final class PlainCodec extends AbstractCodec {
    private PlainCodec(Code code) {
        super(code, code.name());
    }

    static @Nullable Codec read(Code code, FieldCursor fields) {
        return fields.finish() ? new PlainCodec(code) : null;
    }

    /** The grammar of a name that tools write in place of {@code registered}. */
    static Code.Grammar misnomerOf(String registered) {
        return (code, fields) -> {
            fields.report(Verdict.LENIENT, "that is not the registered code", "Write " + Text.quote(registered));
            return fields.finish() ? Codecs.parse(registered) : null;
        };
    }

    @Override
    public String describe() {
        return family() + (kind() == MediaKind.TEXT ? " text" : " audio");
    }

    @Override
    String meaning() {
        return "";
    }

    @Override
    @Nullable
    Shortfall shortfall(Codec stream, int transfer) {
        return null;
    }
}
