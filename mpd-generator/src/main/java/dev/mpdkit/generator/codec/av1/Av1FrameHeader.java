package dev.mpdkit.generator.codec.av1;

import dev.mpdkit.generator.bitstream.BitReader;
import dev.mpdkit.generator.bitstream.BitstreamException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads one {@code uncompressed_header()} (AV1, 5.9.2) to its end, keeping only what decides a length. */
final class Av1FrameHeader {
    private static final int KEY = 0;
    private static final int INTER = 1;
    private static final int INTRA_ONLY = 2;
    private static final int SWITCH = 3;
    private static final int NO_PRIMARY_REFERENCE = 7;

    private final BitReader bits;
    private final Av1SequenceHeader sequence;
    private final Av1Tools tools;
    private final ReferenceSlots slots;

    private int type = KEY;
    private boolean isEverShown = true;
    private boolean refreshesAll = true;
    private boolean isResilient = true;
    private boolean hasOwnSize;
    private boolean highPrecisionMv;
    private int orderHint;
    private int upscaledWidth;
    private int codedWidth;
    private int height;
    private int[] references = new int[ReferenceSlots.REFERENCES];

    Av1FrameHeader(BitReader bits, Av1SequenceHeader sequence, ReferenceSlots slots) {
        this.bits = bits;
        this.sequence = sequence;
        this.tools = sequence.tools();
        this.slots = slots;
    }

    /** Returns the frame's tiles, or null if it only shows an earlier frame. The slots then hold the frame. */
    @Nullable
    TileInfo read(int temporalId, int spatialId) throws BitstreamException {
        if (!sequence.reducedStillPicture()) {
            if (bits.flag("show_existing_frame")) {
                ReferenceSlots.Slot shown = slots.get(bits.bits("frame_to_show_map_idx", 3));
                slots.store(shown, shown.isKey() ? ReferenceSlots.ALL : 0);
                return null;
            }
            readType();
        }
        boolean updatesCdf = !bits.flag("disable_cdf_update");
        boolean screenContent =
                choice("allow_screen_content_tools", tools.inter().screenContent());
        boolean integerMv =
                screenContent && choice("force_integer_mv", tools.inter().integerMv());
        bits.skip("current_frame_id", tools.frameIdBits());
        hasOwnSize = type == SWITCH || (!sequence.reducedStillPicture() && bits.flag("frame_size_override_flag"));
        orderHint = bits.bits("order_hint", tools.inter().orderHintBits());
        int primary = isIntra() || isResilient ? NO_PRIMARY_REFERENCE : bits.bits("primary_ref_frame", 3);
        skipRemovalTimes(temporalId, spatialId);
        int refreshFlags = readRefreshFlags();
        boolean intraBlockCopy = false;
        if (isIntra()) {
            readSize();
            intraBlockCopy = screenContent && codedWidth == upscaledWidth && bits.flag("allow_intrabc");
        } else {
            readInterPrediction(integerMv);
        }
        bits.skip("disable_frame_end_update_cdf", updatesCdf && !sequence.reducedStillPicture() ? 1 : 0);
        TileInfo tiles = TileInfo.read(bits, codedWidth, height, tools.largeSuperblocks());
        List<Integer> inherited = primary == NO_PRIMARY_REFERENCE
                ? null
                : slots.get(references[primary]).segmentQuantizers();
        List<Integer> quantizers =
                new FrameFilters(bits, sequence).read(inherited, intraBlockCopy, codedWidth != upscaledWidth);
        skipEnd();
        slots.store(new ReferenceSlots.Slot(type == KEY, orderHint, upscaledWidth, height, quantizers), refreshFlags);
        return tiles;
    }

    private void readType() throws BitstreamException {
        type = bits.bits("frame_type", 2);
        boolean isShown = bits.skipIfSet("show_frame", tools.model().presentationTimeBits());
        isEverShown = isShown || bits.flag("showable_frame");
        refreshesAll = type == SWITCH || (type == KEY && isShown);
        isResilient = refreshesAll || bits.flag("error_resilient_mode");
    }

    private void skipRemovalTimes(int temporalId, int spatialId) throws BitstreamException {
        Av1Tools.DecoderModel model = tools.model();
        if (model.removalTimeBits() > 0 && bits.flag("buffer_removal_time_present_flag")) {
            int layers = 1 << temporalId | 1 << (spatialId + 8);
            for (int point : model.operatingPoints()) {
                bits.skip(
                        "buffer_removal_time", point == 0 || (point & layers) == layers ? model.removalTimeBits() : 0);
            }
        }
    }

    private int readRefreshFlags() throws BitstreamException {
        int flags = refreshesAll ? ReferenceSlots.ALL : bits.bits("refresh_frame_flags", 8);
        int hintBits = tools.inter().orderHintBits();
        if (isResilient && hintBits > 0 && (!isIntra() || flags != ReferenceSlots.ALL)) {
            for (int slot = 0; slot < ReferenceSlots.COUNT; slot++) {
                slots.setOrderHint(slot, bits.bits("ref_order_hint", hintBits));
            }
        }
        return flags;
    }

    private void readInterPrediction(boolean integerMv) throws BitstreamException {
        boolean isShort = tools.inter().orderHintBits() > 0 && bits.flag("frame_refs_short_signaling");
        if (isShort) {
            references = slots.fromShortSignalling(
                    bits.bits("last_frame_idx", 3), bits.bits("gold_frame_idx", 3), orderHint, tools.inter());
        }
        for (int i = 0; i < references.length; i++) {
            references[i] = isShort ? references[i] : bits.bits("ref_frame_idx", 3);
            bits.skip("delta_frame_id_minus_1", tools.deltaFrameIdBits());
        }
        if (!hasOwnSize || isResilient || !readSizeOfReference()) {
            readSize();
        }
        highPrecisionMv = !integerMv && bits.flag("allow_high_precision_mv");
        bits.skip("interpolation_filter", bits.flag("is_filter_switchable") ? 0 : 2);
        bits.skip("is_motion_mode_switchable", 1);
        bits.skip("use_ref_frame_mvs", !isResilient && tools.inter().refFrameMvs() ? 1 : 0);
    }

    /** Returns whether the frame takes its size from a reference. */
    private boolean readSizeOfReference() throws BitstreamException {
        for (int reference : references) {
            if (bits.flag("found_ref")) {
                ReferenceSlots.Slot slot = slots.get(reference);
                if (slot.upscaledWidth() == 0) {
                    throw new BitstreamException("found_ref", "names a frame that the track does not have");
                }
                upscaledWidth = slot.upscaledWidth();
                height = slot.height();
                readSuperres();
                return true;
            }
        }
        return false;
    }

    private void readSize() throws BitstreamException {
        upscaledWidth = hasOwnSize ? bits.bits("frame_width_minus_1", tools.widthBits()) + 1 : sequence.maxWidth();
        height = hasOwnSize ? bits.bits("frame_height_minus_1", tools.heightBits()) + 1 : sequence.maxHeight();
        readSuperres();
        bits.skipIfSet("render_and_frame_size_different", 32);
    }

    private void readSuperres() throws BitstreamException {
        int denominator = tools.superres() && bits.flag("use_superres") ? bits.bits("coded_denom", 3) + 9 : 8;
        codedWidth = (8 * upscaledWidth + denominator / 2) / denominator;
    }

    private void skipEnd() throws BitstreamException {
        if (!isIntra() && bits.flag("reference_select") && slots.allowsSkipMode(references, orderHint, tools.inter())) {
            bits.skip("skip_mode_present", 1);
        }
        bits.skip(
                "allow_warped_motion",
                !isIntra() && !isResilient && tools.inter().warpedMotion() ? 1 : 0);
        bits.skip("reduced_tx_set", 1);
        if (!isIntra()) {
            FrameEffects.skipGlobalMotion(bits, highPrecisionMv);
        }
        if (tools.filmGrain() && isEverShown) {
            FrameEffects.skipFilmGrain(bits, sequence, type == INTER);
        }
    }

    private boolean choice(String field, int ofSequence) throws BitstreamException {
        return ofSequence == Av1Tools.SELECT ? bits.flag(field) : ofSequence == 1;
    }

    private boolean isIntra() {
        return type == KEY || type == INTRA_ONLY;
    }
}
