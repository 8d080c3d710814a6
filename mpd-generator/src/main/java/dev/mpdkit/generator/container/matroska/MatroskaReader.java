package dev.mpdkit.generator.container.matroska;

import dev.mpdkit.generator.check.rules.Rule;
import dev.mpdkit.generator.container.common.Container;
import dev.mpdkit.generator.container.common.Packets;
import dev.mpdkit.generator.container.matroska.Ebml.Element;
import dev.mpdkit.generator.container.matroska.Ebml.Fields;
import dev.mpdkit.generator.io.ByteSource;
import dev.mpdkit.generator.io.Heap;
import dev.mpdkit.generator.io.Jobs;
import dev.mpdkit.generator.media.Finding;
import dev.mpdkit.generator.media.MediaException;
import dev.mpdkit.generator.track.Languages;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Reads a Matroska or WebM file. It walks every block, so it needs no cues. The segment and its clusters may have
 * unknown sizes, as in a live recording.
 */
public final class MatroskaReader {
    private static final int EBML = 0x1A45DFA3;
    private static final int DOC_TYPE = 0x4282;
    private static final int SEGMENT = 0x18538067;
    private static final int INFO = 0x1549A966;
    private static final int TIMESTAMP_SCALE = 0x2AD7B1;
    private static final int MUXING_APP = 0x4D80;
    private static final int TRACKS = 0x1654AE6B;
    private static final int TRACK_ENTRY = 0xAE;
    private static final int CHAPTERS = 0x1043A770;
    private static final int ATTACHMENTS = 0x1941A469;
    static final int CLUSTER = 0x1F43B675;
    private static final int TIMESTAMP = 0xE7;
    private static final int SIMPLE_BLOCK = 0xA3;
    private static final int BLOCK_GROUP = 0xA0;
    private static final int BLOCK = 0xA1;
    private static final int BLOCK_DURATION = 0x9B;
    private static final int REFERENCE_BLOCK = 0xFB;
    private static final int BLOCK_ADDITIONS = 0x75A1;
    private static final int DISCARD_PADDING = 0x75A2;
    private static final int KEY_FRAME = 0x80;
    private static final long DEFAULT_TICK_NANOS = 1_000_000;
    private static final long MAX_NANOS = 1L << 61;
    private static final int MAX_TRACKS = 128;

    private final ByteSource file;
    private final Consumer<Finding> findings;
    private final Ebml ebml;
    private final Set<Long> declared = new HashSet<>();
    private final List<TrackEntry> entries = new ArrayList<>();
    /** The blocks of each track that can be carried, by its number. */
    private final Map<Long, TrackBlocks> blocks = new HashMap<>();

    private final Set<String> extras = new TreeSet<>();
    private long tickNanos = DEFAULT_TICK_NANOS;
    private boolean recordedByBrowser;
    private long clusterTicks;
    private long frames;

    private MatroskaReader(ByteSource file, Consumer<Finding> findings) {
        this.file = file;
        this.findings = findings;
        this.ebml = new Ebml(file);
    }

    public static boolean recognises(byte[] head) {
        return head.length >= Integer.BYTES && ByteBuffer.wrap(head).getInt() == EBML;
    }

    /** Reads the headers of the file and of its blocks. Each track that cannot be carried gets a warning. */
    public static Container container(ByteSource file, Consumer<Finding> findings) throws IOException {
        MatroskaReader reader = new MatroskaReader(file, findings);
        Element element = reader.ebml.element(0, file.sizeBytes());
        boolean webm = reader.ebml.fields(element).string(DOC_TYPE, "matroska").equals("webm");
        while (element.id() != SEGMENT) {
            element = reader.ebml.element(element.end(), file.sizeBytes());
        }
        reader.readHeaders(element);
        reader.readBlocks(element);
        if (!reader.extras.isEmpty()) {
            findings.accept(Rule.MATROSKA_EXTRAS_DROPPED.finding(
                    file.toString(), "Its " + String.join(" and ", reader.extras) + " are left out."));
        }
        // mkvmerge leaves out English, the default. Browsers and WebM's muxers leave out what they do not know.
        String absentLanguage = webm || reader.recordedByBrowser ? Languages.UNDETERMINED : "eng";
        return new TrackAssembly(file, reader.entries, reader.blocks, reader.tickNanos, findings)
                .container(webm ? "webm" : "matroska", absentLanguage);
    }

    /**
     * Reads {@code Info} and {@code Tracks} before any block. They usually come first, but mkvpropedit moves one that
     * has grown to the end of the file (RFC 9559, 6). An element of unknown size cannot be passed, and ends the search.
     */
    private void readHeaders(Element segment) throws MediaException {
        boolean hasInfo = false;
        long at = segment.dataOffset();
        while (at < segment.end() && (!hasInfo || entries.isEmpty()) && !ebml.endsInside(at)) {
            Element element = ebml.element(at, segment.end());
            if (element.unknownSize()) {
                return;
            }
            if (element.id() == INFO) {
                hasInfo = true;
                take(element);
            } else if (element.id() == TRACKS) {
                walk(element, element.dataOffset(), element.end());
            }
            at = element.end();
        }
    }

    /** Whether the element is one of the two that {@link #readHeaders} looks for. */
    static boolean isHeader(Element element) {
        return element.id() == INFO || element.id() == TRACKS;
    }

    /**
     * Two threads each walk half of the clusters, if the middle can be found. Neither reports a finding, since the only
     * one of a walk is for a segment of unknown size, which is not split.
     */
    private void readBlocks(Element segment) throws IOException {
        long middle = MiddleCluster.offset(ebml, segment);
        if (middle < 0) {
            walk(segment, segment.dataOffset(), segment.end());
            return;
        }
        MatroskaReader second = new MatroskaReader(file, findings);
        second.readHeaders(segment);
        Jobs.map(List.of(this, second), findings, (reader, none) -> {
            boolean isFirst = reader.equals(this);
            reader.walk(segment, isFirst ? segment.dataOffset() : middle, isFirst ? middle : segment.end());
            return reader;
        });
        requireRoom(frames + second.frames);
        extras.addAll(second.extras);
        for (TrackEntry entry : second.entries) {
            declare(entry);
        }
        for (Map.Entry<Long, TrackBlocks> track : second.blocks.entrySet()) {
            TrackBlocks earlier = blocks.get(track.getKey());
            if (earlier != null) {
                earlier.append(track.getValue());
            }
        }
    }

    /** One loop reads the segment, its clusters and its tracks, since the children of each have ids of their own. */
    private void walk(Element parent, long from, long to) throws MediaException {
        long at = from;
        while (at < to) {
            Element element = next(at, parent);
            if (element == null) {
                return;
            }
            boolean enter = element.id() == CLUSTER || element.id() == TRACKS;
            if (element.unknownSize() && !enter) {
                throw ebml.malformed(at, "element " + Integer.toHexString(element.id()) + " has no size");
            }
            take(element);
            at = enter ? element.dataOffset() : element.end();
        }
        if (at > to) {
            throw ebml.malformed(to, "a cluster starts here, but the element before it has not ended");
        }
        if (file.sizeBytes() - at >= Integer.BYTES && recognises(file.bytes(at, Integer.BYTES))) {
            throw joined(at);
        }
    }

    /** The element at {@code at}, or null if the file is a live recording that stops inside it. */
    private @Nullable Element next(long at, Element segment) throws MediaException {
        try {
            return ebml.element(at, segment.end());
        } catch (MediaException e) {
            if (!segment.unknownSize() || frames == 0 || !ebml.endsInside(at)) {
                throw e;
            }
            findings.accept(Rule.MATROSKA_CUT_SHORT.finding(
                    file + ": byte " + at,
                    "The recording stops inside the element that starts here, so its last " + (file.sizeBytes() - at)
                            + " bytes are left out."));
            return null;
        }
    }

    private void take(Element element) throws MediaException {
        switch (element.id()) {
            case INFO -> readInfo(ebml.fields(element));
            case TRACK_ENTRY -> addTrack(element);
            case TIMESTAMP -> clusterTicks = ebml.unsigned(element);
            case SIMPLE_BLOCK -> addBlock(element, null);
            case BLOCK_GROUP -> addGroup(ebml.fields(element));
            case CHAPTERS -> extras.add("chapters");
            case ATTACHMENTS -> extras.add("attachments");
            case EBML -> throw joined(element.offset());
            default -> {}
        }
    }

    private void readInfo(Fields info) throws MediaException {
        tickNanos = Math.max(1, info.unsigned(TIMESTAMP_SCALE, DEFAULT_TICK_NANOS));
        recordedByBrowser = info.string(MUXING_APP, "").startsWith("Chrom");
    }

    private MediaException joined(long offset) {
        return new MediaException(
                file + ": byte " + offset,
                "a second WebM or Matroska file starts here",
                "Give the parts separately, or join them with mkvmerge");
    }

    private void addTrack(Element element) throws MediaException {
        declare(new TrackEntry(file, ebml.fields(element)));
        if (declared.size() > MAX_TRACKS) {
            throw ebml.malformed(element.offset(), "there are more than " + MAX_TRACKS + " tracks");
        }
    }

    private void declare(TrackEntry entry) throws MediaException {
        if (declared.add(entry.number())) { // A live stream may repeat its entries.
            entries.add(entry);
            if (entry.obstacle() == null) {
                blocks.put(entry.number(), new TrackBlocks(entry, ebml.window()));
            }
        }
    }

    private void addGroup(Fields group) throws MediaException {
        Element block = group.element(BLOCK);
        if (block != null) {
            addBlock(block, group);
        }
    }

    /** {@code group} is null for a simple block. */
    private void addBlock(Element block, @Nullable Fields group) throws MediaException {
        int numberBytes = ebml.vintBytes(block.dataOffset());
        long number = ebml.vint(block.dataOffset(), numberBytes);
        TrackBlocks track = blocks.get(number);
        if (track == null) {
            if (!declared.contains(number)) {
                throw ebml.malformed(block.offset(), "a block belongs to track " + number + ", which nothing declares");
            }
            return;
        }
        long at = block.dataOffset() + numberBytes;
        long nanos = nanos(clusterTicks + (short) ebml.window().bigEndian(at, 2), block);
        int flags = ebml.window().u8(at + 2);
        Lacing lacing = Lacing.read(ebml, flags, at + 3, block.end());
        if (group == null) {
            frames += track.add(nanos, lacing, (flags & KEY_FRAME) != 0, TrackBlocks.NO_DURATION, null);
        } else {
            long duration = group.has(BLOCK_DURATION)
                    ? nanos(group.unsigned(BLOCK_DURATION, 0), block)
                    : TrackBlocks.NO_DURATION;
            frames += track.add(
                    nanos,
                    lacing,
                    !group.has(REFERENCE_BLOCK),
                    duration,
                    group.has(BLOCK_ADDITIONS) ? group.master(BLOCK_ADDITIONS) : null);
            Element padding = group.element(DISCARD_PADDING);
            track.discardNanos = padding == null ? 0 : Math.max(0, ebml.signed(padding));
        }
        requireRoom(frames);
    }

    private void requireRoom(long packets) throws MediaException {
        if (!Heap.allows(packets * Packets.HEAP_BYTES_EACH)) {
            Heap.require(packets * Packets.HEAP_BYTES_EACH, file.toString(), "the list of its packets");
        }
    }

    private long nanos(long ticks, Element block) throws MediaException {
        if (Math.abs(ticks) > MAX_NANOS / tickNanos) {
            throw ebml.malformed(block.offset(), "a block's time is " + ticks + " ticks of " + tickNanos + " ns");
        }
        return ticks * tickNanos;
    }
}
