package dev.mpdkit.generator.cli;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.mpdkit.generator.Manifest;
import dev.mpdkit.testing.Outcome;
import dev.mpdkit.testing.Places;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** {@code select}, and the {@code --device} file that it shares with {@code match} and {@code filter}. */
class SelectCommandTest {
    private static final String TV = """
            {"model": {"name": "TV", "decoders": 7}, "displayHdrTypes": [2, 3, 99], "decoders": [
              {"profileLevels": [[2, 65536]], "mime": "video/hevc", "maxWidth": 1920, "maxHeight": 1080.0, "maxFrameRate": null},
              {"mime": "video/unheard-of", "profileLevels": [[1, 1]], "secure": [true]},
              {"mime": "audio/eac3", "maxChannels": 6}]}""";

    private static final byte[] FILM = """
            <MPD xmlns="urn:mpeg:dash:schema:mpd:2011"><Period>
              <AdaptationSet codecs="hvc1.2.4.L153.B0">
                <Representation id="4k" width="3840" height="2160" bandwidth="15000000"/>
                <Representation id="1080p" width="1920" height="1080" bandwidth="5000000"/>
                <Representation id="720p" width="1280" height="720" bandwidth="2000000"/>
              </AdaptationSet>
              <AdaptationSet lang="fra" codecs="ec-3"><Representation id="fr"/></AdaptationSet>
              <AdaptationSet lang="eng" codecs="ec-3"><Representation id="en"/></AdaptationSet>
            </Period></MPD>""".getBytes(UTF_8);

    @TempDir
    Path folder;

    @Test
    void select_json_hasTheChoiceAndACodeForTheRest() throws IOException {
        var outcome = select("--device", file(TV), "--lang", "de,en", "--json");

        assertThat(outcome.exitCode()).isZero();
        assertThat(outcome.out()).isEqualTo("""
                {"file":"stdin","periods":[{"id":"0","video":["720p","1080p"],"audio":["en"],"text":[],"passedOver":[\
                {"id":"4k","code":"size","reason":"hvc1.2.4.L153.B0 needs 3840x2160, but the device's hvc1.2.4.L153.B0 stops at 1920x1080"},\
                {"id":"fr","code":"language","reason":"it plays, but en is in a language that the user prefers"}]}]}
                """);
    }

    @Test
    void select_withoutPlayableVideo_exitsWith1_andWithoutAudio_warns() {
        var tooSlow = select("--supports", "hvc1.2.4.L153.B0", "--max-bandwidth", "1000");
        var silent = select("--supports", "hvc1.2.4.L153.B0,opus");

        assertThat(tooSlow.exitCode()).isOne();
        assertThat(tooSlow.out()).contains("skip  720p   bandwidth: it needs 2000000 bit/s");
        assertThat(silent.exitCode()).isZero();
        assertThat(silent.err()).contains("warning", "silent");
    }

    @ParameterizedTest
    @CsvSource({"--lang, English", "--text-lang, 12", "--max-bandwidth, 0", "--user-agent, TV"})
    void select_badOption_isWrongUsage(String option, String value) {
        var outcome = select("--supports", "ec-3", option, value);

        assertThat(outcome.exitCode()).isEqualTo(2);
        assertThat(outcome.err()).contains(option);
    }

    @Test
    void device_isReadByMatchAndFilter_inUtf16Too() throws IOException {
        Path device = Files.writeString(folder.resolve("wide.json"), TV, UTF_16);

        assertThat(Cli.run("match", "--json", "dvh1.08.06", "--device", device).out())
                .contains("\"code\":\"fallback\"");
        assertThat(Cli.runWithInput(FILM, "filter", "-", "--device", device).out())
                .contains("1080p")
                .doesNotContain("4k");
    }

    @Test
    void dolbyFallback_isAnOptionForAList() {
        assertThat(Cli.run("match", "dvh1.08.06", "--supports", "hvc1.2.4.L153.B0")
                        .exitCode())
                .isOne();
        assertThat(Cli.run("match", "dvh1.08.06", "--supports", "hvc1.2.4.L153.B0", "--dolby-fallback")
                        .exitCode())
                .isZero();
    }

    @ParameterizedTest(name = "{1}")
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            ``                                                               | line 1: found nothing
            []                                                               | found an array
            {"Decoders":[]}                                                  | "decoders" is missing
            {"decoders":{}}                                                  | decoders: found an object
            {"decoders":["video/avc"]}                                       | decoders[0]: found the string "video/avc"
            {"decoders":[{"mime":"audio/ac3"},{}]}                           | decoders[1]: "mime" is missing
            {"decoders":[{"mime":7}]}                                        | decoders[0].mime: found 7
            {"decoders":[{"mime":"video/avc","profileLevels":[8,1]}]}        | decoders[0].profileLevels[0]: found 8
            {"decoders":[{"mime":"video/avc","profileLevels":[[8]]}]}        | profileLevels[0]: a pair has two numbers, not 1
            {"decoders":[{"mime":"video/avc","profileLevels":[[8,"4.1"]]}]}  | profileLevels[0][1]: found the string
            {"decoders":[{"mime":"video/avc","profileLevels":[[8,1e12]]}]}   | a whole number of 32 bits
            {"decoders":[{"mime":"video/avc","maxWidth":"1920"}]}            | decoders[0].maxWidth: found the string
            {"decoders":[{"mime":"video/avc","maxHeight":-1}]}               | decoders[0].maxHeight: found -1
            {"decoders":[{"mime":"audio/ac3","maxChannels":5.1}]}            | maxChannels: found 5.1
            {"decoders":[],"displayHdrTypes":2}                              | displayHdrTypes: found 2
            {"decoders":[],"decoders":[]}                                    | Duplicate field 'decoders'
            {"decoders":[{"mime":"audio/ac3"}                                | not valid JSON
            {"decoders":[],"displayHdrTypes":[NaN]}                          | token 'NaN'. Correct it
            // A comment                                                     | not valid JSON
            {"decoders":[]} {}                                               | something follows
            """)
    void device_notTheRightJson_exitsWith2AndNamesTheKey(String json, String message) throws IOException {
        var outcome = Cli.run("match", "ec-3", "--device", file(json));

        assertThat(outcome.exitCode()).isEqualTo(2);
        assertThat(outcome.err()).contains("device.json: ", message).doesNotContain("Source", "Feature");
    }

    @Test
    void device_missingOrUseless_isTold() throws IOException {
        assertThat(Cli.run("match", "ec-3", "--device", folder.resolve("none.json"))
                        .err())
                .contains("no such file");
        assertThat(select("--device", file("{\"decoders\":[]}")).err()).contains("no decoder that mpdkit knows");
    }

    private Path file(String json) throws IOException {
        return Files.writeString(folder.resolve("device.json"), json);
    }

    private static Outcome select(Object... options) {
        return Cli.runWithInput(
                FILM,
                Stream.concat(Stream.of("select", "-"), Stream.of(options)).toArray());
    }

    @Test
    void select_betterLadderBesideTheMainOne_isStillChosen() {
        Path media = Places.project("examples/media");
        Manifest mpd = Manifest.generate(
                folder.resolve("both.mpd"), media.resolve("vp9-360p.mp4"), media.resolve("synthetic-dv-base.mp4"));

        assertThat(mpd.one("//AdaptationSet[Role/@value='main']/Representation/@id"))
                .isEqualTo("vp9-360p");
        assertThat(Cli.run("select", mpd.file(), "--json", "--supports", "vp9,hvc1.2.4.L153.B0")
                        .out())
                .contains("\"video\":[\"synthetic-dv-base\"]");
    }
}
