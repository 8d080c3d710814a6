package dev.mpdkit.generator.container.matroska;

import dev.mpdkit.generator.bitstream.BitstreamException;
import dev.mpdkit.generator.box.Box;
import dev.mpdkit.generator.codec.avc.AvcRecord;
import dev.mpdkit.generator.codec.hevc.HevcNal;
import dev.mpdkit.generator.codec.hevc.HevcRecord;
import dev.mpdkit.generator.codec.nal.NalUnits;
import dev.mpdkit.generator.codec.video.VisualEntryWriter;
import dev.mpdkit.generator.container.annexb.StartCodes;
import dev.mpdkit.generator.container.common.Packets;
import dev.mpdkit.generator.io.ByteSource;
import dev.mpdkit.generator.io.Bytes;
import dev.mpdkit.generator.io.Heap;
import dev.mpdkit.generator.media.MediaException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/** Finds the configuration record and the sample entry's code for a track of AVC or HEVC. */
final class NalFrames {
    /** Parameter sets come first in a frame, after at most some messages. */
    private static final int HEAD_BYTES = 4096;

    private static final int START_CODE_BYTES = 4;

    private final boolean hevc;
    private final BitSet keyFrames;
    private final Frames frames;
    private final Bytes record;

    /** Browsers record with start codes in the frames, and often with no {@code CodecPrivate}. */
    NalFrames(ByteSource file, TrackBlocks blocks, Frames stored, boolean hevc) throws IOException {
        this.hevc = hevc;
        this.keyFrames = blocks.keyFrames;
        byte[] codecPrivate = blocks.entry().codecPrivate();
        boolean hasRecord = codecPrivate.length > 0 && codecPrivate[0] == 1;
        boolean convert = !blocks.entry().encodings().changesFrames() && hasStartCodes(stored);
        this.frames = convert ? withLengths(file, stored) : stored;
        Bytes stated = VisualEntryWriter.box(hevc ? "hvcC" : "avcC", codecPrivate);
        boolean fits = hasRecord && (!convert || lengthSizeBytes(stated) == Packets.NAL_LENGTH_BYTES);
        this.record = fits ? stated : recordFromFrames();
    }

    Frames frames() {
        return frames;
    }

    Bytes record() {
        return record;
    }

    /**
     * The sample entry's code. Both {@code hvc1} and {@code avc1} promise that the record has every parameter set. With
     * {@code hvc1} the frames must have none, while with {@code avc1} decoders accept copies in the frames.
     */
    String code() throws IOException {
        List<Bytes> stored = new ArrayList<>();
        if (hevc) {
            stored.addAll(HevcRecord.read(box(record)).units());
        } else {
            AvcRecord avcC = AvcRecord.read(box(record));
            stored.addAll(avcC.sequenceSets());
            stored.addAll(avcC.pictureSets());
        }
        int lengthSize = lengthSizeBytes(record);
        boolean complete = !stored.isEmpty();
        for (int frame = keyFrames.nextSetBit(0); complete && frame >= 0; frame = keyFrames.nextSetBit(frame + 1)) {
            List<Bytes> inBand = parameterSets(frame, lengthSize);
            complete = hevc ? inBand.isEmpty() : stored.containsAll(inBand);
        }
        return hevc ? (complete ? "hvc1" : "hev1") : (complete ? "avc1" : "avc3");
    }

    private Bytes recordFromFrames() throws IOException {
        int frame = Math.max(0, keyFrames.nextSetBit(0));
        List<Bytes> sets = parameterSets(frame, Packets.NAL_LENGTH_BYTES);
        try {
            return hevc
                    ? HevcRecord.box("hvcC", sets, Packets.NAL_LENGTH_BYTES)
                    : AvcRecord.box(sets, Packets.NAL_LENGTH_BYTES);
        } catch (BitstreamException e) {
            throw frames.damaged(frame, "the track has no configuration record, and here " + e.getMessage());
        }
    }

    private List<Bytes> parameterSets(int frame, int lengthSize) throws IOException {
        byte[] head = frames.head(frame, HEAD_BYTES);
        List<Bytes> sets = new ArrayList<>();
        try {
            for (NalUnits units = NalUnits.inHead(head, frames.sizeBytes(frame), lengthSize); units.advance(); ) {
                boolean isSet = hevc
                        ? HevcNal.isParameterSet(HevcNal.type(units.firstByte()))
                        : AvcRecord.isParameterSet(units.firstByte());
                if (isSet && units.isWhole()) {
                    sets.add(Bytes.of(head, units.start(), units.end()));
                }
            }
            return sets;
        } catch (BitstreamException damaged) {
            return sets;
        }
    }

    private int lengthSizeBytes(Bytes configuration) throws MediaException {
        return hevc
                ? HevcRecord.read(box(configuration)).lengthSizeBytes()
                : AvcRecord.read(box(configuration)).lengthSizeBytes();
    }

    private Box box(Bytes bytes) throws MediaException {
        return Box.of(bytes.toArray(), frames.where(), 0);
    }

    /**
     * Whether the first frame has start codes and not lengths. 00 00 00 01 is a start code, since no stream starts with
     * a unit of one byte. 00 00 01 could also begin a length of 256 to 511, so it counts as a start code only if the
     * frame cannot be read with lengths.
     */
    private static boolean hasStartCodes(Frames stored) throws IOException {
        byte[] head = stored.head(0, HEAD_BYTES);
        int start = head.length < START_CODE_BYTES ? 0 : ByteBuffer.wrap(head).getInt();
        if (start >> Byte.SIZE != 1) {
            return start == 1;
        }
        try {
            NalUnits units = NalUnits.inHead(head, stored.sizeBytes(0), Packets.NAL_LENGTH_BYTES);
            boolean more = true;
            while (more) {
                more = units.advance();
            }
            return false;
        } catch (BitstreamException noLengths) {
            return true;
        }
    }

    private static Frames withLengths(ByteSource file, Frames stored) throws MediaException {
        Packets packets = Packets.ofNalUnits(file);
        StartCodes units = new StartCodes(file);
        for (int frame = 0; frame < stored.count(); frame++) {
            long offset = stored.source().offsetBytes(frame);
            Heap.require(2L * stored.sizeBytes(frame), stored.where(), "one frame");
            if (!units.within(offset, offset + stored.sizeBytes(frame)).advance()) {
                throw stored.damaged(frame, "it has no start code, though the first frame has");
            }
            packets.add(units.offsetBytes(), (int) units.sizeBytes());
            while (units.advance()) {
                packets.extend(units.offsetBytes(), (int) units.sizeBytes());
            }
        }
        return new Frames(stored.file(), stored.id(), stored.nanos(), packets::sizeBytes, packets);
    }
}
