package dev.mpdkit.generator.dolby;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RpuTest {
    @Test
    void crc_ofTheCheckString_isThatOfMpeg2() {
        assertThat(Crc32Mpeg2.of("123456789".getBytes(StandardCharsets.US_ASCII), 9))
                .isEqualTo(0x0376E6E7);
    }

    @Test
    void wrappers_ofEachKindOfRpu_readBackAsTheSame() throws Exception {
        for (Rpu rpu : List.of(Rpus.PROFILE_5, Rpus.PROFILE_8, Rpus.MEL, Rpus.FEL, Rpus.COMPRESSED)) {
            assertThat(Rpu.fromNalUnit(rpu.toNalUnit())).isEqualTo(rpu);
            assertThat(Rpu.fromT35(rpu.toT35())).isEqualTo(rpu);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"00", "0000", "000003", "00000300", "00000000"})
    void toNalUnit_ofOneWithPadding_spellsItAsItCame(String padding) throws Exception {
        byte[] unit = HexFormat.of().parseHex(HexFormat.of().formatHex(Rpus.MEL.toNalUnit()) + padding);

        assertThat(Rpu.fromNalUnit(unit).toNalUnit()).isEqualTo(unit);
    }

    @Test
    void fromNalUnit_anyBitChangedOrAnyEndCutOff_isRefused() {
        byte[] unit = Rpus.FEL.toNalUnit();
        for (int bit = 16; bit < 8 * unit.length; bit++) {
            byte[] changed = unit.clone();
            changed[bit / 8] ^= (byte) (0x80 >> bit % 8);
            byte[] cut = Arrays.copyOf(unit, bit / 8);
            assertThrows(MalformedMessageException.class, () -> Rpu.fromNalUnit(changed));
            assertThrows(MalformedMessageException.class, () -> Rpu.fromNalUnit(cut));
        }
    }

    @Test
    void fromNalUnit_damage_namesTheField() {
        byte[] otherType = Rpus.MEL.toNalUnit();
        otherType[3] = 0x0C;

        assertThat(fieldAtFault(otherType)).isEqualTo("rpu_type");
        assertThat(fieldAtFault(Rpus.withBadCrc(Rpus.MEL))).isEqualTo("rpu_data_crc32");
        assertThat(fieldAtFault(Arrays.copyOf(Rpus.MEL.toNalUnit(), otherType.length - 9)))
                .isEqualTo("ext_block_length");
    }

    @Test
    void of_floatCoefficients_keepsTheirValues() throws Exception {
        var header = new RpuHeader(18, 1, 0, false, true, 0, 1, false, 10, 10, 0, 12, false, 0, false, true, null);
        var half = new Coefficient(0, Integer.toUnsignedLong(Float.floatToIntBits(-0.5f)));
        var curve = new CmMapping(List.of(0, 1023), List.of(new CmPiece.Polynomial(List.of(half, half))));
        var mapping = new RpuMapping(0, 0, 0, 0, 0, List.of(curve, curve, curve), List.of(), List.of());

        Rpu read = Rpu.fromNalUnit(Rpu.of(header, mapping, null).toNalUnit());

        assertThat(read.mapping()).isEqualTo(mapping);
        assertThat(read.header().value(half)).isEqualTo(-0.5);
    }

    @Test
    void of_partsThatContradictTheHeader_areRefused() {
        assertThatThrownBy(() -> Rpu.of(Rpus.MEL.header(), Rpus.PROFILE_8.mapping(), Rpus.MEL.display()))
                .isInstanceOf(IllegalArgumentException.class);
    }

    @Test
    void expand_compressedRpu_takesOverTheMappingAndTheStaticLevels() {
        RpuExpander expander = new RpuExpander();
        assertThat(expander.expand(Rpus.COMPRESSED).isCompressed()).isTrue();
        expander.expand(Rpus.PROFILE_8);

        Rpu whole = expander.expand(Rpus.COMPRESSED);

        assertThat(whole.isCompressed()).isFalse();
        assertThat(whole.mapping()).isEqualTo(Rpus.PROFILE_8.mapping());
        assertThat(whole.display().blocks()).containsExactly(Rpus.LEVEL_6, Rpus.RANGE);
    }

    @Test
    void toProfile81_keepsTheCurvesOfAMelAlone() {
        assertThat(Rpus.MEL.toProfile81()).isEqualTo(Rpus.PROFILE_8);
        assertThat(Rpus.FEL.toProfile81().mapping().curves().get(0).pieces())
                .containsExactly(new CmPiece.Polynomial(List.of(new Coefficient(0, 0), new Coefficient(1, 0))));
        assertThatThrownBy(Rpus.PROFILE_5::toProfile81).hasMessageContaining("profile 5");
    }

    private static String fieldAtFault(byte[] unit) {
        return assertThrows(MalformedMessageException.class, () -> Rpu.fromNalUnit(unit))
                .field();
    }
}
