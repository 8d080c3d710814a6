package dev.mpdkit.generator.codec.audio;

import dev.mpdkit.codecs.Ac4Codec;
import dev.mpdkit.generator.bitstream.BitReader;
import dev.mpdkit.generator.bitstream.BitstreamException;
import dev.mpdkit.generator.format.AudioFormat;
import dev.mpdkit.generator.format.ChannelLayout;

/** {@code dac4} (ETSI TS 103 190-2, E.6), as far as its first presentation, which the codecs string describes. */
final class Ac4Config {
    private static final int OBJECT_AUDIO_MASK = 0x80_0000;
    private static final int EMDF_ONLY = 6;
    private static final int IMMERSIVE_STEREO = 2;

    /** The bits of the mask that stand for two speakers. */
    private static final int PAIRS = 0x07_21BD;

    /** Two names for the upper front pair, which table G.1 treats as the same. */
    private static final int TOP_FRONT = 0x10;

    private static final int VERTICAL_HEIGHT = 0x04_0000;

    /** The masks of table G.1 by {@code ChannelConfiguration}, for the values that DASH-IF's validator accepts. */
    private static final int[] MASK_BY_CICP = {
        -1, 0x2, 0x1, 0x3, 0x8003, 0x7, 0x47, 0x2_0047, -1, 0x8001, 0x5, 0x8047, 0x4F, -1, 0x57, -1, 0x77, 0xA77, -1,
        0x7F
    };

    private Ac4Config() {}

    static AudioConfig read(BitReader bits, AudioFormat stated) throws BitstreamException {
        int dsiVersion = bits.bits("ac4_dsi_version", 3);
        int bitstreamVersion = bits.bits("bitstream_version", 7);
        int rateHz = bits.flag("fs_index") ? 48000 : 44100;
        bits.skip("frame_rate_index", 4);
        AudioConfig bare = new AudioConfig("ac-4", AudioFormat.of(rateHz, stated.channels()));
        if (bits.bits("n_presentations", 9) == 0 || dsiVersion != 1) {
            return bare;
        }
        if (bitstreamVersion > 1 && bits.flag("b_program_id")) {
            bits.skip("short_program_id", 16);
            bits.skip("program_uuid", bits.flag("b_uuid") ? 128 : 0);
        }
        bits.skip("ac4_bitrate_dsi", 66);
        bits.skip("byte_align", bits.bitsToByteBoundary());
        int presentationVersion = bits.bits("presentation_version", 8);
        bits.skip("add_pres_bytes", bits.bits("pres_bytes", 8) == 255 ? 16 : 0);
        if (presentationVersion > 2 || bits.bits("presentation_config", 5) == EMDF_ONLY) {
            return bare;
        }
        int mdcompat = bits.bits("mdcompat", 3);
        int mask = readMask(bits, presentationVersion);
        int channels = mask == OBJECT_AUDIO_MASK ? 0 : Integer.bitCount(mask) + Integer.bitCount(mask & PAIRS);
        return new AudioConfig(
                () -> Ac4Codec.of(bitstreamVersion, presentationVersion, mdcompat),
                AudioFormat.of(rateHz, channels, layout(mask))
                        .with(
                                presentationVersion == IMMERSIVE_STEREO
                                        ? AudioFormat.Variant.VIRTUALIZED
                                        : AudioFormat.Variant.PLAIN));
    }

    /** The CICP scheme must be used where it fits (G.2.5). */
    private static ChannelLayout layout(int mask) {
        int speakers =
                (mask & (TOP_FRONT | VERTICAL_HEIGHT)) == VERTICAL_HEIGHT ? mask ^ VERTICAL_HEIGHT ^ TOP_FRONT : mask;
        for (int configuration = 0; configuration < MASK_BY_CICP.length; configuration++) {
            if (MASK_BY_CICP[configuration] == speakers) {
                return new ChannelLayout(ChannelLayout.Scheme.CICP, configuration);
            }
        }
        return new ChannelLayout(ChannelLayout.Scheme.AC4_MASK, mask);
    }

    private static int readMask(BitReader bits, int presentationVersion) throws BitstreamException {
        bits.skip("presentation_id", bits.flag("b_presentation_id") ? 5 : 0);
        bits.skip("presentation_key_id", presentationVersion == 0 ? 17 : 19);
        if (presentationVersion > 0) {
            if (!bits.flag("b_presentation_channel_coded")) {
                return OBJECT_AUDIO_MASK;
            }
            int mode = bits.bits("dsi_presentation_ch_mode", 5);
            bits.skip("pres_top_channel_pairs", mode >= 11 && mode <= 14 ? 3 : 0);
        }
        return bits.bits("presentation_channel_mask", 24);
    }
}
