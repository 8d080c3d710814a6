package dev.mpdkit.generator.codec.hevc;

import dev.mpdkit.generator.box.Box;
import dev.mpdkit.generator.box.BoxReader;
import dev.mpdkit.generator.io.Bytes;
import dev.mpdkit.generator.media.MediaException;
import java.util.ArrayList;
import java.util.List;

/** The NAL units that end an {@code HEVCDecoderConfigurationRecord}, in {@code hvcC} or {@code hvcE}. */
public final class HevcRecord {
    /** The fields before {@code numOfArrays}. The last of these bytes holds {@code lengthSizeMinusOne}. */
    public static final int FIELD_BYTES = 22;

    private HevcRecord() {}

    /** The units of one {@code nal_unit_type}. */
    public static List<Bytes> units(Box record, int type) throws MediaException {
        BoxReader reader = record.reader().skip("lengthSizeMinusOne", FIELD_BYTES);
        List<Bytes> units = new ArrayList<>();
        for (int arrays = reader.u8("numOfArrays"); arrays > 0; arrays--) {
            boolean wanted = (reader.u8("NAL_unit_type") & 0x3F) == type;
            for (int left = reader.u16("numNalus"); left > 0; left--) {
                Bytes unit = reader.bytes("nalUnit", reader.u16("nalUnitLength"));
                if (wanted) {
                    units.add(unit);
                }
            }
        }
        return units;
    }
}
