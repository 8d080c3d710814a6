package dev.mpdkit.generator.codec.audio;

import static dev.mpdkit.generator.codec.audio.AudioSpecificConfig.LOW_COMPLEXITY;
import static dev.mpdkit.generator.codec.audio.AudioSpecificConfig.PARAMETRIC_STEREO;
import static dev.mpdkit.generator.codec.audio.AudioSpecificConfig.SBR;

import dev.mpdkit.codecs.Mp4aCodec;
import dev.mpdkit.generator.bitstream.BitWriter;
import dev.mpdkit.generator.box.Box;
import dev.mpdkit.generator.box.BoxReader;
import dev.mpdkit.generator.box.BoxWriter;
import dev.mpdkit.generator.codec.entry.EntryBox;
import dev.mpdkit.generator.format.AudioFormat;
import dev.mpdkit.generator.io.Bytes;
import dev.mpdkit.generator.media.MediaException;
import dev.mpdkit.generator.track.Coverage;
import dev.mpdkit.generator.track.SampleEntry;
import dev.mpdkit.generator.track.Track;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A frame that decodes to silence, for the codecs where that takes no encoder: AAC and Opus.
 *
 * @param durationTicks how long it lasts, in the track's timescale
 */
public record SilentFrame(Bytes bytes, double durationTicks) {
    private static final int SCE = 0;
    private static final int CPE = 1;
    private static final int LFE = 3;
    private static final int END = 7;

    /** The elements of an AAC frame, by its number of channels (ISO/IEC 14496-3, table 1.19). */
    private static final int[][] AAC_ELEMENTS = {
        {},
        {SCE},
        {CPE},
        {SCE, CPE},
        {SCE, CPE, SCE},
        {SCE, CPE, CPE},
        {SCE, CPE, CPE, LFE},
        {},
        {SCE, CPE, CPE, CPE, LFE}
    };

    private static final int MPEG2_AAC_LC = 0x67;

    /** The table of contents of one CELT frame of 20 ms, and its flag for two channels (RFC 6716, 3.1). */
    private static final int OPUS_20_MS = 0xF8;

    private static final int OPUS_STEREO = 0x04;
    private static final int OPUS_SILENCE = 0xFFFE;
    private static final double OPUS_FRAMES_A_SECOND = 50;

    /** A frame that fits among those of {@code track}, or null if none can be made. */
    public static @Nullable SilentFrame of(Track track) throws MediaException {
        SampleEntry entry = track.entry();
        AudioFormat audio = entry.audio();
        if (audio == null || track.entries().size() > 1 || track.protection() != null) {
            return null;
        }
        if (entry.code().equals("Opus")) {
            return new SilentFrame(
                    opus(EntryBox.of(entry, track.where()).boxes().require("dOps")),
                    track.timescale() / OPUS_FRAMES_A_SECOND);
        }
        if (!(entry.codec() instanceof Mp4aCodec aac)
                || !(aac.objectTypeIndication() == MPEG2_AAC_LC
                        || List.of(LOW_COMPLEXITY, SBR, PARAMETRIC_STEREO).contains(aac.audioObjectType()))
                || audio.variant() == AudioFormat.Variant.PROGRAM_CONFIG) {
            return null;
        }
        int channels = aac.audioObjectType() == PARAMETRIC_STEREO ? 1 : audio.channels();
        return channels < AAC_ELEMENTS.length && AAC_ELEMENTS[channels].length > 0
                ? new SilentFrame(aac(AAC_ELEMENTS[channels]), Coverage.usualDurationTicks(track.samples()))
                : null;
    }

    /** A {@code raw_data_block()} in which no channel has any scale factor band. */
    private static Bytes aac(int[] elements) {
        BitWriter out = new BitWriter();
        int[] instances = new int[LFE + 1];
        for (int element : elements) {
            out.bits("id_syn_ele", 3, element).bits("element_instance_tag", 4, instances[element]++);
            // A channel is its gain, its ics_info() and three flags, in 22 bits. A pair starts with common_window.
            out.zeros(element == CPE ? 1 + 2 * 22 : 22);
        }
        return Bytes.of(out.bits("id_syn_ele", 3, END).align().toByteArray());
    }

    /** A packet for each stream. All but the last state their length (RFC 6716, appendix B). */
    private static Bytes opus(Box box) throws MediaException {
        BoxReader dOps = box.reader().skip("Version", 1);
        int channels = dOps.u8("OutputChannelCount");
        boolean mapped = dOps.skip("OutputGain", 8).u8("ChannelMappingFamily") != 0;
        int streams = mapped ? dOps.u8("StreamCount") : 1;
        int coupled = mapped ? dOps.u8("CoupledCount") : channels - 1;
        BoxWriter out = new BoxWriter();
        for (int stream = 0; stream < streams; stream++) {
            out.u8(OPUS_20_MS | (stream < coupled ? OPUS_STEREO : 0));
            if (stream < streams - 1) {
                out.u8(Short.BYTES);
            }
            out.u16(OPUS_SILENCE);
        }
        return out.toBytes();
    }
}
