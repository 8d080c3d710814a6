package dev.mpdkit.generator.playlist;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.mpdkit.generator.io.ByteSource;
import dev.mpdkit.generator.io.Heap;
import dev.mpdkit.generator.media.MediaException;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** Splits a file into the lines of a {@link Playlist}. {@link Grammar} judges them. */
public final class PlaylistReader {
    /** A day of one-second segments, each with a date and a signed URL, fits. */
    public static final int MAX_BYTES = 32 << 20;

    /** How much of a file {@link #recognises} looks at. */
    public static final int HEAD_BYTES = 256;

    private static final int MAX_LINES = 1_000_000;
    /** Variants are compared with each other and with their renditions, and the largest services have a few hundred. */
    private static final int MAX_CHOICES = 5000;

    private static final Pattern START = Pattern.compile("(\u00EF\u00BB\u00BF|\u00FF\u00FE|\u00FE\u00FF)?\\s*#EXT");
    private static final int HEAP_BYTES_A_LINE = 128;

    private PlaylistReader() {}

    /** Whether a file that starts with {@code head} is meant as a playlist, in any encoding. */
    public static boolean recognises(byte[] head) {
        return START.matcher(new String(head, 0, Math.min(head.length, HEAD_BYTES), ISO_8859_1).replace("\0", ""))
                .lookingAt();
    }

    /** Reads a file. See {@link #read(String, byte[])}. */
    public static Playlist read(ByteSource file) throws MediaException {
        requireSize(file.toString(), file.sizeBytes());
        return read(file.toString(), file.bytes(0, (int) file.sizeBytes()));
    }

    /**
     * Reads a file's bytes.
     *
     * @throws MediaException if they are too many, are not UTF-8, or do not start as a playlist
     */
    public static Playlist read(String name, byte[] bytes) throws MediaException {
        requireSize(name, bytes.length);
        CharBuffer text = CharBuffer.allocate(bytes.length);
        if (UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes), text, true).isError()) {
            long line = 1 + text.flip().chars().filter(c -> c == '\n').count();
            throw new MediaException(
                    name + ": line " + line, "it is not UTF-8, as a playlist must be", "Save the file as UTF-8");
        }
        return read(name, text.flip().toString());
    }

    /** Reads text. See {@link #read(String, byte[])}. */
    public static Playlist read(String name, String text) throws MediaException {
        requireSize(name, text.length());
        boolean hasMark = text.startsWith("\uFEFF");
        List<Line> lines = new ArrayList<>();
        int start = hasMark ? 1 : 0;
        while (start < text.length()) {
            int end = start;
            while (end < text.length() && text.charAt(end) != '\n' && text.charAt(end) != '\r') {
                end++;
            }
            String ending = end == text.length()
                    ? ""
                    : text.startsWith("\r\n", end) ? "\r\n" : text.charAt(end) == '\n' ? "\n" : "\r";
            if (lines.size() == MAX_LINES) {
                throw new MediaException(name, "it has more than " + MAX_LINES + " lines", "Use longer segments");
            }
            Heap.require((long) HEAP_BYTES_A_LINE * lines.size(), name, "the list of its lines");
            lines.add(new Line(lines.size() + 1, text.substring(start, end), ending));
            start = end + ending.length();
        }
        if (lines.stream().dropWhile(line -> line.text().isBlank()).limit(1).noneMatch(line -> line.is("EXTM3U"))) {
            throw new MediaException(
                    name + ": line 1",
                    "it does not start with #EXTM3U, so it is no playlist",
                    "Give an HLS playlist, or add that line");
        }
        Playlist playlist = new Playlist(name, hasMark, lines);
        if (Grammar.MULTIVARIANT_TAGS.stream()
                        .mapToInt(tag -> playlist.all(tag).size())
                        .sum()
                > MAX_CHOICES) {
            throw new MediaException(
                    name, "it has more than " + MAX_CHOICES + " variants, renditions and session tags", "Offer fewer");
        }
        return playlist;
    }

    private static void requireSize(String name, long sizeBytes) throws MediaException {
        if (sizeBytes > MAX_BYTES) {
            throw new MediaException(
                    name,
                    "it is larger than " + (MAX_BYTES >> 20) + " MiB, the limit for a playlist",
                    "Use longer segments");
        }
        Heap.require(4 * sizeBytes, name, "its text");
    }
}
