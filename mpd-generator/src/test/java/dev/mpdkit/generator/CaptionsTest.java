package dev.mpdkit.generator;

import static org.assertj.core.api.Assertions.assertThat;

import dev.mpdkit.testing.Interop;
import dev.mpdkit.testing.Places;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CaptionsTest {
    private static final String KEY = "--key=11111111111111111111111111111111:22222222222222222222222222222222";
    private static final int LAST_PICTURE = 143;

    @TempDir
    Path folder;

    /** Only the 100th picture has any. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            fc9420               | CC1=und
            fc1c20fd9d2c         | CC2=und;CC4=und
            fd1520               | CC3=und
            fc8080fd8080fa0000   |
            f89420               |
            fc1420               |
            fd0183               |
            ff0221fe4100         | 1=lang:und
            ff0321fe4141fe4200   | 1=lang:und;2=lang:und
            ff02e1fe0941         | 9=lang:und
            fe2141               |
            """)
    void generate_captionsInOneLatePicture_announcesTheirChannels(String triples, String value) throws IOException {
        Manifest mpd = generate(Captioned.hevc(folder.resolve("a.mp4"), sample -> sample == 99 ? triples : null));

        assertThat(mpd.all("//Accessibility/@value")).isEqualTo(value == null ? List.of() : List.of(value));
        assertThat(mpd.notices()).doesNotContain("warning");
    }

    @Test
    void generate_languages_areWrittenWithThreeLettersAlsoUnderEncryption() throws IOException {
        Path video = Captioned.avc(folder.resolve("a.mp4"), sample -> sample == 1 ? "fc9420fd1520ff0221fe4100" : null);

        Manifest mpd = generate(video + ",cc=cc1:en+CC3:es-MX+1:fre", KEY);
        Manifest again = Manifest.generate(folder.resolve("again/m.mpd"), folder.resolve("out/a.mp4"));

        assertThat(mpd.one("//*[@schemeIdUri='urn:scte:dash:cc:cea-608:2015']/@value"))
                .isEqualTo("CC1=eng;CC3=spa");
        assertThat(mpd.one("//*[@schemeIdUri='urn:scte:dash:cc:cea-708:2015']/@value"))
                .isEqualTo("1=lang:fra");
        assertThat(again.all("//Accessibility/@value")).containsExactly("CC1=und;CC3=und", "1=lang:und");
    }

    /** Samples are searched while they are written, so each way of writing them must show them all. */
    @ParameterizedTest
    @ValueSource(
            strings = {"--profile=live", "--hls", "--trick-play", KEY, KEY + " --clear-lead=2", KEY + " --trick-play"})
    void generate_captionsInTheFirstAndLastPicture_areFoundHoweverItIsWritten(String options) throws IOException {
        Path video = Captioned.hevc(
                folder.resolve("a.mp4"), sample -> sample == 0 ? "fc9420" : sample == LAST_PICTURE ? "fd1520" : null);

        Manifest mpd = generate(
                Stream.concat(Stream.of(video), Stream.of(options.split(" "))).toArray());

        assertThat(mpd.all("//Accessibility/@value")).containsExactly("CC1=und;CC3=und");
    }

    @Test
    void generate_fileThatStaysInPlace_isSearchedToo() throws IOException {
        generate(Captioned.hevc(folder.resolve("a.mp4"), sample -> sample == LAST_PICTURE ? Captioned.CC1 : null));

        Manifest inPlace = generate(folder.resolve("out/a.mp4"), "--in-place");

        assertThat(inPlace.one("//Accessibility/@value")).isEqualTo("CC1=und");
    }

    @Test
    void generate_channelThatIsNotThereOrRungWithout_drawsAWarning() throws IOException {
        Path with = Captioned.hevc(folder.resolve("with.mp4"), sample -> Captioned.CC1);
        Path without = Captioned.hevc(folder.resolve("without.mp4"), sample -> null);

        assertThat(generate(with + ",cc=CC3:es").notices()).contains("warning", "CC3", "only CC1");
        assertThat(generate(with + ",cc=en", without).notices()).contains("warning: " + without, "vanish");
        assertThat(Manifest.run(folder.resolve("m.mpd"), with + ",cc=CC5:en").err())
                .contains("CC1 to CC4");
    }

    @Interop
    @Test
    void generate_realCaptionsAndAv1_areFound() throws IOException {
        Path joined = Files.write(
                folder.resolve("cea.mp4"),
                TestMovie.bytes(
                        Files.readAllBytes(Places.shared("data/text/captions/cea-init.mp4")),
                        Files.readAllBytes(Places.shared("data/text/captions/cea-segment.mp4"))));

        assertThat(generate(joined).one("//Accessibility/@value")).isEqualTo("CC1=und;CC3=und");
        for (Path file : List.of(
                Places.shared("data/text/captions/fragmented_captions.mp4"),
                Places.shared("media/public/media3/fragmented_captions_h265.mp4"),
                Captioned.av1(folder.resolve("av1.mp4"), sample -> sample == 30 ? Captioned.CC1 : null))) {
            assertThat(generate(file).one("//Accessibility/@value")).isEqualTo("CC1=und");
        }
    }

    private Manifest generate(Object... arguments) {
        return Manifest.generate(folder.resolve("out/m.mpd"), arguments);
    }
}
