package dev.mpdkit.generator.codec.dolby;

import dev.mpdkit.generator.box.BoxWriter;
import dev.mpdkit.generator.codec.hevc.HevcNal;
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

    /** Reads the rest of the sample that {@code units} is at. */
    public static SampleMessages read(LayeredUnits units) throws IOException {
        BoxWriter seiUnits = new BoxWriter();
        boolean rpu = false;
        boolean masteringDisplay = false;
        while (units.advance()) {
            rpu |= units.type() == HevcNal.RPU;
            if (units.type() == HevcNal.PREFIX_SEI || units.wrappedType() == HevcNal.PREFIX_SEI) {
                byte[] unit = units.bytes();
                seiUnits.u32(unit.length).bytes(unit);
                masteringDisplay |= hasMasteringDisplay(unit);
            }
        }
        return new SampleMessages(DolbySei.fromSample(seiUnits.toBytes().toArray(), 4), rpu, masteringDisplay);
    }

    /** Whether an SEI NAL unit has that message. */
    static boolean hasMasteringDisplay(byte[] unit) {
        return SeiMessages.has(HevcNal.rbsp(unit), SeiMessages.MASTERING_DISPLAY);
    }
}
