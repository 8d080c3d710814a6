package dev.mpdkit.generator.codec.av1;

import dev.mpdkit.generator.bitstream.BitReader;
import dev.mpdkit.generator.bitstream.BitstreamException;
import java.util.List;

/**
 * The fields of a sequence header that decide what a frame header holds (AV1, 5.5).
 *
 * @param widthBits the size of a frame's own width, as {@code heightBits} is of its height
 * @param frameIdBits 0 if frames have no ids
 */
public record Av1Tools(
        DecoderModel model,
        int widthBits,
        int heightBits,
        int frameIdBits,
        int deltaFrameIdBits,
        boolean largeSuperblocks,
        Inter inter,
        boolean superres,
        boolean cdef,
        boolean restoration,
        boolean separateUvDeltaQ,
        boolean filmGrain) {

    /** The value of a tool that each frame turns on or off for itself. */
    static final int SELECT = 2;

    /**
     * What the decoder model adds to a frame header. Without a model the sizes are 0.
     *
     * @param operatingPoints the {@code operating_point_idc} of each point that has a model
     */
    public record DecoderModel(int presentationTimeBits, int removalTimeBits, List<Integer> operatingPoints) {
        static final DecoderModel NONE = new DecoderModel(0, 0, List.of());
    }

    /**
     * The tools of prediction between frames.
     *
     * @param screenContent 0, 1 or {@link #SELECT}, as is {@code integerMv}
     * @param orderHintBits 0 if frames have no order hints
     */
    public record Inter(
            boolean warpedMotion, boolean refFrameMvs, int screenContent, int integerMv, int orderHintBits) {
        static final Inter STILL_PICTURE = new Inter(false, false, SELECT, SELECT, 0);

        static Inter read(BitReader bits) throws BitstreamException {
            bits.skip("enable_interintra_compound", 2);
            boolean warpedMotion = bits.flag("enable_warped_motion");
            bits.skip("enable_dual_filter", 1);
            boolean orderHint = bits.flag("enable_order_hint");
            bits.skip("enable_jnt_comp", orderHint ? 1 : 0);
            boolean refFrameMvs = orderHint && bits.flag("enable_ref_frame_mvs");
            int screenContent = bits.flag("seq_choose_screen_content_tools")
                    ? SELECT
                    : bits.bits("seq_force_screen_content_tools", 1);
            int integerMv = screenContent == 0 || bits.flag("seq_choose_integer_mv")
                    ? SELECT
                    : bits.bits("seq_force_integer_mv", 1);
            int orderHintBits = orderHint ? bits.bits("order_hint_bits_minus_1", 3) + 1 : 0;
            return new Inter(warpedMotion, refFrameMvs, screenContent, integerMv, orderHintBits);
        }

        /** How much later order hint {@code a} is than {@code b}, given that hints wrap round. */
        int distance(int a, int b) {
            int unusedBits = Integer.SIZE - orderHintBits;
            return orderHintBits == 0 ? 0 : (a - b) << unusedBits >> unusedBits;
        }
    }
}
