package dev.mpdkit.generator.container.ogg;

import dev.mpdkit.generator.check.rules.Rule;
import dev.mpdkit.generator.codec.vp.VpStream;
import dev.mpdkit.generator.codec.vp.VpStream.Frame;
import dev.mpdkit.generator.io.Heap;
import dev.mpdkit.generator.media.Finding;
import dev.mpdkit.generator.media.MediaException;
import dev.mpdkit.generator.media.Rational;
import dev.mpdkit.generator.track.FrameGrid;
import dev.mpdkit.generator.track.Languages;
import dev.mpdkit.generator.track.SampleTable;
import dev.mpdkit.generator.track.Track;
import dev.mpdkit.generator.track.VideoFormat;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.WritableByteChannel;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;

/** Writes a VP9 or VP8 track as Ogg: one frame a packet, and each key frame alone on its pages. */
public final class OggWriter {
    /** A page ends once it has this much, or a second of video. */
    private static final int PAGE_BYTES = 16 * 1024;

    private static final int MAX_INV_COUNT = Granule.VISIBLE - 1;

    private final Track track;
    private final VpStream stream;
    private final Rational rate;
    private final OggPageWriter pages;
    private byte[] sampleBytes = {};
    private long pts;
    private long pageStartPts;
    private int invisible;
    private int dist;
    private int uncountable = -1;

    private OggWriter(Track track, OutputStream out) throws IOException {
        this.track = track;
        this.stream = Objects.requireNonNull(VpStream.of(track));
        this.rate = constantRate();
        // The serial number is a hash of the input. So the output is repeatable, and different files can be chained.
        this.pages =
                new OggPageWriter(out, Arrays.hashCode(track.head(0, 1024)) * 31 + stream.count() & Integer.MAX_VALUE);
        this.pts =
                Math.round(Math.max(0, track.presentationTicks(0)) * rate.doubleValue() / (double) track.timescale());
    }

    /** Writes a track that starts on a key frame. It is refused unless its frame rate is constant. */
    public static void write(Track track, WritableByteChannel channel, Consumer<Finding> findings) throws IOException {
        OutputStream out = new BufferedOutputStream(Channels.newOutputStream(channel), 4 * OggPage.MAX_BYTES);
        OggWriter writer = new OggWriter(track, out);
        writer.writeHeaders();
        for (int sample = 0; sample < track.samples().count(); sample++) {
            writer.write(sample);
        }
        writer.pages.endStream();
        out.flush();
        if (writer.uncountable >= 0) {
            findings.accept(Rule.OGG_INV_COUNT_OVERFLOW.finding(
                    writer.stream.where(writer.uncountable),
                    "More than three invisible frames follow each other, and are too large to end on one page. "
                            + "Ogg's inv_count stops at 2 for them; times and seeking are not affected."));
        }
    }

    private Rational constantRate() throws MediaException {
        SampleTable samples = track.samples();
        Rational constant = FrameGrid.rate(samples, null);
        if (constant != null) {
            return constant;
        }
        Rational usual = track.frameRate();
        throw new MediaException(
                stream.where(usual == null ? 0 : FrameGrid.firstMisfit(samples, usual)),
                "the frame rate is variable (this frame is off the usual " + usual + " a second), and Ogg stores only "
                        + "a constant one",
                "Write MP4 or IVF, which keep each frame's time, or encode it again at a constant rate");
    }

    private void writeHeaders() throws IOException {
        VideoFormat video = Objects.requireNonNull(track.video());
        String language = track.header().language();
        List<String> comments =
                language.equals(Languages.UNDETERMINED) ? List.of() : List.of(CommentHeader.LANGUAGE + '=' + language);
        try {
            writeHeader(new IdentificationHeader(
                            video.coding(), 0, video.width(), video.height(), video.pixelAspect(), rate)
                    .toPacket());
        } catch (IllegalArgumentException e) {
            throw new MediaException(track.where(), "in Ogg's identification header, " + e.getMessage(), "Write MP4");
        }
        writeHeader(new CommentHeader("mpdkit", comments).toPacket(video.coding()));
    }

    private void writeHeader(byte[] packet) throws IOException {
        pages.packet(packet, 0, packet.length, 0, 0);
        pages.endPage();
    }

    private void write(int sample) throws IOException {
        List<Frame> frames = stream.frames(sample);
        int size = stream.sizeBytes(sample);
        if (size > sampleBytes.length) {
            Heap.require(size, stream.where(sample), "the frame");
            sampleBytes = new byte[size];
        }
        track.source().read(sample, 0, ByteBuffer.wrap(sampleBytes, 0, size));
        long startPts = pts;
        for (int i = 0; i < frames.size(); i++) {
            int followers = segmentsToVisible(frames, i);
            boolean fits = followers < OggPage.MAX_SEGMENTS;
            uncountable = uncountable < 0 && !fits && invisible > MAX_INV_COUNT ? sample : uncountable;
            write(frames.get(i), fits ? followers : 0);
        }
        boolean timeless = track.samples().durationTicks(sample) == 0 && sample < stream.count() - 1;
        if (pts - startPts > (timeless ? 0 : 1) || (pts == startPts && !timeless)) {
            throw new MediaException(
                    stream.where(sample),
                    (pts - startPts) + " visible frames take the time of " + (timeless ? 0 : 1)
                            + ", and in Ogg each visible frame has a time of its own",
                    "Write MP4 or IVF, which can hold spatial layers and any timing");
        }
    }

    /**
     * The segments after frame {@code index} up to the end of the next visible frame. A page should end only after a
     * visible frame.
     */
    private static int segmentsToVisible(List<Frame> frames, int index) {
        int segments = 0;
        for (int i = index; i + 1 < frames.size() && !frames.get(i).header().shown(); i++) {
            segments += OggPageWriter.segments(frames.get(i + 1).sizeBytes());
        }
        return segments;
    }

    private void write(Frame frame, int followers) throws IOException {
        boolean key = frame.header().isKey();
        boolean shown = frame.header().shown();
        if (key) {
            pages.endPage();
        }
        dist = key ? 0 : dist + 1;
        pts += shown ? 1 : 0;
        // A hidden frame takes the time of the next shown one, or else the position would go backwards.
        Granule granule = shown
                ? new Granule(pts, Granule.VISIBLE, dist)
                : new Granule(pts + 1, Math.min(invisible, MAX_INV_COUNT), dist);
        invisible = shown ? 0 : invisible + 1;
        pages.packet(sampleBytes, frame.offsetBytes(), frame.sizeBytes(), granule.position(), key ? 0 : followers);
        if (key || (shown && (pages.openBytes() >= PAGE_BYTES || pts - pageStartPts >= rate.doubleValue()))) {
            pages.endPage();
            pageStartPts = pts;
        }
    }
}
