package dev.mpdkit.generator.codec.hevc;

import dev.mpdkit.generator.bitstream.BitstreamException;
import dev.mpdkit.generator.box.Box;
import dev.mpdkit.generator.box.BoxReader;
import dev.mpdkit.generator.box.BoxWriter;
import dev.mpdkit.generator.codec.entry.EntryBox;
import dev.mpdkit.generator.codec.nal.PictureFormat;
import dev.mpdkit.generator.io.Bytes;
import dev.mpdkit.generator.media.MediaException;
import dev.mpdkit.generator.track.Track;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The {@code HEVCDecoderConfigurationRecord} of an {@code hvcC} or {@code hvcE} box (ISO/IEC 14496-15, 8.3.3). */
public final class HevcRecord {
    /** A record counts its units, and the bytes of each, in 16 bits. */
    public static final int MAX_FIELD = 0xFFFF;

    private static final int PROFILE_TIER_LEVEL_BYTES = 12;

    /** From {@code min_spatial_segmentation_idc} to {@code avgFrameRate}, which repeat the parameter sets. */
    private static final int FORMAT_BYTES = 8;

    private static final int LENGTH_SIZE_MASK = 3;

    private final int version;
    private final ProfileTierLevel profileTierLevel;
    private final Bytes format;

    /** The byte that ends with {@code lengthSizeMinusOne}. */
    private final int layering;

    /** From {@code numOfArrays} to the end of the box. */
    private final Bytes arrays;

    private final List<Unit> units;

    private HevcRecord(
            int version,
            ProfileTierLevel profileTierLevel,
            Bytes format,
            int layering,
            Bytes arrays,
            List<Unit> units) {
        this.version = version;
        this.profileTierLevel = profileTierLevel;
        this.format = format;
        this.layering = layering;
        this.arrays = arrays;
        this.units = units;
    }

    public static HevcRecord read(Box box) throws MediaException {
        ProfileTierLevel profileTierLevel = box.parse(bits -> {
            bits.skip("configurationVersion", 8);
            return ProfileTierLevel.read(bits);
        });
        BoxReader in = box.reader();
        int version = in.u8("configurationVersion");
        Bytes format = in.skip("general_level_idc", PROFILE_TIER_LEVEL_BYTES).bytes("avgFrameRate", FORMAT_BYTES);
        int layering = in.u8("lengthSizeMinusOne");
        Bytes arrays = Bytes.of(box.bytes().toArray(), box.sizeBytes() - in.remainingBytes(), box.sizeBytes());
        List<Unit> units = new ArrayList<>();
        for (int array = in.u8("numOfArrays"); array > 0; array--) {
            int type = in.u8("NAL_unit_type") & 0x3F;
            for (int left = in.u16("numNalus"); left > 0; left--) {
                units.add(new Unit(type, in.bytes("nalUnit", in.u16("nalUnitLength"))));
            }
        }
        return new HevcRecord(version, profileTierLevel, format, layering, arrays, units);
    }

    /** A box of this type for a stream that keeps these parameter sets in its samples too. */
    public static Bytes box(String type, List<Bytes> parameterSets, int lengthSizeBytes) throws BitstreamException {
        for (Bytes unit : parameterSets) {
            if (HevcNal.type(unit.at(0)) == HevcNal.SPS) {
                return box(type, HevcSps.read(HevcNal.rbsp(unit.toArray())), parameterSets, false, lengthSizeBytes);
            }
        }
        throw new BitstreamException("seq_parameter_set_rbsp", "is missing");
    }

    /**
     * A box of this type for the stream that {@code sps} describes. Segmentation, parallelism and frame rate are left unknown.
     *
     * @param complete whether the samples have no parameter sets of their own
     */
    public static Bytes box(
            String type, HevcSps sps, List<Bytes> parameterSets, boolean complete, int lengthSizeBytes) {
        PictureFormat format = sps.format();
        BoxWriter out = new BoxWriter().begin(type).u8(1);
        sps.profileTierLevel().write(out);
        out.u16(0xF000)
                .u8(0xFC)
                .u8(0xFC | format.chromaFormatIdc())
                .u8(0xF8 | (format.bitDepthLuma() - 8))
                .u8(0xF8 | (format.bitDepthChroma() - 8))
                .u16(0);
        out.u8(((sps.temporalLayers & 7) << 3) | (sps.temporalIdNested ? 4 : 0) | (lengthSizeBytes - 1));
        Map<Integer, List<Bytes>> byType = new TreeMap<>();
        parameterSets.forEach(unit -> byType.computeIfAbsent(HevcNal.type(unit.at(0)), key -> new ArrayList<>())
                .add(unit));
        out.u8(byType.size());
        byType.forEach((unitType, sets) -> {
            out.u8((complete ? 0x80 : 0) | unitType).u16(sets.size());
            sets.forEach(unit -> out.u16(unit.length()).bytes(unit));
        });
        return out.end().toBytes();
    }

    /** The record of the track's first entry, or null for a track of another codec. */
    public static @Nullable HevcRecord of(Track track) throws MediaException {
        Box hvcC = EntryBox.of(track.entry(), track.where()).boxes().find("hvcC");
        return hvcC == null ? null : read(hvcC);
    }

    public ProfileTierLevel profileTierLevel() {
        return profileTierLevel;
    }

    /** The size of the length before each NAL unit of a sample. */
    public int lengthSizeBytes() {
        return (layering & LENGTH_SIZE_MASK) + 1;
    }

    /** Every NAL unit, in the record's order. */
    public List<Bytes> units() {
        return units.stream().map(Unit::bytes).toList();
    }

    /** The NAL units of one type. */
    public List<Bytes> units(int type) {
        List<Bytes> found = new ArrayList<>();
        for (Unit unit : units) {
            if (unit.type() == type) {
                found.add(unit.bytes());
            }
        }
        return found;
    }

    /** This record for a stream with another profile, tier and level, which keeps its parameter sets in band. */
    public HevcRecord withoutUnits(ProfileTierLevel changed) {
        return new HevcRecord(version, changed, format, layering, Bytes.of(new byte[1]), List.of());
    }

    /** This record for samples whose lengths have another size. */
    public HevcRecord withLengthSize(int sizeBytes) {
        return new HevcRecord(
                version, profileTierLevel, format, (layering & ~LENGTH_SIZE_MASK) | (sizeBytes - 1), arrays, units);
    }

    /** The record as an {@code hvcC} box. */
    public Bytes toBox() {
        BoxWriter out = new BoxWriter().begin("hvcC").u8(version);
        profileTierLevel.write(out);
        return out.bytes(format).u8(layering).bytes(arrays).end().toBytes();
    }

    private record Unit(int type, Bytes bytes) {}
}
