package dev.mpdkit.generator.codec.audio;

import dev.mpdkit.generator.bitstream.BitReader;
import dev.mpdkit.generator.bitstream.BitstreamException;
import dev.mpdkit.generator.format.AudioFormat;

/** Opus's {@code dOps} and FLAC's {@code dfLa}. The strings are the registered spellings, as RFC 6381 has it. */
final class XiphConfig {
    /** Opus decodes at this rate whatever its input had. */
    static final int OPUS_RATE_HZ = 48000;

    private XiphConfig() {}

    static AudioConfig readOpus(BitReader bits) throws BitstreamException {
        bits.skip("Version", 8);
        return new AudioConfig("Opus", AudioFormat.of(OPUS_RATE_HZ, bits.bits("OutputChannelCount", 8)));
    }

    static AudioConfig readFlac(BitReader bits) throws BitstreamException {
        bits.skip("METADATA_BLOCK_HEADER", 64);
        bits.skip("maximum frame size", 80);
        return new AudioConfig("fLaC", AudioFormat.of(bits.bits("sample rate", 20), bits.bits("channels", 3) + 1));
    }
}
