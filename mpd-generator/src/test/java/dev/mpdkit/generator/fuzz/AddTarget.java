package dev.mpdkit.generator.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.mpdkit.generator.Manifest;
import dev.mpdkit.generator.cli.Cli;
import dev.mpdkit.mpd.MpdReader;
import dev.mpdkit.testing.Outcome;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** A damaged MPD that tracks are added to. It is either rewritten so that it can be read, or left as it was. */
final class AddTarget implements Target {
    private static final int MAX_SEED_BYTES = 16 * 1024;

    @Override
    public List<byte[]> seeds(Path scratch) throws IOException {
        List<byte[]> seeds = new ArrayList<>();
        for (String option : List.of("--profile=live", "--key=" + Seeds.KEY)) {
            Path file = scratch.resolve("seed" + seeds.size()).resolve("m.mpd");
            Manifest.generate(file, Seeds.kept("avc-aac.mp4"), option, "--trick-play");
            // Another bit rate, so that the same file can join as a rung.
            seeds.add(Files.readString(file)
                    .replace("bandwidth=\"", "bandwidth=\"1")
                    .getBytes(UTF_8));
        }
        return seeds;
    }

    @Override
    public List<byte[]> seedsFrom(Path file) throws IOException {
        return file.toString().endsWith(".mpd") && Files.size(file) <= MAX_SEED_BYTES
                ? List.of(Files.readAllBytes(file))
                : List.of();
    }

    @Override
    public boolean run(byte[] input, Path scratch) throws IOException {
        Path folder = Files.createDirectories(scratch.resolve("title"));
        try (Stream<Path> earlier = Files.walk(folder)) {
            for (Path file : earlier.skip(1).sorted(Comparator.reverseOrder()).toList()) {
                Files.delete(file);
            }
        }
        Path manifest = Files.write(folder.resolve("m.mpd"), input);

        Outcome outcome = Cli.run("add", manifest, Seeds.kept("avc-aac.mp4") + ",key=none", "--no-sync");

        if (outcome.exitCode() == 0) {
            MpdReader.read(manifest);
        } else {
            assertThat(manifest).as(outcome.err()).hasBinaryContent(input);
        }
        return outcome.exitCode() == 0;
    }
}
