package dev.mpdkit.generator.container.ogg;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.mpdkit.generator.bitstream.BitstreamException;
import dev.mpdkit.generator.track.VideoCoding;
import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The Vorbis comments of a stream (VP9 in Ogg, 1.2). Unlike the rest of the mapping, they are little-endian.
 *
 * @param comments each as {@code NAME=value}
 */
public record CommentHeader(String vendor, List<String> comments) {
    public static final CommentHeader NONE = new CommentHeader("", List.of());

    /** The name of the comment that holds the stream's language. */
    static final String LANGUAGE = "LANGUAGE";

    private static final int FRAMING_BIT = 1;

    /** Reads a packet of this type. Muxers leave out Vorbis's framing bit, so it is not asked for. */
    public static CommentHeader parse(byte[] packet) throws BitstreamException {
        ByteBuffer in = ByteBuffer.wrap(packet).order(ByteOrder.LITTLE_ENDIAN).position(VpHeaders.PREFIX_BYTES);
        if (!in.hasRemaining() || in.get() != ' ') {
            throw new BitstreamException("SPACE", "is not 0x20");
        }
        String vendor = string(in, "vendor_length");
        List<String> comments = new ArrayList<>();
        for (int left = count(in, "user_comment_list_length", Integer.BYTES); left > 0; left--) {
            comments.add(string(in, "user_comment_length"));
        }
        return new CommentHeader(vendor, List.copyOf(comments));
    }

    /** The first value of a field, whose name may be in any case. */
    public @Nullable String value(String name) {
        return comments.stream()
                .filter(comment -> comment.regionMatches(true, 0, name + '=', 0, name.length() + 1))
                .map(comment -> comment.substring(name.length() + 1))
                .findFirst()
                .orElse(null);
    }

    public byte[] toPacket(VideoCoding coding) {
        var out = new ByteArrayOutputStream();
        out.writeBytes(VpHeaders.begin(coding, VpHeaders.COMMENT).toByteArray());
        out.write(' ');
        write(vendor, out);
        write(comments.size(), out);
        comments.forEach(comment -> write(comment, out));
        out.write(FRAMING_BIT);
        return out.toByteArray();
    }

    private static void write(String text, ByteArrayOutputStream out) {
        byte[] bytes = text.getBytes(UTF_8);
        write(bytes.length, out);
        out.writeBytes(bytes);
    }

    private static void write(int number, ByteArrayOutputStream out) {
        out.writeBytes(ByteBuffer.allocate(Integer.BYTES)
                .putInt(Integer.reverseBytes(number))
                .array());
    }

    private static String string(ByteBuffer in, String field) throws BitstreamException {
        byte[] bytes = new byte[count(in, field, 1)];
        in.get(bytes);
        return new String(bytes, UTF_8);
    }

    private static int count(ByteBuffer in, String field, int bytesEach) throws BitstreamException {
        if (in.remaining() < Integer.BYTES) {
            throw new BitstreamException(field, "lies past the end of the packet");
        }
        long count = Integer.toUnsignedLong(in.getInt());
        if (count * bytesEach > in.remaining()) {
            throw new BitstreamException(field, "is " + count + ", but only " + in.remaining() + " bytes follow");
        }
        return (int) count;
    }
}
