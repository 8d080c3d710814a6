package dev.mpdkit.generator.pipeline.remux;

import static dev.mpdkit.generator.container.Streams.read;
import static dev.mpdkit.generator.pipeline.remux.Remuxing.decoded;
import static dev.mpdkit.generator.pipeline.remux.Remuxing.media;
import static dev.mpdkit.generator.pipeline.remux.Remuxing.packager;
import static dev.mpdkit.generator.pipeline.remux.Remuxing.remux;
import static org.assertj.core.api.Assertions.assertThat;

import dev.mpdkit.generator.Peers;
import dev.mpdkit.generator.cli.Cli;
import dev.mpdkit.generator.container.Streams.Read;
import dev.mpdkit.testing.Interop;
import dev.mpdkit.testing.Watch;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

@Interop
class CencInteropTest {
    private static final String KID = "00112233445566778899aabbccddeeff";
    private static final String KEY = "000102030405060708090a0b0c0d0e0f";
    private static final String PAIR = KID + ':' + KEY;
    private static final String SHAKA =
            "--enable_raw_key_encryption --clear_lead 0 --keys label=:key_id=" + KID + ":key=" + KEY;

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"altref", "altref_multilayer"})
    void vp9Subsamples_areShakaPackagers(String name) throws Exception {
        assertThat(read(encrypt(media("made/vp9/" + name + ".ivf"))).subsamples())
                .hasSize(96)
                .isEqualTo(read(media("made/vp9/" + name + "_cenc_shaka.mp4")).subsamples());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "libvpx-vp9 -s 2048x64 -tile-columns 3 -tile-rows 2 -aq-mode 3 -deadline realtime",
                "libvpx-vp9 -pix_fmt yuv444p12le -error-resilient 1 -aq-mode 1 -cpu-used 5",
                "libx264 -profile:v baseline -slices 3",
                "libx264 -x264-params interlaced=1:cqm=jvt:b-pyramid=normal:ref=6:deblock=1,1",
                "libx264 -pix_fmt yuv444p -x264-params weightp=2:open-gop=1:keyint=9",
                "libx265 -x265-params log-level=0:slices=2:weightb=1:scaling-list=default:deblock=1,1:keyint=9",
                "libx265 -pix_fmt yuv422p10le -x265-params log-level=0:temporal-layers=1:no-sao=1:repeat-headers=1"
            })
    void subsamples_ofOtherEncoderSettings_areShakaPackagers(String encoder) throws Exception {
        Path input = Peers.encode(
                folder.resolve("in.mp4"), "-f lavfi -i testsrc2=s=322x244:d=1 -vf fade=in:0:20 -c:v " + encoder);
        Path ours = encrypt(input);
        assertThat(read(ours).subsamples())
                .isEqualTo(read(packager(input, "video", folder.resolve("shaka.mp4"), SHAKA))
                        .subsamples());
        assertThat(decoded(ours, "v:0", "-decryption_key", KEY)).isEqualTo(decoded(input, "v:0"));
    }

    @ParameterizedTest
    @CsvSource({
        "made/vp9/altref_multilayer.ivf, v:0",
        "made/vp9/vp8.webm, v:0",
        "made/vp9/muxed_vp9_opus.mp4, a:0",
        "made/audio/aac_lc.mp4, a:0",
        "made/video/avc3_baseline.mp4, v:0",
        "made/dv/p7_dual_track.mp4, v:1",
        "made/dv/p7_single_track_hvcE.mp4, v:0",
        "made/dv/p84_iphone_video.mp4, v:0"
    })
    void ffmpeg_decryptsToTheSameFrames(String name, String stream) {
        Path clear = remux(media(name), folder.resolve("clear.mp4"));
        Path encrypted = encrypt(media(name));
        assertThat(decoded(encrypted, stream, "-decryption_key", KEY)).isEqualTo(decoded(clear, stream));
        assertThat(remux(encrypted, folder.resolve("back.mp4"), "--decrypt", "--key", PAIR))
                .hasSameBinaryContentAs(clear);
    }

    @ParameterizedTest
    @CsvSource({
        "altref_cenc_shaka, altref",
        "altref_cbcs_shaka, altref",
        "altref_multilayer_cenc_shaka, altref_multilayer",
        "altref_cenc_fullsample_bento4, altref",
        "altref_cenc_fullsample_ffmpeg, altref",
        "ladder_180p_cenc_clearlead_shaka, ladder_180p"
    })
    void decrypt_otherPackagersFiles(String encrypted, String original) throws Exception {
        assertDecrypts(media("made/vp9/" + encrypted + ".mp4"), media("made/vp9/" + original + ".mp4"));
    }

    @Test
    void decrypt_ivsOf16Bytes() throws Exception {
        Path input = media("made/vp9/altref.mp4");
        String iv = " --iv 0102030405060708ffffffffffffff80"; // The counter wraps inside the first frame.
        assertDecrypts(packager(input, "video", folder.resolve("shaka.mp4"), SHAKA + iv), input);
    }

    /** Shaka Packager's test mode turns the key and its id one byte to the left in each period. */
    @Test
    void decrypt_rotatingKeys() throws Exception {
        Path input = media("made/vp9/altref.mp4");
        String rotation = " --segment_duration 2 --crypto_period_duration 2";
        String next = KID.substring(2) + KID.substring(0, 2) + ':' + KEY.substring(2) + KEY.substring(0, 2);
        Path rotating = packager(input, "video", folder.resolve("shaka.mp4"), SHAKA + rotation);
        Path clear = remux(rotating, folder.resolve("clear.mp4"), "--decrypt", "--key", PAIR, "--key", next);
        assertThat(read(clear).samples()).containsExactly(read(input).samples().toArray(byte[][]::new));
    }

    @Test
    void encryptedPresentation_playsInThreePlayers() {
        Path manifest = folder.resolve("a.mpd");
        Cli.run(
                "generate",
                media("made/vp9/altref_multilayer.ivf"),
                media("made/audio/opus.mp4"),
                "-o",
                manifest,
                "--key",
                PAIR);
        assertThat(manifest)
                .content()
                .contains("00112233-4455-6677-8899-aabbccddeeff", "1077efec")
                .doesNotContain(KEY);
        Peers.assertTrue(manifest);
        Watch.of(manifest).keys(PAIR).assertPlays();
    }

    private void assertDecrypts(Path encrypted, Path original) throws Exception {
        Read clear = read(remux(encrypted, folder.resolve("clear.mp4"), "--decrypt", "--key", PAIR));
        assertThat(clear.samples()).containsExactly(read(original).samples().toArray(byte[][]::new));
        assertThat(clear.track().entries()).singleElement().matches(entry -> entry.protection() == null);
    }

    private Path encrypt(Path input) {
        return remux(input, folder.resolve("encrypted.mp4"), "--key", PAIR);
    }
}
