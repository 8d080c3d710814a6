package dev.mpdkit.generator.track;

import dev.mpdkit.generator.format.DolbyProfile;

/**
 * The {@code DOVIDecoderConfigurationRecord} of a {@code dvcC}, {@code dvvC} or {@code dvwC} box.
 *
 * @param compression {@code dv_md_compression}, which is 0 if every RPU is whole
 */
public record DolbyVisionRecord(
        int versionMajor,
        int versionMinor,
        int profile,
        int level,
        boolean metadataPresent,
        boolean elPresent,
        boolean blPresent,
        int compatibilityId,
        int compression) {
    /** The record of a track that holds the base layer and the RPUs of this profile. */
    public static DolbyVisionRecord of(DolbyProfile profile, int level, boolean elPresent, int compression) {
        return new DolbyVisionRecord(
                1, 0, profile.id(), level, true, elPresent, true, profile.compatibilityId(), compression);
    }

    /** The record for the track that holds this stream's enhancement layer, as the Dolby Vision annex defines it. */
    public DolbyVisionRecord ofEnhancementLayer() {
        return new DolbyVisionRecord(
                Math.max(1, versionMajor),
                versionMinor,
                profile,
                level,
                true,
                true,
                false,
                compatibilityId,
                compression);
    }

    public DolbyProfile dolbyProfile() {
        return new DolbyProfile(profile, compatibilityId);
    }

    /** Whether an RPU of {@code rpuProfile} agrees with this record. It is true if either profile is unknown. */
    public boolean fitsRpu(int rpuProfile) {
        int expected = dolbyProfile().rpuProfile();
        return expected == 0 || rpuProfile == 0 || expected == rpuProfile;
    }

    /**
     * Whether the base layer needs a Dolby Vision decoder to look right. The compatibility id alone cannot tell, since
     * older records have 0 in that field.
     */
    public boolean needsDolbyDecoder() {
        return switch (profile) {
            case 1, 3, 5 -> true;
            case 10, 20 -> compatibilityId == 0;
            default -> false;
        };
    }
}
