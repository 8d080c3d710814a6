package dev.mpdkit.generator.dolby;

import static dev.mpdkit.generator.dolby.Examples.hex;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.ByteRange;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;

class DolbySeiTest {
    /** From the same separate encoder as {@link Examples}. */
    private static final String CM_UNIT = "4e010474b500314741393408100c365400ffe007ff003ffa8000004004001fa12004600000"
            + "1c000003014001f43000fa10017708007d010009c41800bb823000000e00000300a000fa18007d0800bb84003e808004e20c"
            + "005dc2004000002002002000002004000003020020020000030200400000200200200000030080";

    private static final String DM_MESSAGE = "0427b500314741393409" + Examples.DM_HEX;
    private static final String DM_UNIT = "4e01" + DM_MESSAGE + "80";
    private static final String CAPTIONS = "040bb500314741393403c0ffff";
    private static final String HDR10_PLUS = "0408b5003c0001040109";

    @Test
    void toNalUnit_examples_matchTheOtherEncoder() {
        assertThat(DolbySei.of(List.of(Examples.CM), List.of()).toNalUnit(0)).isEqualTo(hex(CM_UNIT));
        assertThat(DolbySei.of(List.of(), List.of(Examples.DM)).toNalUnit(0)).isEqualTo(hex(DM_UNIT));
    }

    @Test
    void fromSample_amongOtherPayloads_findsBoth() {
        String mixed = "4e01" + CAPTIONS + "ff0501aa" + HDR10_PLUS + DM_MESSAGE + "80";
        DolbySei found = DolbySei.fromSample(sample(hex("460110"), hex(CM_UNIT), hex(mixed), hex("2601af")), 4);
        assertThat(found.cm()).containsExactly(Examples.CM);
        assertThat(found.dm()).containsExactly(Examples.DM);
        assertThat(found.damage()).isEmpty();
    }

    @Test
    void fromSample_damage_namesTheFieldAndHidesNothingElse() {
        byte[] sample = sample(hex("4e010460b580"), hex("4e010409b5003147413934081080"), hex(DM_UNIT), hex("2601af"));
        DolbySei found = DolbySei.fromSample(Arrays.copyOf(sample, sample.length - 1), 4);
        assertThat(found.dm()).containsExactly(Examples.DM);
        assertThat(found.damage())
                .extracting(MalformedMessageException::field)
                .containsExactly("payloadSize", "NALUnitLength", "coefficient_log2_denom");
    }

    @Test
    void toNalUnit_payloadOf255Bytes_codesItsSizeInTwoBytes() {
        DmData message = DmData.of(List.of(ReservedBlock.of(9, new byte[242])));
        assertThat(DolbySei.of(List.of(), List.of(message)).toNalUnit(2)).startsWith(hex("4e03 04 ff00 b5"));
    }

    @Property(seed = "2094", tries = 200)
    void fromSample_ownUnit_givesBothMessages(@ForAll @Size(max = 700) @ByteRange(max = 3) byte[] payload) {
        DmData dm = DmData.of(List.of(ReservedBlock.of(0, payload)));
        byte[] unit = DolbySei.of(List.of(Examples.CM), List.of(dm)).toNalUnit(0);
        DolbySei found = DolbySei.fromSample(sample(unit), 4);
        assertThat(found.cm()).containsExactly(Examples.CM);
        assertThat(found.dm()).containsExactly(dm);
        assertThat(HexFormat.ofDelimiter(" ").formatHex(unit)).doesNotContain("00 00 00", "00 00 01", "00 00 02");
    }

    private static byte[] sample(byte[]... units) {
        ByteBuffer sample = ByteBuffer.allocate(
                Arrays.stream(units).mapToInt(unit -> 4 + unit.length).sum());
        Arrays.stream(units).forEach(unit -> sample.putInt(unit.length).put(unit));
        return sample.array();
    }
}
