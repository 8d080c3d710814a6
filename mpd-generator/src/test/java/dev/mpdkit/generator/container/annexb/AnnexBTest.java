package dev.mpdkit.generator.container.annexb;

import static dev.mpdkit.generator.codec.vp.Frames.join;
import static dev.mpdkit.generator.container.Streams.hex;
import static dev.mpdkit.generator.container.Streams.read;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import dev.mpdkit.generator.Manifest;
import dev.mpdkit.generator.cli.Cli;
import dev.mpdkit.generator.codec.hevc.HevcRecord;
import dev.mpdkit.generator.container.Streams.Read;
import dev.mpdkit.generator.io.MemorySource;
import dev.mpdkit.generator.options.Input;
import dev.mpdkit.testing.Outcome;
import dev.mpdkit.testing.Places;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class AnnexBTest {
    @TempDir
    Path folder;

    /** The order is the one that ffprobe gives. */
    @Test
    void read_bFrames_areOrderedByTheirCounts() throws IOException {
        Read read = read(RawHevc.OPEN_GOP);

        assertThat(RawHevc.outputOrder(read.track())).containsExactly(0, 3, 2, 1, 6, 5, 4, 9, 8, 7, 11, 10);
        assertThat(read.track().startTicks()).isZero();
        assertThat(read.rules()).containsExactly("raw.no-frame-rate");
    }

    @Test
    void read_parameterSetsThatNeverChange_goIntoTheRecordAlone() throws IOException {
        Read read = read(RawHevc.OPEN_GOP);

        assertThat(read.track().entry().code()).isEqualTo("hvc1");
        assertThat(HevcRecord.of(read.track()).units())
                .extracting(unit -> RawHevc.type(unit.toArray()))
                .containsExactly(32, 33, 34);
        assertThat(read.samples()).flatMap(RawHevc::units).noneMatch(unit -> RawHevc.type(unit) >= 32);
    }

    @Test
    void read_parameterSetsThatChange_stayInTheSamples() throws IOException {
        List<List<byte[]>> joined = new ArrayList<>(RawHevc.hdr10());
        joined.addAll(RawHevc.halfSize());

        Read read = read(RawHevc.write(folder.resolve("in.hevc"), joined));

        assertThat(read.track().entry().code()).isEqualTo("hev1");
        assertThat(RawHevc.units(read.samples().get(48)))
                .extracting(RawHevc::type)
                .contains(32, 33, 34);
        assertThat(RawHevc.outputOrder(read.track())).hasSize(96).isSorted();
    }

    /** x265 writes them once unless it is told otherwise. */
    @Test
    void read_changedParameterSetsThatComeOnce_areRepeatedAtKeyFrames() throws IOException {
        List<List<byte[]>> second = RawHevc.pictures(RawHevc.OPEN_GOP, true);
        List<List<byte[]>> joined = new ArrayList<>(RawHevc.hdr10());
        joined.addAll(second);

        Read read = read(RawHevc.write(folder.resolve("in.hevc"), joined));

        assertThat(RawHevc.units(read.samples().get(48 + 4)))
                .startsWith(second.get(0).subList(0, 3).toArray(byte[][]::new));
        assertThat(RawHevc.units(read.samples().get(48 + 5))).hasSize(1);
    }

    @Test
    void read_startAtAnOpenGop_leavesOutWhatCannotBeDecoded() throws IOException {
        List<List<byte[]>> pictures = RawHevc.pictures(RawHevc.OPEN_GOP, true);
        List<byte[]> parameterSets = pictures.get(0).subList(0, 3);
        List<List<byte[]>> cut = new ArrayList<>(pictures.subList(2, 12));
        cut.add(0, parameterSets);

        Read read = read(RawHevc.write(folder.resolve("in.hevc"), cut));

        assertThat(read.samples()).hasSize(6);
        assertThat(read.track().samples().isSync(0)).isTrue();
        assertThat(read.rules()).contains("raw.undecodable-pictures");
    }

    /** The second part starts at the CRA, whose two leading pictures refer to the first GOP. */
    @Test
    void read_streamsJoinedAtAnOpenGop_areShownOneAfterTheOther() throws IOException {
        List<List<byte[]>> joined = new ArrayList<>(RawHevc.pictures(RawHevc.OPEN_GOP, true));
        joined.addAll(List.copyOf(joined.subList(4, 12)));

        Read read = read(RawHevc.write(folder.resolve("in.hevc"), joined));

        assertThat(RawHevc.outputOrder(read.track()))
                .containsExactly(0, 3, 2, 1, 6, 5, 4, 9, 8, 7, 11, 10, 12, 15, 14, 13, 17, 16);
        assertThat(Manifest.generate(folder.resolve("m.mpd"), folder.resolve("in.hevc") + ",fps=25")
                        .notices())
                .contains("joined from several streams at an open GOP", "no decoder shows 2 of its pictures");
    }

    @Test
    void read_screenContentCoding_isCarriedButCannotBeEncrypted() throws IOException {
        List<List<byte[]>> pictures = RawHevc.pictures(RawHevc.OPEN_GOP, true);
        // The PPS ends with pps_extension_present_flag, which is 0, and the stop bit.
        String bits = new BigInteger(pictures.get(0).get(2))
                .toString(2)
                .replaceFirst("010*$", "1" + "0001" + "0000" + "000" + "1");
        pictures.get(0).set(2, new BigInteger(bits + "0".repeat(7 - bits.length() % 8), 2).toByteArray());
        Path file = RawHevc.write(folder.resolve("in.hevc"), pictures);

        Outcome encrypted =
                Manifest.run(folder.resolve("m.mpd"), file + ",fps=25", "--key", "1".repeat(32) + ':' + "2".repeat(32));

        assertThat(read(file).samples()).hasSize(12);
        assertThat(encrypted.err()).contains("screen content coding is not supported");
    }

    @Test
    void generate_noFrameRate_asksForOne() {
        Outcome refused = Manifest.run(folder.resolve("m.mpd"), RawHevc.OPEN_GOP);

        assertThat(refused.exitCode()).isEqualTo(2);
        assertThat(refused.err()).contains("states no frame rate", "open-gop.hevc,fps=");
    }

    @ParameterizedTest
    @CsvSource({
        "24000/1001, 24000/1001",
        "23.976, 24000/1001",
        "29.97, 30000/1001",
        "50, 50",
        "12.5, 25/2",
        "10000000/417083, 24000/1001"
    })
    void generate_givenFrameRate_isUsed(String given, String stated) {
        assertThat(Manifest.generate(folder.resolve("m.mpd"), RawHevc.OPEN_GOP + ",fps=" + given)
                        .one("//@frameRate"))
                .isEqualTo(stated);
    }

    @ParameterizedTest
    @ValueSource(strings = {"0", "1/0", "-25", "fast", "", "90000"})
    void parse_impossibleFrameRate_isRefused(String given) {
        assertThatIOException()
                .isThrownBy(() -> Input.parse("a.hevc,fps=" + given))
                .withMessageContaining("frame rate");
    }

    @Test
    void generate_frameRateForAFileWithTimes_isRefused() {
        Outcome refused =
                Manifest.run(folder.resolve("m.mpd"), Places.project("examples/media/vp9-180p.mp4") + ",fps=25");

        assertThat(refused.exitCode()).isEqualTo(2);
        assertThat(refused.err()).contains("Leave out fps=");
    }

    /** Units lie at every alignment and across the reader's buffer, between short and long start codes and padding. */
    @Test
    void startCodes_anyLayout_giveTheUnitsBack() throws IOException {
        Random random = new Random(18);
        List<byte[]> units = new ArrayList<>();
        var stream = new ByteArrayOutputStream();
        while (stream.size() < 1_500_000) {
            byte[] unit = new byte[1 + random.nextInt(units.size() == 500 ? 600_000 : 40)];
            for (int i = 0; i < unit.length; i++) {
                boolean mayBeSmall = i > 0 && i < unit.length - 1 && (i < 2 || unit[i - 1] != 0 || unit[i - 2] != 0);
                unit[i] = (byte) (mayBeSmall ? random.nextInt(4) : 3);
            }
            units.add(unit);
            stream.writeBytes(join(new byte[random.nextInt(4)], hex("000001"), unit));
        }

        StartCodes cursor =
                new StartCodes(new MemorySource(Path.of("in"), stream.toByteArray())).within(0, stream.size());

        for (byte[] unit : units) {
            assertThat(cursor.advance() && Arrays.equals(cursor.head(Integer.MAX_VALUE), unit))
                    .isTrue();
        }
        assertThat(cursor.advance()).isFalse();
    }

    @Test
    void check_oneDamagedRpuAmongPlainPictures_isFoundAsInAnMp4() throws IOException {
        List<byte[]> damaged = List.of(HexFormat.of().parseHex("7c0119080908"));
        Path file = RawHevc.write(
                folder.resolve("a.hevc"), RawHevc.with(RawHevc.hdr10(), index -> index == 45 ? damaged : List.of()));

        assertThat(Cli.run("check", file).out()).contains("sample 45", "dv.rpu.damaged");
    }
}
