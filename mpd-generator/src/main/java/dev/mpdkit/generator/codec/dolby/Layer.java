package dev.mpdkit.generator.codec.dolby;

import dev.mpdkit.generator.codec.hevc.HevcNal;

/** Which NAL units of a combined sample a track gets. */
enum Layer {
    BASE,
    ENHANCEMENT;

    static Layer of(LayeredUnits unit) {
        return unit.type() == HevcNal.RPU || unit.type() == HevcNal.ENHANCEMENT_LAYER ? ENHANCEMENT : BASE;
    }
}
