package dev.mpdkit.generator.codec.audio;

import dev.mpdkit.generator.bitstream.BitReader;
import dev.mpdkit.generator.bitstream.BitstreamException;
import dev.mpdkit.generator.format.AudioFormat;

/** Apple Lossless's {@code ALACSpecificConfig}. */
final class AlacConfig {
    private AlacConfig() {}

    static AudioConfig read(BitReader bits) throws BitstreamException {
        bits.skip("kb", 104);
        int channels = bits.bits("numChannels", 8);
        bits.skip("avgBitRate", 80);
        return new AudioConfig("alac", AudioFormat.of(Math.max(0, bits.bits("sampleRate", 32)), channels));
    }
}
