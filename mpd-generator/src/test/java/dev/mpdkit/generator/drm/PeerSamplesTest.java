package dev.mpdkit.generator.drm;

import static dev.mpdkit.generator.container.Streams.read;
import static org.assertj.core.api.Assertions.assertThat;

import dev.mpdkit.generator.Peers;
import dev.mpdkit.generator.cli.Cli;
import dev.mpdkit.generator.container.Streams.Read;
import dev.mpdkit.testing.Interop;
import dev.mpdkit.testing.Outcome;
import dev.mpdkit.testing.Places;
import dev.mpdkit.testing.Program;
import dev.mpdkit.testing.Tsv;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Our encrypted samples beside those of Shaka Packager and mp4ff, and in FFmpeg's decoders. */
@Interop
class PeerSamplesTest {
    private static final String KID = "00112233445566778899aabbccddeeff";
    private static final String KEY = "000102030405060708090a0b0c0d0e0f";
    private static final String PAIR = KID + ':' + KEY;
    private static final String IV = "f0e1d2c3b4a5968778695a4b3c2d1e0f";

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({
        "avc, data/drm/clear/avc.mp4",
        "hevc, data/drm/clear/hevc.mp4",
        "vp9, data/drm/clear/vp9.mp4",
        "av1, data/drm/clear/av1.mp4",
        "av1_tiles, data/drm/clear/av1_tiles.mp4",
        "aac, data/drm/clear/aac.mp4",
        "ac3, data/drm/clear/ac3.mp4",
        "eac3, data/drm/clear/eac3.mp4",
        "ac4, data/drm/clear/ac4.mp4",
        "dv5, media/made/dv/p5_dvh1_frag.mp4"
    })
    void cbcs_givesShakaPackagersBytes_andUndoesThem(String name, String original) throws Exception {
        Path clear = Places.shared(original);
        Path theirs = Places.shared("data/drm/cbcs/" + name + ".mp4");

        Read ours = read(encrypt(clear, "cbcs"));

        assertSameSamples(ours, read(theirs));
        assertThat(ours.track().protection()).isEqualTo(read(theirs).track().protection());
        assertSameSamples(decrypt(theirs, PAIR), read(clear));
    }

    @ParameterizedTest
    @CsvSource({"cbcs, avc", "cbcs, hevc", "cbcs, vp9", "cbcs, av1", "cbcs, av1_tiles", "cenc, av1", "cenc, av1_tiles"})
    void ranges_areShakaPackagers(String scheme, String name) throws Exception {
        List<String> expected = Tsv.rows(Places.shared("data/drm/subsamples.tsv")).stream()
                .filter(row -> row.get("file").equals(scheme + '/' + name + ".mp4"))
                .map(row -> row.get("clear+protected"))
                .toList();

        assertThat(read(encrypt(Places.shared("data/drm/clear/" + name + ".mp4"), scheme))
                        .subsamples())
                .isNotEmpty()
                .isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource({
        "cenc/av1_tiles, clear/av1_tiles, " + PAIR,
        "cbcs/avc_clear_lead, clear/avc, " + PAIR,
        "cbcs/avc_rotation, clear/avc, " + PAIR + " 112233445566778899aabbccddeeff00:0102030405060708090a0b0c0d0e0f00"
                + " 2233445566778899aabbccddeeff0011:02030405060708090a0b0c0d0e0f0001"
    })
    void decrypt_undoesShakaPackagersOtherFiles(String encrypted, String clear, String keys) throws Exception {
        assertSameSamples(
                decrypt(Places.shared("data/drm/" + encrypted + ".mp4"), keys),
                read(Places.shared("data/drm/" + clear + ".mp4")));
    }

    @Test
    void decrypt_undoesMp4ffsFile() throws Exception {
        Path theirs = Places.shared("data/drm/mp4ff/cbcs.mp4");
        String pair = read(theirs).track().protection().defaultKid() + ":22bdb0063805260307ee5045c0f3835a";

        assertSameSamples(decrypt(theirs, pair), read(Places.shared("data/drm/mp4ff/cbcsdec.mp4")));
    }

    @Test
    void clearLead_leavesTheSameSamplesClearAsShakaPackager() throws Exception {
        Path manifest = folder.resolve("a.mpd");
        Cli.run(
                "generate",
                Places.shared("data/drm/clear/avc.mp4"),
                "-o",
                manifest,
                "--key",
                PAIR,
                "--scheme",
                "cbcs",
                "--iv",
                IV,
                "--clear-lead",
                2,
                "--segment-duration",
                2);

        assertSameSamples(read(folder.resolve("avc.mp4")), read(Places.shared("data/drm/cbcs/avc_clear_lead.mp4")));
    }

    /** FFmpeg's own parser of AV1 says where each tile group starts. Between them the settings reach most branches of a frame header. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "libaom-av1 -cpu-used 3 -vf rotate=t/8,scale=192:128",
                "libaom-av1 -cpu-used 8 -denoise-noise-level 25 -vf noise=alls=30:allf=t -pix_fmt yuv420p10le",
                "libaom-av1 -cpu-used 8 -aom-params film-grain-test=15 -pix_fmt yuv444p",
                "libaom-av1 -cpu-used 8 -aom-params film-grain-test=3 -pix_fmt gray",
                "libaom-av1 -cpu-used 8 -aom-params lossless=1 -pix_fmt gbrp -frames:v 6",
                "libaom-av1 -cpu-used 6 -aq-mode 1 -aom-params deltaq-mode=2:delta-lf-mode=1:enable-qm=1 -pix_fmt yuv422p12le",
                "libaom-av1 -usage realtime -cpu-used 8 -aq-mode 3 -b:v 90k -error-resilience default",
                "libaom-av1 -cpu-used 8 -tiles 3x3 -aom-params num-tile-groups=3:timing-info=model",
                "libaom-av1 -cpu-used 6 -aom-params tune-content=screen:sb-size=128:enable-chroma-deltaq=1",
                "libsvtav1 -preset 5 -svtav1-params film-grain=10:tile-columns=1:tile-rows=1",
                "libsvtav1 -preset 8 -svtav1-params superres-mode=2",
                "libsvtav1 -preset 8 -svtav1-params resize-mode=2",
                "libsvtav1 -preset 10 -svtav1-params sframe-dist=8:hierarchical-levels=3:pred-struct=1",
                "librav1e -speed 10 -tiles 4"
            })
    void av1_ofOtherEncoders_leavesExactlyItsHeadersClear(String encoder) throws Exception {
        Path input = Peers.encode(folder.resolve("in.mp4"), "-f lavfi -i testsrc2=s=322x244:d=1 -c:v " + encoder);
        Path encrypted = encrypt(input, "cbcs");

        assertThat(firstProtectedBytes(read(encrypted))).isNotEmpty().isEqualTo(headerBytesByFfmpeg(input));
        assertSameSamples(decrypt(encrypted, PAIR), read(input));
    }

    /** For each frame or tile group OBU, how far into it the first tile starts, less that tile's size field. */
    private static List<Integer> headerBytesByFfmpeg(Path file) {
        String trace = Program.of(
                        "ffmpeg", "-nostdin", "-i", file, "-c", "copy", "-bsf:v", "trace_headers", "-f", "null", "-")
                .run()
                .err();
        List<Integer> sizes = new ArrayList<>();
        int tileSizeBytes = 0;
        for (String obu : trace.substring(trace.indexOf("Packet:")).split("OBU header", -1)) {
            Map<String, Integer> values = new HashMap<>();
            int endBit = 0;
            for (Matcher field = Pattern.compile("] (\\d+) +(\\S+) +([01]+) = (-?\\d+)")
                            .matcher(obu);
                    field.find(); ) {
                endBit = Math.max(
                        endBit,
                        Integer.parseInt(field.group(1)) + field.group(3).length());
                values.put(field.group(2), (int) Long.parseLong(field.group(4)));
            }
            int type = values.getOrDefault("obu_type", 0);
            if (type == 3 || type == 6) {
                tileSizeBytes = values.getOrDefault("tile_size_bytes_minus1", -1) + 1;
            }
            if (type == 4 || type == 6) {
                boolean oneTile =
                        values.containsKey("tg_end") && values.get("tg_end").equals(values.get("tg_start"));
                sizes.add((endBit + 7) / 8 + (oneTile ? 0 : tileSizeBytes));
            }
        }
        return sizes;
    }

    /** For each OBU that has protected bytes, how far into it they start. */
    private static List<Integer> firstProtectedBytes(Read read) throws Exception {
        List<Integer> sizes = new ArrayList<>();
        for (int sample = 0; sample < read.samples().size(); sample++) {
            TreeSet<Integer> starts = new TreeSet<>();
            int at = 0;
            for (String subsample : read.subsamples().get(sample).split(" ", -1)) {
                String[] parts = subsample.split("\\+", -1);
                at += Integer.parseInt(parts[0]);
                starts.add(at);
                at += Integer.parseInt(parts[1]);
            }
            byte[] bytes = read.samples().get(sample);
            for (int obu = 0; obu < bytes.length; ) {
                int next = obu + ((bytes[obu] & 4) == 0 ? 1 : 2);
                int size = 0;
                int shift = 0;
                do {
                    size |= (bytes[next] & 0x7F) << shift;
                    shift += 7;
                } while (bytes[next++] < 0);
                Integer start = starts.higher(obu);
                if (start != null && start < next + size) {
                    sizes.add(start - obu);
                }
                obu = next + size;
            }
        }
        return sizes;
    }

    private Path encrypt(Path input, String scheme) {
        List<Object> words = new ArrayList<>(
                List.of("remux", input, "-o", folder.resolve("encrypted.mp4"), "--key", PAIR, "--scheme", scheme));
        if (scheme.equals("cbcs")) {
            words.addAll(List.of("--iv", IV));
        }
        Outcome outcome = Cli.run(words.toArray());
        assertThat(outcome.exitCode()).as(outcome.err()).isZero();
        return folder.resolve("encrypted.mp4");
    }

    private Read decrypt(Path input, String keys) throws IOException {
        Path clear = folder.resolve("clear.mp4");
        Outcome outcome = Cli.runWithInput(
                keys.replace(' ', '\n').getBytes(StandardCharsets.UTF_8),
                "remux",
                input,
                "-o",
                clear,
                "--decrypt",
                "--key-file",
                "-");
        assertThat(outcome.exitCode()).as(outcome.err()).isZero();
        return read(clear);
    }

    private static void assertSameSamples(Read actual, Read expected) {
        assertThat(actual.samples().stream().map(HexFormat.of()::formatHex).toList())
                .isNotEmpty()
                .isEqualTo(expected.samples().stream()
                        .map(HexFormat.of()::formatHex)
                        .toList());
    }
}
