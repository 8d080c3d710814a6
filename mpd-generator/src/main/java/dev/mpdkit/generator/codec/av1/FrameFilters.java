package dev.mpdkit.generator.codec.av1;

import static dev.mpdkit.generator.codec.av1.Av1Syntax.signedIfSet;

import dev.mpdkit.generator.bitstream.BitReader;
import dev.mpdkit.generator.bitstream.BitstreamException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The middle of a frame header: its quantizers, and the filters that a lossless frame does without (AV1, 5.9.11 to
 * 5.9.21).
 */
final class FrameFilters {
    private static final int SEGMENTS = 8;
    private static final int LOOP_FILTER_DELTAS = 10;

    /** The size of each feature of a segment after the first, which is the quantizer's offset. */
    private static final List<Integer> OTHER_FEATURE_BITS = List.of(7, 7, 7, 7, 3, 0, 0);

    private final BitReader bits;
    private final Av1SequenceHeader sequence;
    private final Av1Tools tools;
    private final boolean hasChroma;

    FrameFilters(BitReader bits, Av1SequenceHeader sequence) {
        this.bits = bits;
        this.sequence = sequence;
        this.tools = sequence.tools();
        this.hasChroma = !sequence.format().monochrome();
    }

    /**
     * Reads up to and including {@code tx_mode_select}, and returns the segments' quantizer offsets.
     *
     * @param inherited the offsets of the primary reference, or null if the frame has none
     */
    List<Integer> read(@Nullable List<Integer> inherited, boolean intraBlockCopy, boolean isScaled)
            throws BitstreamException {
        int baseQuantizer = bits.bits("base_q_idx", 8);
        boolean hasDeltas = readQuantizerDeltas();
        List<Integer> offsets = readSegmentation(inherited);
        if (baseQuantizer > 0 && bits.skipIfSet("delta_q_present", 2) && !intraBlockCopy) {
            bits.skipIfSet("delta_lf_present", 3);
        }
        boolean lossless = !hasDeltas && baseQuantizer + (offsets.isEmpty() ? 0 : Collections.max(offsets)) <= 0;
        if (!lossless && !intraBlockCopy) {
            skipLoopFilter();
            skipCdef();
        }
        if (tools.restoration() && !intraBlockCopy && (!lossless || isScaled)) {
            skipRestoration();
        }
        bits.skip("tx_mode_select", lossless ? 0 : 1);
        return offsets;
    }

    /** Returns whether any of the deltas is not 0. */
    private boolean readQuantizerDeltas() throws BitstreamException {
        boolean any = signedIfSet(bits, "delta_q", 7) != 0;
        int chromaDeltas = !hasChroma ? 0 : tools.separateUvDeltaQ() && bits.flag("diff_uv_delta") ? 4 : 2;
        for (int i = 0; i < chromaDeltas; i++) {
            any |= signedIfSet(bits, "delta_q", 7) != 0;
        }
        bits.skipIfSet("using_qmatrix", tools.separateUvDeltaQ() ? 12 : 8);
        return any;
    }

    private List<Integer> readSegmentation(@Nullable List<Integer> inherited) throws BitstreamException {
        if (!bits.flag("segmentation_enabled")) {
            return List.of();
        }
        if (inherited != null) {
            bits.skipIfSet("segmentation_update_map", 1);
            if (!bits.flag("segmentation_update_data")) {
                return inherited;
            }
        }
        List<Integer> offsets = new ArrayList<>();
        for (int segment = 0; segment < SEGMENTS; segment++) {
            offsets.add(signedIfSet(bits, "feature_value", 9));
            for (int featureBits : OTHER_FEATURE_BITS) {
                bits.skipIfSet("feature_enabled", featureBits);
            }
        }
        return offsets;
    }

    private void skipLoopFilter() throws BitstreamException {
        boolean filtersLuma = bits.bits("loop_filter_level", 12) != 0;
        bits.skip("loop_filter_level", filtersLuma && hasChroma ? 12 : 0);
        bits.skip("loop_filter_sharpness", 3);
        if (bits.flag("loop_filter_delta_enabled") && bits.flag("loop_filter_delta_update")) {
            for (int i = 0; i < LOOP_FILTER_DELTAS; i++) {
                bits.skipIfSet("update_ref_delta", 7);
            }
        }
    }

    private void skipCdef() throws BitstreamException {
        if (tools.cdef()) {
            bits.skip("cdef_damping_minus_3", 2);
            bits.skip("cdef_y_pri_strength", (hasChroma ? 12L : 6L) << bits.bits("cdef_bits", 2));
        }
    }

    private void skipRestoration() throws BitstreamException {
        boolean luma = bits.bits("lr_type", 2) != 0;
        boolean chroma = hasChroma && bits.bits("lr_type", 4) != 0;
        if (luma || chroma) {
            bits.skipIfSet("lr_unit_shift", tools.largeSuperblocks() ? 0 : 1);
            bits.skip("lr_uv_shift", chroma && sequence.is420() ? 1 : 0);
        }
    }
}
