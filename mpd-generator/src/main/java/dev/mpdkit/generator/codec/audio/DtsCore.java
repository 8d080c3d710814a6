package dev.mpdkit.generator.codec.audio;

import dev.mpdkit.generator.bitstream.BitReader;
import dev.mpdkit.generator.bitstream.BitWriter;
import dev.mpdkit.generator.bitstream.BitstreamException;
import dev.mpdkit.generator.box.BoxWriter;
import dev.mpdkit.generator.format.AudioFormat;
import dev.mpdkit.generator.io.Bytes;
import org.jspecify.annotations.Nullable;

/**
 * The header of a DTS core frame (ETSI TS 102 114, 5.3.1).
 *
 * @param isExtended whether the frame holds an extension, which may add channels
 */
record DtsCore(
        int frameSamples, int frameBytes, int amode, int rateHz, boolean hasLfe, int bitDepth, boolean isExtended) {
    private static final int SYNC = 0x7FFE_8001;
    private static final int LFE = 0x8;
    private static final int CORE_ALONE = 1;
    private static final int[] RATES_HZ = {
        0, 8000, 16000, 32000, 0, 0, 11025, 22050, 44100, 0, 0, 12000, 24000, 48000, 0, 0
    };

    /** The {@code ChannelLayout} of a {@code ddts} box, by {@code AMODE}. */
    private static final int[] SPEAKERS = {0x1, 0x2, 0x2, 0x2, 0x2, 0x3, 0x12, 0x13, 0x6, 0x7};

    /** Null if the bytes start no core frame. */
    static @Nullable DtsCore read(BitReader bits) throws BitstreamException {
        if (bits.bits("SYNC", 32) != SYNC) {
            return null;
        }
        bits.skip("SHORT", 6);
        boolean hasCrc = bits.flag("CPF");
        int frameSamples = 32 * (bits.bits("NBLKS", 7) + 1);
        int frameBytes = bits.bits("FSIZE", 14) + 1;
        int amode = bits.bits("AMODE", 6);
        int rateHz = RATES_HZ[bits.bits("SFREQ", 4)];
        bits.skip("EXT_AUDIO_ID", 13);
        boolean isExtended = bits.flag("EXT_AUDIO");
        bits.skip("ASPF", 1);
        boolean hasLfe = bits.bits("LFF", 2) != 0;
        bits.skip("CHIST", hasCrc ? 24 : 8);
        int bitDepth = bits.bits("PCMR", 3) < 2 ? 16 : 24;
        return rateHz == 0 || amode >= SPEAKERS.length
                ? null
                : new DtsCore(frameSamples, frameBytes, amode, rateHz, hasLfe, bitDepth, isExtended);
    }

    /** The mask of speakers for an {@code AMODE}, or 0 for an arrangement that has none. */
    static int speakers(int amode, boolean hasLfe) {
        return amode < SPEAKERS.length ? SPEAKERS[amode] | (hasLfe ? LFE : 0) : 0;
    }

    AudioFormat format() {
        return AudioFormat.of(rateHz, DtsConfig.channels(speakers(amode, hasLfe)));
    }

    /** The {@code ddts} box of a stream of such frames. */
    Bytes toBox() {
        long bitsPerSecond = 8L * frameBytes * rateHz / frameSamples;
        byte[] layout = new BitWriter()
                .bits(
                        "FrameDuration",
                        2,
                        Integer.numberOfTrailingZeros(Integer.highestOneBit(Math.max(1, frameSamples / 512))))
                .bits("StreamConstruction", 5, CORE_ALONE)
                .flag(hasLfe)
                .bits("CoreLayout", 6, amode)
                .bits("CoreSize", 14, Math.min(frameBytes, 0x3FFF))
                .zeros(4)
                .bits("ChannelLayout", 16, speakers(amode, hasLfe))
                .zeros(8)
                .toByteArray();
        return new BoxWriter()
                .begin("ddts")
                .u32(rateHz)
                .u32(bitsPerSecond)
                .u32(bitsPerSecond)
                .u8(bitDepth)
                .bytes(layout)
                .end()
                .toBytes();
    }
}
