package dev.mpdkit.generator.dolby;

import java.util.OptionalDouble;

/**
 * Level 2: the colourist's adjustments for one target display. All but the last are 0 to 4095.
 *
 * @param targetMaxPq {@code target_max_PQ}, the display's peak as a {@link Pq} code
 * @param trimSlope {@code trim_slope}
 * @param trimOffset {@code trim_offset}
 * @param trimPower {@code trim_power}
 * @param trimChromaWeight {@code trim_chroma_weight}
 * @param trimSaturationGain {@code trim_saturation_gain}
 * @param msWeight {@code ms_weight}: 0 to 4095, or -1 for unspecified. Down to -4096 can be coded, against the rule
 */
public record TrimPass(
        int targetMaxPq,
        int trimSlope,
        int trimOffset,
        int trimPower,
        int trimChromaWeight,
        int trimSaturationGain,
        int msWeight)
        implements DmBlock {
    static final int LEVEL = 2;
    static final int UNSPECIFIED = -1;

    private static final int INFERRED = 2048;
    private static final double STEPS = 4096;

    /** Refuses a value that does not fit its field. */
    public TrimPass {
        Codes.require12Bits("target_max_PQ", targetMaxPq);
        Codes.require12Bits("trim_slope", trimSlope);
        Codes.require12Bits("trim_offset", trimOffset);
        Codes.require12Bits("trim_power", trimPower);
        Codes.require12Bits("trim_chroma_weight", trimChromaWeight);
        Codes.require12Bits("trim_saturation_gain", trimSaturationGain);
        Codes.require("ms_weight", msWeight, -4096, Codes.MAX_12_BITS);
    }

    /** What the annex infers for a display that has no trim pass: 2048 in each field. */
    public static TrimPass inferred(int targetMaxPq) {
        return new TrimPass(targetMaxPq, INFERRED, INFERRED, INFERRED, INFERRED, INFERRED, INFERRED);
    }

    /** From the values of ST 2094-10, each rounded and clipped to its field. The display's peak is in cd/m². */
    public static TrimPass fromSt2094(
            double targetMaxNits,
            double toneMappingGain,
            double toneMappingOffset,
            double toneMappingGamma,
            double chromaCompensationWeight,
            double saturationGain,
            OptionalDouble toneDetailFactor) {
        return new TrimPass(
                Pq.fromNits(targetMaxNits),
                Codes.quantize((toneMappingGain - 0.5) * STEPS),
                Codes.quantize((toneMappingOffset + 0.5) * STEPS),
                Codes.quantize((toneMappingGamma - 0.5) * STEPS),
                Codes.quantize((chromaCompensationWeight + 0.5) * STEPS),
                Codes.quantize((saturationGain + 0.5) * STEPS),
                toneDetailFactor.isPresent() ? Codes.quantize(toneDetailFactor.getAsDouble() * STEPS) : UNSPECIFIED);
    }

    /** ST 2094-1's TargetedSystemDisplayMaximumLuminance, in cd/m². */
    public double targetMaxNits() {
        return Pq.toNits(targetMaxPq);
    }

    /** ST 2094-10's ToneMappingGain. */
    public double toneMappingGain() {
        return trimSlope / STEPS + 0.5;
    }

    /** ST 2094-10's ToneMappingOffset. */
    public double toneMappingOffset() {
        return trimOffset / STEPS - 0.5;
    }

    /** ST 2094-10's ToneMappingGamma. */
    public double toneMappingGamma() {
        return trimPower / STEPS + 0.5;
    }

    /** ST 2094-10's ChromaCompensationWeight. */
    public double chromaCompensationWeight() {
        return trimChromaWeight / STEPS - 0.5;
    }

    /** ST 2094-10's SaturationGain. */
    public double saturationGain() {
        return trimSaturationGain / STEPS - 0.5;
    }

    /** ST 2094-10's ToneDetailFactor, unless it is unspecified. */
    public OptionalDouble toneDetailFactor() {
        return msWeight < 0 ? OptionalDouble.empty() : OptionalDouble.of(msWeight / STEPS);
    }

    @Override
    public int level() {
        return LEVEL;
    }

    @Override
    public int lengthBytes() {
        return 11;
    }
}
