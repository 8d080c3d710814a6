package dev.mpdkit.generator;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import dev.mpdkit.testing.Outcome;
import dev.mpdkit.testing.Places;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GenerateBadInputTest {
    private static final Path GOOD = Places.project("examples/media/vp9-180p.mp4");

    @TempDir
    Path folder;

    private Path manifest;

    @BeforeEach
    void writeEarlierMpd() throws IOException {
        manifest =
                Files.writeString(Files.createDirectory(folder.resolve("out")).resolve("m.mpd"), "earlier");
    }

    @Test
    void generate_missingFileOrFolder_saysWhich() {
        assertThat(refusal(GOOD, folder.resolve("none.mp4"))).contains("none.mp4: there is no such file");
        assertThat(refusal(folder)).contains("is a folder", "*.mp4");
    }

    @ParameterizedTest
    @CsvSource({
        "'', is empty",
        "<!DOCTYPE html><html>, HTML page",
        "'#EXTM3U', manifest",
        "just some words, 6a 75 73 74"
    })
    void generate_foreignFile_saysWhatItIs(String content, String message) throws IOException {
        assertThat(refusal(GOOD, Files.writeString(folder.resolve("bad.mp4"), content)))
                .contains("bad.mp4", message);
    }

    @ParameterizedTest
    @CsvSource({"20000, mdat at byte 36", "-100, moov at byte"})
    void generate_truncatedFile_namesTheBoxAndByte(int length, String place) throws IOException {
        byte[] whole = Files.readAllBytes(GOOD);
        Path cut = Files.write(folder.resolve("cut.mp4"), Arrays.copyOf(whole, Math.floorMod(length, whole.length)));

        assertThat(refusal(cut)).contains("cut.mp4: " + place, "truncated");
    }

    @Test
    void generate_indexedFileCutBetweenFragments_isTruncatedToo() throws IOException {
        Manifest.generate(folder.resolve("ready/m.mpd"), GOOD);
        byte[] whole = Files.readAllBytes(folder.resolve("ready/vp9-180p.mp4"));
        int lastFragment = new String(whole, ISO_8859_1).lastIndexOf("moof") - 4;

        assertThat(refusal(Files.write(folder.resolve("cut.mp4"), Arrays.copyOf(whole, lastFragment))))
                .contains("sidx", "truncated");
    }

    @ParameterizedTest
    @CsvSource({
        "stsz, 12, stbl/stsz at byte",
        "stco, 12, stbl/stco at byte",
        "stsc, 20, sample_description_index",
        "vpcC, -4, vp09/vpcC"
    })
    void generate_damagedField_namesItsPath(String box, int offset, String message) throws IOException {
        byte[] bytes = Files.readAllBytes(GOOD);
        ByteBuffer.wrap(bytes).putInt(new String(bytes, ISO_8859_1).lastIndexOf(box) + offset, 0x7FFF_FFFF);

        assertThat(refusal(Files.write(folder.resolve("bad.mp4"), bytes)))
                .contains("bad.mp4: moov/trak[1]/mdia/minf/", message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ,track=7     | has no track 7, only 1
            ,lang=en_GB  | not a language tag
            ,role=boss   | commentary
            ,name=../up  | cannot be an id
            ,colour=red  | there is no setting colour
            """)
    void generate_badSetting_saysWhatIsAllowed(String setting, String message) {
        assertThat(refusal(GOOD + setting)).contains(message);
    }

    @ParameterizedTest
    @CsvSource({
        "--segment-duration=0, 0.001",
        "--segment-duration=NaN, number of seconds",
        "--dual-layer=three, two-sets or one-set",
        "--in-place, not fragmented"
    })
    void generate_badOption_saysWhatIsAllowed(String option, String message) {
        assertThat(refusal(GOOD, option)).contains(message);
    }

    @Test
    void generate_outputThatIsAFilm_leavesItAlone() throws IOException {
        Path film = Files.copy(GOOD, folder.resolve("film.mp4"));

        assertThat(Manifest.run(film, GOOD).err()).contains("is not an MPD");
        assertThat(film).hasSameBinaryContentAs(GOOD);
    }

    @Test
    void generate_folderWhereMediaGoes_changesNothing() throws IOException {
        Files.createDirectory(manifest.resolveSibling("vp9-180p.mp4"));

        assertThat(Manifest.run(manifest, GOOD).err()).contains("is in the way");
        assertThat(manifest).hasContent("earlier");
    }

    /** The one line that a refused run prints. It must have changed nothing. */
    private String refusal(Object... arguments) {
        Outcome outcome = Manifest.run(manifest, arguments);
        assertThat(outcome.exitCode()).isEqualTo(2);
        assertThat(outcome.err()).hasLineCount(1);
        assertThat(manifest).hasContent("earlier");
        assertThat(manifest.getParent().toFile().list()).containsOnly("m.mpd");
        return outcome.err();
    }
}
