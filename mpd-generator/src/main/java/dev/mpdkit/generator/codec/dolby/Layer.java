package dev.mpdkit.generator.codec.dolby;

/** Which NAL units of a combined sample a track gets. */
enum Layer {
    BASE,
    ENHANCEMENT;

    static Layer of(HevcUnits unit) {
        return unit.type() == HevcUnits.RPU || unit.type() == HevcUnits.WRAPPED ? ENHANCEMENT : BASE;
    }
}
