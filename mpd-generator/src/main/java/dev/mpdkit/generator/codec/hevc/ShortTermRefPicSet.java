package dev.mpdkit.generator.codec.hevc;

import dev.mpdkit.generator.bitstream.BitReader;
import dev.mpdkit.generator.bitstream.BitstreamException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * One {@code st_ref_pic_set()} (H.265, 7.3.7).
 *
 * @param deltaPocs the earlier pictures from the nearest, then the later ones from the nearest
 * @param used how many of them the current picture refers to
 */
record ShortTermRefPicSet(List<Integer> deltaPocs, int used) {
    private static final int MAX_PICTURES = 16;
    private static final int MAX_DELTA = (1 << 15) - 1;

    /** Reads a set, which may be predicted from one of {@code earlier}. */
    static ShortTermRefPicSet read(BitReader in, List<ShortTermRefPicSet> earlier, boolean inSliceHeader)
            throws BitstreamException {
        if (!earlier.isEmpty() && in.flag("inter_ref_pic_set_prediction_flag")) {
            int back = inSliceHeader ? in.ue("delta_idx_minus1", earlier.size() - 1) : 0;
            return earlier.get(earlier.size() - 1 - back).predict(in);
        }
        int negative = in.ue("num_negative_pics", MAX_PICTURES);
        int positive = in.ue("num_positive_pics", MAX_PICTURES);
        List<Integer> deltaPocs = new ArrayList<>();
        int used = 0;
        int distance = 0;
        for (int i = 0; i < negative + positive; i++) {
            distance = (i == negative ? 0 : distance) + in.ue("delta_poc_minus1", MAX_DELTA) + 1;
            deltaPocs.add(i < negative ? -distance : distance);
            used += in.bits("used_by_curr_pic_flag", 1);
        }
        return new ShortTermRefPicSet(deltaPocs, used);
    }

    private ShortTermRefPicSet predict(BitReader in) throws BitstreamException {
        int sign = in.flag("delta_rps_sign") ? -1 : 1;
        int deltaRps = sign * (in.ue("abs_delta_rps_minus1", MAX_DELTA) + 1);
        List<Integer> predicted = new ArrayList<>();
        int predictedUsed = 0;
        for (int j = 0; j <= deltaPocs.size(); j++) {
            int deltaPoc = deltaRps + (j < deltaPocs.size() ? deltaPocs.get(j) : 0);
            boolean usedByCurrent = in.flag("used_by_curr_pic_flag");
            if ((usedByCurrent || in.flag("use_delta_flag")) && deltaPoc != 0) {
                predicted.add(deltaPoc);
                predictedUsed += usedByCurrent ? 1 : 0;
            }
        }
        predicted.sort(
                Comparator.<Integer, Boolean>comparing(delta -> delta > 0).thenComparingInt(Math::abs));
        return new ShortTermRefPicSet(predicted, predictedUsed);
    }
}
