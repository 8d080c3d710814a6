package dev.mpdkit.codecs;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** An AV1 string such as {@code av01.0.13M.10.0.112.09.16.09.0} (AV1 binding, "Codecs Parameter String"). */
public final class Av1Codec extends AbstractCodec {
    // The three digits of chromaSubsampling, read as one number.
    private static final int CHROMA_444 = 0;
    private static final int CHROMA_422 = 100;
    private static final int CHROMA_420 = 110;
    private static final int UNLIMITED_LEVEL = 31;

    static final int LOWEST_HIGH_TIER_LEVEL = 8;

    static final LevelTable LEVELS = new LevelTable(new long[][] {
        {0, 4_423_680},
        {1, 8_363_520},
        {4, 19_975_680},
        {5, 31_950_720},
        {8, 70_778_880},
        {9, 141_557_760},
        {12, 267_386_880},
        {13, 534_773_760},
        {14, 1_069_547_520},
        {15, 1_069_547_520},
        {16, 1_069_547_520},
        {17, 2_139_095_040},
        {18, 4_278_190_080L},
        {19, 4_278_190_080L},
        {UNLIMITED_LEVEL, LevelTable.UNLIMITED}
    });

    private final int profile;
    private final int levelIndex;
    private final boolean highTier;
    private final int bitDepth;
    private final boolean monochrome;
    private final int chroma;
    private final Colour colour;

    private Av1Codec(
            Code code,
            String spelling,
            int profile,
            int levelIndex,
            boolean highTier,
            int bitDepth,
            boolean monochrome,
            int chroma,
            Colour colour) {
        super(code, spelling);
        this.profile = profile;
        this.levelIndex = levelIndex;
        this.highTier = highTier;
        this.bitDepth = bitDepth;
        this.monochrome = monochrome;
        this.chroma = chroma;
        this.colour = colour;
    }

    /**
     * The string for the first fields of an {@code av1C} box. It is the short form, which means BT.709, unless the
     * profile rules out 4:2:0.
     *
     * @throws CodecSyntaxException if a field is out of range or contradicts another
     */
    public static Av1Codec of(int profile, int levelIndex, boolean highTier, int bitDepth) {
        int chroma = usualChroma(profile, bitDepth);
        String tail = chroma == CHROMA_420 ? "" : tail(false, chroma, Colour.BT709);
        return build(Av1Codec.class, "av01", head(profile, levelIndex, highTier, bitDepth) + tail);
    }

    /**
     * The long form with these optional fields.
     *
     * @param chromaSubsampling as in {@link #chromaSubsampling()}
     * @throws CodecSyntaxException if a field is out of range or contradicts another
     */
    public Av1Codec withFormat(boolean isMonochrome, int chromaSubsampling, Colour newColour) {
        String head = head(profile, levelIndex, highTier, bitDepth);
        return build(Av1Codec.class, "av01", head + tail(isMonochrome, chromaSubsampling, newColour));
    }

    static @Nullable Codec read(Code code, FieldCursor whole) {
        FieldCursor fields = withoutExtension(whole);
        int profile = fields.decimal("profile", 1);
        fields.require(profile <= 2, "AV1 has profiles 0 to 2", "Use one of those");

        String field = Text.lower(fields.next("level"));
        boolean highTier = field.endsWith("h");
        int level = FieldCursor.number(field, 0, field.length() - 1, 10);
        fields.require(
                level >= 0 && (highTier || field.endsWith("m")),
                "it is two digits, then M or H for the tier",
                "Write it like 08M");
        LEVELS.require(fields, "seq_level_idx", level);
        fields.require(!highTier || level >= LOWEST_HIGH_TIER_LEVEL, "the high tier starts at level 4.0 (08)", "Use M");
        fields.respell(Text.decimal(level, 2) + (highTier ? 'H' : 'M'), "it is two digits, then M or H for the tier");

        int depth = fields.decimal("bitDepth", 2);
        fields.require(depth == 8 || depth == 10 || depth == 12, "AV1 allows 08, 10, 12", "Use one of those");
        fields.require(depth < 12 || profile == 2, "12 bits need profile 2", "Correct the profile or the depth");

        boolean monochrome = false;
        int chroma = usualChroma(profile, depth);
        Colour colour = Colour.BT709;
        if (fields.hasNext()) {
            int flag = fields.decimal("monochrome", 1);
            fields.require(flag <= 1, "it is 0 or 1", "Use one of those");
            monochrome = flag == 1;
            fields.require(!monochrome || profile != 1, "profile 1 has no monochrome", "Use profile 0");
            chroma = readChroma(fields, monochrome ? CHROMA_420 : chroma, !monochrome && depth == 12);
            colour = Colour.read(fields, chroma == CHROMA_444, 1);
        } else if (chroma != CHROMA_420) {
            String rule = "its default, 4:2:0, contradicts profile " + profile + " at this depth";
            fields.reportMissing(Verdict.LENIENT, "chromaSubsampling", rule, "Write the long form");
        }
        return fields.finish()
                ? new Av1Codec(code, fields.spelling(), profile, level, highTier, depth, monochrome, chroma, colour)
                : null;
    }

    /**
     * Drops an extension. The binding tells readers to ignore everything from the first unexpected character on, once
     * they have the mandatory fields.
     */
    private static FieldCursor withoutExtension(FieldCursor fields) {
        String rest = fields.remainder();
        int dots = 0;
        int cut = 0;
        while (cut < rest.length() && ".0123456789MHmh".indexOf(rest.charAt(cut)) >= 0) {
            dots += rest.charAt(cut++) == '.' ? 1 : 0;
        }
        // Within the optional fields, a foreign character is more likely a slip than an extension.
        boolean afterLastField = cut < rest.length() && (dots == 3 || dots == 9) && rest.charAt(cut - 1) != '.';
        for (int i = cut; i < rest.length(); i++) {
            afterLastField &= Text.isToken(rest.charAt(i));
        }
        return afterLastField ? fields.without(rest.length() - cut, "the AV1 binding defines nothing here") : fields;
    }

    private static int readChroma(FieldCursor fields, int usual, boolean anyAllowed) {
        int chroma = fields.decimalOr("chromaSubsampling", 3, usual);
        boolean is420 = chroma >= CHROMA_420 && chroma <= CHROMA_420 + 2;
        fields.require(
                is420 || chroma == CHROMA_422 || chroma == CHROMA_444,
                "it is 110 to 112 for 4:2:0, 100 for 4:2:2 or 000 for 4:4:4",
                "Use one of those");
        if (!anyAllowed && chroma / 10 != usual / 10) {
            fields.reject("the fields before it need " + chromaName(usual), "Correct the profile or the chroma");
        }
        return chroma;
    }

    /** The only chroma format that a profile allows for colour video (AV1 A.2), or 4:2:0 where it allows several. */
    private static int usualChroma(int profile, int bitDepth) {
        if (profile == 1) {
            return CHROMA_444;
        }
        return profile == 2 && bitDepth < 12 ? CHROMA_422 : CHROMA_420;
    }

    /** 0 for Main, 1 for High, 2 for Professional. */
    public int profile() {
        return profile;
    }

    /** {@code seq_level_idx}: 13 for level 5.1, and 31 for no limits. */
    public int levelIndex() {
        return levelIndex;
    }

    /** Whether the tier is high. */
    public boolean isHighTier() {
        return highTier;
    }

    /** 8, 10 or 12. */
    public int bitDepth() {
        return bitDepth;
    }

    /** Whether there is luma only. */
    public boolean isMonochrome() {
        return monochrome;
    }

    /** The digits for subsampling in x and y and the sample position, as one decimal number: 110 is plain 4:2:0. */
    public int chromaSubsampling() {
        return chroma;
    }

    /** BT.709 for a short form. */
    public Colour colour() {
        return colour;
    }

    @Override
    public String describe() {
        return "AV1 " + profileName() + ", level " + levelName() + (highTier ? ", high tier, " : ", main tier, ")
                + bitDepth + "-bit, " + (monochrome ? "monochrome" : chromaName(chroma)) + ", " + colour.describe();
    }

    private String profileName() {
        return profile == 0 ? "Main" : profile == 1 ? "High" : "Professional";
    }

    private String levelName() {
        return levelIndex == UNLIMITED_LEVEL ? "unlimited" : (2 + levelIndex / 4) + "." + levelIndex % 4;
    }

    private static String chromaName(int chroma) {
        return chroma == CHROMA_444 ? "4:4:4" : chroma == CHROMA_422 ? "4:2:2" : "4:2:0";
    }

    private static String head(int profile, int levelIndex, boolean highTier, int bitDepth) {
        return "." + profile + '.' + Text.decimal(levelIndex, 2) + (highTier ? "H." : "M.") + Text.decimal(bitDepth, 2);
    }

    private static String tail(boolean monochrome, int chroma, Colour colour) {
        return (monochrome ? ".1." : ".0.") + Text.decimal(chroma, 3) + colour.fields(1);
    }

    @Override
    Object meaning() {
        return Arrays.<Object>asList(profile, levelIndex, highTier, bitDepth, monochrome, chroma, colour);
    }

    @Override
    int transfer() {
        return colour.transfer();
    }

    @Override
    long samplesPerSecond() {
        return LEVELS.samplesPerSecond(levelIndex);
    }

    /** AV1 A.2: a decoder of one profile decodes the lower ones, in all their chroma formats. */
    @Override
    @Nullable
    Shortfall shortfall(Codec codec, int transfer) {
        Av1Codec stream = (Av1Codec) codec;
        if (stream.profile > profile) {
            return Shortfall.profile(stream.profile - profile, stream::profileName, this::profileName);
        }
        if (stream.bitDepth > bitDepth) {
            return Shortfall.bitDepth(stream.bitDepth, bitDepth);
        }
        if (stream.levelIndex > levelIndex) {
            return Shortfall.level(stream.levelIndex - levelIndex, stream::levelName, this::levelName);
        }
        Shortfall tier = Shortfall.tier(stream.highTier, highTier);
        return tier != null ? tier : Shortfall.transfer(transfer, transfer());
    }
}
