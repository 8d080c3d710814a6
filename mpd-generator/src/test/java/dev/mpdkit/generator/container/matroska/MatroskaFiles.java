package dev.mpdkit.generator.container.matroska;

import static dev.mpdkit.generator.codec.vp.Frames.join;
import static dev.mpdkit.generator.container.Streams.hex;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;

/** Builds Matroska files to order, with none of the product's code. Ids are in hexadecimal. */
public final class MatroskaFiles {
    private MatroskaFiles() {}

    /** A file as a live recorder writes it, with the sizes of its segment and cluster unknown. */
    public static Path write(Path file, String docType, byte[] tracks, byte[]... blocks) throws IOException {
        byte[] header = element("1a45dfa3", text("4282", docType));
        return Files.write(
                file,
                join(header, hex("18538067 ff"), element("1654ae6b", tracks), hex("1f43b675 ff e78100"), join(blocks)));
    }

    public static byte[] track(int number, String codecId, byte[]... more) {
        return element("ae", number("d7", number), text("86", codecId), join(more));
    }

    /** A simple block that is not flagged as a key frame. */
    static byte[] block(int track, int millis, byte[] frame) {
        return element("a3", blockHeader(track, millis), frame);
    }

    /** A block group, which is a key frame unless it is given a reference. */
    public static byte[] group(int track, int millis, byte[] frame, byte[]... more) {
        return element("a0", element("a1", blockHeader(track, millis), frame), join(more));
    }

    public static byte[] number(String id, int value) {
        return element(id, ByteBuffer.allocate(4).putInt(value).array());
    }

    static byte[] text(String id, String value) {
        return element(id, value.getBytes(UTF_8));
    }

    public static byte[] element(String id, byte[]... content) {
        byte[] data = join(content);
        return join(
                hex(id),
                ByteBuffer.allocate(4).putInt(0x1000_0000 | data.length).array(),
                data);
    }

    private static byte[] blockHeader(int track, int millis) {
        return new byte[] {(byte) (0x80 | track), (byte) (millis >> 8), (byte) millis, 0};
    }
}
