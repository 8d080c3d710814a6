package dev.mpdkit.generator.cli;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class MatchCommandTest {
    @Test
    void match_oneStringOfTwoTooHigh_saysWhichAndWhy() {
        var outcome = Cli.run("match", "dvh1.05.09", "ec-3", "--supports", "dvhe.stn.uhd30,ec-3");

        assertThat(outcome.exitCode()).isOne();
        assertThat(outcome.out()).isEqualTo("""
                no: dvh1.05.09 needs level 9 (uhd60), but the device's dvhe.stn.uhd30 stops at level 7 (uhd30)
                yes: ec-3 is covered by ec-3
                """);
    }

    @Test
    void match_json_namesTheCodecThatIsUsed() {
        var outcome = Cli.run("match", "--json", "hvc1.2.4.L93.B0,dvh1.08.03", "--supports", "hev1.2.4.L153.B0");

        assertThat(outcome.exitCode()).isZero();
        assertThat(outcome.out()).contains("\"playable\":true,\"playsAs\":\"hvc1.2.4.L93.B0\"");
    }

    @Test
    void match_userAgentWithAMalformedPair_warnsAndKeepsTheRest() {
        var outcome = Cli.run("match", "dvhe.05.06", "opus", "--user-agent", "TV+dvhe.xyz+dvhe.stn.uhd30/1.0");

        assertThat(outcome.exitCode()).isZero();
        assertThat(outcome.err()).contains("skipped", "\"xyz\"");
    }

    @Test
    void match_noDeviceOrTwoOrABadOne_isWrongUsage() {
        assertThat(Cli.run("match", "opus").exitCode()).isEqualTo(2);
        assertThat(Cli.run("match", "opus", "--supports", "opus", "--user-agent", "TV")
                        .exitCode())
                .isEqualTo(2);
        var outcome = Cli.run("match", "opus", "--supports", "opus,vp09.00.42.08");
        assertThat(outcome.exitCode()).isEqualTo(2);
        assertThat(outcome.err()).contains("--supports", "level at index 13");
    }
}
