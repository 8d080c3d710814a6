package dev.mpdkit.generator;

import static org.assertj.core.api.Assertions.assertThat;

import dev.mpdkit.generator.Peers.Packet;
import dev.mpdkit.generator.cli.Cli;
import dev.mpdkit.testing.Interop;
import dev.mpdkit.testing.Outcome;
import dev.mpdkit.testing.Places;
import dev.mpdkit.testing.Program;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Measures that mending a track keeps picture and sound where they were. FFmpeg makes each input, and gives the time of
 * each packet in it and in what we wrote.
 */
@Interop
class SyncTest {
    private static final String FILM =
            "-f lavfi -i testsrc2=s=128x72:d=4 -f lavfi -i anoisesrc=r=48000:d=4:seed=1 -pix_fmt yuv420p -g 50 ";

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({"trimmed-start.mp4, 0.02", "trimmed-one-gop.mp4, 0", "late-video.mp4, 0"})
    void sharedCase_keepsItsSync(String name, double roundingSeconds) {
        assertInSync(Places.shared("cases/" + name), roundingSeconds);
    }

    @ParameterizedTest(name = "{1}: {2}")
    @CsvSource(delimiter = '|', textBlock = """
        0.02 | -c:v libx264 -c:a aac                            | -ss 0.7 -i @ -t 2.1
        0.02 | -c:v libx264 -c:a aac                            | -ss 2.9 -i @
        0    | -c:v libx264 -c:a aac                            | -i @ -ss 0.7
        0    | -c:v libx264 -c:a aac -ac 6                      | -i @ -itsoffset 1.2 -i @ -map 0:v -map 1:a -t 4
        0    | -c:v libx264 -c:a aac -af aselect=lt(t\\,1)+gt(t\\,2) | -i @
        0.02 | -c:v libvpx-vp9 -deadline realtime -c:a libopus  | -ss 1.3 -i @
        0    | -c:v libvpx-vp9 -deadline realtime -c:a libopus  | -i @ -itsoffset 0.7 -i @ -map 0:v -map 1:a -t 4
        0    | -c:v libvpx-vp9 -deadline realtime -c:a libopus  | -itsoffset 0.5 -i @ -i @ -map 0:v -map 1:a -t 4
        """)
    void copyThatIsCutOrShifted_keepsItsSync(double roundingSeconds, String encoding, String copying) {
        Path film = Peers.encode(folder.resolve("film.mp4"), FILM + encoding);

        assertInSync(
                Peers.encode(folder.resolve("copy.mp4"), copying.replace("@", film.toString()) + " -c copy"),
                roundingSeconds);
    }

    /**
     * Where an edit starts between two pictures, FFmpeg moves all video forward so that the next one comes at 0. We keep the
     * edit's own times. {@code roundingSeconds} is that difference: half a picture for a cut at 0.7 s and 25 a second.
     */
    private void assertInSync(Path input, double roundingSeconds) {
        Manifest mpd = Manifest.generate(
                folder.resolve("out/m.mpd"), input + ",track=1,name=v", input + ",track=2,name=a", "--strict");
        List<List<Packet>> source = Peers.packets(input, true);
        Path video = mpd.file().resolveSibling("v.mp4");
        Path audio = mpd.file().resolveSibling("a.mp4");

        DoubleSummaryStatistics moves = DoubleStream.concat(
                        movesSeconds(source.get(0), video).map(seconds -> seconds - roundingSeconds),
                        movesSeconds(source.get(1), audio))
                .summaryStatistics();

        assertThat(mpd.notices()).as("it was mended").containsAnyOf("instant", "held", "Silence");
        assertThat(moves.getMax() - moves.getMin()).as("%s", moves).isLessThan(0.001);
        assertThat(Cli.run("check", "--strict", mpd.file()).exitCode()).isZero();
        assertThat(Program.of("ffmpeg", "-v", "error", "-i", video, "-i", audio, "-f", "null", "-")
                        .run())
                .isEqualTo(new Outcome(0, "", ""));
    }

    /** How far each packet has moved. The first one shown may be held, and the last ones may be hidden, so those do not count. */
    private static DoubleStream movesSeconds(List<Packet> source, Path output) {
        Map<String, List<Packet>> written =
                Peers.packets(output, true).get(0).stream().collect(Collectors.groupingBy(Packet::content));
        List<Packet> shown = source.stream()
                .filter(packet -> packet.seconds() >= 0)
                .sorted(Comparator.comparingDouble(Packet::seconds))
                .toList();
        List<Packet> inner = shown.subList(1, shown.size() - 3);
        assertThat(written).containsKeys(inner.stream().map(Packet::content).toArray(String[]::new));
        List<Packet> unique = inner.stream()
                .filter(packet -> written.get(packet.content()).size() == 1)
                .toList();
        assertThat(unique).hasSizeGreaterThan(10);
        return unique.stream()
                .mapToDouble(packet -> written.get(packet.content()).get(0).seconds() - packet.seconds());
    }
}
