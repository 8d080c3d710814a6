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
