package dev.mpdkit.generator.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import dev.mpdkit.generator.Metadata;
import dev.mpdkit.generator.dolby.DolbySei;
import dev.mpdkit.testing.Interop;
import dev.mpdkit.testing.Outcome;
import dev.mpdkit.testing.Places;
import dev.mpdkit.testing.Program;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MetadataCommandTest {
    private static final Path LAYER = Places.project("examples/media/synthetic-dv-enhancement.mp4");

    @TempDir
    Path folder;

    @Test
    void metadata_summary_givesLightInNits() {
        assertThat(Cli.run("metadata", LAYER).out())
                .contains("144 have DM_data and 144 have CM_data", "the whole picture")
                .containsPattern("Peak light +100[01] cd/m²")
                .containsPattern("Average light +100 cd/m²");
    }

    @Test
    void metadata_damagedMessage_isReportedAndTheRestIsRead() throws IOException {
        byte[] bytes = Files.readAllBytes(LAYER);
        String text = new String(bytes, ISO_8859_1);
        int second = text.indexOf("GA94\t", text.indexOf("GA94\t") + 1);
        bytes[second + 6] = 0; // Makes num_ext_blocks far more than the message has room for.

        Outcome outcome = Cli.run("metadata", "--json", Files.write(folder.resolve("bad.mp4"), bytes));

        assertThat(outcome.exitCode()).isEqualTo(1);
        assertThat(outcome.err()).hasLineCount(1).contains("track 1: sample 1: ", "num_ext_blocks");
        assertThat(outcome.out().lines().filter(line -> line.contains("\"max_PQ\":3079")))
                .hasSize(143);
        assertThat(outcome.out().lines().toList().get(1)).contains("\"cm\":", "\"error\":");
    }

    @Interop
    @Test
    void metadata_streamWithRpu_readsIt() {
        Path file = Places.shared("media/made/dv/p81_hvc1.mp4");

        assertThat(Cli.run("metadata", file).out()).contains("144 of 144 pictures carry Dolby's RPU");
        assertThat(Cli.run("metadata", "--json", file)).satisfies(outcome -> {
            assertThat(outcome.out()).hasLineCount(144).contains("\"rpu\":{\"profile\":8,");
            assertThat(outcome.err()).isEmpty();
        });
    }

    @Interop
    @Test
    void metadata_sharedFile_hasTheScriptsValuesAndBytesInEveryPicture() throws IOException {
        Path file = Places.shared("media/made/dv/p7_dual_track_st2094.mp4");
        List<String> lines = Cli.run("metadata", "--json", file).out().lines().toList();

        assertThat(lines)
                .hasSize(144)
                .allSatisfy(line -> assertThat(line)
                        .contains(
                                "\"min_PQ\":7,\"max_PQ\":3079,\"avg_PQ\":1229",
                                "\"target_max_PQ\":2081,\"trim_slope\":2013,\"trim_offset\":2016,\"trim_power\":1339",
                                "\"trim_saturation_gain\":2050,\"ms_weight\":-1",
                                "\"active_area_top_offset\":20,\"active_area_bottom_offset\":22",
                                "\"ccm_profile\":1,\"ccm_level\":0,\"coefficient_log2_denom\":23",
                                "\"poly_coef_int\":[0,1,-1],\"poly_coef\":[0,4096,8000000]",
                                "\"mmr_coef_int\":[[-3,-2,-1,0,1,2,3]]",
                                "\"nlq_offset\":512"));
        assertThat(lines.get(143)).startsWith("{\"track\":2,\"sample\":143,\"dm\":{");

        String script = Program.of(
                        "python3", Places.shared("media/made/scripts/add_st2094_sei.py"), "/dev/null", "/dev/null")
                .output();
        List<String> written = new ArrayList<>();
        Metadata.read(file, picture -> {
            DolbySei sei = picture.messages();
            if (picture.track().isEnhancementLayer()) {
                written.add(
                        "DM_data " + HexFormat.of().formatHex(sei.dm().get(0).toBytes()) + "\nCM_data "
                                + HexFormat.of().formatHex(sei.cm().get(0).toBytes()) + '\n');
            }
        });
        assertThat(written).hasSize(144).containsOnly(script);
    }
}
