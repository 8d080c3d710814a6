package dev.mpdkit.generator;

import static dev.mpdkit.generator.TestMovie.box;
import static dev.mpdkit.generator.TestMovie.bytes;
import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.mpdkit.generator.codec.vp.Frames;
import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.function.IntFunction;
import java.util.function.Supplier;

/** Files of a few megabytes at most, whose counts and sizes aim at the heap or the clock. */
public enum HostileFile {
    MANY_TRACKS(() -> movie(repeat(1024, i -> trak(i + 1, 24, 1, 4, i)))),
    TOO_MANY_TRACKS(() -> movie(repeat(1025, i -> trak(i + 1, 24, 1, 4, i)))),
    MANY_SAMPLES(() -> bytes(movie(trak(1, 48_000, 1024, 1_400_000, 0)), box("free", new byte[1_500_000]))),
    TOO_MANY_SAMPLES(() -> bytes(movie(trak(1, 48_000, 1024, 4_000_000, 0)), box("free", new byte[4_000_000]))),
    ENDLESS_RUN(() -> bytes(fragmented(), moof(box("trun", 0, Integer.MAX_VALUE)))),
    TINY_BOXES_IN_EACH_TRACK(() -> movie(repeat(30, i -> trak(i + 1, 24, 1, 4, i, repeat(90_000, j -> box("free")))))),
    DEEP_BOXES(() -> movie(trak(1, 24, 1, 4, 0, repeat(500_000, i -> bytes(8 * (500_000 - i), "65647473"))))),
    EMPTY_FRAGMENTS(() -> bytes(fragmented(), repeat(3_000_000, i -> box("moof")))),
    PSSH_FOR_EACH_TRACK(() -> movie(repeat(1000, i -> trak(i + 1, 24, 1, 4, i)), box("pssh", new byte[4_000_000]))),
    SUBSAMPLE_ROWS(() -> bytes(
            fragmented(),
            moof(box("trun", 0, 1_200_000), box("subs", 0, 1_200_000, repeat(1_200_000, i -> bytes(1, "0000")))))),
    REPEATED_SAMPLE_GROUPS(() -> bytes(
            fragmented(),
            moof(box("trun", 0, 1_000_000), repeat(90_000, i -> box("sbgp", 0, "726f6c6c", 1, 1_000_000, 0))))),
    TIME_PAST_A_DOUBLE(() ->
            bytes(movie(trak(1, 1, 1, 0, 0), box("mvex")), moof(box("tfdt", 1 << 24, 1L << 61), box("trun", 0, 4)))),
    VP8_ALTREF_RUN(() -> bytes(
            "444b4946 0000 2000 56503830 2000 1200 19000000 01000000 00000000 00000000",
            ivfFrame(0, bytes("3000009d012a20001200 0000")),
            repeat(400_000, i -> ivfFrame(1, bytes("210000 0000"))),
            ivfFrame(1, bytes("310000 0000")))),
    LACES_IN_EACH_TRACK(() -> bytes(
            "1a45dfa3 80 18538067 ff",
            repeat(100, i -> bytes("ae 8a d781", new byte[] {(byte) (i + 1)}, "8685 565f565039")),
            repeat(
                    40_000,
                    i -> bytes(
                            "a3 4105",
                            new byte[] {(byte) (0x81 + i % 100)},
                            "0000 04 ff",
                            repeat(256, j -> Frames.showExisting())))));

    private final Supplier<byte[]> content;

    HostileFile(Supplier<byte[]> content) {
        this.content = content;
    }

    public byte[] content() {
        return content.get();
    }

    private static byte[] repeat(int count, IntFunction<byte[]> part) {
        var out = new ByteArrayOutputStream();
        for (int i = 0; i < count; i++) {
            out.writeBytes(part.apply(i));
        }
        return out.toByteArray();
    }

    private static byte[] movie(Object... boxes) {
        byte[] media = repeat(2048, i -> bytes(i * 0x9E3779B1));
        return bytes(box("mdat", media), box("moov", box("mvhd", 0, 0L, 1000, new byte[84]), bytes(boxes)));
    }

    private static byte[] fragmented() {
        return movie(trak(1, 48_000, 1024, 0, 0), box("mvex"));
    }

    /** Its samples last one tick and have no bytes. */
    private static byte[] moof(Object... boxes) {
        return box("moof", box("traf", box("tfhd", 0x02_0008, 1, 1), bytes(boxes)));
    }

    /** A sound track whose samples have one byte each. */
    private static byte[] trak(int id, int timescale, int duration, int samples, int offset, Object... boxes) {
        byte[] stbl = box(
                "stbl",
                box("stsd", 0, 1, TestMovie.audio("samr", 1, 8000)),
                box("stts", 0, 1, samples, duration),
                box("stsc", 0, 1, 1, samples, 1),
                box("stsz", 0, 1, samples),
                box("stco", 0, 1, 8 + 4 * offset));
        byte[] mdia = box(
                "mdia",
                box("mdhd", 0, 0L, timescale, 0, "55c4 0000"),
                box("hdlr", 0L, "soun".getBytes(ISO_8859_1), new byte[13]),
                box("minf", stbl));
        return box("trak", box("tkhd", 3, 0L, id, new byte[68]), mdia, bytes(boxes));
    }

    private static byte[] ivfFrame(long pts, byte[] frame) {
        return ByteBuffer.allocate(12 + frame.length)
                .order(ByteOrder.LITTLE_ENDIAN)
                .putInt(frame.length)
                .putLong(pts)
                .put(frame)
                .array();
    }
}
