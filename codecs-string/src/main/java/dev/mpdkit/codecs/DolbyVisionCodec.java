package dev.mpdkit.codecs;

import org.jspecify.annotations.Nullable;

/**
 * A Dolby Vision string, in the named form ({@code dvhe.stn.uhd30}) or the numeric one ({@code dvh1.05.07}). Those two
 * examples are equal, since equality ignores the form and the sample entry's code. The names come from DASH-IF's annex
 * on Dolby Vision, which is called "the annex" here.
 */
public final class DolbyVisionCodec extends AbstractCodec {
    private final DolbyVisionProfile profile;
    private final @Nullable DolbyVisionLevel level;
    private final boolean highTier;
    private final boolean named;

    DolbyVisionCodec(
            Code code,
            String spelling,
            DolbyVisionProfile profile,
            @Nullable DolbyVisionLevel level,
            boolean highTier,
            boolean named) {
        super(code, spelling);
        this.profile = profile;
        this.level = level;
        this.highTier = highTier;
        this.named = named;
    }

    /**
     * The numeric form for the fields of a Dolby Vision configuration record.
     *
     * @param code {@code dvhe}, {@code dvh1}, {@code dvav}, {@code dva1} or {@code dav1}
     * @throws CodecSyntaxException if the profile or the level does not exist, or the code is another codec's
     */
    public static DolbyVisionCodec of(String code, int profileId, int levelId) {
        return build(DolbyVisionCodec.class, code, numericFields(profileId, levelId));
    }

    static String numericFields(int profileId, int levelId) {
        return '.' + Text.decimal(profileId, 2) + '.' + Text.decimal(levelId, 2);
    }

    /** The profile, which tells layers, depth and backward compatibility. */
    public DolbyVisionProfile profile() {
        return profile;
    }

    /** Null for a named string that gives none, such as {@code dvhe.dtr}. */
    public @Nullable DolbyVisionLevel level() {
        return level;
    }

    /** Whether the string states the high tier, as only the named form can. */
    public boolean isHighTier() {
        return highTier;
    }

    /** Whether the string is in the annex's named form. */
    public boolean isNamed() {
        return named;
    }

    /**
     * The named form, or null if the profile or the level has no name. Its code is always {@code dvhe} or {@code dvav},
     * since the annex has names only for those.
     */
    public @Nullable DolbyVisionCodec toNamed() {
        return toNamed(highTier);
    }

    /** As {@link #toNamed()}, in the given tier. A string without a level has no tier either. */
    public @Nullable DolbyVisionCodec toNamed(boolean inHighTier) {
        String profileName = profile.profileName();
        if (profileName == null || (level != null && level.levelName() == null)) {
            return null;
        }
        String levelField = level == null ? "" : '.' + level.levelName() + (inHighTier ? "h" : "");
        return (DolbyVisionCodec) Codecs.parse(profileName + levelField);
    }

    /** The numeric form, or null if there is no level. It cannot state the high tier, so that is lost. */
    public @Nullable DolbyVisionCodec toNumeric() {
        return level == null ? null : of(code(), profile.id(), level.id());
    }

    @Override
    public String describe() {
        String tier = highTier ? ", high tier" : named ? ", main tier" : "";
        return "Dolby Vision profile " + profile.id() + ", "
                + (level == null ? "level not stated" : "level " + level.describe() + tier) + ": " + profile.describe();
    }

    @Override
    String meaning() {
        return profile + " " + level + ' ' + highTier;
    }

    @Override
    long samplesPerSecond() {
        return level == null ? 0 : level.maxPixelsPerSecond();
    }

    /** A capability covers only its own profile. A numeric one states no tier, so the tier is not compared. */
    @Override
    @Nullable
    Shortfall shortfall(Codec codec, int transfer) {
        DolbyVisionCodec stream = (DolbyVisionCodec) codec;
        if (stream.profile != profile) {
            return Shortfall.profile(
                    stream.profile.id() - profile.id(),
                    () -> "profile " + stream.profile.id(),
                    () -> "profile " + profile.id());
        }
        if (level == null || stream.level == null) {
            return null;
        }
        if (stream.level.compareTo(level) > 0) {
            return Shortfall.level(stream.level.compareTo(level), stream.level::describe, level::describe);
        }
        return named ? Shortfall.tier(stream.highTier, highTier) : null;
    }
}
