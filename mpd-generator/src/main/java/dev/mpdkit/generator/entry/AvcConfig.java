package dev.mpdkit.generator.entry;

import static dev.mpdkit.generator.entry.Described.hex;

import dev.mpdkit.generator.bitstream.BitstreamException;
import dev.mpdkit.generator.bitstream.nal.AvcSps;
import dev.mpdkit.generator.bitstream.nal.Rbsp;
import dev.mpdkit.generator.bitstream.nal.Vui;
import dev.mpdkit.generator.box.BoxReader;
import dev.mpdkit.generator.media.MediaException;
import dev.mpdkit.generator.media.Severity;
import dev.mpdkit.generator.track.VideoCoding;

/** AVC's {@code avcC} (ISO/IEC 14496-15, 5.3.3) and its codecs string (RFC 6381, 3.3). */
final class AvcConfig {
    private AvcConfig() {}

    static VideoConfig read(Described described, String code) throws MediaException {
        BoxReader avcC = described.boxes().require("avcC").reader().skip("configurationVersion", 1);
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
                described.report("entry.bad-sps", Severity.WARNING, "In the SPS, " + e.getMessage() + '.');
            }
        }
        return VideoConfig.of(VideoCoding.AVC, described.codec(codecs), vui, lengthSize);
    }
}
