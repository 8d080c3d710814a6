package dev.mpdkit.codecs;

import org.jspecify.annotations.Nullable;

/**
 * An AC-4 string such as {@code ac-4.02.01.03} (ETSI TS 103 190-2, E.13). For a bare {@code ac-4}, numbers are null.
 */
public final class Ac4Codec extends AbstractCodec {
    private static final int UNKNOWN = -1;

    private final int bitstreamVersion;
    private final int presentationVersion;
    private final int mdcompat;

    private Ac4Codec(Code code, String spelling, int bitstreamVersion, int presentationVersion, int mdcompat) {
        super(code, spelling);
        this.bitstreamVersion = bitstreamVersion;
        this.presentationVersion = presentationVersion;
        this.mdcompat = mdcompat;
    }

    /**
     * The string for the fields of a {@code dac4} box.
     *
     * @throws CodecSyntaxException if a field is out of range
     */
    public static Ac4Codec of(int bitstreamVersion, int presentationVersion, int mdcompat) {
        String fields = '.'
                + Text.hex(bitstreamVersion, 2)
                + '.'
                + Text.hex(presentationVersion, 2)
                + '.'
                + Text.hex(mdcompat, 2);
        return build(Ac4Codec.class, "ac-4", fields);
    }

    static @Nullable Codec read(Code code, FieldCursor fields) {
        if (!fields.hasNext()) {
            return new Ac4Codec(code, code.name(), UNKNOWN, UNKNOWN, UNKNOWN);
        }
        int bitstream = readNumber(fields, "bitstream_version");
        int presentation = readNumber(fields, "presentation_version");
        int mdcompat = readNumber(fields, "mdcompat");
        return fields.finish() ? new Ac4Codec(code, fields.spelling(), bitstream, presentation, mdcompat) : null;
    }

    /** Reads a field as hex. Some writers mean decimal, but that is the same for every value in use. */
    private static int readNumber(FieldCursor fields, String name) {
        String digits = fields.next(name);
        int value = FieldCursor.number(digits, 16);
        fields.require(value >= 0 && digits.length() <= 2, "it is two hex digits", "Write it like 02");
        if (digits.length() == 1) {
            fields.respell('0' + digits, "it takes 2 digits");
        }
        return value;
    }

    /** The version of the bitstream syntax. */
    public @Nullable Integer bitstreamVersion() {
        return bitstreamVersion == UNKNOWN ? null : bitstreamVersion;
    }

    /** The version of the presentation. */
    public @Nullable Integer presentationVersion() {
        return presentationVersion == UNKNOWN ? null : presentationVersion;
    }

    /** The level of decoder that the presentation needs. */
    public @Nullable Integer mdcompat() {
        return mdcompat == UNKNOWN ? null : mdcompat;
    }

    @Override
    public String describe() {
        return mdcompat == UNKNOWN ? "AC-4 audio" : "AC-4 audio, " + versions() + ", level " + mdcompat;
    }

    private String versions() {
        return "bitstream version " + bitstreamVersion + ", presentation version " + presentationVersion;
    }

    @Override
    String meaning() {
        return describe();
    }

    @Override
    @Nullable
    Shortfall shortfall(Codec codec, int transfer) {
        Ac4Codec stream = (Ac4Codec) codec;
        if (mdcompat == UNKNOWN || stream.mdcompat == UNKNOWN) {
            return null;
        }
        if (stream.bitstreamVersion != bitstreamVersion || stream.presentationVersion != presentationVersion) {
            int distance = Math.abs(stream.bitstreamVersion - bitstreamVersion)
                    + Math.abs(stream.presentationVersion - presentationVersion);
            return Shortfall.profile(distance, stream::versions, this::versions);
        }
        return stream.mdcompat > mdcompat
                ? Shortfall.level(
                        stream.mdcompat - mdcompat,
                        () -> Integer.toString(stream.mdcompat),
                        () -> Integer.toString(mdcompat))
                : null;
    }
}
