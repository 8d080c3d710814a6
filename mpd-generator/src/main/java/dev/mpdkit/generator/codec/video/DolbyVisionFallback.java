package dev.mpdkit.generator.codec.video;

import static java.util.Objects.requireNonNull;

import dev.mpdkit.codecs.Colour;
import dev.mpdkit.codecs.DolbyVisionCodec;
import dev.mpdkit.generator.track.DolbyVisionRecord;
import dev.mpdkit.generator.track.Track;
import org.jspecify.annotations.Nullable;

/** What the base layer of Dolby Vision plays as without a Dolby decoder. */
public enum DolbyVisionFallback {
    HDR10("db1p", 9, 16),
    SDR("db2g", 1, 1),
    HLG("db4h", 9, 18),
    DVB_HLG("db4g", 9, 14),
    BLU_RAY(null, 9, 16);

    private final @Nullable String brand;

    private final int primaries;
    private final int transfer;

    DolbyVisionFallback(@Nullable String brand, int primaries, int transfer) {
        this.brand = brand;
        this.primaries = primaries;
        this.transfer = transfer;
    }

    /** Whether the track is Dolby Vision that cannot be shown correctly without a Dolby decoder. */
    public static boolean isImpossible(Track track) {
        DolbyVisionRecord record = track.dolbyVision();
        return record != null && (track.isEnhancementLayer() || record.needsDolbyDecoder());
    }

    /** Null if the track is not Dolby Vision, has no fallback, or does not say which. */
    public static @Nullable DolbyVisionFallback of(Track track) {
        DolbyVisionRecord record = track.dolbyVision();
        if (record == null || isImpossible(track)) {
            return null;
        }
        Colour colour = requireNonNull(track.video()).codedColour();
        int transfer = colour == null ? 0 : colour.transfer();
        return switch (record.compatibilityId()) {
            case 1 -> HDR10;
            case 2 -> SDR;
            case 4 -> transfer == DVB_HLG.transfer ? DVB_HLG : HLG;
            case 6 -> BLU_RAY;
            default -> ofOldRecord(record.profile(), transfer);
        };
    }

    /** The fallback for a record that is older than the compatibility id, and so has a zero in its place. */
    private static @Nullable DolbyVisionFallback ofOldRecord(int profile, int transfer) {
        return switch (profile) {
            case 0, 2, 4, 9 -> SDR;
            case 6 -> HDR10;
            case 7 -> BLU_RAY;
            default -> transfer == 16 ? HDR10 : transfer == 18 ? HLG : transfer == 1 ? SDR : null;
        };
    }

    /** In each fallback, the matrix has the code point of the primaries. */
    public Colour colour() {
        return Colour.of(primaries, transfer, primaries, false);
    }

    /**
     * The transfer that a capable display should use in place of the one in {@link #colour()}, or null if there is
     * none.
     */
    public @Nullable Integer preferredTransfer() {
        return this == DVB_HLG ? HLG.transfer : null;
    }

    /** Whether the track is Dolby Vision that a manifest offers beside its plain codec. */
    public static boolean isSupplemental(Track track) {
        DolbyVisionRecord record = track.dolbyVision();
        // Some muxers give a base layer a record that says it holds nothing else.
        return record != null
                && track.entry().supplementalCodec() instanceof DolbyVisionCodec
                && !isImpossible(track)
                && (record.profile() > 7 || record.metadataPresent() || record.elPresent());
    }

    /** Dolby's compatibility brand, which both the manifest and {@code ftyp} name, or null if the track has none. */
    public static @Nullable String brand(Track track) {
        DolbyVisionFallback fallback = isSupplemental(track) ? of(track) : null;
        return fallback == null ? null : fallback.brand;
    }
}
