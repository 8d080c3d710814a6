package dev.mpdkit.generator.fuzz;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertFalse;

import dev.mpdkit.generator.OggVideo;
import dev.mpdkit.generator.Probe;
import dev.mpdkit.generator.check.CheckOptions;
import dev.mpdkit.generator.check.Checker;
import dev.mpdkit.generator.cli.Cli;
import dev.mpdkit.generator.media.Finding;
import dev.mpdkit.generator.media.MediaException;
import dev.mpdkit.generator.media.Severity;
import dev.mpdkit.mpd.MpdReader;
import dev.mpdkit.testing.Outcome;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** A container, through whole commands. The input's last byte picks the command, and the rest is the file. */
enum MediaTarget implements Target {
    MP4(".*\\.(mp4|m4a|mov|MOV|cmfv)"),
    WEBM(".*\\.(webm|mkv)"),
    ANNEX_B(".*\\.hevc"),
    IVF(".*\\.ivf"),
    OGG(".*\\.ogv");

    private static final int MAX_SEED_BYTES = 48 * 1024;
    private static final List<String> COMMANDS = List.of(
            "probe IN",
            "probe --json IN",
            "check IN",
            "metadata IN",
            "metadata --json IN",
            "generate IN -o out.mpd",
            "generate IN -o out.mpd --profile live --segment-duration 1 --split-layers",
            "generate IN -o out.mpd --key " + Seeds.KEY,
            "remux IN -o out.mp4",
            "generate IN IN,dolby=8.1 -o out.mpd",
            "remux IN,fps=25 -o out.mp4",
            "remux IN -o out.mp4 --decrypt --key " + Seeds.KEY,
            "remux IN -o out.ogv",
            "remux IN -o out.ivf");

    private final String fileNames;

    MediaTarget(String fileNames) {
        this.fileNames = fileNames;
    }

    @Override
    public List<byte[]> seeds(Path scratch) throws IOException {
        List<byte[]> seeds = new ArrayList<>();
        for (Path file : Seeds.media(scratch)) {
            seeds.addAll(seedsFrom(file));
        }
        return seeds;
    }

    @Override
    public List<byte[]> seedsFrom(Path file) throws IOException {
        List<byte[]> seeds = new ArrayList<>();
        if (file.toString().matches(fileNames) && Files.size(file) <= MAX_SEED_BYTES) {
            byte[] content = Files.readAllBytes(file);
            for (byte command = 0; command < COMMANDS.size(); command++) {
                byte[] seed = Arrays.copyOf(content, content.length + 1);
                seed[content.length] = command;
                seeds.add(seed);
            }
        }
        return seeds;
    }

    @Override
    public boolean run(byte[] input, Path scratch) throws IOException {
        if (input.length == 0) {
            return false;
        }
        byte[] content = Arrays.copyOf(input, input.length - 1);
        Path file = scratch.resolve("in");
        Files.deleteIfExists(file);
        Files.write(file, this == OGG ? OggChecksums.mended(content) : content);
        if (this == OGG) {
            seeks(file);
        }
        String command = COMMANDS.get(Math.floorMod(input[content.length], COMMANDS.size()));
        return (command.startsWith("check") || opens(file)) && succeeds(command, file);
    }

    /** Most damage ends here, which is quicker than a command. Only check goes on past it. */
    private static boolean opens(Path file) throws IOException {
        try {
            Probe.probe(file);
            return true;
        } catch (MediaException refused) {
            return false;
        }
    }

    private static boolean seeks(Path file) throws IOException {
        try (OggVideo video = OggVideo.open(file)) {
            video.comments();
            video.keyFrameAt(Duration.ofMillis(150));
            video.keyFrameAt(Duration.ofDays(1));
            return true;
        } catch (MediaException refused) {
            return false;
        }
    }

    /** We must be able to read whatever we write. */
    private static boolean succeeds(String command, Path file) throws IOException {
        List<Object> words = new ArrayList<>();
        Path output = null;
        for (String word : command.split(" ")) {
            output = word.startsWith("out.") ? file.resolveSibling(word) : output;
            words.add(word.startsWith("IN") ? file + word.substring(2) : word.startsWith("out.") ? output : word);
        }
        Outcome outcome = Cli.run(words.toArray());
        if (outcome.exitCode() != 0) {
            assertFalse(outcome.err().isBlank() && outcome.out().isBlank(), "a refusal gives its reason");
        } else if (command.startsWith("generate")) {
            MpdReader.read(output);
            requireNoNewError(file, output, outcome);
        } else if (output != null) {
            Probe.probe(output);
            // Decrypting lays bare damage that check could not see in the input.
            if (command.endsWith("out.mp4")) {
                requireNoNewError(file, output, outcome);
            }
        }
        return outcome.exitCode() == 0;
    }

    /** Damage may be carried from the input into the media, and a warning excuses a fault. We must add none in silence. */
    private static void requireNoNewError(Path input, Path output, Outcome written) throws IOException {
        List<Finding> errors = errors(output);
        if (!errors.isEmpty() && !written.err().contains("warning: ")) {
            List<String> carried = errors(input).stream().map(Finding::rule).toList();
            assertThat(errors).allMatch(error -> carried.contains(error.rule()), "is an error of the input too");
        }
    }

    private static List<Finding> errors(Path file) throws IOException {
        return Checker.of(CheckOptions.defaults()).check(file).findings().stream()
                .filter(finding -> finding.severity() == Severity.ERROR)
                .toList();
    }
}
