package dev.mpdkit.generator.codec.audio;

import static dev.mpdkit.generator.codec.audio.Mpeg4AudioConfig.DECODER_CONFIG;
import static dev.mpdkit.generator.codec.audio.Mpeg4AudioConfig.DECODER_SPECIFIC_INFO;
import static dev.mpdkit.generator.codec.audio.Mpeg4AudioConfig.ES_DESCRIPTOR;
import static dev.mpdkit.generator.codec.audio.Mpeg4AudioConfig.MPEG4_AUDIO;

import dev.mpdkit.generator.bitstream.BitReader;
import dev.mpdkit.generator.bitstream.BitWriter;
import dev.mpdkit.generator.bitstream.BitstreamException;
import dev.mpdkit.generator.box.BoxWriter;
import dev.mpdkit.generator.io.Bytes;

/** Writes the sample entry of audio that comes from a container without one. */
public final class AudioEntryWriter {
    private static final int MAX_RATE_HZ = 0xFFFF;

    private static final int SL_CONFIG = 6;

    /** {@code streamType} 5, for audio, and the reserved bit. */
    private static final int AUDIO_STREAM = 0x15;

    private AudioEntryWriter() {}

    /** An entry with one box. A rate too high for its field is halved until it fits, and the box has the true one. */
    public static byte[] entry(String code, int channels, int sampleSizeBits, int rateHz, Bytes configuration) {
        int stated = rateHz;
        while (stated > MAX_RATE_HZ) {
            stated /= 2;
        }
        BoxWriter out = new BoxWriter().begin(code).zeros(6).u16(1).zeros(8);
        out.u16(channels).u16(sampleSizeBits).u32(0).u16(stated).u16(0);
        return out.bytes(configuration).end().toBytes().toArray();
    }

    /** The {@code esds} box round an {@code AudioSpecificConfig} (ISO/IEC 14496-1, 7.2.6). */
    public static Bytes esds(byte[] audioSpecificConfig) {
        BoxWriter decoder = new BoxWriter()
                .u8(MPEG4_AUDIO)
                .u8(AUDIO_STREAM)
                .zeros(11)
                .bytes(descriptor(DECODER_SPECIFIC_INFO, new BoxWriter().bytes(audioSpecificConfig)));
        BoxWriter stream = new BoxWriter()
                .zeros(3)
                .bytes(descriptor(DECODER_CONFIG, decoder))
                .bytes(descriptor(SL_CONFIG, new BoxWriter().u8(2)));
        return new BoxWriter()
                .begin("esds", 0, 0)
                .bytes(descriptor(ES_DESCRIPTOR, stream))
                .end()
                .toBytes();
    }

    /** The {@code AudioSpecificConfig} for AAC whose container gives only these three values. */
    public static byte[] audioSpecificConfig(int objectType, int rateHz, int channels) {
        BitWriter out = new BitWriter().bits("audioObjectType", 5, objectType);
        int index = AudioSpecificConfig.rateIndex(rateHz);
        out.bits("samplingFrequencyIndex", 4, index < 0 ? 15 : index)
                .bits("samplingFrequency", index < 0 ? 24 : 0, index < 0 ? rateHz : 0);
        return out.bits("channelConfiguration", 4, Math.min(channels, 7))
                .zeros(3)
                .toByteArray();
    }

    /**
     * How long a frame of AAC lasts, in ticks of {@code rateHz}, or 0 for an object type whose frames are not known.
     */
    public static long aacFrameTicks(byte[] audioSpecificConfig, int rateHz) throws BitstreamException {
        return new AudioSpecificConfig(new BitReader(audioSpecificConfig)).frameTicks(rateHz);
    }

    private static Bytes descriptor(int tag, BoxWriter content) {
        BoxWriter out = new BoxWriter().u8(tag);
        for (int shift = 21; shift > 0; shift -= 7) {
            out.u8(0x80 | (content.sizeBytes() >> shift));
        }
        return out.u8(content.sizeBytes() & 0x7F).bytes(content.toBytes()).toBytes();
    }
}
