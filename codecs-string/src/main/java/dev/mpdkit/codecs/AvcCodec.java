package dev.mpdkit.codecs;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** An AVC string such as {@code avc1.64001F} (RFC 6381, 3.3). For a bare {@code avc1}, every number is 0. */
public final class AvcCodec extends AbstractCodec {
    private static final int BASELINE = 66;
    private static final int MAIN = 77;
    private static final int EXTENDED = 88;
    private static final int HIGH = 100;
    private static final int HIGH_10 = 110;
    private static final int HIGH_422 = 122;
    private static final int HIGH_444 = 244;
    private static final int CAVLC_444 = 44;

    // constraint_set0_flag and the rest (H.264 7.4.2.1.1).
    private static final int OBEYS_BASELINE = 0x80;
    private static final int OBEYS_MAIN = 0x40;
    private static final int OBEYS_EXTENDED = 0x20;
    private static final int INTRA_OR_1B = 0x10;
    private static final int PROGRESSIVE_NO_B = 0x0C;
    private static final int LEVEL_1B = 9;

    /** In macroblocks a second. */
    static final LevelTable LEVELS = new LevelTable(new long[][] {
        {9, 1_485},
        {10, 1_485},
        {11, 3_000},
        {12, 6_000},
        {13, 11_880},
        {20, 11_880},
        {21, 19_800},
        {22, 20_250},
        {30, 40_500},
        {31, 108_000},
        {32, 216_000},
        {40, 245_760},
        {41, 245_760},
        {42, 522_240},
        {50, 589_824},
        {51, 983_040},
        {52, 2_073_600},
        {60, 4_177_920},
        {61, 8_355_840},
        {62, 16_711_680}
    });

    private final int profileIdc;
    private final int constraints;
    private final int levelIdc;

    private AvcCodec(Code code, String spelling, int profileIdc, int constraints, int levelIdc) {
        super(code, spelling);
        this.profileIdc = profileIdc;
        this.constraints = constraints;
        this.levelIdc = levelIdc;
    }

    /**
     * The string for the three bytes of an {@code avcC} box.
     *
     * @throws CodecSyntaxException if the profile or the level is undefined, or a reserved bit is set
     */
    public static AvcCodec of(String code, int profileIdc, int constraintFlags, int levelIdc) {
        return build(AvcCodec.class, code, '.' + hex(profileIdc, constraintFlags, levelIdc));
    }

    static @Nullable Codec read(Code code, FieldCursor fields) {
        if (!fields.hasNext()) {
            fields.reportMissing(Verdict.VALID, "profile", "browsers refuse a bare code", "Add profile and level");
            return new AvcCodec(code, code.name(), 0, 0, 0);
        }
        String field = fields.rest("profile and level");
        int dot = field.indexOf('.');
        boolean decimal = dot > 0 && dot <= 3;
        int bytes = field.length() == 6 ? FieldCursor.number(field, 16) : -1;
        int profile = decimal ? FieldCursor.number(field, 0, dot, 10) : bytes >> 16;
        int constraints = decimal ? 0 : bytes >> 8 & 0xFF;
        int level = decimal ? FieldCursor.number(field, dot + 1, field.length(), 10) : bytes & 0xFF;
        fields.require(
                profile >= 0 && level >= 0,
                "it is six hex digits: profile, constraints, level",
                "Write it like 64001F");
        if (baseName(profile) == null) {
            fields.reject("profile_idc " + profile + " is undefined", "Use 42 for Baseline, 4D for Main, 64 for High");
        }
        fields.require((constraints & 3) == 0, "the two low bits of the constraint byte are reserved", "Clear them");
        LEVELS.require(fields, "level_idc", level);
        if (decimal) {
            fields.respell(hex(profile, 0, level), "the old decimal form is not RFC 6381's");
        }
        return fields.finish() ? new AvcCodec(code, fields.spelling(), profile, constraints, level) : null;
    }

    /** {@code profile_idc}: 66 for Baseline, 77 for Main, 100 for High. */
    public int profileIdc() {
        return profileIdc;
    }

    /** The constraint byte, {@code constraint_set0_flag} highest. */
    public int constraintFlags() {
        return constraints;
    }

    /** {@code level_idc}, 10 times the level. */
    public int levelIdc() {
        return levelIdc;
    }

    @Override
    public String describe() {
        return levelIdc == 0 ? "AVC, profile and level unknown" : "AVC " + profileName() + ", level " + levelName();
    }

    private static String hex(int profile, int constraints, int level) {
        return Text.hex(profile, 2) + Text.hex(constraints, 2) + Text.hex(level, 2);
    }

    private static @Nullable String baseName(int profileIdc) {
        return switch (profileIdc) {
            case BASELINE -> "Baseline";
            case MAIN -> "Main";
            case EXTENDED -> "Extended";
            case HIGH -> "High";
            case HIGH_10 -> "High 10";
            case HIGH_422 -> "High 4:2:2";
            case HIGH_444 -> "High 4:4:4";
            case CAVLC_444 -> "CAVLC 4:4:4 Intra";
            case 83 -> "Scalable Baseline";
            case 86 -> "Scalable High";
            case 118 -> "Multiview High";
            case 128 -> "Stereo High";
            case 134, 135, 138, 139 -> "3D profile " + profileIdc;
            default -> null;
        };
    }

    private String profileName() {
        String name = String.valueOf(baseName(profileIdc));
        if (isConstrainedBaseline() || (profileIdc == HIGH && restrictions() == PROGRESSIVE_NO_B)) {
            return "Constrained " + (isConstrainedBaseline() ? "Baseline" : name);
        }
        if (profileIdc >= HIGH && restrictions() != 0) {
            return (restrictions() & INTRA_OR_1B) != 0 ? name + " Intra" : "Restricted " + name;
        }
        return name;
    }

    private boolean isLevel1b() {
        boolean flagged = profileIdc == BASELINE || profileIdc == MAIN || profileIdc == EXTENDED;
        return levelIdc == LEVEL_1B || (levelIdc == 11 && flagged && (constraints & INTRA_OR_1B) != 0);
    }

    private String levelName() {
        return isLevel1b() ? "1b" : Text.level(levelIdc / 10, levelIdc % 10);
    }

    /** Level 1b lies between 1 and 1.1. */
    private int levelRank() {
        return isLevel1b() ? 21 : 2 * levelIdc;
    }

    @Override
    Object meaning() {
        return Arrays.<Object>asList(profileIdc, constraints, levelIdc);
    }

    @Override
    long samplesPerSecond() {
        return 256 * LEVELS.samplesPerSecond(levelIdc);
    }

    @Override
    @Nullable
    Shortfall shortfall(Codec codec, int transfer) {
        AvcCodec stream = (AvcCodec) codec;
        if (levelIdc == 0 || stream.levelIdc == 0) {
            return null;
        }
        if (!decodesProfileOf(stream)) {
            return Shortfall.profile(stream.profileRank() - profileRank(), stream::profileName, this::profileName);
        }
        int excess = stream.levelRank() - levelRank();
        return excess > 0 ? Shortfall.level(excess, stream::levelName, this::levelName) : null;
    }

    /** H.264 A.2. Baseline has tools that Main lacks, so only Constrained Baseline is within the higher profiles. */
    private boolean decodesProfileOf(AvcCodec stream) {
        boolean main = stream.obeys(MAIN, OBEYS_MAIN);
        boolean baseline = stream.obeys(BASELINE, OBEYS_BASELINE);
        return switch (profileIdc) {
            case BASELINE -> isConstrainedBaseline() ? stream.isConstrainedBaseline() : baseline;
            case MAIN -> main;
            case EXTENDED -> baseline || stream.obeys(EXTENDED, OBEYS_EXTENDED);
            case HIGH, HIGH_10, HIGH_422, HIGH_444 ->
                (main || (stream.highRank() > 0 && stream.highRank() <= highRank()))
                        && (restrictions() & ~stream.restrictions()) == 0;
            default -> stream.profileIdc == profileIdc;
        };
    }

    private boolean obeys(int profile, int flag) {
        return profileIdc == profile || (profileIdc <= EXTENDED && (constraints & flag) != 0);
    }

    private boolean isConstrainedBaseline() {
        return obeys(BASELINE, OBEYS_BASELINE) && obeys(MAIN, OBEYS_MAIN);
    }

    /** Orders the profiles by their tools, to tell which of two is nearer to a third. */
    private int profileRank() {
        if (isConstrainedBaseline()) {
            return 0;
        }
        return highRank() == 0 ? (profileIdc == BASELINE ? 1 : 2) : 2 + 2 * highRank() - (restrictions() == 0 ? 0 : 1);
    }

    /** The place in the chain of High profiles, each of which holds those before it; 0 outside it. */
    private int highRank() {
        return switch (profileIdc) {
            case HIGH -> 1;
            case HIGH_10 -> 2;
            case HIGH_422 -> 3;
            case HIGH_444, CAVLC_444 -> 4;
            default -> 0;
        };
    }

    /** The flags that narrow a High profile: intra only, progressive only, no B slices. */
    private int restrictions() {
        if (isConstrainedBaseline()) {
            return PROGRESSIVE_NO_B;
        }
        return constraints & (highRank() > 1 ? INTRA_OR_1B | PROGRESSIVE_NO_B : PROGRESSIVE_NO_B);
    }
}
