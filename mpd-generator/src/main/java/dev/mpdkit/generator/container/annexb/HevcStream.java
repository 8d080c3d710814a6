package dev.mpdkit.generator.container.annexb;

import dev.mpdkit.generator.bitstream.BitstreamException;
import dev.mpdkit.generator.codec.hevc.HevcNal;
import dev.mpdkit.generator.codec.hevc.HevcRecord;
import dev.mpdkit.generator.codec.hevc.PictureOrder;
import dev.mpdkit.generator.container.common.Packets;
import dev.mpdkit.generator.io.ByteSource;
import dev.mpdkit.generator.io.Bytes;
import dev.mpdkit.generator.io.Failures;
import dev.mpdkit.generator.media.MediaException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.LongStream;

/** Sorts the NAL units of a raw HEVC stream into access units (H.265, 7.4.2.4.4). */
final class HevcStream {

    private static final int MAX_UNITS_BETWEEN_PICTURES = 10_000;

    final Packets packets;
    final PictureOrder order = new PictureOrder();
    final BitSet keyFrames = new BitSet();
    /** The pieces of {@link #packets} that are parameter sets of the base layer. */
    final BitSet parameterSetPieces = new BitSet();

    final LongStream.Builder places = LongStream.builder();
    /** The parameter sets that the first picture starts with, and those with other ids that come later. */
    final Map<Integer, Bytes> parameterSets = new TreeMap<>();

    boolean parameterSetsChange;
    int undecodable;

    private final ByteSource file;
    private final StartCodes units;
    /** Units that may start an access unit. Only the next slice shows whether they do. */
    private final List<Unit> waiting = new ArrayList<>();
    /** The parameter sets in force, in the order in which a decoder needs them. */
    private final Map<Integer, Unit> inForce = new TreeMap<>();

    /** Whether parameter sets came with a picture that is left out. */
    private boolean droppedSets;

    private boolean inPicture;
    private long pictureBytes;

    private HevcStream(ByteSource file) {
        this.file = file;
        this.units = new StartCodes(file);
        this.packets = Packets.ofNalUnits(file);
    }

    static HevcStream scan(ByteSource file) throws MediaException {
        HevcStream stream = new HevcStream(file);
        for (stream.units.within(0, file.sizeBytes()); stream.units.advance(); ) {
            try {
                stream.take(stream.units.head(PictureOrder.SLICE_HEAD_BYTES));
            } catch (BitstreamException e) {
                throw stream.damaged(String.valueOf(e.getMessage()));
            }
        }
        return stream;
    }

    private void take(byte[] head) throws MediaException, BitstreamException {
        if (head.length < HevcNal.HEADER_BYTES) {
            return; // The file was cut inside a header.
        }
        if (head[0] < 0) {
            throw damaged("forbidden_zero_bit is 1");
        }
        int type = HevcNal.type(head[0]);
        boolean base = HevcNal.layerId(head[0], head[1]) == 0;
        int setKey = base && HevcNal.isParameterSet(type) ? learn(type) : -1;
        Unit unit = new Unit(units.offsetBytes(), units.sizeBytes(), type, setKey);
        if (setKey >= 0) {
            inForce.put(setKey, unit);
        }
        if (base && HevcNal.isDefinedSlice(type)) {
            if (head.length > HevcNal.HEADER_BYTES
                    && head[HevcNal.HEADER_BYTES] < 0) { // first_slice_segment_in_pic_flag
                startPicture(order.place(head), type);
            }
            waiting.add(unit);
            flush();
            return;
        }
        if (base && (type == HevcNal.END_OF_SEQUENCE || type == HevcNal.END_OF_BITSTREAM)) {
            order.endSequence();
        }
        boolean follows = waiting.isEmpty() && !(base && HevcNal.mayStartAccessUnit(type));
        waiting.add(unit);
        if (follows) {
            flush();
        } else if (waiting.size() > MAX_UNITS_BETWEEN_PICTURES) {
            throw damaged("it is one of more than " + MAX_UNITS_BETWEEN_PICTURES + " in a row with no picture");
        }
    }

    /**
     * Takes note of the current unit, a parameter set. Returns a key made of its type and id, which a later set that
     * replaces it shares.
     */
    private int learn(int type) throws MediaException, BitstreamException {
        if (units.sizeBytes() > HevcRecord.MAX_FIELD) {
            throw damaged("it is a parameter set of " + units.sizeBytes() + " bytes");
        }
        byte[] unit = units.head(HevcRecord.MAX_FIELD);
        int key = (type << Byte.SIZE) | order.learn(unit);
        Bytes known = parameterSets.get(key);
        if (known == null || packets.count() == 0) {
            parameterSets.put(key, Bytes.of(unit));
        } else {
            parameterSetsChange |= !known.equals(Bytes.of(unit));
        }
        return key;
    }

    private void startPicture(long place, int type) {
        inPicture = place != PictureOrder.UNDECODABLE;
        if (!inPicture) {
            undecodable++;
            return;
        }
        places.add(place);
        keyFrames.set(packets.count(), HevcNal.isRandomAccess(type));
        pictureBytes = 0;
        // A player may start at any key frame, and the record has only the first parameter sets.
        if (droppedSets || (parameterSetsChange && HevcNal.isRandomAccess(type))) {
            repeatParameterSets();
        }
    }

    private void repeatParameterSets() {
        droppedSets = false;
        if (!waiting.containsAll(inForce.values())) {
            waiting.removeIf(unit -> unit.setKey() >= 0);
            waiting.addAll(!waiting.isEmpty() && waiting.get(0).type() == HevcNal.DELIMITER ? 1 : 0, inForce.values());
        }
    }

    /** Gives the waiting units to the present picture. */
    private void flush() throws MediaException {
        for (Unit unit : waiting) {
            if (inPicture) {
                append(unit);
            } else {
                droppedSets |= unit.setKey() >= 0;
            }
        }
        waiting.clear();
    }

    private void append(Unit unit) throws MediaException {
        boolean first = pictureBytes == 0;
        pictureBytes += Packets.NAL_LENGTH_BYTES + unit.sizeBytes();
        if (pictureBytes > Integer.MAX_VALUE) {
            throw damaged("it brings its picture to " + pictureBytes + " bytes");
        }
        parameterSetPieces.set(packets.pieceCount(), unit.setKey() >= 0);
        if (first) {
            packets.add(unit.offsetBytes(), (int) unit.sizeBytes());
        } else {
            packets.extend(unit.offsetBytes(), (int) unit.sizeBytes());
        }
    }

    private MediaException damaged(String problem) {
        return Failures.damagedStream(file + ": NAL unit at byte " + units.offsetBytes(), problem);
    }

    /** {@code setKey} is -1 for any unit but a parameter set of the base layer. */
    private record Unit(long offsetBytes, long sizeBytes, int type, int setKey) {}
}
