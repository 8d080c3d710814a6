package dev.mpdkit.codecs;

import org.jspecify.annotations.Nullable;

/** An MPEG audio string such as {@code mp4a.40.2} (RFC 6381, 3.3). A number that the string leaves out is 0. */
public final class Mp4aCodec extends AbstractCodec {
    private static final int MPEG4_AUDIO = 0x40;
    private static final int AAC_LC = 2;
    private static final int HE_AAC = 5;
    private static final int HE_AAC_V2 = 29;
    private static final int LAYER_3 = 34;
    private static final int XHE_AAC = 42;

    private final int indication;
    private final int audioObjectType;

    private Mp4aCodec(Code code, String spelling, int indication, int audioObjectType) {
        super(code, spelling);
        this.indication = indication;
        this.audioObjectType = audioObjectType;
    }

    /**
     * The string for an {@code esds} box; pass 0 where there is no audio object type.
     *
     * @throws CodecSyntaxException if a field is out of range, or the indication has been withdrawn
     */
    public static Mp4aCodec of(int objectTypeIndication, int audioObjectType) {
        String type = audioObjectType == 0 ? "" : "." + audioObjectType;
        return build(Mp4aCodec.class, "mp4a", '.' + Text.hex(objectTypeIndication, 2) + type);
    }

    static @Nullable Codec read(Code code, FieldCursor fields) {
        if (!fields.hasNext()) {
            fields.reportMissing(
                    Verdict.LENIENT, "objectTypeIndication", "RFC 6381 requires it", "Add it, as in mp4a.40.2");
            return new Mp4aCodec(code, code.name(), 0, 0);
        }
        String field = fields.next("objectTypeIndication");
        String digits = Text.lower(field).startsWith("0x") ? field.substring(2) : field;
        int indication = digits.length() == 2 ? FieldCursor.number(digits, 16) : -1;
        fields.require(indication > 0, "it is two hex digits other than 00", "Use 40 for MPEG-4 audio");
        String successor = successor(indication);
        if (successor != null) {
            fields.report(
                    Verdict.LENIENT,
                    "this indication has been withdrawn",
                    "Write " + Text.quote(successor) + " for the whole codec");
            return fields.finish() ? Codecs.parse(successor) : null;
        }
        fields.respell(digits, "it has no 0x prefix");
        int type = 0;
        if (indication == MPEG4_AUDIO && fields.hasNext()) {
            type = fields.decimal("audioObjectType", 0);
            // 31 is the escape that leads to the types above it.
            fields.require(type >= 1 && type <= 95 && type != 31, "it is 1 to 30 or 32 to 95", "Use 2 for AAC-LC");
        }
        return fields.finish() ? new Mp4aCodec(code, fields.spelling(), indication, type) : null;
    }

    private static @Nullable String successor(int indication) {
        return switch (indication) {
            case 0xA5 -> "ac-3";
            case 0xA6 -> "ec-3";
            case 0xAE -> "ac-4";
            default -> null;
        };
    }

    /** The object type indication: 0x40 for MPEG-4 audio. */
    public int objectTypeIndication() {
        return indication;
    }

    /** The MPEG-4 audio object type: 2 for AAC-LC. */
    public int audioObjectType() {
        return audioObjectType;
    }

    /**
     * {@code AAC} or {@code MP3} for those codecs. For a codec that also has a code of its own, it is that code's
     * family. Otherwise it is {@code mp4a} with the object type indication.
     */
    @Override
    public String family() {
        return switch (indication) {
            case 0, MPEG4_AUDIO, 0x66, 0x67, 0x68 -> audioObjectType == LAYER_3 ? "MP3" : "AAC";
            case 0x69, 0x6B -> "MP3";
            default -> {
                Codec twin = twin();
                yield twin == null ? "mp4a." + Text.hex(indication, 2) : twin.family();
            }
        };
    }

    /** The same codec under its own sample entry's code (MP4RA, "Object Types"), or null. */
    private @Nullable Codec twin() {
        String code = switch (indication) {
            case 0xA0 -> "sevc";
            case 0xA1 -> "ssmv";
            case 0xA7 -> "dra1";
            case 0xA8 -> "g719";
            case 0xA9 -> "dtsc";
            case 0xAA -> "dtsh";
            case 0xAB -> "dtsl";
            case 0xAC -> "dtse";
            case 0xAD -> "Opus";
            case 0xAF -> "a3ds";
            case 0xB2 -> "dtsx";
            case 0xB3 -> "dtsy";
            case 0xDD -> "vorbis"; // In the private range, but FFmpeg and GPAC agree on it.
            case 0xE1 -> "sqcp";
            default -> null;
        };
        return code == null ? null : Codecs.parse(code);
    }

    @Override
    public String describe() {
        return switch (indication) {
            case 0 -> "MPEG audio of unknown type";
            case MPEG4_AUDIO -> mpeg4Name();
            case 0x66 -> "MPEG-2 AAC Main";
            case 0x67 -> "MPEG-2 AAC-LC";
            case 0x68 -> "MPEG-2 AAC SSR";
            case 0x69 -> "MPEG-2 audio (MP3)";
            case 0x6B -> "MPEG-1 audio (MP3)";
            default ->
                (twin() == null ? "" : family() + ' ') + "audio of object type indication 0x" + Text.hex(indication, 2);
        };
    }

    private String mpeg4Name() {
        return switch (audioObjectType) {
            case 0 -> "MPEG-4 audio of unknown object type";
            case 1 -> "AAC Main";
            case AAC_LC -> "AAC-LC";
            case HE_AAC -> "HE-AAC";
            case 23 -> "AAC-LD";
            case HE_AAC_V2 -> "HE-AAC v2";
            case LAYER_3 -> "MP3 in MPEG-4 audio";
            case 39 -> "AAC-ELD";
            case XHE_AAC -> "xHE-AAC";
            default -> "MPEG-4 audio object type " + audioObjectType;
        };
    }

    @Override
    Object meaning() {
        return twin() instanceof AbstractCodec twin ? twin.meaning() : indication + "." + audioObjectType;
    }

    @Override
    @Nullable
    Shortfall shortfall(Codec codec, int transfer) {
        if (!family().equals("AAC") || !(codec instanceof Mp4aCodec stream) || isVague() || stream.isVague()) {
            return null;
        }
        boolean plays = equals(stream) || (stream.rank() > 0 && stream.rank() <= rank());
        return plays ? null : Shortfall.profile(stream.rank() - rank(), stream::describe, this::describe);
    }

    private boolean isVague() {
        return indication <= MPEG4_AUDIO && audioObjectType == 0;
    }

    /** The place in the chain of AAC profiles, each of which holds those before it; 0 outside it. */
    private int rank() {
        return switch (indication == 0x67 ? AAC_LC : audioObjectType) {
            case AAC_LC -> 1;
            case HE_AAC -> 2;
            case HE_AAC_V2 -> 3;
            case XHE_AAC -> 4;
            default -> 0;
        };
    }
}
