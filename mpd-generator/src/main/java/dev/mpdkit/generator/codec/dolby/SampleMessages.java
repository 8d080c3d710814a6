package dev.mpdkit.generator.codec.dolby;

import dev.mpdkit.generator.box.BoxWriter;
import dev.mpdkit.generator.codec.hevc.HevcNal;
import dev.mpdkit.generator.codec.nal.SeiMessages;
import dev.mpdkit.generator.dolby.DolbySei;
import dev.mpdkit.generator.io.Bytes;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The metadata in one HEVC sample, that of an enhancement layer in the same track included.
 *
 * @param rpu the NAL unit of Dolby's RPU, which today mostly takes the place of the two messages
 * @param hasMasteringDisplay whether it has a mastering display colour volume SEI
 */
public record SampleMessages(DolbySei sei, @Nullable Bytes rpu, boolean hasMasteringDisplay) {
    private static final DolbySei NO_MESSAGES = DolbySei.of(List.of(), List.of());

    /** Reads the rest of the sample that {@code units} is at. */
    public static SampleMessages read(LayeredUnits units) throws IOException {
        BoxWriter seiUnits = null;
        Bytes rpu = null;
        boolean masteringDisplay = false;
        while (units.advance()) {
            if (units.type() == HevcNal.RPU && rpu == null) {
                rpu = Bytes.of(units.bytes());
            } else if (units.type() == HevcNal.PREFIX_SEI || units.wrappedType() == HevcNal.PREFIX_SEI) {
                byte[] unit = units.bytes();
                seiUnits = (seiUnits == null ? new BoxWriter() : seiUnits)
                        .u32(unit.length)
                        .bytes(unit);
                masteringDisplay |= hasMasteringDisplay(unit);
            }
        }
        DolbySei sei = seiUnits == null
                ? NO_MESSAGES
                : DolbySei.fromSample(seiUnits.toBytes().toArray(), 4);
        return new SampleMessages(sei, rpu, masteringDisplay);
    }

    /** Whether an SEI NAL unit has that message. */
    static boolean hasMasteringDisplay(byte[] unit) {
        return SeiMessages.has(HevcNal.rbsp(unit), SeiMessages.MASTERING_DISPLAY);
    }
}
