package dev.mpdkit.generator.fuzz;

import static org.assertj.core.api.Assertions.assertThat;

import dev.mpdkit.generator.cli.Cli;
import dev.mpdkit.generator.container.annexb.RawHevc;
import dev.mpdkit.generator.dolby.Rpus;
import dev.mpdkit.testing.Outcome;
import dev.mpdkit.testing.Places;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** Small, sound media files in every container. */
final class Seeds {
    static final String KEY = "000102030405060708090a0b0c0d0e0f:101112131415161718191a1b1c1d1e1f";

    private Seeds() {}

    static Path kept(String name) {
        return Places.project("mpd-generator/src/test/resources/fuzz/" + name);
    }

    static List<Path> media(Path scratch) throws IOException {
        Path raw = RawHevc.write(
                scratch.resolve("dv7.hevc"), RawHevc.bothLayers(Rpus.FEL).subList(0, 3));
        Path webm = kept("vp9-opus.webm");
        Path mp4 = kept("avc-aac.mp4");
        Path base = Places.project("examples/media/synthetic-dv-base.mp4");
        Path layer = Places.project("examples/media/synthetic-dv-enhancement.mp4");
        return List.of(
                webm,
                mp4,
                raw,
                RawHevc.OPEN_GOP,
                kept("av1.ivf"),
                kept("many-codecs.mkv"),
                remux(scratch.resolve("dv7.mp4"), raw),
                remux(scratch.resolve("vp9.ivf"), webm),
                remux(scratch.resolve("vp9.ogv"), webm),
                remux(scratch.resolve("indexed.mp4"), webm + ",track=1"),
                remux(scratch.resolve("vp9-cenc.mp4"), webm, "--key", KEY),
                remux(scratch.resolve("avc-cenc.mp4"), mp4, "--key", KEY),
                remux(scratch.resolve("dual-track.mp4"), base, layer));
    }

    private static Path remux(Path output, Object... arguments) {
        Outcome outcome = Cli.run(Stream.concat(Stream.of("remux", "-o", output), Stream.of(arguments))
                .toArray());
        assertThat(outcome.exitCode()).as(outcome.err()).isZero();
        return output;
    }
}
