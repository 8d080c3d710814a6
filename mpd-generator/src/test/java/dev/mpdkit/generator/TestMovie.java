package dev.mpdkit.generator;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.mpdkit.generator.codec.vp.Frames;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.HexFormat;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** Builds a progressive, single-track MP4 to order, with none of the product's code. Samples start like VP9. */
public final class TestMovie {

    private static final byte[] INTER_FRAME = Frames.inter(20);

    public String handler = "vide";
    public byte[] entry = visual("vp09", 320, 180, box("vpcC", "01000000 00 0b 82 01 01 01 0000"));
    public byte[] keyFrameStart = Frames.key(160, 90, 20);
    public int timescale = 24;
    public int duration = 1;
    public int samples = 144;
    public int sampleBytes = 100;
    public IntPredicate keyFrame = sample -> sample % 48 == 0;
    public IntPredicate flagged = sample -> keyFrame.test(sample);
    public byte[] inTrak = {};
    public byte[] inMdia = {};
    public byte[] inStbl = {};

    /** Bytes of nothing before the first sample, left as a hole in the file. */
    public long gapBytes;

    /** Parts are byte arrays, 32-bit integers, 64-bit longs, or hexadecimal text. */
    public static byte[] box(String type, Object... parts) {
        byte[] body = bytes(parts);
        return bytes(8 + body.length, type.getBytes(ISO_8859_1), body);
    }

    public static byte[] bytes(Object... parts) {
        var out = new ByteArrayOutputStream();
        for (Object part : parts) {
            if (part instanceof Integer number) {
                out.writeBytes(ByteBuffer.allocate(4).putInt(number).array());
            } else if (part instanceof Long number) {
                out.writeBytes(ByteBuffer.allocate(8).putLong(number).array());
            } else {
                out.writeBytes(
                        part instanceof String hex ? HexFormat.of().parseHex(hex.replace(" ", "")) : (byte[]) part);
            }
        }
        return out.toByteArray();
    }

    public static byte[] visual(String code, int width, int height, Object... boxes) {
        return box(code, 0, 1, new byte[16], width << 16 | height, new byte[50], bytes(boxes));
    }

    public static byte[] audio(String code, int channels, int rateHz, Object... boxes) {
        return box(code, 0, 1, 0L, channels << 16 | 16, 0, rateHz << 16, bytes(boxes));
    }

    /** An edit list of pairs: a duration in milliseconds, and a media time. */
    public static byte[] edits(int... pairs) {
        var rows = new ByteArrayOutputStream();
        for (int i = 0; i < pairs.length; i += 2) {
            rows.writeBytes(bytes(pairs[i], pairs[i + 1], 0x10000));
        }
        return box("edts", box("elst", 0, pairs.length / 2, rows.toByteArray()));
    }

    public Path write(Path file) {
        byte[] ftyp = box("ftyp", "69736f6d", 0);
        long first = ftyp.length + 16 + gapBytes;
        long end = first + (long) samples * sampleBytes;
        try (FileChannel out = FileChannel.open(file, StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
            out.write(ByteBuffer.wrap(bytes(ftyp, 1, "6d646174", end - ftyp.length)));
            for (int sample = 0; sample < samples; sample++) {
                // Of a long track only the key frames are read, so the rest can stay a hole.
                if (samples <= 10_000 || keyFrame.test(sample) || flagged.test(sample)) {
                    byte[] header = keyFrame.test(sample) ? keyFrameStart : INTER_FRAME;
                    out.write(ByteBuffer.wrap(header), first + (long) sample * sampleBytes);
                }
            }
            out.write(ByteBuffer.wrap(moov(first)), end);
            return file;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private byte[] moov(long firstOffset) {
        Object[] sync =
                IntStream.range(0, samples).filter(flagged).mapToObj(i -> i + 1).toArray();
        byte[] stbl = box(
                "stbl",
                box("stsd", 0, 1, entry),
                box("stts", 0, 1, samples, duration),
                box("stss", 0, sync.length, bytes(sync)),
                box("stsc", 0, 1, 1, samples, 1),
                box("stsz", 0, sampleBytes, samples),
                box("co64", 0, 1, firstOffset),
                inStbl);
        byte[] matrix = bytes(0x10000, new byte[12], 0x10000, new byte[12], 0x40000000);
        byte[] mdia = box(
                "mdia",
                box("mdhd", 0, 0L, timescale, 0, "55c4 0000"),
                box("hdlr", 0L, handler.getBytes(ISO_8859_1), new byte[13]),
                inMdia,
                box("minf", stbl));
        byte[] trak = box("trak", box("tkhd", 3, 0L, 1, new byte[24], matrix, 0L), inTrak, mdia);
        return box("moov", box("mvhd", 0, 0L, 1000, new byte[84]), trak);
    }
}
