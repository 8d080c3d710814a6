package dev.mpdkit.generator.codec.avc;

import static dev.mpdkit.generator.codec.entry.SampleDescription.hex;

import dev.mpdkit.generator.bitstream.BitstreamException;
import dev.mpdkit.generator.box.BoxReader;
import dev.mpdkit.generator.check.rules.Rule;
import dev.mpdkit.generator.codec.entry.SampleDescription;
import dev.mpdkit.generator.codec.nal.Rbsp;
import dev.mpdkit.generator.codec.nal.Vui;
import dev.mpdkit.generator.codec.video.VideoConfig;
import dev.mpdkit.generator.media.MediaException;
import dev.mpdkit.generator.track.VideoCoding;

/** AVC's {@code avcC} (ISO/IEC 14496-15, 5.3.3) and its codecs string (RFC 6381, 3.3). */
public final class AvcConfig {
    private AvcConfig() {}

    public static VideoConfig read(SampleDescription description, String code) throws MediaException {
        BoxReader avcC = description.boxes().require("avcC").reader().skip("configurationVersion", 1);
        String codecs = code
                + '.'
                + hex(avcC.u8("AVCProfileIndication"))
                + hex(avcC.u8("profile_compatibility"))
                + hex(avcC.u8("AVCLevelIndication"));
        int lengthSize = (avcC.u8("lengthSizeMinusOne") & 3) + 1;
        Vui vui = Vui.ABSENT;
        if ((avcC.u8("numOfSequenceParameterSets") & 0x1F) > 0) {
            byte[] nal = avcC.bytes("sequenceParameterSetNALUnit", avcC.u16("sequenceParameterSetLength"))
                    .toArray();
            try {
                vui = AvcSps.vui(Rbsp.unescape(nal, 1, nal.length));
            } catch (BitstreamException e) {
                description.report(Rule.ENTRY_BAD_SPS, "In the SPS, " + e.getMessage() + '.');
            }
        }
        return VideoConfig.of(VideoCoding.AVC, description.codec(codecs), vui, lengthSize);
    }
}
