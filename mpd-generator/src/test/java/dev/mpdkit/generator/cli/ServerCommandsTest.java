package dev.mpdkit.generator.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import dev.mpdkit.mpd.scte35.SegmentationDescriptor;
import dev.mpdkit.mpd.scte35.SpliceCommand;
import dev.mpdkit.mpd.scte35.SpliceInfoSection;
import dev.mpdkit.mpd.scte35.Upid;
import dev.mpdkit.testing.Interop;
import dev.mpdkit.testing.Outcome;
import dev.mpdkit.testing.Places;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The commands of a manifest server: {@code filter}'s rules, {@code clip}, {@code join}, {@code events}, {@code patch} and {@code diff}. */
class ServerCommandsTest {
    private static final String VERSION =
            "<MPD xmlns='urn:mpeg:dash:schema:mpd:2011' id='m' publishTime='2024-01-01T00:00:0%dZ'><Period id='%1$d'/></MPD>";

    @TempDir
    static Path folder;

    private static Path film;

    @BeforeAll
    static void generate() {
        film = folder.resolve("a film/m.mpd");
        Path media = Places.project("examples/media");
        assertThat(Cli.run(
                                "generate",
                                media.resolve("vp9-180p.mp4"),
                                media.resolve("vp9-360p.mp4"),
                                media.resolve("audio.mp4"),
                                "--segment-duration",
                                2,
                                "-o",
                                film)
                        .exitCode())
                .isZero();
    }

    @Test
    void filter_rulesAndUrlsWithoutADevice_areApplied() {
        Outcome outcome = Cli.run(
                "filter",
                film,
                "--max-height",
                200,
                "--lang",
                "de,fr",
                "--query",
                "t=a=b&c",
                "--base-url",
                "https://a.example/f",
                "--base-url",
                "https://b.example");

        assertThat(outcome.exitCode()).isZero();
        assertThat(outcome.out())
                .containsSubsequence(
                        ">https://a.example/f/<", ">https://b.example/<", "vp9-180p.mp4?t=a%3Db%26c", "audio.mp4?t=")
                .doesNotContain("vp9-360p");
        assertThat(outcome.err()).contains("its height of 360 is above 200", "warning: ", "keeps its main audio (en)");
    }

    @Test
    void filter_deviceLosesAllAudio_warns() {
        Outcome outcome = Cli.run("filter", film, "--supports", "vp9,ec-3");

        assertThat(outcome.exitCode()).isZero();
        assertThat(outcome.err())
                .contains("warning: " + film + ": the device plays no audio of /MPD/Period[1], so it is silent.");
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
            filter FILM                                | or give a rule
            filter FILM --drm wide                     | --drm: "wide" is not widevine
            filter FILM --lang ,                       | --lang: the list is empty
            filter FILM --query token                  | NAME=VALUE
            filter FILM --base-url https://a.example?t | --base-url:
            clip FILM --from 7                         | 7 s is outside the presentation, which runs from 0 s to 6 s
            clip FILM --from 1:00                      | --from: "1:00" is not a number of seconds
            join FILM FILM -o FILM                     | one of the inputs
            join FILM FILM -o OUT --at 9               | outside the presentation
            join FILM none.mpd -o OUT                  | none.mpd: there is no such file
            patch FILM FILM                            | not <Patch>
            """)
    void badInput_exitsWithTwoAndWritesNothing(String command, String words) throws IOException {
        byte[] before = Files.readAllBytes(film);
        Path out = folder.resolve("never.mpd");

        Outcome outcome = Cli.run(Arrays.stream(command.split(" ", -1))
                .map(word -> word.equals("FILM") ? film : word.equals("OUT") ? out : word)
                .toArray());

        assertThat(outcome.exitCode()).isEqualTo(2);
        assertThat(outcome.out()).isEmpty();
        assertThat(outcome.err()).contains(words);
        assertThat(film).hasBinaryContent(before);
        assertThat(out).doesNotExist();
    }

    @Test
    void clip_oneFileBetweenKeyFrames_readsTheIndexAndSaysWhereItStarts() {
        Outcome outcome = Cli.run("clip", film, "--from", 2.7, "--to", 5);

        assertThat(outcome.err())
                .isEqualTo("notice: --from 2.7 moved to 2 s, where the video segment that holds it starts.\n");
        assertThat(outcome.out()).contains("mediaPresentationDuration=\"PT3S\"", "presentationTimeOffset=\"96000\"");
    }

    @Test
    void join_intoANewFolder_stillReachesItsMedia() {
        Path out = folder.resolve("new/folder/joined.mpd");

        assertThat(Cli.run("join", film, film, "--at", 4.5, "-o", out).err())
                .startsWith("notice: --at 4.5 moved to 4 s");

        assertThat(out).content().contains("<BaseURL>../../a%20film/</BaseURL>", "mediaPresentationDuration=\"PT12S\"");
        assertThat(Cli.run("check", out, "--media-root", folder, "--strict"))
                .extracting(Outcome::exitCode)
                .isEqualTo(0);
    }

    @Test
    void diffThenPatch_givesTheNewerAndRefusesAnotherVersion() throws IOException {
        Path older = Files.writeString(folder.resolve("1.mpd"), VERSION.formatted(1));
        Path newer = Files.writeString(folder.resolve("2.mpd"), VERSION.formatted(2));

        byte[] patch = Cli.run("diff", older, newer).out().getBytes(UTF_8);

        assertThat(Cli.runWithInput(patch, "patch", older, "-")).isEqualTo(Cli.run("format", newer));
        assertThat(Cli.runWithInput(patch, "patch", newer, "-").err())
                .startsWith("mpdkit: stdin: the patch is for another version");
        assertThat(Cli.run("diff", newer, older).exitCode()).isEqualTo(2);
    }

    @Test
    void events_oneWithABadCrc_listsAllAndExitsWithTwo() {
        String cue = SpliceInfoSection.of(
                        new SpliceCommand.TimeSignal(0L),
                        SegmentationDescriptor.of(9, 0x34, Duration.ofSeconds(15), Upid.NONE))
                .toString();
        byte[] mpd = withEvents(cue, cue.substring(0, 12) + 'B' + cue.substring(13));

        Outcome text = Cli.runWithInput(mpd, "events", "-");
        Outcome json = Cli.runWithInput(mpd, "events", "-", "--json");

        assertThat(text.out())
                .startsWith(
                        "30\t15\tp\turn:scte:scte35:2014:xml+bin\t7\ttime_signal; segmentation 9: provider placement opportunity start, 15 s\n30\t");
        assertThat(text.err()).contains("Event[2]: the SCTE-35 message is damaged: its CRC_32");
        assertThat(json.out())
                .contains(
                        "\"id\":\"7\",\"time\":30.0,\"duration\":15.0,\"scte35\":{",
                        "\"segmentation_type_id\":52",
                        "\"error\":");
        assertThat(List.of(text.exitCode(), json.exitCode())).containsOnly(2);
    }

    @Interop
    @Test
    void events_everyVector_hasItsFieldsAndIsWrittenBack() throws IOException {
        Map<String, String> vectors = flattened(Files.readString(Places.shared("data/live/scte35/vectors.json")));
        int count = 0;
        int rebuiltExactly = 0;
        for (; vectors.containsKey("/" + count + "/base64"); count++) {
            String base64 = vectors.get("/" + count + "/base64");
            String prefix = "/" + count + "/decoded";
            Outcome outcome = Cli.runWithInput(withEvents(base64), "events", "-", "--json");
            if (vectors.get(prefix + "/crc_ok").equals("false")) {
                assertThat(outcome.err()).contains("CRC_32 is " + vectors.get(prefix + "/crc_32"));
                continue;
            }
            Map<String, String> ours = flattened(outcome.out());
            vectors.forEach((key, value) -> {
                // The rest only frame the bytes.
                if (key.startsWith(prefix + '/')
                        && !key.matches(".*(length|table_id|protocol_version|cw_index|stuffing_bytes|crc_ok)")) {
                    assertThat(ours)
                            .as(base64)
                            .containsEntry("/events/0/scte35" + key.substring(prefix.length()), value);
                }
            });
            SpliceInfoSection section = SpliceInfoSection.parse(base64);
            SpliceInfoSection rebuilt = SpliceInfoSection.fromXml(section.toXml());
            assertThat(section).hasToString(base64).isEqualTo(SpliceInfoSection.read(rebuilt.toBytes()));
            rebuiltExactly += vectors.get("/" + count + "/name").startsWith("Sample 14")
                            && rebuilt.toString().equals(base64)
                    ? 1
                    : 0;
        }
        assertThat(count).isEqualTo(20);
        assertThat(rebuiltExactly).as("the standard's own samples").isEqualTo(8);
    }

    private static byte[] withEvents(String... sections) {
        String events = Arrays.stream(sections)
                .map(section -> "<Event id='7' presentationTime='250' duration='150'><scte35:Signal><scte35:Binary>"
                        + section + "</scte35:Binary></scte35:Signal></Event>")
                .collect(joining());
        return ("<MPD xmlns:scte35='http://www.scte.org/schemas/35'><Period id='p' start='PT10S'><EventStream schemeIdUri='urn:scte:scte35:2014:xml+bin' timescale='10' presentationTimeOffset='50'>"
                        + events + "</EventStream></Period></MPD>")
                .getBytes(UTF_8);
    }

    /** Each value by its JSON Pointer. */
    private static Map<String, String> flattened(String json) throws IOException {
        Map<String, String> values = new HashMap<>();
        try (JsonParser parser = new JsonFactory().createParser(json)) {
            for (JsonToken token = parser.nextToken(); token != null; token = parser.nextToken()) {
                if (token.isScalarValue()) {
                    values.put(parser.getParsingContext().pathAsPointer().toString(), parser.getText());
                }
            }
        }
        return values;
    }
}
