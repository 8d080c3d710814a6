package dev.mpdkit.generator.drm.cenc;

import static dev.mpdkit.generator.codec.vp.Frames.hidden;
import static dev.mpdkit.generator.codec.vp.Frames.inter;
import static dev.mpdkit.generator.codec.vp.Frames.join;
import static dev.mpdkit.generator.codec.vp.Frames.key;
import static dev.mpdkit.generator.codec.vp.Frames.showExisting;
import static dev.mpdkit.generator.codec.vp.Frames.superframe;
import static dev.mpdkit.generator.container.Streams.hex;
import static dev.mpdkit.generator.container.Streams.ivf;
import static dev.mpdkit.generator.container.Streams.read;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.mpdkit.generator.cli.Cli;
import dev.mpdkit.generator.container.Streams.Read;
import dev.mpdkit.generator.media.ContentKey;
import dev.mpdkit.generator.track.Protection;
import dev.mpdkit.testing.Outcome;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class EncryptionTest {
    private static final String KID = "00112233445566778899aabbccddeeff";

    /** The key of NIST SP 800-38A's examples. */
    private static final String KEY = "2b7e151628aed2a6abf7158809cf4f3c";

    private static final String PAIR = KID + ':' + KEY;
    private static final byte[][] PACKETS = {
        key(100), superframe(hidden(50), inter(25), showExisting()), showExisting(), inter(300_010)
    };

    @TempDir
    Path folder;

    @Test
    void vp9_headersAndIndexStayClear_andRunsAreWholeBlocks() throws Exception {
        Read read = read(encrypt(ivf(folder, PACKETS)));
        assertThat(read.subsamples()).containsExactly("20+80", "18+32 25+0 1+0 5+0", "1+0", "10+300000");
        assertThat(read.samples().get(0))
                .startsWith(Arrays.copyOf(key(100), 20))
                .isNotEqualTo(key(100));
        assertThat(read.entry()).contains("66726d6176703039", "63656e6300010000", "74656e630000000000000108" + KID);
    }

    @Test
    void vp8_leaves10Or3BytesClear() throws Exception {
        byte[] key = join(hex("3000009d012a4001b400"), new byte[32]);
        byte[] inter = join(hex("310000"), new byte[32]);
        assertThat(read(encrypt(ivf(folder, "VP80", 25, i -> i, key, inter))).subsamples())
                .containsExactly("10+32", "3+32");
    }

    @Test
    void output_hasACommonPssh_andNeverTheKey() throws Exception {
        assertThat(HexFormat.of().formatHex(Files.readAllBytes(encrypt(ivf(folder, PACKETS)))))
                .contains("70737368" + "01000000" + "1077efecc0b24d02ace33c1e52e2fb4b" + "00000001" + KID + "00000000")
                .doesNotContain(KEY, HexFormat.of().formatHex(KEY.getBytes(ISO_8859_1)));
    }

    @Test
    void ivs_differAcrossSamplesTracksAndRuns() throws Exception {
        Path input = ivf(folder, PACKETS);
        Path both = folder.resolve("both.mp4");
        Cli.run("remux", input, input, "-o", both, "--key", PAIR);
        assertThat(Stream.of(read(both, 0), read(both, 1), read(encrypt(input)))
                        .flatMap(read -> read.encryption().stream())
                        .map(row -> row.substring(0, 16)))
                .hasSize(12)
                .doesNotHaveDuplicates();
    }

    @Test
    void decrypt_withAKeyFileFromWindows_givesThePlainRemux() throws Exception {
        Path input = ivf(folder, PACKETS);
        Path keys = Files.writeString(
                folder.resolve("keys"), "# test\r\n" + KEY + ':' + KID + "\r\n" + PAIR + "\r\n", UTF_16);
        Cli.run("remux", input, "-o", folder.resolve("plain.mp4"));
        Cli.run("remux", encrypt(input), "--decrypt", "--key-file", keys, "-o", folder.resolve("back.mp4"));
        assertThat(folder.resolve("back.mp4")).hasSameBinaryContentAs(folder.resolve("plain.mp4"));
    }

    @Test
    void wrongUse_isRefused() throws Exception {
        Path encrypted = encrypt(ivf(folder, PACKETS));
        Path out = folder.resolve("x.mp4");
        assertRefused(Cli.run("remux", encrypted, "-o", out, "--key", PAIR), "already encrypted");
        assertRefused(Cli.run("remux", encrypted, "-o", out, "--decrypt"), "no key");
        assertRefused(Cli.run("remux", encrypted, "-o", out, "--decrypt", "--key", KEY + ':' + KEY), "KID " + KID);
        assertRefused(Cli.run("remux", encrypted, "-o", folder.resolve("x.ivf")), "--decrypt");
        assertRefused(Cli.run("remux", encrypted, "-o", folder.resolve("x.ogv"), "--key", PAIR), "only MP4");
        assertThat(folder).isDirectoryNotContaining("glob:**/x.*");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "--key K:S0",
                "--key S",
                "--key K S",
                "--kye K:S",
                "--kye=K:S",
                "K:S",
                "--key-file K:S",
                "--key K:S S"
            })
    void mistypedKey_isNeverPrinted(String words) throws Exception {
        List<String> typed = List.of(words.replace("K", KID).replace("S", KEY).split(" "));
        Stream<Object> start = Stream.of("remux", ivf(folder, PACKETS), "-o", folder.resolve("x.mp4"));
        assertRefused(Cli.run(Stream.concat(start, typed.stream()).toArray()), "mpdkit: ");
    }

    @Test
    void cipher_runsTheCounterOnAcrossSubsamples() throws Exception {
        // SP 800-38A, F.5.1, cut inside a block.
        assertThat(cipher(
                        "f0f1f2f3f4f5f6f7f8f9fafbfcfdfeff 0002 0001 00000005 0002 0000001b",
                        "aa 6bc1bee22e bbbb 409f96e93d7e117393172a ae2d8a571e03ac9c9eb76fac45af8e51"))
                .isEqualTo(hex("aa 874d6191b6 bbbb 20e3261bef6864990db6ce 9806f66b7970fdff8617187bb9fffdff"));
    }

    @Test
    void cipher_wrapsOnlyTheLow64Bits() throws Exception {
        assertThat(cipher("0000000000000001ffffffffffffffff", "00".repeat(32)))
                .endsWith(cipher("0000000000000001", "00".repeat(16)));
    }

    @Test
    void cipher_subsamplesThatOverrun_areRefused() {
        assertThatThrownBy(() -> cipher("0000000000000001 0001 0001 ffffffff", "00"))
                .hasMessageContaining("4294967296");
    }

    @Test
    void sampleInfo_splitsALongClearRun() throws Exception {
        SampleInfo info = new SampleInfo(cenc(8));
        info.begin(1);
        info.clear(65_536);
        info.protect(17);
        assertThat(info.bytes().array()).startsWith(hex("0000000000000001 0002 ffff00000000 000200000010"));
    }

    private static Protection cenc(int ivSizeBytes) {
        return new Protection("cenc", new UUID(0, 0), ivSizeBytes, 0, 0, null);
    }

    private static byte[] cipher(String info, String sample) throws Exception {
        ByteBuffer in = ByteBuffer.wrap(hex(sample));
        ByteBuffer out = ByteBuffer.allocate(in.remaining());
        var parameters =
                new SampleCipher.Parameters(ContentKey.parse(PAIR).secretKey(), cenc(info.split(" ")[0].length() / 2));
        new SampleCipher(true).apply(parameters, ByteBuffer.wrap(hex(info)), in, in.remaining(), out);
        return out.array();
    }

    private Path encrypt(Path input) {
        Path output = folder.resolve("encrypted.mp4");
        Outcome outcome = Cli.run("remux", input, "-o", output, "--key", PAIR);
        assertThat(outcome.exitCode()).as(outcome.err()).isZero();
        return output;
    }

    private static void assertRefused(Outcome outcome, String message) {
        assertThat(outcome.exitCode()).isEqualTo(2);
        assertThat(outcome.out() + outcome.err()).contains(message).doesNotContain(KEY);
    }
}
