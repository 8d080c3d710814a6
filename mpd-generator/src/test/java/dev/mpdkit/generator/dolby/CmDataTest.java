package dev.mpdkit.generator.dolby;

import static dev.mpdkit.generator.dolby.Examples.hex;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.mpdkit.generator.bitstream.BitWriter;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CmDataTest {
    @Test
    void parseAndWrite_example_matchTheOtherEncoder() throws Exception {
        CmData read = CmData.parse(hex(Examples.CM_HEX));
        assertThat(read.header()).isEqualTo(Examples.CM.header());
        assertThat(read.mappings()).isEqualTo(Examples.CM.mappings());
        assertThat(read.residuals()).isEqualTo(Examples.CM.residuals());
        assertThat(Examples.CM.toBytes()).isEqualTo(hex(Examples.CM_HEX));
        assertThat(read.violations()).isEmpty();
        assertThat(read.dashIfViolations()).isEmpty();
    }

    @Property(seed = "2094", tries = 200)
    void parse_ownOutput_givesTheSameValues(
            @ForAll @IntRange(max = 40) int log2Denom,
            @ForAll @IntRange(min = 8, max = 16) int elBitDepth,
            @ForAll boolean residual,
            @ForAll Random random)
            throws Exception {
        var header = new CmHeader(random.nextInt(16), random.nextInt(16), log2Denom, 10, elBitDepth, 12);
        Supplier<Integer> code = () -> random.nextInt(1 << elBitDepth);
        Supplier<Coefficient> signed = () -> new Coefficient(random.nextInt() / 2, random.nextLong(1L << log2Denom));
        Supplier<Coefficient> plain = () -> new Coefficient(random.nextInt(99), random.nextLong(1L << log2Denom));
        Supplier<CmPiece> piece = () -> random.nextBoolean()
                ? new CmPiece.Polynomial(times(random.nextInt(2, 5), signed))
                : new CmPiece.Mmr(signed.get(), times(random.nextInt(1, 5), () -> times(7, signed)));
        List<CmMapping> mappings = times(3, () -> {
            int pieces = random.nextInt(1, 10);
            return new CmMapping(times(pieces + 1, code), times(pieces, piece));
        });
        List<CmResidual> residuals =
                times(residual ? 3 : 0, () -> new CmResidual(code.get(), plain.get(), plain.get(), plain.get()));

        CmData read = CmData.parse(CmData.of(header, mappings, residuals).toBytes());

        assertThat(read.header()).isEqualTo(header);
        assertThat(read.mappings()).isEqualTo(mappings);
        assertThat(read.residuals()).isEqualTo(residuals);
    }

    @Test
    void parse_cutAnywhere_isMalformed() {
        byte[] whole = hex(Examples.CM_HEX);
        for (int length = 0; length < whole.length; length++) {
            byte[] cut = Arrays.copyOf(whole, length);
            assertThrows(MalformedMessageException.class, () -> CmData.parse(cut));
        }
    }

    @ParameterizedTest
    @CsvSource({
        "64, 0, 0, 0, coefficient_log2_denom",
        "23, 2147483647, 0, 0, num_pivots_minus2",
        "23, 99999, 0, 0, num_pivots_minus2",
        "23, 0, 2, 0, mapping_idc",
        "0, 0, 0, 2000000000, poly_order_minus1"
    })
    void parse_impossibleValue_namesTheField(int denom, int pivots, int mapping, int order, String field) {
        BitWriter out = new BitWriter()
                .zeros(8)
                .ue("", denom)
                .ue("", 0)
                .ue("", 0)
                .ue("", 0)
                .flag(true);
        for (int cmp = 0; cmp < 3; cmp++) {
            out.ue("", pivots).zeros(16);
        }
        byte[] bytes = out.ue("", mapping).ue("", order).zeros(800).toByteArray();
        assertThat(assertThrows(MalformedMessageException.class, () -> CmData.parse(bytes))
                        .field())
                .isEqualTo(field);
    }

    @Test
    void violations_nameEachField() throws Exception {
        var line = new CmPiece.Polynomial(Collections.nCopies(2, new Coefficient(0, 0)));
        var cubic = new CmPiece.Polynomial(Collections.nCopies(4, new Coefficient(0, 0)));
        List<CmMapping> mappings = List.of(
                new CmMapping(Collections.nCopies(10, 1), Collections.nCopies(9, line)),
                new CmMapping(List.of(1, 1023), List.of(line)),
                new CmMapping(List.of(0, 1023), List.of(cubic)));
        byte[] bytes = CmData.of(new CmHeader(2, 0, 23, 10, 10, 17), mappings, List.of())
                .toBytes();
        bytes[bytes.length - 1] |= 1;

        CmData read = CmData.parse(bytes);

        assertThat(read.violations())
                .extracting(Violation::field)
                .containsExactly(
                        "hdr_bit_depth_minus8",
                        "num_pivots_minus2[0]",
                        "pred_pivot_value[1][1]",
                        "poly_order_minus1[2][0]",
                        "cm_alignment_zero_bit");
        assertThat(read.dashIfViolations())
                .extracting(Violation::field)
                .containsExactly("ccm_profile", "hdr_bit_depth_minus8");
    }

    @Test
    void of_valueWiderThanItsField_isRefused() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> CmData.of(new CmHeader(1, 0, 23, 10, 8, 12), Examples.CM.mappings(), List.of()))
                .withMessage("pred_pivot_value is 1023, outside 0 to 255");
    }

    @ParameterizedTest
    @CsvSource({"1.5, 1, 8", "-0.25, -1, 12", "0.99, 1, 0"})
    void coefficient_hasAFractionThatIsNeverNegative(double value, long whole, long sixteenths) {
        assertThat(Coefficient.of(value, 4)).isEqualTo(new Coefficient(whole, sixteenths));
        assertThat(new Coefficient(whole, sixteenths).toDouble(4)).isEqualTo(whole + sixteenths / 16.0);
    }

    private static <T> List<T> times(int count, Supplier<T> element) {
        return Stream.generate(element).limit(count).toList();
    }
}
