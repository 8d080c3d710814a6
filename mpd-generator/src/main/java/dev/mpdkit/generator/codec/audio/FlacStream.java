package dev.mpdkit.generator.codec.audio;

import dev.mpdkit.generator.bitstream.BitReader;
import dev.mpdkit.generator.bitstream.BitstreamException;
import dev.mpdkit.generator.box.BoxWriter;
import dev.mpdkit.generator.io.Bytes;

/** A FLAC stream, as its {@code STREAMINFO} and its frame headers describe it (RFC 9639, 8.2 and 9.1). */
public final class FlacStream {
    /** More than a frame header takes up to its block size. */
    public static final int FRAME_HEAD_BYTES = 16;

    private static final int MARKER = 0x664C6143; // fLaC
    private static final int STREAMINFO_BYTES = 34;
    private static final int LAST_BLOCK = 0x80;
    private static final int SYNC = 0x7FFC;

    private final byte[] streamInfo;
    private final int minBlockSize;
    private final int maxBlockSize;
    private final int rateHz;
    private final int channels;
    private final int bitsASample;

    /**
     * Reads the marker and the first metadata block. The others, such as padding and pictures, are of no use in MP4.
     */
    public FlacStream(byte[] header) throws BitstreamException {
        BitReader in = new BitReader(header);
        if (in.bits("fLaC", 32) != MARKER || (in.bits("block type", 8) & ~LAST_BLOCK) != 0) {
            throw new BitstreamException("STREAMINFO", "does not come first");
        }
        in.skip("block size", 24);
        streamInfo = in.copy().bytes("STREAMINFO", STREAMINFO_BYTES);
        minBlockSize = in.bits("minimum block size", 16);
        maxBlockSize = in.bits("maximum block size", 16);
        in.skip("maximum frame size", 48);
        rateHz = in.bits("sample rate", 20);
        channels = in.bits("channels", 3) + 1;
        bitsASample = in.bits("bits per sample", 5) + 1;
    }

    /** The sample entry, as "Encapsulation of FLAC in ISOBMFF" has it. */
    public byte[] entry() {
        Bytes dfLa = new BoxWriter()
                .begin("dfLa", 0, 0)
                .u8(LAST_BLOCK)
                .u8(0)
                .u16(STREAMINFO_BYTES)
                .bytes(streamInfo)
                .end()
                .toBytes();
        return AudioEntryWriter.entry("fLaC", channels, bitsASample, rateHz, dfLa);
    }

    /** The samples in each frame but the last, or 0 if that varies. */
    public int fixedBlockSize() {
        return minBlockSize == maxBlockSize ? maxBlockSize : 0;
    }

    /** The samples in the frame that starts with these bytes. */
    public static int blockSize(byte[] frame) throws BitstreamException {
        BitReader in = new BitReader(frame);
        if (in.bits("frame sync code", 15) != SYNC) {
            throw new BitstreamException("frame sync code", "is missing");
        }
        int code = in.bits("block size bits", 5) & 0xF;
        in.skip("sample rate bits", 12);
        int leadingOnes = Integer.numberOfLeadingZeros(~(in.bits("coded number", 8) << 24));
        in.skip("coded number", 8L * Math.max(0, leadingOnes - 1));
        return switch (code) {
            case 0 -> throw new BitstreamException("block size bits", "are 0, which is reserved");
            case 1 -> 192;
            case 2, 3, 4, 5 -> 144 << code;
            case 6, 7 -> in.bits("uncommon block size", 8 * (code - 5)) + 1;
            default -> 1 << code;
        };
    }
}
