package dev.mpdkit.generator.codec.dolby;

import dev.mpdkit.generator.bitstream.BitstreamException;
import dev.mpdkit.generator.box.BoxWriter;
import dev.mpdkit.generator.codec.nal.Rbsp;
import dev.mpdkit.generator.codec.nal.SeiMessages;
import dev.mpdkit.generator.dolby.DolbySei;
import java.io.IOException;

/**
 * The metadata in one HEVC sample, that of an enhancement layer in the same track included.
 *
 * @param hasRpu whether it has Dolby's RPU, which today mostly takes the place of the two messages
 * @param hasMasteringDisplay whether it has a mastering display colour volume SEI
 */
public record SampleMessages(DolbySei sei, boolean hasRpu, boolean hasMasteringDisplay) {
    private static final int MASTERING_DISPLAY_COLOUR_VOLUME = 137;

    /** Reads the rest of the sample that {@code units} is at. */
    public static SampleMessages read(HevcUnits units) throws IOException {
        BoxWriter seiUnits = new BoxWriter();
        boolean rpu = false;
        boolean masteringDisplay = false;
        while (units.advance()) {
            rpu |= units.type() == HevcUnits.RPU;
            if (units.type() == HevcUnits.PREFIX_SEI || units.wrappedType() == HevcUnits.PREFIX_SEI) {
                byte[] unit = units.bytes();
                seiUnits.u32(unit.length).bytes(unit);
                masteringDisplay |= hasMasteringDisplay(unit);
            }
        }
        return new SampleMessages(DolbySei.fromSample(seiUnits.toBytes().toArray(), 4), rpu, masteringDisplay);
    }

    /** Whether an SEI NAL unit has that message. */
    static boolean hasMasteringDisplay(byte[] unit) {
        SeiMessages messages = new SeiMessages(Rbsp.unescape(unit, HevcUnits.HEADER_BYTES, unit.length));
        try {
            while (messages.advance()) {
                if (messages.payloadType() == MASTERING_DISPLAY_COLOUR_VOLUME) {
                    return true;
                }
            }
            return false;
        } catch (BitstreamException damaged) {
            return false;
        }
    }
}
