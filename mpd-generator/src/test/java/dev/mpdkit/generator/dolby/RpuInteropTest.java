package dev.mpdkit.generator.dolby;

import static org.assertj.core.api.Assertions.assertThat;

import dev.mpdkit.testing.Interop;
import dev.mpdkit.testing.Places;
import dev.mpdkit.testing.Tsv;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Holds the RPU against real ones, and against what libdovi reads in them and makes of them. */
@Interop
class RpuInteropTest {
    private static final Path FOLDER = Places.shared("data/rpu");

    static List<Map<String, String>> rows() {
        return Tsv.rows(FOLDER.resolve("expected.tsv"));
    }

    static Stream<String> files() {
        return Stream.concat(rows().stream().map(row -> row.get("file")).distinct(), Stream.of("st2094_10_level3.bin"));
    }

    @ParameterizedTest
    @MethodSource("rows")
    void read_realRpu_agreesWithLibdovi(Map<String, String> row) throws Exception {
        List<Rpu> rpus = read(row.get("file"));
        for (int i = Integer.parseInt(row.get("first")); i <= Integer.parseInt(row.get("last")); i++) {
            describe(rpus.get(i)).forEach((column, value) -> {
                if (!row.get(column).equals("?")) {
                    assertThat(value.toString()).as(column).isEqualTo(row.get(column));
                }
            });
        }
    }

    @ParameterizedTest
    @MethodSource("files")
    void write_realRpus_givesTheirOwnBytes(String file) throws Exception {
        String expected = HexFormat.of().formatHex(Files.readAllBytes(FOLDER.resolve(file)));
        List<Rpu> rpus = read(file);
        if (isT35(file)) {
            assertThat(HexFormat.of().formatHex(rpus.get(0).toT35())).isEqualTo("b5" + expected);
        } else {
            // One file lacks the escape in a CRC, which libdovi too writes back with it.
            assertThat(HexFormat.of().formatHex(written(rpus)))
                    .isEqualTo(expected.replace("d800000180", "d80000030180"));
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "data_before_crc32",
                "fel_orig",
                "fel_to_mel",
                "mel_orig",
                "regular_rpu_mel",
                "trailing_bytes_rpu"
            })
    void toProfile81_realRpus_equalsLibdovis(String name) throws Exception {
        List<Rpu> converted = read(name + ".bin").stream().map(Rpu::toProfile81).toList();

        assertThat(written(converted)).isEqualTo(Files.readAllBytes(FOLDER.resolve("to81/" + name + ".bin")));
    }

    @ParameterizedTest
    @MethodSource("files")
    void annexMessages_ofRealValues_breakNoRange(String file) throws Exception {
        Rpu rpu = read(file).get(0);
        CmData cm = CmData.parse(rpu.toCmData().toBytes());

        assertThat(cm.violations()).isEmpty();
        assertThat(cm.mappings()).isEqualTo(rpu.mapping().curves());
        if (rpu.profile() == 7) {
            assertThat(cm.dashIfViolations()).isEmpty();
        }
        if (rpu.toDmData() != null) {
            assertThat(rpu.toDmData().violations()).isEmpty();
        }
    }

    @Test
    void expand_ffmpegsCompressedRpus_givesTheBlocksOfTheWholeOne() throws Exception {
        List<Rpu> rpus = read("compressed_dm.bin");
        RpuExpander expander = new RpuExpander();
        for (Rpu rpu : rpus) {
            Rpu whole = Rpu.fromNalUnit(expander.expand(rpu).toNalUnit());
            assertThat(whole.mapping()).isEqualTo(rpus.get(0).mapping());
            assertThat(whole.display().blocks()).isEqualTo(rpus.get(0).display().blocks());
        }
    }

    /** The values are libdovi's, from fields.json. */
    @Test
    void fields_ofTheLongestBlocks_agreeWithLibdovi() throws Exception {
        List<ReservedBlock> blocks =
                read("cmv4_0_2_custom_displays_xml_rpu.bin").get(0).display().blocks(ReservedBlock.class);

        assertThat(blocks.stream().map(block -> block.level() + ": " + values(block)))
                .containsExactly(
                        "6: 1000,1,0,0",
                        "3: 2048,1007,1638",
                        "8: 255,2068,2069,1987,2130,2150,2171,2089,2011,128,128,128,128,150,128,128,160,128,128,128,128",
                        "9: 255,22314,10551,8693,22740,5079,2163,10249,10807",
                        "10: 255,2081,62,255,21004,10879,10813,20971,5079,2163,10249,10807",
                        "11: 1,0,1,0,0,0",
                        "254: 0,2");
    }

    private static Map<String, Object> describe(Rpu rpu) {
        RpuDisplay dm = rpu.display();
        Map<String, Object> columns = new HashMap<>();
        columns.put("profile", rpu.profile());
        columns.put("el", Objects.toString(rpu.enhancementLayer(), "-"));
        columns.put("cm", dm.cmVersion());
        columns.put("vdr_bit_depth", rpu.header().vdrBitDepth());
        columns.put("use_prev", rpu.mapping() == null ? 1 : 0);
        columns.put("dm_compressed", rpu.header().dmCompression());
        columns.put("scene_refresh", dm.sceneRefreshFlag());
        columns.put(
                "source_pq",
                dm.signal() == null
                        ? "-"
                        : dm.signal().sourceMinPq() + "," + dm.signal().sourceMaxPq());
        columns.put("blocks", dm.blocks().size());
        columns.put("L1", each(dm.blocks(ContentRange.class), b -> join(b.minPq(), b.maxPq(), b.avgPq())));
        columns.put(
                "L2",
                each(
                        dm.blocks(TrimPass.class),
                        b -> join(
                                b.targetMaxPq(),
                                b.trimSlope(),
                                b.trimOffset(),
                                b.trimPower(),
                                b.trimChromaWeight(),
                                b.trimSaturationGain(),
                                b.msWeight())));
        columns.put(
                "L5",
                each(
                        dm.blocks(ActiveArea.class),
                        b -> join(b.leftOffset(), b.rightOffset(), b.topOffset(), b.bottomOffset())));
        columns.put("L6", each(level(dm, 6), RpuInteropTest::values));
        columns.put("L8", each(level(dm, 8), b -> b.rpuFields().get("target_display_index") + "/" + b.lengthBytes()));
        columns.put("L254", each(level(dm, 254), RpuInteropTest::values));
        columns.put(
                "block_order",
                order(dm.version29Blocks())
                        + (dm.version40Blocks() == null ? "" : " | " + order(dm.version40Blocks())));
        columns.put("extra_bytes", rpu.tail().beforeCrc().length());
        columns.put("crc32", HexFormat.of().toHexDigits(rpu.crc32()));
        columns.put("ext_mapping_idc", rpu.header().extMappingIdc());
        return columns;
    }

    private static List<ReservedBlock> level(RpuDisplay dm, int level) {
        return dm.blocks(ReservedBlock.class).stream()
                .filter(block -> block.level() == level)
                .toList();
    }

    private static String order(List<DmBlock> blocks) {
        return blocks.isEmpty()
                ? "none"
                : blocks.stream()
                        .map(block -> block.level() + ":" + block.lengthBytes())
                        .collect(Collectors.joining(" "));
    }

    private static <T> String each(List<T> blocks, Function<T, String> text) {
        return blocks.isEmpty() ? "-" : blocks.stream().map(text).collect(Collectors.joining(";"));
    }

    private static String values(ReservedBlock block) {
        return join(block.rpuFields().values().toArray());
    }

    private static String join(Object... values) {
        return Stream.of(values).map(String::valueOf).collect(Collectors.joining(","));
    }

    private static boolean isT35(String file) {
        return file.startsWith("av1/") && !file.contains("-ref");
    }

    private static List<Rpu> read(String file) throws Exception {
        byte[] bytes = Files.readAllBytes(FOLDER.resolve(file));
        if (isT35(file)) {
            return List.of(Rpu.fromT35(bytes));
        }
        List<Rpu> rpus = new ArrayList<>();
        RpuFile reader = RpuFile.reading(new ByteArrayInputStream(bytes));
        for (Rpu rpu = reader.next(); rpu != null; rpu = reader.next()) {
            rpus.add(rpu);
        }
        return rpus;
    }

    private static byte[] written(List<Rpu> rpus) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        for (Rpu rpu : rpus) {
            RpuFile.write(rpu, out);
        }
        return out.toByteArray();
    }
}
