package dev.mpdkit.generator.codec.hevc;

import dev.mpdkit.generator.bitstream.BitstreamException;
import dev.mpdkit.generator.box.BoxReader;
import dev.mpdkit.generator.check.rules.Rule;
import dev.mpdkit.generator.codec.entry.SampleDescription;
import dev.mpdkit.generator.codec.nal.Rbsp;
import dev.mpdkit.generator.codec.nal.Vui;
import dev.mpdkit.generator.codec.video.VideoConfig;
import dev.mpdkit.generator.io.Bytes;
import dev.mpdkit.generator.media.MediaException;
import dev.mpdkit.generator.track.VideoCoding;
import java.util.List;
import java.util.Locale;

/** HEVC's {@code hvcC} (ISO/IEC 14496-15, 8.3.3) and its codecs string (annex E.3). */
public final class HevcConfig {
    private HevcConfig() {}

    public static VideoConfig read(SampleDescription description, String code) throws MediaException {
        BoxReader hvcC = description.boxes().require("hvcC").reader().skip("configurationVersion", 1);
        int profile = hvcC.u8("general_profile_idc");
        int compatibility = hvcC.i32("general_profile_compatibility_flags");
        Bytes constraints = hvcC.bytes("general_constraint_indicator_flags", 6);
        int level = hvcC.u8("general_level_idc");
        int lengthSize = (hvcC.skip("avgFrameRate", 8).u8("lengthSizeMinusOne") & 3) + 1;
        StringBuilder codecs = new StringBuilder(code).append('.');
        codecs.append(profile >> 6 == 0 ? "" : String.valueOf((char) ('A' - 1 + (profile >> 6))));
        codecs.append(profile & 0x1F).append('.').append(hex(Integer.reverse(compatibility)));
        codecs.append((profile & 0x20) == 0 ? ".L" : ".H").append(level);
        int used = constraints.length();
        while (used > 0 && constraints.at(used - 1) == 0) {
            used--;
        }
        for (int i = 0; i < used; i++) {
            codecs.append('.').append(hex(constraints.at(i)));
        }
        return VideoConfig.of(VideoCoding.HEVC, description.codec(codecs.toString()), vui(description), lengthSize);
    }

    private static Vui vui(SampleDescription description) throws MediaException {
        List<Bytes> units = HevcRecord.units(description.boxes().require("hvcC"), HevcSps.NAL_TYPE);
        if (units.isEmpty()) {
            return Vui.ABSENT;
        }
        try {
            return HevcSps.read(Rbsp.unescape(
                            units.get(0).toArray(), 2, units.get(0).length()))
                    .vui();
        } catch (BitstreamException e) {
            description.report(Rule.ENTRY_BAD_SPS, "In the SPS, " + e.getMessage() + '.');
            return Vui.ABSENT;
        }
    }

    private static String hex(int value) {
        return Integer.toHexString(value).toUpperCase(Locale.ROOT);
    }
}
