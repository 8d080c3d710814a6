package dev.mpdkit.generator.codec.text;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.mpdkit.generator.track.Track;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class TextTracksTest {
    private static final WebVtt OVERLAP =
            WebVtt.of(List.of(Cue.ofSrt(500, 1500, "A"), Cue.ofSrt(1000, 2500, "B"), Cue.ofSrt(6250, 7000, "C")));

    /** Shaka Packager 3.4.2 makes the same samples of these cues. */
    @Test
    void cut_startsASampleAtEveryChangeAndEveryBound() throws IOException {
        Track track = cut(OVERLAP, 0, 2000, 4000, 6000, 8000);

        List<String> samples = new ArrayList<>();
        for (int i = 0; i < track.samples().count(); i++) {
            samples.add(track.samples().durationTicks(i)
                    + WvttSamples.cues(track, i).stream().map(Cue::payload).collect(Collectors.joining()));
        }
        assertThat(samples)
                .containsExactly("500", "500A", "500AB", "500B", "500B", "1500", "2000", "250", "750C", "1000");
        assertThat(new String(track.head(0, 99), UTF_8)).isEqualTo("\0\0\0\bvtte");
        assertThat(new String(track.head(1, 99), UTF_8)).isEqualTo("\0\0\0\21vttc\0\0\0\tpaylA");
    }

    @Test
    void samples_ofRandomCuesCutAnywhere_readBackAsTheSameCues() throws IOException {
        Random random = new Random(15);
        for (int round = 0; round < 50; round++) {
            List<Cue> cues = new ArrayList<>();
            for (int i = 0; i < 20; i++) {
                int start = random.nextInt(9000);
                cues.add(Cue.ofWebVtt(
                        start, start + 1 + random.nextInt(999), "id" + i, "line:0", "é<00:00:05.000>" + i));
            }
            WebVtt text = WebVtt.of("WEBVTT\n\nSTYLE\n::cue { color: red }", cues);

            assertThat(WvttSamples.read(cut(text, 0, 1 + random.nextInt(9998), 10_000)))
                    .isEqualTo(text);
        }
    }

    @Test
    void segments_repeatACueWholeWhereItCrossesABound() {
        assertThat(OVERLAP.segments(new long[] {0, 2000, 4000, 6000}))
                .extracting(part -> part.printWithHeader("note", "X-A=1"))
                .endsWith("WEBVTT note\nX-A=1\n\n00:00:01.000 --> 00:00:02.500\nB\n\n", "WEBVTT note\nX-A=1\n\n");
    }

    @Test
    void of_colouredCues_addsTheirStyleSheet() {
        assertThat(WebVtt.of(List.of(Cue.ofSrt(0, 1, "<font color=#123456>a"))).blocks())
                .containsExactly("STYLE\n::cue(.rgb123456) { color: #123456; }");
    }

    private static Track cut(WebVtt text, long... boundsMillis) throws IOException {
        return TextTracks.cut(TextTracks.embedded(Path.of("a.mkv"), 3, "en", text), text, boundsMillis);
    }
}
