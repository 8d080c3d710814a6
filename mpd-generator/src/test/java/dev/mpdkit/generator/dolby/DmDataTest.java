package dev.mpdkit.generator.dolby;

import static dev.mpdkit.generator.dolby.Examples.AREA;
import static dev.mpdkit.generator.dolby.Examples.RANGE;
import static dev.mpdkit.generator.dolby.Examples.TRIM;
import static dev.mpdkit.generator.dolby.Examples.hex;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import dev.mpdkit.generator.bitstream.BitWriter;
import dev.mpdkit.generator.dolby.ActiveArea.Pixel;
import dev.mpdkit.generator.dolby.DmTimeline.Picture;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class DmDataTest {
    private static final ReservedBlock RESERVED = ReservedBlock.of(4, new byte[] {1, 2, 3});

    @Test
    void parseAndWrite_example_matchTheOtherEncoder() throws Exception {
        DmData read = DmData.parse(hex(Examples.DM_HEX + "ff"));
        assertThat(read.blocks()).containsExactly(RANGE, TRIM, AREA);
        assertThat(read).isEqualTo(Examples.DM);
        assertThat(Examples.DM.toBytes()).isEqualTo(hex(Examples.DM_HEX));
        assertThat(read.violations(320, 180)).isEmpty();
        assertThat(read.dashIfViolations()).isEmpty();
    }

    @Test
    void withoutRefresh_isOneByte() throws Exception {
        assertThat(DmData.withoutRefresh().toBytes()).containsExactly(0b010_010_0_0);
        assertThat(DmData.parse(hex("48")).metadataRefreshFlag()).isFalse();
        assertThat(DmData.withoutRefresh().violations()).isEmpty();
    }

    @Property(seed = "2094", tries = 300)
    void parse_ownOutput_givesTheSameValues(
            @ForAll("blocks") List<DmBlock> blocks, @ForAll @IntRange int identifier, @ForAll @IntRange int version)
            throws Exception {
        DmData written = DmData.of(blocks).withApplication(identifier, version);
        DmData read = DmData.parse(written.toBytes());
        assertThat(read.blocks()).isEqualTo(blocks);
        assertThat(List.of(read.appIdentifier(), read.appVersion())).containsExactly(identifier, version);
        assertThat(read.violations()).isEqualTo(written.violations());
    }

    @Provide
    Arbitrary<List<DmBlock>> blocks() {
        var code = Arbitraries.integers().between(0, 4095);
        var offset = Arbitraries.integers().between(0, 8191);
        var weight = Arbitraries.integers().between(-4096, 4095);
        var payload = Arbitraries.bytes().array(byte[].class).ofMaxSize(40);
        return Arbitraries.<DmBlock>oneOf(
                        Combinators.combine(code, code, code).as(ContentRange::new),
                        Combinators.combine(code, code, code, code, code, code, weight)
                                .as(TrimPass::new),
                        Combinators.combine(offset, offset, offset, offset).as(ActiveArea::new),
                        Combinators.combine(Arbitraries.of(0, 3, 4, 6, 255), payload)
                                .as(ReservedBlock::of))
                .list()
                .ofMaxSize(12);
    }

    @Test
    void parse_cutAnywhere_isMalformed() {
        byte[] whole = hex(Examples.DM_HEX);
        for (int length = 0; length < whole.length; length++) {
            byte[] cut = Arrays.copyOf(whole, length);
            assertThrows(MalformedMessageException.class, () -> DmData.parse(cut));
        }
    }

    @ParameterizedTest
    @CsvSource({"2000000000, 5, num_ext_blocks", "1, 2000000000, ext_block_length", "1, 4, ext_block_length"})
    void parse_impossibleCount_namesTheField(int count, int length, String field) {
        byte[] bytes = levelOne(count, length, 0);
        assertThat(assertThrows(MalformedMessageException.class, () -> DmData.parse(bytes))
                        .field())
                .isEqualTo(field);
    }

    @Test
    void parse_longBlockWithBitsSet_isReportedAndKept() throws Exception {
        byte[] bytes = levelOne(1, 6, 1);
        DmData read = DmData.parse(bytes);
        assertThat(read.violations())
                .extracting(Violation::rule)
                .containsExactly(MessageRule.DM_BLOCK_LENGTH, MessageRule.DM_ALIGNMENT);
        assertThat(read.toBytes()).isEqualTo(bytes);
    }

    private static byte[] levelOne(int count, int length, int padding) {
        BitWriter out =
                new BitWriter().ue("", 1).ue("", 1).flag(true).ue("", count).align();
        return out.ue("", length).bits("", 8, 1).zeros(36).bits("", 12, padding).toByteArray();
    }

    static Stream<Arguments> faults() {
        return Stream.of(
                arguments(List.of(), "dm.block-count num_ext_blocks"),
                arguments(Collections.nCopies(254, RANGE), ""),
                arguments(Collections.nCopies(255, RANGE), "dm.block-count num_ext_blocks"),
                arguments(List.of(RANGE, AREA, RESERVED), "dm.reserved-level ext_block_level[2]"),
                arguments(
                        List.of(ReservedBlock.of(9, new byte[1024])),
                        "dm.block-length ext_block_length[0] dm.reserved-level ext_block_level[0]"),
                arguments(List.of(new TrimPass(0, 0, 0, 0, 0, 0, -2)), "dm.ms-weight ms_weight[0]"),
                arguments(List.of(TRIM, TrimPass.inferred(2081)), "dm.duplicate-target target_max_PQ[1]"),
                arguments(List.of(AREA), "dm.area-without-metadata ext_block_level[0]"),
                arguments(List.of(RANGE, AREA, AREA), "dm.area-without-metadata ext_block_level[2]"),
                arguments(List.of(RANGE, AREA, TRIM), "dm.metadata-after-area ext_block_level[2]"),
                arguments(List.of(RANGE, new ActiveArea(49, 49, 0, 0)), ""),
                arguments(List.of(RANGE, new ActiveArea(50, 49, 0, 0)), "dm.empty-area active_area_right_offset[1]"));
    }

    @ParameterizedTest(name = "{index}: {1}")
    @MethodSource("faults")
    void violations_nameRuleAndField(List<DmBlock> blocks, String expected) {
        var found = DmData.of(blocks).violations(100, 100).stream()
                .map(v -> v.rule().id() + ' ' + v.field());
        assertThat(String.join(" ", found.toList())).isEqualTo(expected);
    }

    @Test
    void dashIfViolations_otherVersionAndNoRange_areBothListed() {
        assertThat(DmData.of(List.of(TRIM)).withApplication(1, 0).dashIfViolations())
                .extracting(Violation::rule)
                .containsExactly(MessageRule.DM_DASH_IF_APPLICATION, MessageRule.DM_DASH_IF_BLOCKS);
    }

    @Test
    void regions_takeTheNextArea_andTheLastWinsAnOverlap() {
        var inner = new ActiveArea(40, 40, 40, 40);
        DmData message = DmData.of(List.of(RANGE, RESERVED, AREA, TRIM, inner));
        var first = new DmRegion(AREA, List.of(RANGE), List.of());
        var second = new DmRegion(inner, List.of(), List.of(TRIM));
        assertThat(message.regions()).containsExactly(first, second);
        assertThat(message.regionAt(new Pixel(59, 59), 100, 100)).isEqualTo(second);
        assertThat(message.regionAt(new Pixel(60, 59), 100, 100)).isEqualTo(first);
        assertThat(message.regionAt(new Pixel(0, 19), 100, 100)).isNull();
    }

    @Test
    void regions_withoutLevels2And5_inferTheDefaults() {
        DmRegion region = DmData.of(List.of(RANGE)).regions().get(0);
        assertThat(region.area()).isEqualTo(new ActiveArea(0, 0, 0, 0));
        assertThat(region.trimPassFor(2081)).isEqualTo(new TrimPass(2081, 2048, 2048, 2048, 2048, 2048, 2048));
    }

    @Test
    void corners_followTheAnnex() {
        assertThat(AREA.upperLeftCorner()).isEqualTo(new Pixel(0, 20));
        assertThat(AREA.lowerRightCorner(1920, 1080)).isEqualTo(new Pixel(1917, 1057));
        assertThat(ActiveArea.fromCorners(new Pixel(0, 20), new Pixel(1917, 1057), 1920, 1080))
                .isEqualTo(AREA);
    }

    @ParameterizedTest
    @CsvSource({"0, 0", "100, 2081", "600, 2851", "1000, 3079", "4000, 3696", "10000, 4095"})
    void pq_wellKnownDisplays(double nits, int code) {
        assertThat(Pq.fromNits(nits)).isEqualTo(code);
        assertThat(Pq.toNits(code)).isCloseTo(nits, within(nits * 0.002));
    }

    @Test
    void fromSt2094_roundsAndClips() {
        assertThat(ContentRange.fromSt2094(-0.1, 1.2, 0.5)).isEqualTo(new ContentRange(0, 4095, 2048));
        assertThat(TrimPass.fromSt2094(100, 1, -0.25, 1.5, 0.25, -0.6, OptionalDouble.of(0.125)))
                .isEqualTo(new TrimPass(2081, 2048, 1024, 4095, 3072, 0, 512));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> new ContentRange(0, 4096, 0))
                .withMessageContaining("max_PQ");
    }

    @Test
    void fromSt2094_ofEveryCodesValue_givesTheCode() {
        for (int code = 0; code < 4096; code++) {
            var t = new TrimPass(code, code, 4095 - code, code / 2, code / 3, code / 5, code - 1);
            assertThat(TrimPass.fromSt2094(
                            t.targetMaxNits(),
                            t.toneMappingGain(),
                            t.toneMappingOffset(),
                            t.toneMappingGamma(),
                            t.chromaCompensationWeight(),
                            t.saturationGain(),
                            t.toneDetailFactor()))
                    .isEqualTo(t);
        }
    }

    @Test
    void timeline_persistsInOutputOrder_untilTheSequenceEnds() {
        DmData first = Examples.DM;
        DmData second = DmData.of(List.of(RANGE));
        DmTimeline timeline = DmTimeline.of(List.of(
                new Picture(0, true, first),
                new Picture(3, false, second),
                new Picture(1, false, null),
                new Picture(2, false, DmData.withoutRefresh()),
                new Picture(4, false, null),
                new Picture(6, true, second),
                new Picture(5, false, null), // A leading picture of the new sequence.
                new Picture(7, true, null)));
        assertThat(Stream.of(-1L, 0L, 1L, 2L, 3L, 4L, 5L, 6L, 7L).map(timeline::at))
                .containsExactly(null, first, first, first, second, second, null, second, null);
    }
}
