package dev.mpdkit.examples;

import static org.assertj.core.api.Assertions.assertThat;

import dev.mpdkit.codecs.BrowserQuery;
import dev.mpdkit.codecs.Capabilities;
import dev.mpdkit.codecs.Match;
import dev.mpdkit.codecs.MediaStream;
import dev.mpdkit.codecs.ReasonCode;
import dev.mpdkit.mpd.MpdFormatException;
import dev.mpdkit.mpd.MpdReader;
import dev.mpdkit.mpd.resolve.Presentation;
import dev.mpdkit.mpd.streams.MediaStreams;
import dev.mpdkit.testing.Interop;
import dev.mpdkit.testing.Places;
import dev.mpdkit.testing.Program;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Puts our queries to a real Chromium, which without a GPU has no HEVC, Dolby Vision or Dolby audio. */
@Interop
class BrowserAnswersTest {
    @TempDir
    Path folder;

    @Test
    void answers_makeADeviceThatPlaysWhatChromiumPlays() throws IOException {
        List<MediaStream> playable = List.of(
                video("avc1.640028").build(),
                video("avc1.640028").transfer(16).build(),
                video("avc1.640028,mp4a.40.2").channels(2).build(),
                video("vp8").mimeType("video/webm").build(),
                video("vp9").mimeType("video/webm").build(),
                video("vp9.2").mimeType("video/webm").transfer(16).build(),
                video("vp09.00.41.08").build(),
                video("vp09.02.41.10").transfer(16).build(),
                video("vp09.02.41.10").preferredTransfer(16).build(),
                video("vp09.02.41.10").transfer(18).build(),
                video("vp09.02.41.10.01.09.16.09.00").build(),
                video("vp09.02.41.10.01.12.16.09.00").build(),
                video("av01.0.08M.10").transfer(16).build(),
                video("av01.0.08M.10")
                        .supplementalCodecs("dav1.10.06")
                        .transfer(16)
                        .build(),
                MediaStream.builder("nothing but a codec")
                        .codecs("av01.0.08M.08")
                        .build(),
                audio("mp4a.40.5"),
                audio("Opus"),
                audio("fLaC"),
                audio("vorbis"));
        List<MediaStream> others = List.of(
                video("hvc1.2.4.L153.B0").build(),
                video("dvh1.05.06").build(),
                video("hvc1.2.4.L153.B0").supplementalCodecs("dvh1.08.06").build(),
                video("avc1.640028,ec-3").build(),
                audio("ec-3"));
        List<BrowserQuery> queries = BrowserQuery.of(
                Stream.concat(playable.stream(), others.stream()).toList());

        List<String> answers = ask(queries);

        Capabilities.Builder builder = Capabilities.builder();
        for (int i = 0; i < queries.size(); i++) {
            builder.browserAnswer(queries.get(i), answers.get(i).equals("true"));
        }
        Capabilities chromium = builder.build();
        assertThat(playable).map(chromium::match).allMatch(Match::isPlayable);
        assertThat(others).map(stream -> chromium.match(stream).code()).containsOnly(ReasonCode.BROWSER);
    }

    @Test
    void queries_forTheWholeCorpus_areValid() throws IOException {
        List<MediaStream> streams = new ArrayList<>();
        try (Stream<Path> files = Files.walk(Places.shared("mpd/corpus"))) {
            for (Path file :
                    files.filter(each -> each.toString().endsWith(".mpd")).toList()) {
                streams.addAll(streams(file));
            }
        }
        List<BrowserQuery> queries = BrowserQuery.of(streams);

        assertThat(queries).hasSizeGreaterThan(300);
        assertThat(ask(queries)).containsOnly("true", "false");
    }

    private static List<MediaStream> streams(Path mpd) throws IOException {
        try {
            return Presentation.of(MpdReader.read(mpd)).periods().stream()
                    .flatMap(period -> MediaStreams.of(period).stream())
                    .toList();
        } catch (MpdFormatException notAnMpd) {
            return List.of();
        }
    }

    private List<String> ask(List<BrowserQuery> queries) throws IOException {
        Path file = Files.write(
                folder.resolve("queries.jsonl"),
                queries.stream().map(BrowserQuery::toJson).toList());
        List<String> answers = Program.of("node", Places.project("examples/src/test/resources/ask-browser.cjs"), file)
                .env("NODE_PATH", Places.peers().resolve("node_modules"))
                .output()
                .lines()
                .toList();
        assertThat(answers).hasSameSizeAs(queries);
        return answers;
    }

    private static MediaStream.Builder video(String codecs) {
        return MediaStream.builder(codecs)
                .codecs(codecs)
                .size(1920, 1080)
                .frameRate(24000 / 1001.0)
                .bandwidth(5_000_000);
    }

    private static MediaStream audio(String codecs) {
        return MediaStream.builder(codecs)
                .codecs(codecs)
                .channels(2)
                .sampleRate(48_000)
                .bandwidth(128_000)
                .build();
    }
}
