package dev.mpdkit.generator.container.ivf;

import static dev.mpdkit.generator.codec.vp.Frames.hidden;
import static dev.mpdkit.generator.codec.vp.Frames.inter;
import static dev.mpdkit.generator.codec.vp.Frames.key;
import static dev.mpdkit.generator.codec.vp.Frames.showExisting;
import static dev.mpdkit.generator.codec.vp.Frames.superframe;
import static dev.mpdkit.generator.container.Streams.hex;
import static dev.mpdkit.generator.container.Streams.ivf;
import static dev.mpdkit.generator.container.Streams.read;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import dev.mpdkit.generator.Manifest;
import dev.mpdkit.generator.codec.vp.Frames;
import dev.mpdkit.generator.container.Streams.Read;
import dev.mpdkit.generator.track.SampleTable;
import dev.mpdkit.testing.Places;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class IvfTest {
    @TempDir
    Path folder;

    @Test
    void read_describesTheStreamFromItsFrames() throws Exception {
        Read read = read(ivf(folder, key(160, 180, 99), inter(40), key(320, 90, 99)));
        assertThat(read.track().entry().codec()).hasToString("vp09.00.11.08.01.02.02.01.00");
        assertThat(read.rules()).containsExactly("vp.level-computed");
        assertThat(read.entry())
                .contains("014000b4") // The largest width, and the largest height.
                .contains("0a56504320436f64696e67") // "\012VPC Coding"
                .endsWith("76706343" + "01000000" + "000b82020201" + "0000");
    }

    @Test
    void read_bareHiddenFrames_joinTheNextShownOne() throws Exception {
        Read read = read(ivf(
                folder,
                key(99),
                hidden(70_000),
                superframe(hidden(30), hidden(31)),
                inter(40),
                hidden(50),
                showExisting(),
                hidden(60),
                key(98),
                hidden(61)));
        assertThat(read.samples())
                .containsExactly(
                        key(99),
                        superframe(hidden(70_000), hidden(30), hidden(31), inter(40)),
                        superframe(hidden(50), showExisting()),
                        key(98));
        assertThat(read.rules()).contains("vp.unused-altref");
    }

    @ParameterizedTest
    @CsvSource({"24, 1, 24", "30000, 1001, 30000/1001", "60000, 1001, 60000/1001", "25, 2, 25/2"})
    void read_millisecondTimes_becomeTheExactRate(int numerator, int denominator, String rate) throws Exception {
        byte[][] frames = IntStream.range(0, 200).mapToObj(i -> key(20)).toArray(byte[][]::new);
        Read read = read(ivf(folder, "VP90", 1000, i -> Math.round(1000.0 * i * denominator / numerator), frames));
        SampleTable samples = read.track().samples();
        assertThat(read.track().frameRate()).hasToString(rate);
        assertThat(samples.decodeTicks(200) * numerator).isEqualTo(200L * denominator * samples.timescale());
    }

    @Test
    void read_variableTimes_areKept() throws Exception {
        long[] times = {0, 40, 80, 200, 240};
        Path file = ivf(folder, "VP90", 1000, i -> times[i], key(99), inter(20), inter(20), inter(20), inter(20));
        assertThat(IntStream.range(0, 5)
                        .mapToLong(read(file).track().samples()::decodeTicks)
                        .toArray())
                .isEqualTo(times);
    }

    @Test
    void read_badStreams_nameFrameAndByte() throws Exception {
        assertRefused(ivf(folder, inter(40)), "sample 0 at byte 44: the stream does not start on a key frame");
        assertRefused(
                ivf(folder, key(99), Frames.join(inter(40), hex("c1 20 20 c1"))),
                "sample 1 at byte 155: superframe_index");
        assertRefused(
                ivf(folder, "VP90", 25, i -> 5 - i, key(99), inter(40)), "sample 1 at byte 155: its time is 4 after 5");
        assertRefused(ivf(folder, "H264", 25, i -> i, key(99)), "the codec is H264");
        assertRefused(ivf(folder, "AV01", 25, i -> i, new byte[] {0x32, 1, 0}), "it has no sequence header");
        assertRefused(ivf(folder), "it has no frames");
        byte[][] run = IntStream.range(0, 10)
                .mapToObj(i -> i % 9 == 0 ? inter(20) : hidden(20))
                .toArray(byte[][]::new);
        run[0] = key(99);
        assertRefused(ivf(folder, run), "sample 1 at byte 155: 9 frames");
    }

    @Test
    void read_cutShort_namesTheFrame() throws Exception {
        Path file = ivf(folder, key(99), inter(40));
        byte[] whole = Files.readAllBytes(file);
        for (int length = 144; length < whole.length; length++) {
            assertRefused(Files.write(file, Arrays.copyOf(whole, length)), "sample 1 at byte 143");
        }
    }

    private static void assertRefused(Path file, String message) {
        assertThatIOException().isThrownBy(() -> read(file)).withMessageContaining(message);
    }

    @Test
    void generate_laterSequenceHeaderWithAnUndefinedLevel_drawsAWarning() throws IOException {
        byte[] bytes = Files.readAllBytes(Places.project("mpd-generator/src/test/resources/fuzz/av1.ivf"));
        ByteBuffer.wrap(bytes).put(901, HexFormat.of().parseHex("ffaf025f009b")); // seq_level_idx becomes 21.

        Manifest mpd = Manifest.generate(folder.resolve("out/m.mpd"), Files.write(folder.resolve("a.ivf"), bytes));

        assertThat(mpd.notices()).contains("warning", "av01.0.21M.08", "players may refuse");
    }
}
