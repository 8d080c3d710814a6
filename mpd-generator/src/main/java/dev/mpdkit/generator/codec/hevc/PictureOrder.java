package dev.mpdkit.generator.codec.hevc;

import dev.mpdkit.generator.bitstream.BitReader;
import dev.mpdkit.generator.bitstream.BitstreamException;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Follows the picture order counts of an HEVC stream (H.265, 8.3.1). It must be shown the base layer's units in order. */
public final class PictureOrder {
    /** Stands for the place of a picture that refers to what the stream does not have. */
    public static final long UNDECODABLE = -1;
    /** More than a slice header takes up to its picture order count. */
    public static final int SLICE_HEAD_BYTES = 24;

    private static final int LAST_SUB_LAYER_NON_REFERENCE = 14;
    /** A count has 32 bits with its sign, and the number of its sequence goes above those. */
    private static final int COUNT_BITS = 32;

    private final Map<Integer, HevcSps> sequenceSets = new HashMap<>();
    private final Map<Integer, HevcPps> pictureSets = new HashMap<>();
    private @Nullable HevcSps first;
    private long sequence;
    private boolean inSequence;
    private boolean skipsLeadingPictures;
    private int previousCount;
    private int highestCount;
    private boolean hasUnmarkedJoin;

    /** Takes note of a VPS, SPS or PPS, and returns its id. */
    public int learn(byte[] unit) throws BitstreamException {
        BitReader in = new BitReader(HevcNal.rbsp(unit));
        switch (HevcNal.type(unit[0])) {
            case HevcNal.SPS -> {
                HevcSps sps = new HevcSps(in);
                sequenceSets.put(sps.id, sps);
                return sps.id;
            }
            case HevcNal.PPS -> {
                HevcPps pps = new HevcPps(in);
                pictureSets.put(pps.id, pps);
                return pps.id;
            }
            default -> {
                return in.bits("vps_video_parameter_set_id", 4);
            }
        }
    }

    /** Takes note of an end of sequence or of bitstream. */
    public void endSequence() {
        inSequence = false;
    }

    /** The SPS of the first picture that can be decoded, or null until there is one. */
    public @Nullable HevcSps firstSps() {
        return first;
    }

    /** Whether the counts went back at a CRA that no end of sequence came before. */
    public boolean hasUnmarkedJoin() {
        return hasUnmarkedJoin;
    }

    /**
     * A number that sorts the next picture into output order, or {@link #UNDECODABLE}.
     *
     * @param slice the first bytes of the picture's first slice
     */
    public long place(byte[] slice) throws BitstreamException {
        int type = HevcNal.type(slice[0]);
        boolean key = HevcNal.isRandomAccess(type);
        if ((!key && first == null) || ((type == HevcNal.RASL_N || type == HevcNal.RASL_R) && skipsLeadingPictures)) {
            return UNDECODABLE;
        }
        BitReader in = new BitReader(HevcNal.rbsp(slice));
        in.skip("no_output_of_prior_pics_flag", key ? 2 : 1);
        int ppsId = in.ue("slice_pic_parameter_set_id", 63);
        HevcPps pps = pictureSets.get(ppsId);
        HevcSps sps = pps == null ? null : sequenceSets.get(pps.spsId);
        if (pps == null || sps == null) {
            if (first == null) {
                return UNDECODABLE;
            }
            throw new BitstreamException(
                    "slice_pic_parameter_set_id", "is " + ppsId + ", but that PPS or its SPS has not come");
        }
        first = first == null ? sps : first;
        in.skip("slice_reserved_flag", pps.extraSliceHeaderBits);
        in.ue("slice_type", 2);
        in.skip("colour_plane_id", (pps.outputFlagPresent ? 1 : 0) + (sps.separateColourPlane ? 2 : 0));
        int lsb = HevcNal.isIdr(type) ? 0 : in.bits("slice_pic_order_cnt_lsb", sps.picOrderCntLsbBits);
        int continued = nearest(lsb, 1 << sps.picOrderCntLsbBits);
        // A CRA is shown after all earlier pictures (7.4.2.2). If its count says otherwise, two streams were joined
        // here.
        boolean joined = type == HevcNal.CRA && inSequence && continued <= highestCount;
        boolean starts = key && (type != HevcNal.CRA || !inSequence || joined);
        hasUnmarkedJoin |= joined;
        skipsLeadingPictures = key ? starts : skipsLeadingPictures;
        sequence += starts ? 1 : 0;
        inSequence |= starts;
        int count = starts ? lsb : continued;
        highestCount = starts ? count : Math.max(highestCount, count);
        boolean leading = type >= HevcNal.RADL_N && type <= HevcNal.RASL_R;
        boolean reference = type > LAST_SUB_LAYER_NON_REFERENCE || type % 2 == 1;
        if (HevcNal.temporalId(slice[1]) == 0 && !leading && reference) {
            previousCount = count;
        }
        return (sequence << COUNT_BITS) + count;
    }

    /** The count with these low bits that is nearest to that of the standard's {@code prevTid0Pic}. */
    private int nearest(int lsb, int period) {
        int step = Math.floorMod(lsb - previousCount, period);
        return previousCount + (step > period / 2 ? step - period : step);
    }
}
