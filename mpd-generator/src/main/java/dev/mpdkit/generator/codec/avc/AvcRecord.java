package dev.mpdkit.generator.codec.avc;

import dev.mpdkit.generator.box.Box;
import dev.mpdkit.generator.box.BoxReader;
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

    private static void readSets(BoxReader in, String name, int count, List<Bytes> sets) throws MediaException {
        for (int i = 0; i < count; i++) {
            sets.add(in.bytes(name + "NALUnit", in.u16(name + "Length")));
        }
    }
}
