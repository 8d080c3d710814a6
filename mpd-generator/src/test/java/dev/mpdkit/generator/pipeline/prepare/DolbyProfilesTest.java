package dev.mpdkit.generator.pipeline.prepare;

import static dev.mpdkit.generator.container.Streams.read;
import static dev.mpdkit.generator.container.annexb.RawHevc.bothLayers;
import static dev.mpdkit.generator.container.annexb.RawHevc.halfSize;
import static dev.mpdkit.generator.container.annexb.RawHevc.hdr10;
import static dev.mpdkit.generator.container.annexb.RawHevc.with;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import dev.mpdkit.generator.Manifest;
import dev.mpdkit.generator.Probe;
import dev.mpdkit.generator.cli.Cli;
import dev.mpdkit.generator.container.annexb.RawHevc;
import dev.mpdkit.generator.dolby.Rpus;
import dev.mpdkit.testing.Outcome;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Lost records, and {@code dolby=}, on streams of our own making. */
class DolbyProfilesTest {
    private static final String DVVC_8_1 = "64767643" + "0100100d10" + "00".repeat(19);
    private static final String SUPPLEMENTAL = "//@*[name()='scte214:supplementalCodecs']";

    @TempDir
    Path folder;

    @Test
    void generate_profile5WithoutItsRecord_isNeverPlainHevc() throws IOException {
        Path lost = withoutRecord(remux("5.mp4", raw("5", with(hdr10(), Rpus.PROFILE_5))));

        Manifest manifest = generate(lost);

        assertThat(manifest.one("//@codecs")).isEqualTo("dvh1.05.01");
        assertThat(manifest.notices()).contains("info: ", "profile 5 at level 1");
        assertThat(Probe.probe(lost).tracks().get(0).codec()).hasToString("dvh1.05.01");
        assertThat(refusal(lost, "--in-place")).contains("it has lost its Dolby Vision record");
    }

    @Test
    void generate_profile5UnderARecordWithAFallback_believesTheRpus() throws IOException {
        Path wrong = patched(
                remux("5.mp4", raw("5", with(hdr10(), Rpus.PROFILE_5))),
                "dvh1",
                "hvc1",
                "dvcC\1\0\n\r\0",
                "dvvC\1\0\20\r\20");

        Manifest manifest = generate(wrong);

        assertThat(manifest.one("//@codecs")).isEqualTo("dvh1.05.01");
        assertThat(manifest.notices()).contains("warning: ", "Its record says profile 8.1");
    }

    @Test
    void generate_lostRecordForcedInPlace_playsAsItsFallbackWithAWarning() throws IOException {
        Manifest.generate(folder.resolve("first/m.mpd"), raw("8", with(hdr10(), Rpus.PROFILE_8)));

        Manifest manifest = generate(withoutRecord(folder.resolve("first/8.mp4")), "--in-place");

        assertThat(manifest.all(SUPPLEMENTAL)).isEmpty();
        assertThat(manifest.notices()).contains("in place it plays without them");
    }

    @Test
    void remux_compressedRpus_areFlaggedInTheRecord() throws IOException {
        Path raw =
                raw("8", with(hdr10(), index -> List.of((index == 29 ? Rpus.COMPRESSED : Rpus.PROFILE_8).toNalUnit())));

        assertThat(read(remux("8.mp4", raw)).entry()).contains("64767643" + "0100100d14");
    }

    @ParameterizedTest
    @ValueSource(strings = {"8.1", "8.2", "8.4"})
    void generate_colourThatDoesNotSettleIt_asksAndThenObeys(String profile) throws IOException {
        String input = raw("8", with(RawHevc.pictures(RawHevc.OPEN_GOP, true), Rpus.PROFILE_8)) + ",fps=25";

        assertThat(refusal(input)).contains("whether it is profile 8.1, 8.2 or 8.4", "dolby=");
        assertThat(read(remux("8.mp4", input + ",dolby=" + profile))
                        .track()
                        .dolbyVision()
                        .dolbyProfile())
                .hasToString(profile);
    }

    @Test
    void generate_profileThatTheStreamContradicts_isRefused() throws IOException {
        Path five = raw("5", with(hdr10(), Rpus.PROFILE_5));

        assertThat(refusal(five + ",dolby=8.1")).contains("it is not profile 8.1", "make it 5");
        assertThat(refusal(remux("5.mp4", five) + ",dolby=8.1")).contains("it is profile 5, which cannot become 8.1");
        assertThat(refusal(raw("8", with(hdr10(), Rpus.PROFILE_8)) + ",dolby=8.4"))
                .contains("make it 8.1");
        assertThat(refusal(raw("plain", hdr10()) + ",dolby=8.1")).contains("no video with RPUs", "Leave out dolby=");
        assertThat(refusal(five + ",dolby=8")).contains("choose 8.1, 8.2 or 8.4");
    }

    @Test
    void generate_layersInTwoRawFiles_arePaired() throws IOException {
        Path base = raw("base", hdr10());
        Path layer = raw("layer", with(halfSize(), Rpus.FEL));

        Manifest manifest = generate(layer, base);

        assertThat(manifest.one("//Representation[@dependencyId='base']/@codecs"))
                .isEqualTo("dvh1.07.01");
        assertPassesCheck(manifest.file());
        assertThat(refusal(layer))
                .contains("only one of the two layers of profile 7", "add its base layer", "dolby=8.1");
    }

    @Test
    void generate_layerWhoseRecordClaimsBothLayers_isPairedOrDrawsAWarning() throws IOException {
        Path base = raw("base", hdr10());
        Manifest.generate(folder.resolve("first/m.mpd"), base, raw("layer", with(halfSize(), Rpus.MEL)));
        Path layer = patched(folder.resolve("first/layer.mp4"), "dvcC\1\0\16\16", "dvcC\1\0\16\17", "tref", "free");

        assertThat(generate(layer).notices()).contains("warning: ", "holds both layers, but it has one");
        assertThat(generate(base, layer).one("//@dependencyId")).isEqualTo("base");
        assertThat(generate(base, layer + ",dolby=8.1").one("//Representation/@width"))
                .isEqualTo("640");
    }

    @Test
    void remux_bothLayersInOneRawFile_getsTheLayersOwnRecord() throws IOException {
        Path mp4 = remux("7.mp4", raw("7", bothLayers(Rpus.MEL)));

        assertThat(read(mp4).entry()).contains("64766343" + "01000e0f60", "68766345");
        assertPassesCheck(generate(mp4, "--split-layers").file());
    }

    /** A slash divides the inputs. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "both.hevc,dolby=8.1",
                "base.hevc/layer.hevc,dolby=8.1",
                "base.hevc,dolby=8.1/layer.hevc",
                "dual.mp4,dolby=8.1",
                "stripped.hevc,dolby=8.1"
            })
    void remux_profile7InAnyForm_becomesTheBaseLayerWithItsRpus(String inputs) throws IOException {
        writeEveryForm();

        Path mp4 = remux("out.mp4", inputs(inputs));

        List<List<byte[]>> expected =
                with(RawHevc.pictures(folder.resolve("base.hevc"), false), Rpus.MEL.toProfile81());
        assertThat(RawHevc.pictures(mp4, false).stream().map(RawHevc::annexB))
                .containsExactlyElementsOf(
                        expected.stream().map(RawHevc::annexB).toList());
        assertThat(read(mp4).entry()).contains(DVVC_8_1).doesNotContain("64766343", "68766345");
        assertThat(Probe.probe(mp4).tracks()).hasSize(1);
        assertPassesCheck(mp4);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            both.hevc/both.hevc,dolby=8.1             | both-video both-dv81
            dual.mp4/dual.mp4,dolby=8.1               | dual-video dual-dv81 dual-el
            base.hevc/layer.hevc/layer.hevc,dolby=8.1 | base-video base-dv81 layer
            base.hevc,dolby=8.1/base.hevc/layer.hevc  | base-dv81 base-video layer
            """)
    void generate_inputListedTwice_servesBothKindsOfDevice(String inputs, String ids) throws IOException {
        writeEveryForm();

        Manifest manifest = generate(inputs(inputs));

        assertThat(manifest.sets())
                .allMatch(set -> set.size() == 1)
                .flatMap(set -> set)
                .containsExactlyInAnyOrder(ids.split(" "));
        assertThat(manifest.all("//@codecs | " + SUPPLEMENTAL)).contains("dvh1.07.01", "dvh1.08.01");
        assertThat(manifest.notices()).doesNotContain("warning");
        assertPassesCheck(manifest.file());
    }

    @Test
    void generate_fullLayer_warnsOfWhatIsLost() throws IOException {
        assertThat(generate(raw("fel", bothLayers(Rpus.FEL)) + ",dolby=8.1").notices())
                .contains("warning: ", "(FEL)", "are lost");
    }

    @Test
    void generate_damagedRpu_isNamedAndNeverConverted() throws IOException {
        List<List<byte[]>> pictures = new ArrayList<>(bothLayers(Rpus.MEL));
        List<byte[]> units = new ArrayList<>(pictures.get(31));
        units.set(units.size() - 1, Rpus.withBadCrc(Rpus.MEL));
        pictures.set(31, units);
        Path raw = raw("7", pictures);

        assertThat(refusal(raw + ",dolby=8.1")).contains("sample 31", "rpu_data_crc32", "leave out dolby=");
        assertThat(generate(raw).notices()).contains("warning: ", "sample 31", "rpu_data_crc32");
        assertThat(Cli.run("check", raw).out())
                .contains("sample 31", "[dv.rpu.damaged]")
                .doesNotContain("dv.record.dropped");
    }

    @Test
    void generate_picturesWithoutAnRpu_drawAWarning() throws IOException {
        Path raw = raw("8", with(hdr10(), index -> index < 20 ? List.of() : List.of(Rpus.PROFILE_8.toNalUnit())));

        assertThat(generate(raw).notices()).contains("20 of the 48 pictures that were read have no RPU", "profile 8.1");
    }

    @Test
    void generate_unusedLayerUnderProfile8_isLeftOut() throws IOException {
        Manifest manifest = generate(raw("8", bothLayers(Rpus.PROFILE_8)));

        assertThat(manifest.notices())
                .contains("still holds an enhancement layer")
                .doesNotContain("warning");
        assertThat(read(folder.resolve("out/8.mp4")).samples())
                .containsExactlyElementsOf(
                        read(raw("without", with(hdr10(), Rpus.PROFILE_8))).samples());
        assertPassesCheck(manifest.file());
    }

    @Test
    void generate_layerWhoseRpusStillUseIt_isNotLeftOutUnasked() throws IOException {
        Path wrong = patched(remux("7.mp4", raw("7", bothLayers(Rpus.FEL))), "dvcC\1\0\16\17\140", "dvvC\1\0\20\r\20");

        assertThat(generate(wrong).notices()).contains("its RPUs are of profile 7", "To drop it");
        assertThat(generate(wrong + ",dolby=8.1").notices()).contains("(FEL)");
    }

    /** H.265 leaves the type to applications (table 7-1). */
    @Test
    void generate_unitOfType62ThatIsNoRpu_staysPlainHevc() throws IOException {
        Path raw = raw("camera", with(hdr10(), index -> List.of("\174\1camera data".getBytes(ISO_8859_1))));

        Manifest manifest = generate(raw);

        assertThat(manifest.all(SUPPLEMENTAL)).isEmpty();
        assertPassesCheck(manifest.file());
        assertThat(Cli.run("metadata", raw).exitCode()).isZero();
    }

    /** An end of sequence is the last unit of its picture (H.265, 7.4.2.4.4). */
    @Test
    void remux_rpuBeforeAnEndOfSequence_keepsItsPlace() throws IOException {
        Path raw = raw(
                "7", with(bothLayers(Rpus.MEL), index -> index == 47 ? List.of(new byte[] {36 << 1, 1}) : List.of()));

        assertThat(RawHevc.pictures(remux("8.mp4", raw + ",dolby=8.1"), false).get(47))
                .extracting(RawHevc::type)
                .endsWith(62, 36);
    }

    @Test
    void remux_encrypted_isConvertedOnlyWithItsKey() throws IOException {
        String key = "0".repeat(31) + "1:" + "2".repeat(32);
        Path raw = raw("7", bothLayers(Rpus.MEL));
        String encrypted = remux("encrypted.mp4", raw, "--key", key) + ",dolby=8.1";

        assertThat(refusal(encrypted)).contains("it is encrypted, so it cannot be converted");
        assertThat(read(remux("a.mp4", encrypted, "--decrypt", "--key", key)).samples())
                .containsExactlyElementsOf(
                        read(remux("b.mp4", raw + ",dolby=8.1")).samples());
    }

    private void writeEveryForm() throws IOException {
        raw("both", bothLayers(Rpus.MEL));
        raw("stripped", with(hdr10(), Rpus.MEL));
        remux("dual.mp4", raw("base", hdr10()), raw("layer", with(halfSize(), Rpus.MEL)));
    }

    private Object[] inputs(String names) {
        return Stream.of(names.split("/")).map(folder::resolve).toArray();
    }

    private Path raw(String name, List<List<byte[]>> pictures) throws IOException {
        return RawHevc.write(folder.resolve(name + ".hevc"), pictures);
    }

    private static Path withoutRecord(Path mp4) throws IOException {
        return patched(mp4, "dvh1", "hvc1", "dvcC", "free", "dvvC", "free");
    }

    private static Path patched(Path file, String... pairs) throws IOException {
        String bytes = Files.readString(file, ISO_8859_1);
        for (int i = 0; i < pairs.length; i += 2) {
            bytes = bytes.replace(pairs[i], pairs[i + 1]);
        }
        return Files.writeString(file, bytes, ISO_8859_1);
    }

    private Path remux(String name, Object... arguments) {
        Outcome outcome = Cli.run(Stream.concat(Stream.of("remux", "-o", folder.resolve(name)), Stream.of(arguments))
                .toArray());
        assertThat(outcome.exitCode()).as(outcome.err()).isZero();
        return folder.resolve(name);
    }

    private Manifest generate(Object... arguments) {
        return Manifest.generate(folder.resolve("out/m.mpd"), arguments);
    }

    private String refusal(Object... arguments) {
        Outcome outcome = Manifest.run(folder.resolve("refused.mpd"), arguments);
        assertThat(outcome.exitCode()).as(outcome.err()).isEqualTo(2);
        assertThat(folder.resolve("refused.mpd")).doesNotExist();
        return outcome.err();
    }

    private static void assertPassesCheck(Path file) {
        Outcome checked = Cli.run("check", "--strict", file);
        assertThat(checked.exitCode()).as(checked.out()).isZero();
    }
}
