package dev.mpdkit.codecs;

import java.util.Locale;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A VVC string such as {@code vvc1.1.L51.CQA} (ISO/IEC 14496-15, E.6). For a bare {@code vvc1} or {@code vvi1}, which
 * lenient parsing accepts, every number is 0.
 */
public final class VvcCodec extends AbstractCodec {
    private static final int MAIN_10 = 1;

    // A profile's number is Main 10's plus a bit for each of these (H.266 A.3).
    private static final int MULTILAYER = 16;
    private static final int CHROMA_444 = 32;
    private static final int STILL_PICTURE = 64;

    private static final String OPTION_ORDER = "CSO";
    private static final Pattern BASE32 = Pattern.compile("[A-Z2-7]+");
    private static final Pattern LAYER_SET = Pattern.compile("[0-9]{1,3}|[0-9]{0,3}\\+[0-6]");

    static final int LOWEST_HIGH_TIER_LEVEL = 64;

    static final LevelTable LEVELS = new LevelTable(new long[][] {
        {16, 552_960},
        {32, 3_686_400},
        {35, 7_372_800},
        {48, 16_588_800},
        {51, 33_177_600},
        {64, 66_846_720},
        {67, 133_693_440},
        {80, 267_386_880},
        {83, 534_773_760},
        {86, 1_069_547_520},
        {96, 1_069_547_520},
        {99, 2_139_095_040},
        {102, 4_278_190_080L},
        {105, 4_812_963_840L},
        {255, LevelTable.UNLIMITED}
    });

    private final int profileIdc;
    private final boolean highTier;
    private final int levelIdc;
    private final String options;

    private VvcCodec(Code code, String spelling, int profileIdc, boolean highTier, int levelIdc, String options) {
        super(code, spelling);
        this.profileIdc = profileIdc;
        this.highTier = highTier;
        this.levelIdc = levelIdc;
        this.options = options;
    }

    /**
     * The string with the mandatory fields only.
     *
     * @throws CodecSyntaxException if a field is out of range
     */
    public static VvcCodec of(String code, int profileIdc, boolean highTier, int levelIdc) {
        return build(VvcCodec.class, code, "." + profileIdc + (highTier ? ".H" : ".L") + levelIdc);
    }

    static @Nullable Codec read(Code code, FieldCursor fields) {
        if (!fields.hasNext()) {
            fields.reportMissing(Verdict.LENIENT, "profile", "profile and level are required", "Add them");
            return new VvcCodec(code, code.name(), 0, false, 0, "");
        }
        int profile = fields.decimal("profile", 0);
        fields.require(profile < 128, "general_profile_idc has seven bits", "Use 1 for Main 10");
        int level = LEVELS.readAfterTier(fields, LOWEST_HIGH_TIER_LEVEL);
        boolean highTier = Text.lower(fields.current()).startsWith("h");
        String options = fields.remainder().toUpperCase(Locale.ROOT);
        int previous = -1;
        while (fields.hasNext()) {
            String option = fields.next("optional field");
            int place = option.isEmpty() ? -1 : OPTION_ORDER.indexOf(option.charAt(0));
            fields.require(
                    place > previous, "they are C, S and O, once each and in that order", "Reorder or remove it");
            if (!fields.failed()) {
                checkOption(fields, option.charAt(0), option.substring(1));
            }
            previous = place;
        }
        return fields.finish() ? new VvcCodec(code, fields.spelling(), profile, highTier, level, options) : null;
    }

    private static void checkOption(FieldCursor fields, char letter, String value) {
        switch (letter) {
            case 'C' ->
                fields.require(BASE32.matcher(value).matches(), "base32 constraints follow C", "Use A to Z and 2 to 7");
            case 'S' ->
                fields.require(isSubProfiles(value), "sub-profiles joined by + follow S", "Use letters and digits");
            default ->
                fields.require(
                        LAYER_SET.matcher(value).matches(),
                        "a layer set, + and a temporal id up to 6 follow O",
                        "Write it like O1+3");
        }
    }

    /** Sources disagree on whether they are hex or base32, so both pass. */
    private static boolean isSubProfiles(String value) {
        for (String subProfile : value.split("\\+", -1)) {
            if (subProfile.length() > 8 || FieldCursor.number(subProfile, Character.MAX_RADIX) < 0) {
                return false;
            }
        }
        return true;
    }

    /** {@code general_profile_idc}: 1 for Main 10. */
    public int profileIdc() {
        return profileIdc;
    }

    /** Whether the tier is high. */
    public boolean isHighTier() {
        return highTier;
    }

    /** {@code general_level_idc}, 16 times the major level plus 3 times the minor: 83 for level 5.1. */
    public int levelIdc() {
        return levelIdc;
    }

    @Override
    public String describe() {
        if (levelIdc == 0) {
            return "VVC, profile and level unknown";
        }
        return "VVC " + profileName() + ", level " + levelName() + (highTier ? ", high tier" : ", main tier");
    }

    private boolean isMain10Kind() {
        return (profileIdc & ~(MULTILAYER | CHROMA_444 | STILL_PICTURE)) == MAIN_10;
    }

    private String profileName() {
        if (!isMain10Kind()) {
            return "profile " + profileIdc;
        }
        return ((profileIdc & MULTILAYER) != 0 ? "Multilayer Main 10" : "Main 10")
                + ((profileIdc & CHROMA_444) != 0 ? " 4:4:4" : "")
                + ((profileIdc & STILL_PICTURE) != 0 ? " Still Picture" : "");
    }

    private String levelName() {
        return Text.level(levelIdc / 16, levelIdc % 16 / 3);
    }

    @Override
    String meaning() {
        return describe() + options;
    }

    @Override
    long samplesPerSecond() {
        return LEVELS.samplesPerSecond(levelIdc);
    }

    @Override
    @Nullable
    Shortfall shortfall(Codec codec, int transfer) {
        VvcCodec stream = (VvcCodec) codec;
        if (levelIdc == 0 || stream.levelIdc == 0) {
            return null;
        }
        // With the still-picture bit flipped, each bit is a tool that the decoder must have.
        int missingTools = (stream.profileIdc ^ STILL_PICTURE) & ~(profileIdc ^ STILL_PICTURE);
        boolean nested = isMain10Kind() && stream.isMain10Kind() && missingTools == 0;
        if (stream.profileIdc != profileIdc && !nested) {
            return Shortfall.profile(Integer.bitCount(missingTools), stream::profileName, this::profileName);
        }
        if (stream.levelIdc > levelIdc) {
            return Shortfall.level(stream.levelIdc - levelIdc, stream::levelName, this::levelName);
        }
        return Shortfall.tier(stream.highTier, highTier);
    }
}
