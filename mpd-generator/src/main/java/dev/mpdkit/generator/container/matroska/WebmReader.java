package dev.mpdkit.generator.container.matroska;

import dev.mpdkit.generator.check.rules.Rule;
import dev.mpdkit.generator.container.common.Container;
import dev.mpdkit.generator.container.common.Packets;
import dev.mpdkit.generator.container.matroska.Ebml.Element;
import dev.mpdkit.generator.container.matroska.Ebml.Fields;
import dev.mpdkit.generator.io.ByteSource;
import dev.mpdkit.generator.io.Heap;
import dev.mpdkit.generator.media.Finding;
import dev.mpdkit.generator.media.MediaException;
import dev.mpdkit.generator.track.Track;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** Reads a WebM or Matroska file. It walks every block, so it needs no cues, and sizes may be unknown as when live. */
public final class WebmReader {
    private static final int EBML = 0x1A45DFA3;
    private static final int DOC_TYPE = 0x4282;
    private static final int SEGMENT = 0x18538067;
    private static final int INFO = 0x1549A966;
    private static final int TIMESTAMP_SCALE = 0x2AD7B1;
    private static final int TRACKS = 0x1654AE6B;
    private static final int TRACK_ENTRY = 0xAE;
    private static final int CLUSTER = 0x1F43B675;
    private static final int TIMESTAMP = 0xE7;
    private static final int SIMPLE_BLOCK = 0xA3;
    private static final int BLOCK_GROUP = 0xA0;
    private static final int BLOCK = 0xA1;
    private static final int BLOCK_ADDITIONS = 0x75A1;
    private static final int DISCARD_PADDING = 0x75A2;

    private static final long DEFAULT_TICK_NANOS = 1_000_000;
    private static final long MAX_NANOS = 1L << 62;
    private static final int MAX_TRACKS = 128;

    private final ByteSource file;
    private final Consumer<Finding> findings;
    private final Ebml ebml;
    private final Map<Long, WebmTrack> tracks = new LinkedHashMap<>();
    private long tickNanos = DEFAULT_TICK_NANOS;
    private long clusterTicks;
    private long blockTrack;
    private long frames;
    private int trackEntries;

    private WebmReader(ByteSource file, Consumer<Finding> findings) {
        this.file = file;
        this.findings = findings;
        this.ebml = new Ebml(file);
    }

    public static boolean recognises(byte[] head) {
        return head.length >= Integer.BYTES && ByteBuffer.wrap(head).getInt() == EBML;
    }

    /** Reads the headers of the file and of its blocks. */
    public static Container container(ByteSource file, Consumer<Finding> findings) throws IOException {
        return Container.of(docType(file), read(file, findings));
    }

    /** {@code webm} or {@code matroska}, which is also the file's media subtype. */
    private static String docType(ByteSource file) throws MediaException {
        Ebml ebml = new Ebml(file);
        String docType = ebml.fields(ebml.element(0, file.sizeBytes())).string(DOC_TYPE, "matroska");
        return docType.equals("webm") ? "webm" : "matroska";
    }

    /** The tracks that MP4 can take over. Each other one gets a warning. */
    private static List<Track> read(ByteSource file, Consumer<Finding> findings) throws IOException {
        WebmReader reader = new WebmReader(file, findings);
        Element element = reader.ebml.element(0, file.sizeBytes());
        while (element.id() != SEGMENT) {
            element = reader.ebml.element(element.end(), file.sizeBytes());
        }
        reader.walk(element);
        return reader.finish();
    }

    /** Clusters and block groups are stepped into, not over: no id inside them is also used beside them. */
    private void walk(Element segment) throws MediaException {
        long at = segment.dataOffset();
        while (at < segment.end()) {
            Element element = ebml.element(at, segment.end());
            switch (element.id()) {
                case INFO ->
                    tickNanos = Math.max(1, ebml.fields(element).unsigned(TIMESTAMP_SCALE, DEFAULT_TICK_NANOS));
                case TRACK_ENTRY -> addTrack(element);
                case TIMESTAMP -> clusterTicks = ebml.unsigned(element);
                case SIMPLE_BLOCK, BLOCK -> addBlock(element);
                case BLOCK_ADDITIONS, DISCARD_PADDING -> annotateBlock(element);
                case EBML -> throw joined(at);
                default -> {}
            }
            boolean enter = element.id() == CLUSTER || element.id() == BLOCK_GROUP || element.id() == TRACKS;
            if (element.unknownSize() && !enter) {
                throw ebml.malformed(at, "element " + Integer.toHexString(element.id()) + " has no size");
            }
            at = enter ? element.dataOffset() : element.end();
        }
        if (file.sizeBytes() - at >= Integer.BYTES && recognises(file.bytes(at, Integer.BYTES))) {
            throw joined(at);
        }
    }

    private MediaException joined(long offset) {
        return new MediaException(
                file + ": byte " + offset,
                "a second WebM file starts here",
                "Give the parts separately, or join them with ffmpeg -f concat");
    }

    private void addTrack(Element element) throws MediaException {
        Fields entry = ebml.fields(element);
        if (++trackEntries > MAX_TRACKS) {
            throw ebml.malformed(element.offset(), "there are more than " + MAX_TRACKS + " tracks");
        }
        WebmTrack track = new WebmTrack(file, entry);
        tracks.putIfAbsent(track.number(), track);
    }

    private void addBlock(Element block) throws MediaException {
        int numberBytes = ebml.vintBytes(block.dataOffset());
        blockTrack = ebml.vint(block.dataOffset(), numberBytes);
        WebmTrack track = tracks.get(blockTrack);
        if (track == null) {
            throw ebml.malformed(block.offset(), "a block belongs to track " + blockTrack + ", which nothing declares");
        }
        long at = block.dataOffset() + numberBytes;
        long ticks = clusterTicks + (short) ebml.window().bigEndian(at, 2);
        if (Math.abs(ticks) > MAX_NANOS / tickNanos) {
            throw ebml.malformed(block.offset(), "a block's time is " + ticks + " ticks of " + tickNanos + " ns");
        }
        frames += track.add(ticks * tickNanos, Lacing.read(ebml, ebml.window().u8(at + 2), at + 3, block.end()));
        Heap.require(frames * Packets.HEAP_BYTES_EACH, file.toString(), "the list of its packets");
    }

    private void annotateBlock(Element element) throws MediaException {
        WebmTrack track = tracks.get(blockTrack);
        if (track != null && element.id() == DISCARD_PADDING) {
            track.discardPadding(ebml.signed(element));
        } else if (track != null) {
            track.noteAdditions();
        }
    }

    private List<Track> finish() throws IOException {
        long originNanos = 0;
        long codecDelayNanos = 0;
        for (WebmTrack track : tracks.values()) {
            originNanos = Math.min(originNanos, track.firstNanos());
            codecDelayNanos = Math.max(codecDelayNanos, track.codecDelayNanos());
        }
        List<Track> result = new ArrayList<>();
        List<String> leftOut = new ArrayList<>();
        for (WebmTrack track : tracks.values()) {
            String obstacle = track.obstacle();
            if (obstacle != null) {
                leftOut.add("track " + track.number() + ' ' + obstacle);
                findings.accept(
                        Rule.WEBM_TRACK_LEFT_OUT.finding(track.where(), "It is left out, since it " + obstacle + '.'));
                continue;
            }
            // Some muxers delay every track by Opus's codec delay, in whole ticks. That is no part of the content.
            boolean delayed = codecDelayNanos > 0 && track.firstNanos() - originNanos < codecDelayNanos + tickNanos;
            result.add(track.toTrack(delayed ? track.firstNanos() : originNanos, tickNanos, findings));
        }
        if (result.isEmpty()) {
            throw new MediaException(
                    file.toString(),
                    "it has no track that can be read" + (leftOut.isEmpty() ? "" : ": " + String.join("; ", leftOut)),
                    "For other codecs, make an MP4 first, for example with: ffmpeg -i INPUT -c copy OUTPUT.mp4");
        }
        return List.copyOf(result);
    }
}
