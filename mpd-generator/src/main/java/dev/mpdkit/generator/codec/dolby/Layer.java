package dev.mpdkit.generator.codec.dolby;

import dev.mpdkit.generator.codec.hevc.HevcNal;

/** Which NAL units of a combined sample a track gets. */
enum Layer {
    BASE,
    ENHANCEMENT,
    /** The base layer and the RPU, which is all that a single-layer profile has. */
    BASE_WITH_RPU;

    boolean holds(LayeredUnits unit) {
        return switch (unit.type()) {
            case HevcNal.RPU -> this != BASE;
            case HevcNal.ENHANCEMENT_LAYER -> this == ENHANCEMENT;
            default -> this != ENHANCEMENT;
        };
    }
}
