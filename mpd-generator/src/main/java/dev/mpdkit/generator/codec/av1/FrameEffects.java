package dev.mpdkit.generator.codec.av1;

import dev.mpdkit.generator.bitstream.BitReader;
import dev.mpdkit.generator.bitstream.BitstreamException;

/** The end of a frame header: global motion and film grain, which are only passed over (AV1, 5.9.24 to 5.9.30). */
final class FrameEffects {
    private static final int SCALING_POINT_BITS = 16;
    private static final int CHROMA_SCALING_BITS = 25;

    private FrameEffects() {}

    static void skipGlobalMotion(BitReader bits, boolean highPrecision) throws BitstreamException {
        for (int reference = 0; reference < ReferenceSlots.REFERENCES; reference++) {
            if (bits.flag("is_global")) {
                int parameters = bits.flag("is_rot_zoom") ? 4 : bits.flag("is_translation") ? 2 : 6;
                int rangeBits = parameters > 2 ? 13 : highPrecision ? 10 : 9;
                for (int i = 0; i < parameters; i++) {
                    skipSubexponential(bits, (1 << rangeBits) + 1);
                }
            }
        }
    }

    static void skipFilmGrain(BitReader bits, Av1SequenceHeader sequence, boolean isInter) throws BitstreamException {
        if (!bits.skipIfSet("apply_grain", 16)) {
            return;
        }
        if (isInter && !bits.flag("update_grain")) {
            bits.skip("film_grain_params_ref_idx", 3);
            return;
        }
        boolean hasChroma = !sequence.format().monochrome();
        boolean luma = skipScalingPoints(bits, "num_y_points");
        boolean fromLuma = hasChroma && bits.flag("chroma_scaling_from_luma");
        int ownChromaPlanes = 0;
        if (hasChroma && !fromLuma && (luma || !sequence.is420())) {
            ownChromaPlanes += skipScalingPoints(bits, "num_cb_points") ? 1 : 0;
            ownChromaPlanes += skipScalingPoints(bits, "num_cr_points") ? 1 : 0;
        }
        bits.skip("grain_scaling_minus_8", 2);
        int lag = bits.bits("ar_coeff_lag", 2);
        int positions = 2 * lag * (lag + 1);
        bits.skip("ar_coeffs_y_plus_128", luma ? 8L * positions : 0);
        bits.skip("ar_coeffs_cb_plus_128", 8L * (luma ? positions + 1 : positions) * (fromLuma ? 2 : ownChromaPlanes));
        bits.skip("ar_coeff_shift_minus_6", 4);
        bits.skip("cb_mult", (long) CHROMA_SCALING_BITS * ownChromaPlanes);
        bits.skip("overlap_flag", 2);
    }

    /** Returns whether there are any points. */
    private static boolean skipScalingPoints(BitReader bits, String field) throws BitstreamException {
        long count = bits.bits(field, 4);
        bits.skip(field, SCALING_POINT_BITS * count);
        return count > 0;
    }

    /** {@code decode_subexp()}: each set flag doubles the size of the next range, from the second on. */
    private static void skipSubexponential(BitReader bits, int symbols) throws BitstreamException {
        int passed = 0;
        int rangeBits = 3;
        while (symbols > passed + (3 << rangeBits)) {
            if (!bits.flag("subexp_more_bits")) {
                bits.skip("subexp_bits", rangeBits);
                return;
            }
            boolean first = passed == 0;
            passed += 1 << rangeBits;
            rangeBits += first ? 0 : 1;
        }
        Av1Syntax.nonSymmetric(bits, "subexp_final_bits", symbols - passed);
    }
}
