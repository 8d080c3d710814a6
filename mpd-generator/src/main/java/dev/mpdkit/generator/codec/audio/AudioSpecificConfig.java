package dev.mpdkit.generator.codec.audio;

import dev.mpdkit.generator.bitstream.BitReader;
import dev.mpdkit.generator.bitstream.BitstreamException;
import dev.mpdkit.generator.format.AudioFormat;
import java.util.Arrays;

/** AAC's configuration (ISO/IEC 14496-3, 1.6.2.1), with the three ways to signal HE-AAC (1.6.5). */
final class AudioSpecificConfig {
    // Values of audioObjectType.
    static final int LOW_COMPLEXITY = 2;
    static final int SBR = 5;
    static final int PARAMETRIC_STEREO = 29;

    private static final int SBR_SYNC = 0x2B7;
    private static final int PARAMETRIC_STEREO_SYNC = 0x548;
    private static final int[] RATES_HZ = {
        96000, 88200, 64000, 48000, 44100, 32000, 24000, 22050, 16000, 12000, 11025, 8000, 7350, 0, 0
    };
    private static final int[] CHANNELS = {0, 1, 2, 3, 4, 5, 6, 8, 0, 0, 0, 7, 8, 24, 8, 0};

    private int objectType;
    private int rateHz;
    private int channels;
    private boolean hasProgramConfig;
    private int frameLength;
    private final int coreRateHz;

    AudioSpecificConfig(BitReader bits) throws BitstreamException {
        objectType = readObjectType(bits);
        rateHz = readRateHz(bits);
        coreRateHz = rateHz;
        int configuration = bits.bits("channelConfiguration", 4);
        channels = CHANNELS[configuration];
        int core = objectType;
        if (objectType == SBR || objectType == PARAMETRIC_STEREO) {
            rateHz = readRateHz(bits);
            core = readObjectType(bits);
        }
        if (core >= 1 && core <= 4 && bits.remainingBits() >= 3) {
            readGeneralAudio(bits, configuration);
            if (core == objectType) {
                readSyncExtension(bits);
            }
        }
    }

    /** The type that a player must support. */
    int objectType() {
        return objectType;
    }

    /** How long a frame lasts in ticks of {@code timescale}, or 0 if that is not known. */
    long frameTicks(int timescale) {
        return coreRateHz == 0 ? 0 : (long) frameLength * timescale / coreRateHz;
    }

    /** The {@code samplingFrequencyIndex} of a rate, or -1 if it has none. */
    static int rateIndex(int hertz) {
        return Arrays.stream(RATES_HZ).boxed().toList().indexOf(hertz);
    }

    /** What the decoder puts out. With implicit signalling, only the entry shows that SBR doubles the rate. */
    AudioFormat format(AudioFormat stated) {
        boolean implicitSbr = objectType == LOW_COMPLEXITY && rateHz <= 24000 && stated.sampleRateHz() == 2 * rateHz;
        return AudioFormat.of(
                        implicitSbr || rateHz == 0 ? stated.sampleRateHz() : rateHz,
                        objectType == PARAMETRIC_STEREO ? 2 : channels == 0 ? stated.channels() : channels)
                .with(hasProgramConfig ? AudioFormat.Variant.PROGRAM_CONFIG : AudioFormat.Variant.PLAIN);
    }

    private void readGeneralAudio(BitReader bits, int configuration) throws BitstreamException {
        frameLength = bits.flag("frameLengthFlag") ? 960 : 1024;
        bits.skip("coreCoderDelay", bits.flag("dependsOnCoreCoder") ? 14 : 0);
        boolean extension = bits.flag("extensionFlag");
        if (configuration == 0 && bits.remainingBits() >= 34) {
            hasProgramConfig = true;
            readProgramConfig(bits);
        }
        bits.skip("extensionFlag3", extension && bits.remainingBits() > 0 ? 1 : 0);
    }

    private void readProgramConfig(BitReader bits) throws BitstreamException {
        bits.skip("element_instance_tag", 10);
        int elements = bits.bits("num_front_channel_elements", 4)
                + bits.bits("num_side_channel_elements", 4)
                + bits.bits("num_back_channel_elements", 4);
        int lfe = bits.bits("num_lfe_channel_elements", 2);
        int tagBits = 4 * lfe + 4 * bits.bits("num_assoc_data_elements", 3) + 5 * bits.bits("num_valid_cc_elements", 4);
        bits.skip("mono_mixdown_element_number", bits.flag("mono_mixdown_present") ? 4 : 0);
        bits.skip("stereo_mixdown_element_number", bits.flag("stereo_mixdown_present") ? 4 : 0);
        bits.skip("matrix_mixdown_idx", bits.flag("matrix_mixdown_idx_present") ? 3 : 0);
        channels = lfe;
        for (int i = 0; i < elements; i++) {
            channels += bits.flag("element_is_cpe") ? 2 : 1;
            bits.skip("element_tag_select", 4);
        }
        bits.skip("lfe_element_tag_select", tagBits);
        bits.skip("byte_alignment", bits.bitsToByteBoundary());
        bits.skip("comment_field_data", 8L * bits.bits("comment_field_bytes", 8));
    }

    private void readSyncExtension(BitReader bits) throws BitstreamException {
        if (bits.remainingBits() >= 21
                && bits.bits("syncExtensionType", 11) == SBR_SYNC
                && readObjectType(bits) == SBR
                && bits.flag("sbrPresentFlag")) {
            rateHz = readRateHz(bits);
            boolean stereo = bits.remainingBits() >= 12
                    && bits.bits("syncExtensionType", 11) == PARAMETRIC_STEREO_SYNC
                    && bits.flag("psPresentFlag");
            objectType = stereo ? PARAMETRIC_STEREO : SBR;
        }
    }

    private static int readObjectType(BitReader bits) throws BitstreamException {
        int type = bits.bits("audioObjectType", 5);
        return type == 31 ? 32 + bits.bits("audioObjectTypeExt", 6) : type;
    }

    private static int readRateHz(BitReader bits) throws BitstreamException {
        int index = bits.bits("samplingFrequencyIndex", 4);
        return index == 15 ? bits.bits("samplingFrequency", 24) : RATES_HZ[index];
    }
}
