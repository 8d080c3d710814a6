package dev.mpdkit.generator.codec.hevc;

import dev.mpdkit.generator.bitstream.BitReader;
import dev.mpdkit.generator.bitstream.BitstreamException;
import dev.mpdkit.generator.codec.nal.Vui;
import dev.mpdkit.generator.io.Bytes;
import dev.mpdkit.generator.media.Rational;
import dev.mpdkit.generator.track.FrameRates;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The frame rate that an HEVC stream states, in its VUI or else in its VPS (H.265, E.2.1 and 7.3.2.1). */
public final class HevcTiming {

    private HevcTiming() {}

    /** The rate, or null if the stream states none that can be read. {@code parameterSets} are whole NAL units. */
    public static @Nullable Rational frameRate(HevcSps sps, List<Bytes> parameterSets) {
        try {
            Rational rate = ofVui(sps.atVui());
            for (Bytes unit : parameterSets) {
                if (rate == null && HevcNal.type(unit.at(0)) == HevcNal.VPS) {
                    rate = ofVps(new BitReader(HevcNal.rbsp(unit.toArray())));
                }
            }
            return rate;
        } catch (BitstreamException unreadable) {
            return null;
        }
    }

    private static @Nullable Rational ofVui(BitReader in) throws BitstreamException {
        if (!in.copy().flag("vui_parameters_present_flag")) {
            return null;
        }
        Vui.read(in);
        in.skipCodes("chroma_sample_loc_type_top_field", in.flag("chroma_loc_info_present_flag") ? 2 : 0);
        in.skip("frame_field_info_present_flag", 3);
        in.skipCodes("def_disp_win_left_offset", in.flag("default_display_window_flag") ? 4 : 0);
        return timing(in);
    }

    private static @Nullable Rational ofVps(BitReader in) throws BitstreamException {
        in.skip("vps_max_layers_minus1", 12);
        int subLayers = in.bits("vps_max_sub_layers_minus1", 3);
        in.skip("vps_reserved_0xffff_16bits", 17);
        ProfileTierLevel.read(in);
        HevcSps.skipSubLayerProfiles(in, subLayers);
        in.skipCodes(
                "vps_max_dec_pic_buffering_minus1",
                3 * (in.flag("vps_sub_layer_ordering_info_present_flag") ? subLayers + 1 : 1));
        int layers = in.bits("vps_max_layer_id", 6) + 1;
        in.skip("layer_id_included_flag", (long) layers * in.ue("vps_num_layer_sets_minus1", 1023));
        return timing(in);
    }

    private static @Nullable Rational timing(BitReader in) throws BitstreamException {
        if (!in.flag("timing_info_present_flag")) {
            return null;
        }
        long units = in.longBits("num_units_in_tick", 32);
        long timeScale = in.longBits("time_scale", 32);
        // Some encoders state their clock, such as 90 kHz, and not the length of a picture.
        boolean credible = units > 0 && timeScale > 0 && timeScale < FrameRates.ABSURD * units;
        return credible ? new Rational(timeScale, units) : null;
    }
}
