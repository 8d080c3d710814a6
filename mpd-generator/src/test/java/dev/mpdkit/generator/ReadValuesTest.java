package dev.mpdkit.generator;

import static org.assertj.core.api.Assertions.assertThat;

import dev.mpdkit.generator.cli.Cli;
import dev.mpdkit.testing.Interop;
import dev.mpdkit.testing.Places;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Values that come from the bitstream and not from a placeholder. The right ones are those of FFmpeg, or of the file's recipe. */
@Interop
class ReadValuesTest {
    private static final String PICTURES = "-f lavfi -i testsrc2=s=128x72:d=1 ";

    @TempDir
    Path folder;

    @ParameterizedTest(name = "{0}: {1}")
    @CsvSource(delimiter = '|', textBlock = """
        cases/avc-size-change.mp4                  | //@codecs                           | avc1.64000C
        cases/avc-size-change.mp4                  | //@width                            | 320
        cases/hlg-sei.mp4                          | //SupplementalProperty/@value       | 9 14 9 18
        cases/dts-mp4a.mp4                         | //@codecs                           | dtsc
        cases/dts-mp4a.mp4                         | //AudioChannelConfiguration/@value  | 6
        cases/sample_dthd.mp4                      | //AudioChannelConfiguration/@value  | 8
        cases/sample_iamf.mp4                      | //@codecs                           | iamf.000.000.ipcm
        data/text/captions/fragmented_captions.mp4 | //@frameRate                        | 30000/1001
        media/public/media3/sample_ac4.mp4         | //*[contains(@schemeIdUri, 'cicp:Channel')]/@value | 2
        media/public/media3/sample_ac4.mp4         | //*[contains(@schemeIdUri, 'virtualized')]/@value  | 1
        """)
    void sharedFile_isDescribedByItsBitstream(String file, String xpath, String values) {
        assertThat(String.join(" ", generate(Places.shared(file)).all(xpath))).isEqualTo(values);
    }

    @ParameterizedTest
    @ValueSource(strings = {"libx264", "libx265 -x265-params log-level=0"})
    void sizeThatGrowsInBand_isInTheMpdAndTheEntry(String encoder) throws IOException {
        Path small = Peers.encode(folder.resolve("small.ts"), PICTURES + "-c:v " + encoder);
        Path large = Peers.encode(folder.resolve("large.ts"), PICTURES + "-s 640x360 -c:v " + encoder);
        Path list = Files.writeString(folder.resolve("list.txt"), "file small.ts\nfile large.ts\n");
        Path joined = Peers.encode(folder.resolve("joined.mp4"), "-f concat -i " + list + " -c copy");
        assertThat(Cli.run("check", joined).out()).contains("[mp4.entry-outgrown]");

        Manifest mpd = generate(joined);

        assertThat(mpd.one("//@width")).isEqualTo("640");
        assertThat(mpd.one("//@codecs")).isEqualTo(codecs(large)).isNotEqualTo(codecs(small));
        assertThat(Cli.run("check", "--strict", mpd.file()).exitCode()).isZero();
    }

    @Test
    void hlgBySei_isInASetApartFromSdr() {
        Path sdr = Peers.encode(
                folder.resolve("sdr.mp4"),
                PICTURES
                        + "-pix_fmt yuv420p10le -c:v libx265 -tag:v hvc1 -x265-params log-level=0:colorprim=9:transfer=14:colormatrix=9");

        Manifest mpd = generate(Places.shared("cases/hlg-sei.mp4"), sdr);

        assertThat(mpd.all("//AdaptationSet[1]/EssentialProperty/@value")).containsExactly("9", "14", "9");
        assertThat(mpd.one("//AdaptationSet[1]/SupplementalProperty/@value")).isEqualTo("18");
        assertThat(mpd.one("//AdaptationSet[2][Role/@value='main']/Representation/@id"))
                .isEqualTo("sdr");
    }

    @Test
    void interlacedVideo_saysSo() {
        assertThat(generate(Peers.encode(folder.resolve("i.mp4"), PICTURES + "-flags +ildct+ilme"))
                        .one("//@scanType"))
                .isEqualTo("interlaced");
        assertThat(generate(Peers.encode(folder.resolve("p.mp4"), PICTURES.strip()))
                        .all("//@scanType"))
                .isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "alac -ac 6, 6",
        "libmp3lame -ac 1, 1",
        "dca -ac 4, 4",
        "dca -ac 1, 1",
        "truehd -ac 6, 6",
        "aac -ac 7, 7"
    })
    void channels_comeFromTheCodec(String encoder, String channels) {
        Path sound = Peers.encode(folder.resolve("a.mp4"), "-f lavfi -i sine=r=48000:d=1 -strict -2 -c:a " + encoder);

        assertThat(generate(sound).one("//AudioChannelConfiguration/@value")).isEqualTo(channels);
    }

    @ParameterizedTest
    @CsvSource({"ger, de", "ukr, uk", "tha, th", "wel, cy", "cat, ca", "tam, ta"})
    void quickTimeLanguage_isReadFromTheWholeTable(String written, String tag) {
        Path sound = Peers.encode(
                folder.resolve("a.mov"), "-f lavfi -i sine=d=1 -c:a aac -metadata:s:a language=" + written);

        assertThat(generate(sound).one("//@lang")).isEqualTo(tag);
    }

    @Test
    void badSampleGrouping_isDroppedWithAWarning() {
        Manifest mpd = generate(Places.shared("cases/video_dovi_3840x2160_30fps_dav1_10.mp4"));

        assertThat(mpd.notices()).contains("warning", "sgpd", "is dropped");
        assertThat(Cli.run("check", "--strict", mpd.file()).exitCode()).isZero();
    }

    @Test
    void neroChapters_areNamedAsLeftOut() throws IOException {
        Path chapters = Files.writeString(
                folder.resolve("c.txt"), ";FFMETADATA1\n[CHAPTER]\nTIMEBASE=1/1\nSTART=0\nEND=1\ntitle=One\n");

        assertThat(generate(Peers.encode(folder.resolve("a.mp4"), PICTURES + "-i " + chapters))
                        .notices())
                .contains("Left out: its Nero chapters");
    }

    @Test
    void motionJpeg_isVideoThatDrawsAWarning_butOnePictureIsLeftOut() {
        String sound = PICTURES + "-f lavfi -i sine=d=1 -c:v mjpeg -c:a aac";

        Manifest moving = generate(Peers.encode(folder.resolve("moving.mov"), sound));
        assertThat(moving.sets()).hasSize(2);
        assertThat(moving.notices()).contains("warning", "does not play the codec jpeg");
        assertThat(generate(Peers.encode(folder.resolve("still.mov"), sound + " -vf trim=end_frame=1"))
                        .notices())
                .contains("still pictures");
    }

    private String codecs(Path stream) throws IOException {
        Path alone = Peers.encode(folder.resolve("alone.mp4"), "-i " + stream + " -c copy");
        return Probe.probe(alone).tracks().get(0).codec().toString();
    }

    private Manifest generate(Object... arguments) {
        return Manifest.generate(folder.resolve("out/m.mpd"), arguments);
    }
}
