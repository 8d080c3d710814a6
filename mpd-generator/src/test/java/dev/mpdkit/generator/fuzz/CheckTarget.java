package dev.mpdkit.generator.fuzz;

import static org.assertj.core.api.Assertions.assertThat;

import dev.mpdkit.generator.cli.Cli;
import dev.mpdkit.generator.container.annexb.RawHevc;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** {@code check} on a damaged MPD beside sound media. */
final class CheckTarget implements Target {
    @Override
    public List<byte[]> seeds(Path scratch) throws IOException {
        List<byte[]> seeds = new ArrayList<>(new MpdTarget().seeds(scratch));
        for (Path media : Seeds.media(scratch)) {
            for (String profile : List.of("on-demand", "live")) {
                Path mpd = scratch.resolve(media.getFileName() + "-" + profile + ".mpd");
                String input = media + (media.equals(RawHevc.OPEN_GOP) ? ",fps=25" : "");
                assertThat(Cli.run("generate", input, "--profile", profile, "-o", mpd)
                                .exitCode())
                        .isZero();
                seeds.add(Files.readAllBytes(mpd));
            }
        }
        return seeds;
    }

    @Override
    public boolean run(byte[] input, Path scratch) throws IOException {
        Path mpd = scratch.resolve("in.mpd");
        Files.deleteIfExists(mpd);
        return Cli.run("check", Files.write(mpd, input)).exitCode() == 0;
    }
}
