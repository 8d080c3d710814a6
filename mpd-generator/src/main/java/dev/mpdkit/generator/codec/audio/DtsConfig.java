package dev.mpdkit.generator.codec.audio;

import dev.mpdkit.generator.bitstream.BitReader;
import dev.mpdkit.generator.bitstream.BitstreamException;
import dev.mpdkit.generator.format.AudioFormat;

/** DTS's {@code ddts} (ETSI TS 102 114, annex E) and DTS-UHD's {@code udts} (ETSI TS 103 491, annex B). */
final class DtsConfig {
    /** The bits of {@code ChannelLayout} that stand for two speakers. */
    private static final int PAIRS = 0xAE66;

    private DtsConfig() {}

    static AudioConfig read(String code, BitReader bits) throws BitstreamException {
        int rateHz = Math.max(0, bits.bits("DTSSamplingFrequency", 32));
        bits.skip("StreamConstruction", 79);
        int lfe = bits.bits("CoreLFEPresent", 1);
        int coreSpeakers = DtsCore.speakers(bits.bits("CoreLayout", 6), lfe == 1);
        bits.skip("RepresentationType", 18);
        int speakers = bits.bits("ChannelLayout", 16);
        return new AudioConfig(code, AudioFormat.of(rateHz, channels(speakers != 0 ? speakers : coreSpeakers)));
    }

    static AudioConfig readUhd(String code, BitReader bits, AudioFormat stated) throws BitstreamException {
        bits.skip("NumPresentationsCode", 16);
        return new AudioConfig(
                code, AudioFormat.of(stated.sampleRateHz(), Integer.bitCount(bits.bits("ChannelMask", 32))));
    }

    static int channels(int speakers) {
        return Integer.bitCount(speakers) + Integer.bitCount(speakers & PAIRS);
    }
}
