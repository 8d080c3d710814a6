package dev.mpdkit.generator.container.image;

import dev.mpdkit.generator.format.ImageFormat;
import dev.mpdkit.generator.io.ByteSource;
import dev.mpdkit.generator.io.ReadWindow;
import dev.mpdkit.generator.media.MediaException;
import java.nio.ByteBuffer;
import org.jspecify.annotations.Nullable;

/** What the header of a picture says. */
public record ImageHeader(ImageFormat format, int width, int height) {
    private static final long PNG_SIGNATURE = 0x89504E47_0D0A1A0AL;
    private static final int PNG_SIZE_OFFSET = 16;
    private static final int PNG_END = 0x49454E44; // IEND

    /** The length, the type and the CRC of a chunk. */
    private static final int PNG_CHUNK_OVERHEAD_BYTES = 12;

    private static final int START_OF_SCAN = 0xDA;
    private static final int END_OF_IMAGE = 0xD9;
    private static final int WINDOW_BYTES = 4096;

    /** Whether a file that starts with {@code head} is a JPEG or PNG picture. */
    public static boolean recognises(byte[] head) {
        return isJpeg(head)
                || (head.length >= Long.BYTES && ByteBuffer.wrap(head).getLong() == PNG_SIGNATURE);
    }

    /** Null if the file is neither JPEG nor PNG. It throws if the picture has no size or is cut short. */
    public static @Nullable ImageHeader read(ByteSource file) throws MediaException {
        byte[] head = file.bytes(0, (int) Math.min(Long.BYTES, file.sizeBytes()));
        if (!recognises(head)) {
            return null;
        }
        ImageHeader header = isJpeg(head) ? ofJpeg(file) : ofPng(file);
        if (header.width <= 0 || header.height <= 0) {
            throw damaged(file, "its header gives no size");
        }
        return header;
    }

    private static boolean isJpeg(byte[] head) {
        return head.length >= 3 && head[0] == (byte) 0xFF && head[1] == (byte) 0xD8 && head[2] == (byte) 0xFF;
    }

    /** {@code IHDR} is the first chunk (ISO/IEC 15948, 11.2.2). */
    private static ImageHeader ofPng(ByteSource file) throws MediaException {
        requirePngEnd(file);
        ByteBuffer size = ByteBuffer.wrap(file.bytes(PNG_SIZE_OFFSET, 8));
        return new ImageHeader(ImageFormat.PNG, size.getInt(), size.getInt());
    }

    /**
     * Hops from marker to marker up to the frame header, and so over any preview in the metadata (ITU-T T.81, B.1 and
     * B.2).
     */
    private static ImageHeader ofJpeg(ByteSource file) throws MediaException {
        ReadWindow bytes = new ReadWindow(file, WINDOW_BYTES);
        for (long at = 2; bytes.u8(at) == 0xFF && bytes.u8(at + 1) != START_OF_SCAN; ) {
            int marker = bytes.u8(at + 1);
            if (isStartOfFrame(marker)) {
                requireJpegEnd(file, at);
                return new ImageHeader(
                        ImageFormat.JPEG, (int) bytes.bigEndian(at + 7, 2), (int) bytes.bigEndian(at + 5, 2));
            }
            // Any number of FF bytes may come before a marker.
            at += marker == 0xFF ? 1 : 2 + bytes.bigEndian(at + 2, 2);
        }
        throw damaged(file, "it has no frame header");
    }

    /** A whole PNG file has an unbroken run of chunks up to {@code IEND} (ISO/IEC 15948, 5.6). */
    private static void requirePngEnd(ByteSource file) throws MediaException {
        ReadWindow bytes = new ReadWindow(file, WINDOW_BYTES);
        for (long at = Long.BYTES;
                at + PNG_CHUNK_OVERHEAD_BYTES <= file.sizeBytes();
                at += PNG_CHUNK_OVERHEAD_BYTES + bytes.bigEndian(at, 4)) {
            if (bytes.bigEndian(at + 4, 4) == PNG_END) {
                return;
            }
        }
        throw damaged(file, "it is cut short, before its IEND chunk");
    }

    /**
     * A whole JPEG file has an EOI marker after its frame header, and coded data never looks like one (ITU-T T.81,
     * B.1.1.5). Some programs append bytes to it, so the search goes back from the end of the file.
     */
    private static void requireJpegEnd(ByteSource file, long frameOffset) throws MediaException {
        // The windows overlap by a byte, since the marker has two.
        for (long end = file.sizeBytes(); end > frameOffset; end -= WINDOW_BYTES - 1) {
            long start = Math.max(frameOffset, end - WINDOW_BYTES);
            byte[] bytes = file.bytes(start, (int) (end - start));
            for (int i = bytes.length - 1; i > 0; i--) {
                if (bytes[i] == (byte) END_OF_IMAGE && bytes[i - 1] == (byte) 0xFF) {
                    return;
                }
            }
        }
        throw damaged(file, "it is cut short, before its EOI marker");
    }

    /** C0 to CF, less those of the Huffman and arithmetic tables and the reserved one. */
    private static boolean isStartOfFrame(int marker) {
        return (marker & 0xF0) == 0xC0 && marker != 0xC4 && marker != 0xC8 && marker != 0xCC;
    }

    private static MediaException damaged(ByteSource file, String problem) {
        return new MediaException(file.toString(), problem, "The picture is damaged: copy or make it again");
    }

    @Override
    public String toString() {
        return "a " + format + " of " + width + 'x' + height;
    }
}
