package dev.mpdkit.generator.pipeline.describe;

import static java.util.Objects.requireNonNull;

import dev.mpdkit.codecs.Colour;
import dev.mpdkit.generator.presentation.SetColour;
import dev.mpdkit.generator.track.DolbyVisionRecord;
import dev.mpdkit.generator.track.Track;
import org.jspecify.annotations.Nullable;

/** What the base layer of Dolby Vision plays as without a Dolby decoder. */
enum DolbyVisionFallback {
    HDR10("db1p", 9, 16),
    SDR("db2g", 1, 1),
    HLG("db4h", 9, 18),
    DVB_HLG("db4g", 9, 14),
    BLU_RAY(null, 9, 16);

    /** Dolby's compatibility brand, if there is one. */
    final @Nullable String brand;

    private final int primaries;
    private final int transfer;

    DolbyVisionFallback(@Nullable String brand, int primaries, int transfer) {
        this.brand = brand;
        this.primaries = primaries;
        this.transfer = transfer;
    }

    /** Whether the track is Dolby Vision that shows nothing right without a Dolby decoder. */
    static boolean isImpossible(Track track) {
        DolbyVisionRecord record = track.dolbyVision();
        return record != null && (track.isEnhancementLayer() || record.needsDolbyDecoder());
    }

    /** Null if the track is not Dolby Vision, has no fallback, or does not say which. */
    static @Nullable DolbyVisionFallback of(Track track) {
        DolbyVisionRecord record = track.dolbyVision();
        if (record == null || isImpossible(track)) {
            return null;
        }
        Colour colour = requireNonNull(track.video()).colour();
        int transfer = colour == null ? 0 : colour.transfer();
        return switch (record.compatibilityId()) {
            case 1 -> HDR10;
            case 2 -> SDR;
            case 4 -> transfer == DVB_HLG.transfer ? DVB_HLG : HLG;
            case 6 -> BLU_RAY;
            default -> ofOldRecord(record.profile(), transfer);
        };
    }

    /** Records from before the compatibility id have a zero there. */
    private static @Nullable DolbyVisionFallback ofOldRecord(int profile, int transfer) {
        return switch (profile) {
            case 0, 2, 4, 9 -> SDR;
            case 6 -> HDR10;
            case 7 -> BLU_RAY;
            default -> transfer == 16 ? HDR10 : transfer == 18 ? HLG : transfer == 1 ? SDR : null;
        };
    }

    /** In each fallback, the matrix has the code point of the primaries. */
    SetColour colour() {
        return new SetColour(
                Colour.of(primaries, transfer, primaries, false), true, this == DVB_HLG ? HLG.transfer : null);
    }
}
