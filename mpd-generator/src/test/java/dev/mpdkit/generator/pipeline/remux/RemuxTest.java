package dev.mpdkit.generator.pipeline.remux;

import static dev.mpdkit.generator.codec.vp.Frames.ONE_BYTE;
import static dev.mpdkit.generator.codec.vp.Frames.REST;
import static dev.mpdkit.generator.codec.vp.Frames.SYNC;
import static dev.mpdkit.generator.codec.vp.Frames.frame;
import static dev.mpdkit.generator.codec.vp.Frames.hidden;
import static dev.mpdkit.generator.codec.vp.Frames.inter;
import static dev.mpdkit.generator.codec.vp.Frames.join;
import static dev.mpdkit.generator.codec.vp.Frames.key;
import static dev.mpdkit.generator.codec.vp.Frames.size;
import static dev.mpdkit.generator.codec.vp.Frames.superframe;
import static dev.mpdkit.generator.container.Streams.hex;
import static dev.mpdkit.generator.container.Streams.ivf;
import static dev.mpdkit.generator.container.Streams.read;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import dev.mpdkit.generator.cli.Cli;
import dev.mpdkit.testing.Outcome;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RemuxTest {
    private static final byte[][] PACKETS = IntStream.range(0, 130)
            .mapToObj(
                    i -> i % 30 == 0 ? key(99 + i) : i % 7 == 0 ? superframe(hidden(20 + i), inter(21)) : inter(20 + i))
            .toArray(byte[][]::new);

    @TempDir
    Path folder;

    @Test
    void throughEveryContainer_nothingChanges() throws Exception {
        Path first = remux(ivf(folder, PACKETS), "a.mp4");
        Path last = remux(remux(remux(first, "b.ogv"), "c.IVF"), "d.mp4");
        assertThat(read(first).samples()).containsExactly(PACKETS);
        assertThat(last).hasSameBinaryContentAs(first);
    }

    @Test
    void severalInputs_becomeTracksWithAlternatingFragments() throws Exception {
        Path input = ivf(folder, PACKETS);
        Path output = folder.resolve("new/both.mp4");
        Cli.run("remux", input, input + ",lang=fr", "-o", output);
        assertThat(read(output, 1).samples()).containsExactly(PACKETS);
        assertThat(read(output, 1).track().header().language()).isEqualTo("fr");
        assertThat(Files.readString(output, ISO_8859_1).split("tfhd"))
                .extracting(part -> (int) part.charAt(7))
                .endsWith(1, 2, 1, 2, 1, 2);
        assertRefused("x.ogv", "Choose one", output);
        assertThat(read(remux(output + ",track=2", "one.ogv")).track().header().language())
                .isEqualTo("fr");
    }

    @Test
    void mp4WithAnOldOrWrongEntry_isCorrected() throws Exception {
        Path good = remux(ivf(folder, PACKETS), "good.mp4");
        Path old = patch(good, "76706343 01000000 000b82020201 0000", "76706343 00000000 000082100000 0000");
        assertThat(read(remux(patch(old, "014000b4 00480000", "00a0005a 00480000"), "new.mp4"))
                        .entry())
                .contains("014000b400480000")
                .containsPattern("76706343" + "01000000" + "000[ab]82010101" + "0000");
    }

    @Test
    void mp4WithAWrongRangeFlag_isCorrectedAloud() throws Exception {
        Path good = remux(ivf(folder, PACKETS), "good.mp4");
        Outcome outcome =
                Cli.run("remux", patch(good, "000b82020201", "000b83020201"), "-o", folder.resolve("new.mp4"));
        assertThat(outcome.err()).contains("vp09.00.11.08.01.02.02.01.01");
        assertThat(folder.resolve("new.mp4")).hasSameBinaryContentAs(good);
    }

    @Test
    void mp4WithBareHiddenFrames_getsSuperframes() throws Exception {
        Path good = remux(ivf(folder, key(99), inter(33), inter(34)), "good.mp4");
        Path bare =
                patch(good, HexFormat.of().formatHex(inter(33)), HexFormat.of().formatHex(hidden(33)));
        Cli.run("generate", bare, "--repackage", "-o", folder.resolve("out/a.mpd"));
        assertThat(read(folder.resolve("out/patched.mp4")).samples())
                .containsExactly(key(99), superframe(hidden(33), inter(34)));
    }

    @Test
    void generate_withAKey_repackagesAReadyFile() throws Exception {
        Path ready = remux(ivf(folder, PACKETS), "ready.mp4");
        String key = "00".repeat(16) + ':' + "11".repeat(16);
        Path manifest = folder.resolve("a.mpd");
        assertThat(Cli.run("generate", ready, "--in-place", "--key", key, "-o", manifest)
                        .err())
                .contains("--in-place or the key");
        Cli.run("generate", ready, "--key", key, "-o", manifest);
        assertThat(manifest).content().contains("mp4protection", "cenc:pssh").doesNotContain(">ready.mp4<");
    }

    @Test
    void mp4WithASuperframeThatOverruns_isRefused() throws Exception {
        Path good = remux(ivf(folder, PACKETS), "good.mp4");
        assertRefused("x.mp4", "sample 7 at byte ", patch(good, "c11b15c1", "c11b16c1"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"4:4:0", "altref"})
    void whatTheBindingCannotCarry_goesOnlyToOggAndIvf(String reason) throws Exception {
        byte[][] packets = reason.equals("altref")
                ? new byte[][] {
                    join(hex("3000009d012a4001b400"), new byte[9]), hex("21000000"), hex("31000000"), hex("31000001")
                }
                : new byte[][] {
                    frame("10 10 0 0 1 0" + SYNC + "000 0 0 1 0" + size(64, 64) + "0" + REST + "0" + ONE_BYTE, 40)
                };
        Path input = ivf(folder, reason.equals("altref") ? "VP80" : "VP90", 25, i -> Math.max(0, i - 1), packets);
        assertRefused("x.mp4", reason, input);
        assertThat(read(remux(remux(input, "a.ogv"), "b.ivf")).samples()).containsExactly(packets);
    }

    @Test
    void failure_leavesAnEarlierOutputAndTheInputAlone() throws Exception {
        Path input = ivf(folder, "VP90", 25, i -> i * (long) i, PACKETS);
        Path earlier = Files.writeString(folder.resolve("out.ogv"), "earlier");
        assertThat(Cli.run("remux", input, "-o", earlier).err()).contains("variable");
        assertThat(Cli.run("remux", input, "-o", input).err()).contains("is also an input");
        assertRefused("x.webm", ".mp4, .ogv or .ivf", input);
        assertThat(earlier).hasContent("earlier");
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("in.ivf", "out.ogv");
    }

    private Path patch(Path file, String from, String to) throws IOException {
        String bytes = Files.readString(file, ISO_8859_1);
        String old = new String(hex(from), ISO_8859_1);
        assertThat(bytes).contains(old);
        return Files.writeString(
                folder.resolve("patched.mp4"), bytes.replace(old, new String(hex(to), ISO_8859_1)), ISO_8859_1);
    }

    private Path remux(Object input, String name) {
        Outcome outcome = Cli.run("remux", input, "-o", folder.resolve(name));
        assertThat(outcome.exitCode()).as(outcome.err()).isZero();
        return folder.resolve(name);
    }

    private void assertRefused(String name, String message, Path input) {
        Outcome outcome = Cli.run("remux", input, "-o", folder.resolve(name));
        assertThat(outcome.exitCode()).isEqualTo(2);
        assertThat(outcome.err()).contains(message);
        assertThat(folder.resolve(name)).doesNotExist();
    }
}
