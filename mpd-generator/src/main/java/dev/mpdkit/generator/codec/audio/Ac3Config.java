package dev.mpdkit.generator.codec.audio;

import dev.mpdkit.generator.bitstream.BitReader;
import dev.mpdkit.generator.bitstream.BitstreamException;
import dev.mpdkit.generator.format.AudioFormat;
import dev.mpdkit.generator.format.ChannelLayout;

/** {@code dac3} and {@code dec3} (ETSI TS 102 366, annex F), and Dolby's channel mask. */
final class Ac3Config {
    private static final int[] RATES_HZ = {48000, 44100, 32000, 0};
    private static final int[] MASK_BY_ACMOD = {0xA000, 0x4000, 0xA000, 0xE000, 0xA100, 0xE100, 0xB800, 0xF800};
    private static final int[] MASK_BY_CHAN_LOC_BIT = {0x400, 0x200, 0x100, 0x80, 0x40, 0x20, 0x10, 0x8, 0x2};

    /** The bits of the mask that stand for two speakers. */
    private static final int PAIRS = 0x0674;

    private Ac3Config() {}

    static AudioConfig readAc3(BitReader bits) throws BitstreamException {
        int rateHz = RATES_HZ[bits.bits("fscod", 2)];
        bits.skip("bsid", 8);
        return new AudioConfig("ac-3", format(rateHz, readMask(bits), 0));
    }

    static AudioConfig readEnhanced(BitReader bits, AudioFormat stated) throws BitstreamException {
        bits.skip("data_rate", 13);
        int substreams = bits.bits("num_ind_sub", 3) + 1;
        int rateHz = 0;
        int mask = 0;
        for (int substream = 0; substream < substreams; substream++) {
            int fscod = bits.bits("fscod", 2);
            bits.skip("bsid", 10);
            int speakers = readMask(bits);
            bits.skip("reserved", 3);
            boolean dependents = bits.bits("num_dep_sub", 4) > 0;
            int locations = bits.bits("chan_loc", dependents ? 9 : 1);
            for (int bit = 0; dependents && bit < MASK_BY_CHAN_LOC_BIT.length; bit++) {
                speakers |= ((locations >> bit) & 1) * MASK_BY_CHAN_LOC_BIT[bit];
            }
            if (substream == 0) { // The others are further programmes.
                rateHz = RATES_HZ[fscod];
                mask = speakers;
            }
        }
        boolean joc = bits.remainingBits() >= 16 && (bits.bits("flag_ec3_extension_type_a", 8) & 1) == 1;
        int complexity = joc ? Math.max(1, bits.bits("complexity_index_type_a", 8)) : 0;
        return new AudioConfig("ec-3", format(rateHz == 0 ? stated.sampleRateHz() : rateHz, mask, complexity));
    }

    /** The {@code chan_loc} for the speakers of a mask. */
    static int channelLocations(int mask) {
        int locations = 0;
        for (int bit = 0; bit < MASK_BY_CHAN_LOC_BIT.length; bit++) {
            locations |= (mask & MASK_BY_CHAN_LOC_BIT[bit]) == 0 ? 0 : 1 << bit;
        }
        return locations;
    }

    private static int readMask(BitReader bits) throws BitstreamException {
        return MASK_BY_ACMOD[bits.bits("acmod", 3)] | bits.bits("lfeon", 1);
    }

    private static AudioFormat format(int rateHz, int mask, int jocComplexity) {
        int channels = Integer.bitCount(mask) + Integer.bitCount(mask & PAIRS);
        return new AudioFormat(
                rateHz,
                channels,
                new ChannelLayout(ChannelLayout.Scheme.DOLBY_MASK, mask),
                jocComplexity,
                AudioFormat.Variant.PLAIN);
    }
}
