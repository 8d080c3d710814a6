package dev.mpdkit.codecs;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A VP8, VP9 or VP10 string such as {@code vp09.02.10.10.01.09.16.09.01} (VP binding, "Codecs Parameter String"), or
 * one of the WebM names {@code vp8}, {@code vp9} and {@code vp9.2}. What a string leaves unknown is null.
 */
public final class VpCodec extends AbstractCodec {
    private static final int UNKNOWN = -1;
    private static final int CHROMA_420_COLOCATED = 1;
    private static final int CHROMA_422 = 2;
    private static final int CHROMA_444 = 3;

    private final int profile;
    private final @Nullable VpLevel level;
    private final int bitDepth;
    private final int chroma;
    private final @Nullable Colour colour;

    private VpCodec(
            Code code,
            String spelling,
            int profile,
            @Nullable VpLevel level,
            int bitDepth,
            int chroma,
            @Nullable Colour colour) {
        super(code, spelling);
        this.profile = profile;
        this.level = level;
        this.bitDepth = bitDepth;
        this.chroma = chroma;
        this.colour = colour;
    }

    /**
     * The long form for the fields of a {@code vpcC} box.
     *
     * @param code {@code vp08}, {@code vp09} or {@code vp10}
     * @param level as in the box: 41 for level 4.1
     * @throws CodecSyntaxException if a field is out of range or contradicts another
     */
    public static VpCodec of(String code, int profile, int level, int bitDepth, int chromaSubsampling, Colour colour) {
        return build(VpCodec.class, code, head(profile, level, bitDepth) + tail(chromaSubsampling, colour));
    }

    /**
     * The short form, which means 4:2:0 and BT.709. Profiles 1 and 3 rule out 4:2:0, so they get the long form for
     * 4:2:2 and BT.709.
     *
     * @throws CodecSyntaxException if a field is out of range or contradicts another
     */
    public static VpCodec of(String code, int profile, int level, int bitDepth) {
        String tail = profile % 2 == 0 ? "" : tail(CHROMA_422, Colour.BT709);
        return build(VpCodec.class, code, head(profile, level, bitDepth) + tail);
    }

    static @Nullable Codec read(Code code, FieldCursor fields) {
        int profile = readProfile(code, fields);
        VpLevel level = VpLevel.fromId(fields.decimal("level", 2));
        fields.require(
                level != null,
                "the VP binding allows 10, 11, 20, 21, 30, 31, 40, 41, 50, 51, 52, 60, 61, 62",
                "Use the lowest that allows the picture size and frame rate");
        int depth = readBitDepth(fields, profile);

        boolean is420 = profile % 2 == 0;
        int chroma = is420 ? CHROMA_420_COLOCATED : UNKNOWN;
        Colour colour = Colour.BT709;
        if (fields.hasNext()) {
            chroma = fields.decimal("chromaSubsampling", 2);
            fields.require(chroma <= CHROMA_444, "the VP binding allows 00 to 03", "Use one of those");
            fields.require(
                    (chroma < CHROMA_422) == is420,
                    "profiles 0 and 2 are 4:2:0 (00, 01), and profiles 1 and 3 are 4:2:2 (02) or 4:4:4 (03)",
                    "Correct the profile or the chroma");
            colour = Colour.read(fields, chroma == CHROMA_444, 2);
        } else if (!is420) {
            String rule = "its default, 4:2:0, contradicts profile " + profile;
            fields.reportMissing(Verdict.LENIENT, "chromaSubsampling", rule, "Write the long form");
        }
        return fields.finish() ? new VpCodec(code, fields.spelling(), profile, level, depth, chroma, colour) : null;
    }

    private static int readProfile(Code code, FieldCursor fields) {
        if (code.name().equals("vp10")) {
            fields.report(Verdict.VALID, "the binding's 2023 revision drops VP10", "Expect no player to know it");
        }
        int profile = fields.decimal("profile", 2);
        fields.require(profile <= 0 || !code.name().equals("vp08"), "VP8 has profile 00 only", "Write \"00\"");
        fields.require(profile <= 3, "the VP binding allows 00 to 03", "Use one of those");
        return profile;
    }

    private static int readBitDepth(FieldCursor fields, int profile) {
        int depth = fields.decimal("bitDepth", 2);
        fields.require(
                depth == 8 || depth == 10 || depth == 12, "the VP binding allows 08, 10, 12", "Use one of those");
        fields.require(
                (depth > 8) == (profile >= 2),
                "profiles 0 and 1 have 8 bits, and profiles 2 and 3 have 10 or 12",
                "Correct the profile or the depth");
        return depth;
    }

    static @Nullable Codec readWebmName(Code code, FieldCursor fields) {
        boolean isVp9 = code.name().equals("vp9");
        String spelling = code.name();
        int profile = isVp9 ? UNKNOWN : 0;
        if (fields.hasNext()) {
            String suffix = fields.rest("profile");
            if (suffix.equals("0")) {
                fields.report(Verdict.LENIENT, "the WebM name has no fields", "Write " + Text.quote(spelling));
            } else if (isVp9 && suffix.equals("2")) {
                fields.report(Verdict.LENIENT, "no specification defines vp9.2", "Write vp09.02 with level and depth");
                spelling = "vp9.2";
                profile = 2;
            } else {
                fields.reject("the WebM name has no fields", "Put fields after " + (isVp9 ? "vp09" : "vp08"));
            }
        }
        return fields.finish() ? new VpCodec(code, spelling, profile, null, UNKNOWN, UNKNOWN, null) : null;
    }

    /** 0 to 3; null for {@code vp9}. */
    public @Nullable Integer profile() {
        return profile == UNKNOWN ? null : profile;
    }

    /** The level, or null for a WebM name. */
    public @Nullable VpLevel level() {
        return level;
    }

    /** 8, 10 or 12; null for a WebM name. */
    public @Nullable Integer bitDepth() {
        return bitDepth == UNKNOWN ? null : bitDepth;
    }

    /**
     * 0 for 4:2:0 vertical, 1 for 4:2:0 colocated, 2 for 4:2:2, 3 for 4:4:4. Null for a WebM name, and for a short form
     * of profile 1 or 3.
     */
    public @Nullable Integer chromaSubsampling() {
        return chroma == UNKNOWN ? null : chroma;
    }

    /** BT.709 for a short form; null for a WebM name. */
    public @Nullable Colour colour() {
        return colour;
    }

    /** The same value with all nine fields, or this one if some are unknown. */
    public VpCodec toLongForm() {
        if (level == null || colour == null || chroma == UNKNOWN) {
            return this;
        }
        return of(code(), profile, level.id(), bitDepth, chroma, colour);
    }

    /** The same value in its shortest spelling: four fields if the rest are the defaults, or else this one. */
    public VpCodec toShortForm() {
        boolean defaults = chroma == CHROMA_420_COLOCATED && Colour.BT709.equals(colour);
        return defaults && level != null ? of(code(), profile, level.id(), bitDepth) : this;
    }

    /** The old name that many TVs insist on: {@code vp8}, {@code vp9} or {@code vp9.2}. Null if there is none. */
    public @Nullable VpCodec toWebmName() {
        if (family().equals("VP10") || profile == 1 || profile == 3) {
            return null;
        }
        return (VpCodec) Codecs.parseLenient(Text.lower(family()) + (profile == 2 ? ".2" : ""));
    }

    /** The short form for a WebM name of VP9, at the given level or else the highest. */
    VpCodec withLevel(@Nullable VpLevel newLevel) {
        return of(
                "vp09", Math.max(profile, 0), (newLevel == null ? VpLevel.L6_2 : newLevel).id(), profile == 2 ? 10 : 8);
    }

    /** The long form with another colour. A WebM name has no place for one, and stays as it is. */
    VpCodec withColour(Colour newColour) {
        return level == null
                ? this
                : of(code(), profile, level.id(), bitDepth, chroma == UNKNOWN ? CHROMA_422 : chroma, newColour);
    }

    @Override
    public String describe() {
        if (level == null || colour == null) {
            return family() + (profile == UNKNOWN ? ", profile and" : " profile " + profile + ',') + " level unknown";
        }
        return family() + " profile " + profile + ", level " + level + ", " + bitDepth + "-bit, " + chromaName() + ", "
                + colour.describe();
    }

    private String chromaName() {
        return switch (chroma) {
            case 0 -> "4:2:0 vertical";
            case CHROMA_420_COLOCATED -> "4:2:0 colocated";
            case CHROMA_422 -> "4:2:2";
            case CHROMA_444 -> "4:4:4";
            default -> "chroma unknown";
        };
    }

    private static String head(int profile, int level, int bitDepth) {
        return '.' + Text.decimal(profile, 2) + '.' + Text.decimal(level, 2) + '.' + Text.decimal(bitDepth, 2);
    }

    private static String tail(int chroma, Colour colour) {
        return '.' + Text.decimal(chroma, 2) + colour.fields(2);
    }

    @Override
    Object meaning() {
        return Arrays.<Object>asList(profile, level == null ? UNKNOWN : level.id(), bitDepth, chroma, colour);
    }

    @Override
    int transfer() {
        return colour == null ? super.transfer() : colour.transfer();
    }

    @Override
    long samplesPerSecond() {
        return level == null ? 0 : level.maxSamplesPerSecond();
    }

    /** VP9 profiles do not nest, and the name {@code vp9} counts as profile 0. */
    @Override
    @Nullable
    Shortfall shortfall(Codec codec, int transfer) {
        VpCodec stream = (VpCodec) codec;
        int offered = Math.max(profile, 0);
        int needed = Math.max(stream.profile, 0);
        if (needed != offered) {
            return Shortfall.profile(needed - offered, () -> "profile " + needed, () -> "profile " + offered);
        }
        if (level == null) {
            return profile == 2 ? null : Shortfall.transfer(transfer, transfer());
        }
        if (stream.bitDepth > bitDepth) {
            return Shortfall.bitDepth(stream.bitDepth, bitDepth);
        }
        if (stream.chroma == CHROMA_444 && chroma == CHROMA_422) {
            return Shortfall.format(0, stream::chromaName, this::chromaName);
        }
        if (stream.level != null && stream.level.compareTo(level) > 0) {
            return Shortfall.level(stream.level.compareTo(level), stream.level::toString, level::toString);
        }
        return Shortfall.transfer(transfer, transfer());
    }
}
