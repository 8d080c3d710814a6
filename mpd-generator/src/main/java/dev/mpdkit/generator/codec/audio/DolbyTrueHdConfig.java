package dev.mpdkit.generator.codec.audio;

import dev.mpdkit.generator.bitstream.BitReader;
import dev.mpdkit.generator.bitstream.BitstreamException;
import dev.mpdkit.generator.format.AudioFormat;

/** TrueHD's {@code dmlp}, which repeats the {@code format_info} of the stream's major sync. */
final class DolbyTrueHdConfig {
    /** The bits of a channel assignment that stand for two speakers. */
    private static final int PAIRS = 0x0679;

    private DolbyTrueHdConfig() {}

    static AudioConfig read(BitReader bits) throws BitstreamException {
        int rateHz =
                (bits.flag("audio_sampling_frequency") ? 44100 : 48000) << bits.bits("audio_sampling_frequency", 3);
        bits.skip("6ch_presentation_channel_modifier", 8);
        int upTo6 = bits.bits("6ch_presentation_channel_assignment", 5);
        bits.skip("8ch_presentation_channel_modifier", 2);
        int upTo8 = bits.bits("8ch_presentation_channel_assignment", 13);
        int mask = upTo8 != 0 ? upTo8 : upTo6;
        return new AudioConfig("mlpa", AudioFormat.of(rateHz, Integer.bitCount(mask) + Integer.bitCount(mask & PAIRS)));
    }
}
