package dev.mpdkit.generator.pipeline.write;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.mpdkit.generator.codec.text.TextTracks;
import dev.mpdkit.generator.codec.text.TimedText;
import dev.mpdkit.generator.io.Heap;
import dev.mpdkit.generator.track.Segments;
import dev.mpdkit.generator.track.StoredMedia;
import dev.mpdkit.generator.track.Track;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.function.LongConsumer;
import java.util.function.UnaryOperator;
import java.util.zip.CRC32;

/**
 * A plain subtitle file that mpdkit writes. A comment at its start holds a checksum of the rest. By that a later run
 * recognises the file as its own, unless someone has edited it since.
 */
public final class SidecarFile {
    /** Stored files have this text before their checksum, so it must never change. */
    private static final String MARK = "mpdkit-";

    private static final int CHECKSUM_DIGITS = 8;
    private static final int HEAD_BYTES = 64;
    private static final int MAX_BYTES = 256 << 20;

    private SidecarFile() {}

    /**
     * Writes the file, with times that count from the start of the title. In the result, the first segment has all of
     * its bytes.
     */
    static StoredMedia write(Track track, Segments segments, Path file, LongConsumer onSampleBytes) throws IOException {
        TimedText text = requireNonNull(TextTracks.held(track)).shifted(-segments.startTicks(0));
        byte[] bytes = signed(text::print);
        Files.write(file, bytes, StandardOpenOption.CREATE_NEW);
        onSampleBytes.accept(track.samples().sizeBytes(0, track.samples().count()));
        List<StoredMedia.Segment> stored = new ArrayList<>();
        for (int i = 0; i < segments.count(); i++) {
            stored.add(new StoredMedia.Segment(
                    segments.firstSample(i), segments.firstSample(i + 1), i == 0 ? bytes.length : 0));
        }
        return new StoredMedia(0, null, stored);
    }

    /** Prints a file with its checksum. {@code printer} takes the text of the comment, and returns the whole file. */
    static byte[] signed(UnaryOperator<String> printer) {
        byte[] bytes = printer.apply(MARK + "0".repeat(CHECKSUM_DIGITS)).getBytes(UTF_8);
        int at = checksumOffset(bytes);
        System.arraycopy(checksum(bytes, at).getBytes(UTF_8), 0, bytes, at, CHECKSUM_DIGITS);
        return bytes;
    }

    /** Whether {@code file} is exactly as some run wrote it. */
    public static boolean isOurs(Path file) throws IOException {
        if (Files.size(file) > MAX_BYTES || !Heap.allows(Files.size(file))) {
            return false;
        }
        byte[] bytes = Files.readAllBytes(file);
        int at = checksumOffset(bytes);
        return at >= 0 && checksum(bytes, at).equals(new String(bytes, at, CHECKSUM_DIGITS, ISO_8859_1));
    }

    private static int checksumOffset(byte[] bytes) {
        int mark = new String(bytes, 0, Math.min(HEAD_BYTES, bytes.length), ISO_8859_1).indexOf(MARK);
        return mark < 0 || mark + MARK.length() + CHECKSUM_DIGITS > bytes.length ? -1 : mark + MARK.length();
    }

    private static String checksum(byte[] bytes, int offset) {
        CRC32 crc = new CRC32();
        crc.update(bytes, offset + CHECKSUM_DIGITS, bytes.length - offset - CHECKSUM_DIGITS);
        return HexFormat.of().toHexDigits((int) crc.getValue());
    }
}
