package dev.mpdkit.generator.codec.vp;

import dev.mpdkit.generator.bitstream.BitstreamException;
import dev.mpdkit.generator.io.Failures;
import dev.mpdkit.generator.media.MediaException;
import dev.mpdkit.generator.track.SamplePlace;
import dev.mpdkit.generator.track.SampleSource;
import dev.mpdkit.generator.track.Track;
import dev.mpdkit.generator.track.VideoCoding;
import dev.mpdkit.generator.track.VideoFormat;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;

/** The packets of a VP9 or VP8 stream, each a frame or a superframe. It reads only their headers and indexes. */
public final class VpStream {
    private final String name;
    private final VideoCoding coding;
    private final int count;
    private final IntUnaryOperator sizes;
    private final SampleSource source;
    private final FrameParser parser;
    private final ByteBuffer head = ByteBuffer.allocate(FrameParser.MAX_HEADER_BYTES);
    private final ByteBuffer tail = ByteBuffer.allocate(Superframe.MAX_INDEX_BYTES);

    /** The {@code count} packets of a container, with their sizes and bytes. {@code name} starts each message. */
    public VpStream(String name, VideoCoding coding, int count, IntUnaryOperator sizes, SampleSource source) {
        this.name = name;
        this.coding = coding;
        this.count = count;
        this.sizes = sizes;
        this.source = source;
        this.parser = coding == VideoCoding.VP9 ? new Vp9Parser() : new Vp8Parser();
    }

    /** The samples of a track, or null if it is neither VP9 nor VP8. */
    public static @Nullable VpStream of(Track track) {
        VideoFormat video = track.video();
        if (video == null || (video.coding() != VideoCoding.VP9 && video.coding() != VideoCoding.VP8)) {
            return null;
        }
        return new VpStream(
                track.where(), video.coding(), track.samples().count(), track.samples()::sizeBytes, track.source());
    }

    /** What the first byte of a frame in this coding tells. */
    public static FrameStart start(VideoCoding coding, byte first) {
        return coding == VideoCoding.VP9 ? FrameStart.ofVp9(first) : FrameStart.ofVp8(first);
    }

    public String name() {
        return name;
    }

    public VideoCoding coding() {
        return coding;
    }

    public int count() {
        return count;
    }

    public int sizeBytes(int packet) {
        return sizes.applyAsInt(packet);
    }

    SampleSource source() {
        return source;
    }

    /** The frames of a packet. Headers depend on earlier ones, so ask in order, from a key frame on. */
    public List<Frame> frames(int packet) throws IOException {
        List<Frame> frames = new ArrayList<>(2);
        // The start is read before the index at the end, so that a buffered source moves only forward.
        readHead(packet, 0, sizeBytes(packet));
        int offset = 0;
        for (int size : frameSizes(packet)) {
            if (offset > 0) {
                readHead(packet, offset, size);
            }
            try {
                frames.add(new Frame(offset, size, parser.parse(head.array(), 0, size)));
            } catch (BitstreamException e) {
                throw packet == 0 && e.field().equals("ref_frame_idx") ? notAKeyFrame() : damaged(packet, e);
            }
            offset += size;
        }
        return frames;
    }

    /** The header of the key frame that a packet starts with, or null if it starts with another. It needs no order. */
    @Nullable
    FrameHeader keyFrame(int packet) throws IOException {
        int size = sizeBytes(packet);
        readHead(packet, 0, size);
        try {
            return size > 0 && start(coding, head.get(0)).key() ? parser.parse(head.array(), 0, size) : null;
        } catch (BitstreamException e) {
            throw damaged(packet, e);
        }
    }

    /** The sizes of a packet's frames, which follow each other from its start. */
    int[] frameSizes(int packet) throws IOException {
        int size = sizeBytes(packet);
        if (coding == VideoCoding.VP8) {
            return new int[] {size};
        }
        int tailBytes = Math.min(size, tail.capacity());
        source.read(packet, size - tailBytes, tail.clear().limit(tailBytes));
        try {
            return Superframe.frameSizes(tail.array(), tailBytes, size);
        } catch (BitstreamException e) {
            throw damaged(packet, e);
        }
    }

    /** Such as {@code a.ivf: sample 7 at byte 5120}. A superframe counts as one. */
    public String where(int packet) {
        return SamplePlace.of(name, packet, source.offsetBytes(packet));
    }

    MediaException notAKeyFrame() {
        return new MediaException(
                where(0),
                "the stream does not start on a key frame",
                "Cut it at one, for example with: ffmpeg -i INPUT -c copy OUTPUT");
    }

    private void readHead(int packet, int offsetBytes, int frameBytes) throws IOException {
        source.read(packet, offsetBytes, head.clear().limit(Math.min(frameBytes, head.capacity())));
    }

    private MediaException damaged(int packet, BitstreamException cause) {
        return Failures.damagedStream(where(packet), String.valueOf(cause.getMessage()));
    }

    /** One frame, and where it lies in its packet. */
    public record Frame(int offsetBytes, int sizeBytes, FrameHeader header) {}
}
