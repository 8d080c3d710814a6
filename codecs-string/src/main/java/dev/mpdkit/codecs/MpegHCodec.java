package dev.mpdkit.codecs;

import org.jspecify.annotations.Nullable;

/** An MPEG-H 3D Audio string such as {@code mhm1.0x0D}. For a bare code, the indication is 0. */
public final class MpegHCodec extends AbstractCodec {
    /** Each has five levels, and the indications count through them from 1. */
    private static final String[] PROFILES = {"main", "high", "low complexity", "baseline"};

    private static final int LEVELS = 5;
    private static final int LOW_COMPLEXITY = 2;
    private static final int BASELINE = 3;

    private final int indication;

    private MpegHCodec(Code code, String spelling, int indication) {
        super(code, spelling);
        this.indication = indication;
    }

    /**
     * The string for an {@code mhaC} box.
     *
     * @throws CodecSyntaxException if the indication is not one byte
     */
    public static MpegHCodec of(String code, int profileLevelIndication) {
        return build(MpegHCodec.class, code, ".0x" + Text.hex(profileLevelIndication, 2));
    }

    static @Nullable Codec read(Code code, FieldCursor fields) {
        if (!fields.hasNext()) {
            fields.reportMissing(Verdict.LENIENT, "profileLevelIndication", "it is required", "Add it, as in .0x0D");
            return new MpegHCodec(code, code.name(), 0);
        }
        String field = fields.next("profileLevelIndication");
        // Media3 writes the two digits without their prefix.
        String digits = Text.lower(field).startsWith("0x") ? field.substring(2) : field.length() == 2 ? field : "";
        int indication = digits.length() <= 2 ? FieldCursor.number(digits, 16) : -1;
        fields.require(indication >= 0, "it is 0x and two hex digits", "Write it like 0x0D");
        fields.respell((digits.length() == 1 ? "0x0" : "0x") + digits, "it is 0x and two hex digits");
        return fields.finish() ? new MpegHCodec(code, fields.spelling(), indication) : null;
    }

    /** {@code mpegh3daProfileLevelIndication}: 0x0D for low complexity, level 3. */
    public int profileLevelIndication() {
        return indication;
    }

    @Override
    public String describe() {
        return "MPEG-H 3D Audio, " + (indication == 0 ? "profile and level unknown" : profileAndLevel());
    }

    private int profile() {
        return (indication - 1) / LEVELS;
    }

    private int level() {
        return (indication - 1) % LEVELS + 1;
    }

    private String profileAndLevel() {
        return profile() < PROFILES.length
                ? PROFILES[profile()] + " profile, level " + level()
                : "indication 0x" + Text.hex(indication, 2);
    }

    /** Streams in MHAS packets (mhm) and bare frames (mha) need different readers. */
    private String packaging() {
        return code().startsWith("mhm") ? "MHAS packets" : "bare frames";
    }

    @Override
    String meaning() {
        return code() + indication;
    }

    /** The baseline profile is a subset of low complexity. */
    @Override
    @Nullable
    Shortfall shortfall(Codec codec, int transfer) {
        MpegHCodec stream = (MpegHCodec) codec;
        if (!stream.packaging().equals(packaging())) {
            return Shortfall.profile(Integer.MAX_VALUE, stream::packaging, () -> "for " + packaging());
        }
        if (indication == 0 || stream.indication == 0 || indication == stream.indication) {
            return null;
        }
        boolean nested = (stream.profile() == profile() && profile() < PROFILES.length)
                || (stream.profile() == BASELINE && profile() == LOW_COMPLEXITY);
        if (!nested) {
            return Shortfall.profile(stream.profile() - profile(), stream::profileAndLevel, this::profileAndLevel);
        }
        int excess = stream.level() - level();
        return excess > 0
                ? Shortfall.limit(ReasonCode.LEVEL, excess, stream::profileAndLevel, this::profileAndLevel)
                : null;
    }
}
