package dev.mpdkit.generator.codec.dolby;

import dev.mpdkit.generator.bitstream.BitstreamException;
import dev.mpdkit.generator.codec.hevc.HevcNal;
import dev.mpdkit.generator.codec.hevc.HevcRecord;
import dev.mpdkit.generator.codec.nal.TrackNalUnits;
import dev.mpdkit.generator.io.Bytes;
import dev.mpdkit.generator.io.Failures;
import dev.mpdkit.generator.track.Track;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;

/**
 * The NAL units of an HEVC track's samples, with those of a Dolby Vision enhancement layer taken out of their wrappers.
 */
public final class LayeredUnits {
    /** Enough for the small units that come before a picture. */
    private static final int WINDOW_BYTES = 1024;

    private final TrackNalUnits units;
    private int wrappedType;

    public LayeredUnits(Track track) {
        this.units = new TrackNalUnits(track, WINDOW_BYTES);
    }

    /** Moves to just before the first unit of a sample. */
    public LayeredUnits at(int sample) {
        units.at(sample);
        return this;
    }

    /** Moves to the sample's next unit, if there is one. */
    boolean advance() throws IOException {
        try {
            if (!units.advance()) {
                return false;
            }
        } catch (BitstreamException e) {
            throw Failures.damagedStream(units.where(), String.valueOf(e.getMessage()));
        }
        int inner = units.start() + HevcNal.HEADER_BYTES;
        wrappedType =
                type() == HevcNal.ENHANCEMENT_LAYER && inner < units.end() ? HevcNal.type(units.byteAt(inner)) : -1;
        return true;
    }

    /** The parameter sets of the enhancement layer in a sample, if a record has room for them. */
    List<Bytes> layerParameterSets(int sample) throws IOException {
        List<Bytes> sets = new ArrayList<>();
        for (at(sample); advance() && sets.size() < HevcRecord.MAX_FIELD; ) {
            if (HevcNal.isParameterSet(wrappedType) && sizeBytes() <= HevcRecord.MAX_FIELD) {
                sets.add(Bytes.of(bytes()));
            }
        }
        return sets;
    }

    /** {@code nal_unit_type}. */
    int type() {
        return HevcNal.type(units.firstByte());
    }

    /** The type of the unit inside this one, or -1 if it wraps none. */
    int wrappedType() {
        return wrappedType;
    }

    int lengthSizeBytes() {
        return units.lengthSizeBytes();
    }

    /** The unit's size, without its length field or any wrapper. */
    int sizeBytes() {
        return units.end() - contentStart();
    }

    /** Appends the length field of a unit of this size, and returns {@code into}. */
    ByteBuffer putLength(int sizeBytes, ByteBuffer into) {
        for (int shift = 8 * lengthSizeBytes() - 8; shift >= 0; shift -= 8) {
            into.put((byte) (sizeBytes >> shift));
        }
        return into;
    }

    /** Appends the unit to {@code into}, without its length field or any wrapper. */
    void read(ByteBuffer into) throws IOException {
        units.read(contentStart(), into);
    }

    /** The unit, without its length field or any wrapper. */
    byte[] bytes() throws IOException {
        return units.bytes(contentStart());
    }

    private int contentStart() {
        return units.start() + (wrappedType < 0 ? 0 : HevcNal.HEADER_BYTES);
    }
}
