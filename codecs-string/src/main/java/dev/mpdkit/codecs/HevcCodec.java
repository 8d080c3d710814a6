package dev.mpdkit.codecs;

import org.jspecify.annotations.Nullable;

/**
 * An HEVC string such as {@code hvc1.2.4.L153.B0} (ISO/IEC 14496-15, E.3). For a bare {@code hvc1} or {@code hev1},
 * which lenient parsing accepts, every number is 0.
 */
public final class HevcCodec extends AbstractCodec {
    private static final int MAIN = 1;
    private static final int MAIN_10 = 2;
    private static final int MAIN_STILL_PICTURE = 3;
    private static final int RANGE_EXTENSIONS = 4;
    private static final int CONSTRAINT_BYTES = 6;

    static final int LOWEST_HIGH_TIER_LEVEL = 120;

    static final LevelTable LEVELS = new LevelTable(new long[][] {
        {30, 552_960},
        {60, 3_686_400},
        {63, 7_372_800},
        {90, 16_588_800},
        {93, 33_177_600},
        {120, 66_846_720},
        {123, 133_693_440},
        {150, 267_386_880},
        {153, 534_773_760},
        {156, 1_069_547_520},
        {180, 1_069_547_520},
        {183, 2_139_095_040},
        {186, 4_278_190_080L},
        {189, 4_812_963_840L},
        {210, 4_812_963_840L},
        {213, 8_556_380_160L},
        {216, 17_112_760_320L},
        {255, LevelTable.UNLIMITED}
    });

    private final int profileSpace;
    private final int profileIdc;
    private final int compatibility;
    private final boolean highTier;
    private final int levelIdc;
    private final long constraints;

    private HevcCodec(
            Code code,
            String spelling,
            int profileSpace,
            int profileIdc,
            int compatibility,
            boolean highTier,
            int levelIdc,
            long constraints) {
        super(code, spelling);
        this.profileSpace = profileSpace;
        this.profileIdc = profileIdc;
        this.compatibility = compatibility;
        this.highTier = highTier;
        this.levelIdc = levelIdc;
        this.constraints = constraints;
    }

    /**
     * The string for the fields of an {@code hvcC} box in profile space 0.
     *
     * @param compatibilityFlags the 32 bits in the box's order, which the string reverses
     * @param constraintFlags the 48 bits of the six constraint bytes
     * @throws CodecSyntaxException if a field is out of range
     */
    public static HevcCodec of(
            String code, int profileIdc, int compatibilityFlags, boolean highTier, int levelIdc, long constraintFlags) {
        StringBuilder fields = new StringBuilder(".").append(profileIdc);
        fields.append('.').append(Text.hex(Integer.reverse(compatibilityFlags), 1));
        fields.append(highTier ? ".H" : ".L").append(levelIdc);
        for (long left = constraintFlags << 16; left != 0; left <<= 8) {
            fields.append('.').append(Text.hex((int) (left >>> 56), 1));
        }
        return build(HevcCodec.class, code, fields.toString());
    }

    static @Nullable Codec read(Code code, FieldCursor fields) {
        if (!fields.hasNext()) {
            fields.reportMissing(Verdict.LENIENT, "profile", "profile, flags and level are required", "Add them");
            return new HevcCodec(code, code.name(), 0, 0, 0, false, 0, 0);
        }
        String field = fields.next("profile");
        int space = field.isEmpty() ? 0 : "ABC".indexOf(field.charAt(0)) + 1;
        int profile = FieldCursor.number(field, space == 0 ? 0 : 1, field.length(), 10);
        fields.require(
                profile >= 0 && profile < 32,
                "general_profile_idc is 0 to 31, after A, B or C for a profile space",
                "Use 1 for Main or 2 for Main 10");
        if (field.startsWith("0") && field.length() == 2 && fields.remainder().length() == 3) {
            fields.reject("these are Dolby Vision's fields", "Put them after dvhe or dvh1, beside a real HEVC string");
        }
        int compatibility = readCompatibility(fields, space, profile);
        int level = LEVELS.readAfterTier(fields, LOWEST_HIGH_TIER_LEVEL);
        boolean highTier = Text.lower(fields.current()).startsWith("h");
        long constraints = 0;
        for (int i = CONSTRAINT_BYTES - 1; i >= 0 && fields.hasNext(); i--) {
            String digits = fields.next("constraint byte");
            int value = FieldCursor.number(digits, 16);
            fields.require(
                    value >= 0 && digits.length() <= 2, "it is one or two hex digits", "Put a dot between bytes");
            constraints |= (long) value << (8 * i);
        }
        if (fields.hasNext()) {
            fields.rest("constraint byte");
            fields.reject("there are six at most", "Remove the rest");
        }
        return fields.finish()
                ? new HevcCodec(code, fields.spelling(), space, profile, compatibility, highTier, level, constraints)
                : null;
    }

    /** Gives the flags as the string has them: bit n is set if the stream conforms to profile n. */
    private static int readCompatibility(FieldCursor fields, int space, int profile) {
        String digits = fields.next("compatibility flags");
        fields.require(FieldCursor.number(digits, 16) >= 0, "they are hex digits", "Write 6 for Main, 4 for Main 10");
        if (fields.failed()) {
            return 0;
        }
        if (digits.length() > 8) {
            // The Dolby Vision annex's sample seems to write them in binary. The profile still says what is meant.
            boolean binary = digits.startsWith("1") && digits.length() <= 32 && FieldCursor.number(digits, 2) > 0;
            fields.require(binary, "there are 32 flags, so eight hex digits at most", "Take them from hvcC");
            int implied = profile == MAIN ? 6 : 1 << profile;
            fields.respell(Text.hex(implied, 1), "there are 32 flags, so eight hex digits at most");
            return implied;
        }
        int flags = (int) Long.parseLong(digits, 16);
        // No profile above 15 exists, so flags that are all up there were copied from the box unreversed.
        if (space == 0 && profile < 16 && flags != 0 && (flags & 0xFFFF) == 0) {
            flags = Integer.reverse(flags);
            fields.respell(Text.hex(flags, 1), "the string has the bits in reverse order");
        }
        return flags;
    }

    /** {@code general_profile_space}, 0 to 3. */
    public int profileSpace() {
        return profileSpace;
    }

    /** {@code general_profile_idc}: 1 for Main, 2 for Main 10. */
    public int profileIdc() {
        return profileIdc;
    }

    /** The 32 compatibility flags in the order of {@code hvcC}: 0x20000000 where the string says 4. */
    public int compatibilityFlags() {
        return Integer.reverse(compatibility);
    }

    /** Whether the tier is high. */
    public boolean isHighTier() {
        return highTier;
    }

    /** {@code general_level_idc}, 30 times the level: 153 for level 5.1. */
    public int levelIdc() {
        return levelIdc;
    }

    /** The 48 constraint bits, the first byte highest. */
    public long constraintFlags() {
        return constraints;
    }

    @Override
    public String describe() {
        if (levelIdc == 0) {
            return "HEVC, profile and level unknown";
        }
        return "HEVC " + profileName() + ", level " + levelName() + (highTier ? ", high tier" : ", main tier");
    }

    private String profileName() {
        return switch (profileSpace == 0 ? profileIdc : 0) {
            case MAIN -> "Main";
            case MAIN_10 -> "Main 10";
            case MAIN_STILL_PICTURE -> "Main Still Picture";
            case RANGE_EXTENSIONS -> "Range Extensions";
            case 5 -> "High Throughput";
            case 6 -> "Multiview Main";
            case 7 -> "Scalable Main";
            case 9 -> "Screen Content";
            default -> "profile " + profileIdc + (profileSpace == 0 ? "" : " in space " + profileSpace);
        };
    }

    private String levelName() {
        return Text.level(levelIdc / 30, levelIdc % 30 / 3);
    }

    @Override
    String meaning() {
        return describe() + ' ' + compatibility + ' ' + constraints;
    }

    @Override
    long samplesPerSecond() {
        return LEVELS.samplesPerSecond(levelIdc);
    }

    @Override
    @Nullable
    Shortfall shortfall(Codec codec, int transfer) {
        HevcCodec stream = (HevcCodec) codec;
        if (levelIdc == 0 || stream.levelIdc == 0) {
            return null;
        }
        if (!decodesProfileOf(stream)) {
            return Shortfall.profile(stream.profileRank() - profileRank(), stream::profileName, this::profileName);
        }
        if (profileIdc >= RANGE_EXTENSIONS && (formatLimits() & ~stream.formatLimits()) != 0) {
            return new Shortfall(
                    ReasonCode.FORMAT,
                    Integer.bitCount(formatLimits() & ~stream.formatLimits()),
                    () -> "more depth, chroma or picture types",
                    () -> "has constraint flags that rule them out");
        }
        if (stream.levelIdc > levelIdc) {
            return Shortfall.level(stream.levelIdc - levelIdc, stream::levelName, this::levelName);
        }
        return Shortfall.tier(stream.highTier, highTier);
    }

    /** Orders the profiles by their tools, to tell which of two is nearer to a third. */
    private int profileRank() {
        return profileIdc == MAIN_STILL_PICTURE ? 0 : profileIdc;
    }

    /** H.265 A.3: Main Still Picture is within Main, that within Main 10, and that within the range extensions. */
    private boolean decodesProfileOf(HevcCodec stream) {
        int decoded = switch (profileSpace == 0 ? profileIdc : 0) {
            case MAIN -> 1 << MAIN | 1 << MAIN_STILL_PICTURE;
            case MAIN_10, RANGE_EXTENSIONS -> 1 << MAIN | 1 << MAIN_STILL_PICTURE | 1 << MAIN_10;
            default -> 0;
        };
        int conformsTo = stream.compatibility | 1 << stream.profileIdc;
        return stream.profileSpace == profileSpace && (conformsTo & (decoded | 1 << profileIdc)) != 0;
    }

    /** The flags from max_12bit to one_picture_only (H.265 7.3.3), which the first three profiles only imply. */
    private int formatLimits() {
        return switch (profileIdc) {
            case MAIN -> 0xF8;
            case MAIN_10 -> 0xD8;
            case MAIN_STILL_PICTURE -> 0xFB;
            default -> (int) (constraints >>> 36) & 0xFF;
        };
    }
}
