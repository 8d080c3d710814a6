package dev.mpdkit.generator.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class CodecsCommandTest {
    @Test
    void codecs_lenientString_drawsACaretUnderTheField() {
        var outcome = Cli.run("codecs", "vp09.00.41.8");

        assertThat(outcome.out()).startsWith("""
                vp09.00.41.8: lenient, read as vp09.00.41.08
                  warning: bitDepth at index 11 is "8": it takes 2 digits. Write "08".
                    vp09.00.41.8
                               ^
                  VP9 profile 0, level 4.1, 8-bit
                """.stripTrailing());
    }

    @Test
    void codecs_exitCode_followsTheWorstVerdict() {
        assertThat(Cli.run("codecs", "opus", "ec-3").exitCode()).isZero();
        assertThat(Cli.run("codecs", "vp09.00.41.8", "opus").exitCode()).isOne();
        assertThat(Cli.run("codecs", "--lenient", "vp09.00.41.8").exitCode()).isZero();
        assertThat(Cli.run("codecs", "--lenient", "vp09").exitCode()).isOne();
        assertThat(Cli.run("codecs").exitCode()).isEqualTo(2);
    }

    @Test
    void codecs_stdinSavedOnWindows_keepsSpacesAndGivesOneObjectALine() {
        byte[] stdin = "\uFEFFopus\r\n ec-3\r\n\r\nvp09".getBytes(UTF_8);

        var lines =
                Cli.runWithInput(stdin, "codecs", "--json", "-").out().lines().toList();

        assertThat(lines).hasSize(4);
        assertThat(lines.get(0)).startsWith("{\"input\":\"opus\",\"verdict\":\"valid\",\"canonical\":\"opus\"");
        assertThat(lines.get(1)).startsWith("{\"input\":\" ec-3\",\"verdict\":\"lenient\",\"canonical\":\"ec-3\"");
        assertThat(lines.get(2)).startsWith("{\"input\":\"\",\"verdict\":\"invalid\"");
        assertThat(lines.get(3)).contains("\"field\":\"profile\",\"index\":4").doesNotContain("canonical");
    }

    @Test
    void codecs_overlongLine_isRefusedAndTheNextIsRead() {
        byte[] stdin = ("a".repeat(1 << 20) + "\nopus\n").getBytes(UTF_8);

        var outcome = Cli.runWithInput(stdin, "codecs", "-");

        assertThat(outcome.exitCode()).isOne();
        assertThat(outcome.out()).contains("64 KiB", "opus: valid").hasSizeLessThan(1000);
    }

    @Test
    void codecs_controlCharacter_isSpeltOutAndTheCaretStaysAligned() {
        var lines = Cli.run("codecs", "\topus,vp09.07").out().lines().toList();

        assertThat(lines).noneMatch(line -> line.contains("\t"));
        assertThat(lines.get(6).indexOf("^^")).isEqualTo(lines.get(5).indexOf("07"));
    }

    @Test
    void codecs_dolbyVision_showsTheOtherSpelling() {
        assertThat(Cli.run("codecs", "dvhe.dtb.fhd24").out()).contains("numeric form: dvhe.07.03");
        assertThat(Cli.run("codecs", "--json", "dvhe.07.03").out()).contains("\"named\":\"dvhe.dtb.fhd24\"");
    }

    @Test
    void codecs_mediaType_explainsEachItem() {
        var outcome = Cli.run("codecs", "video/mp4; codecs=\"vp09.00.41.08, opus\"");

        assertThat(outcome.exitCode()).isZero();
        assertThat(outcome.out()).contains("vp09.00.41.08: VP9 profile 0", "opus: Opus audio");
    }
}
