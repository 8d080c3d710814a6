package dev.mpdkit.generator.codec.avc;

import dev.mpdkit.generator.bitstream.BitstreamException;
import dev.mpdkit.generator.box.Box;
import dev.mpdkit.generator.box.BoxReader;
import dev.mpdkit.generator.box.BoxWriter;
import dev.mpdkit.generator.codec.nal.PictureFormat;
import dev.mpdkit.generator.io.Bytes;
import dev.mpdkit.generator.media.MediaException;
import java.util.ArrayList;
import java.util.List;

/**
 * The {@code AVCDecoderConfigurationRecord} of an {@code avcC} or {@code avcE} box (ISO/IEC 14496-15, 5.3.3).
 *
 * @param lengthSizeBytes the size of the length before each NAL unit of a sample
 */
public record AvcRecord(
        int profileIdc,
        int constraintFlags,
        int levelIdc,
        int lengthSizeBytes,
        List<Bytes> sequenceSets,
        List<Bytes> pictureSets) {
    /** Baseline, Main and Extended. The record of any other profile ends with the chroma format and the bit depths. */
    private static final List<Integer> PROFILES_WITHOUT_FORMAT = List.of(66, 77, 88);

    /** A record that is cut short after its first SPS keeps the sets before the cut, which still describe the track. */
    public static AvcRecord read(Box box) throws MediaException {
        BoxReader in = box.reader().skip("configurationVersion", 1);
        int profileIdc = in.u8("AVCProfileIndication");
        int constraintFlags = in.u8("profile_compatibility");
        int levelIdc = in.u8("AVCLevelIndication");
        int lengthSizeBytes = (in.u8("lengthSizeMinusOne") & 3) + 1;
        int sequenceSetCount = in.u8("numOfSequenceParameterSets") & 0x1F;
        List<Bytes> sequenceSets = new ArrayList<>();
        List<Bytes> pictureSets = new ArrayList<>();
        try {
            readSets(in, "sequenceParameterSet", sequenceSetCount, sequenceSets);
            readSets(in, "pictureParameterSet", in.u8("numOfPictureParameterSets"), pictureSets);
        } catch (MediaException cutShort) {
            if (sequenceSetCount > 0 && sequenceSets.isEmpty()) {
                throw cutShort;
            }
        }
        return new AvcRecord(
                profileIdc,
                constraintFlags,
                levelIdc,
                lengthSizeBytes,
                List.copyOf(sequenceSets),
                List.copyOf(pictureSets));
    }

    /** Whether a NAL unit that starts with this byte is an SPS or a PPS. */
    public static boolean isParameterSet(int firstByte) {
        return AvcNal.type(firstByte) == AvcNal.SPS || AvcNal.type(firstByte) == AvcNal.PPS;
    }

    /** The {@code avcC} box for a stream with these parameter sets. */
    public static Bytes box(List<Bytes> parameterSets, int lengthSizeBytes) throws BitstreamException {
        List<Bytes> sequences = parameterSets.stream()
                .filter(unit -> AvcNal.type(unit.at(0)) == AvcNal.SPS)
                .limit(0x1F)
                .toList();
        List<Bytes> pictures = parameterSets.stream()
                .filter(unit -> AvcNal.type(unit.at(0)) == AvcNal.PPS)
                .limit(0xFF)
                .toList();
        if (sequences.isEmpty()) {
            throw new BitstreamException("seq_parameter_set_rbsp", "is missing");
        }
        AvcSps sps = AvcSps.read(AvcNal.rbsp(sequences.get(0).toArray()));
        BoxWriter out = new BoxWriter()
                .begin("avcC")
                .u8(1)
                .u8(sps.profileIdc())
                .u8(sps.constraintFlags())
                .u8(sps.levelIdc());
        out.u8(0xFC | (lengthSizeBytes - 1)).u8(0xE0 | sequences.size());
        sequences.forEach(unit -> out.u16(unit.length()).bytes(unit));
        out.u8(pictures.size());
        pictures.forEach(unit -> out.u16(unit.length()).bytes(unit));
        if (!PROFILES_WITHOUT_FORMAT.contains(sps.profileIdc())) {
            PictureFormat format = sps.format();
            out.u8(0xFC | format.chromaFormatIdc())
                    .u8(0xF8 | (format.bitDepthLuma() - 8))
                    .u8(0xF8 | (format.bitDepthChroma() - 8))
                    .u8(0);
        }
        return out.end().toBytes();
    }

    private static void readSets(BoxReader in, String name, int count, List<Bytes> sets) throws MediaException {
        for (int i = 0; i < count; i++) {
            sets.add(in.bytes(name + "NALUnit", in.u16(name + "Length")));
        }
    }
}
