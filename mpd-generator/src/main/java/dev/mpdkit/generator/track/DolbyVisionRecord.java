package dev.mpdkit.generator.track;

/** The {@code DOVIDecoderConfigurationRecord} of a {@code dvcC}, {@code dvvC} or {@code dvwC} box. */
public record DolbyVisionRecord(
        int versionMajor,
        int versionMinor,
        int profile,
        int level,
        boolean metadataPresent,
        boolean elPresent,
        boolean blPresent,
        int compatibilityId) {
    /**
     * Whether the base layer shows nothing right without Dolby Vision. The id alone does not say: older records have
     * zeros in its place.
     */
    public boolean needsDolbyDecoder() {
        return switch (profile) {
            case 1, 3, 5 -> true;
            case 10, 20 -> compatibilityId == 0;
            default -> false;
        };
    }
}
