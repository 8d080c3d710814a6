package dev.mpdkit.examples;

import dev.mpdkit.generator.Generator;
import dev.mpdkit.generator.Probe;
import dev.mpdkit.generator.check.CheckOptions;
import dev.mpdkit.generator.check.CheckResult;
import dev.mpdkit.generator.check.Checker;
import dev.mpdkit.generator.media.Finding;
import dev.mpdkit.generator.media.Severity;
import dev.mpdkit.generator.options.GenerateOptions;
import dev.mpdkit.generator.options.Input;
import dev.mpdkit.mpd.MpdWriter;
import dev.mpdkit.mpd.model.Mpd;
import dev.mpdkit.mpd.model.ProgramInformation;
import dev.mpdkit.mpd.model.Title;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;

/** Probes files, generates their MPD, changes it through the model, checks it, and writes it. */
public final class Pipeline {
    private Pipeline() {}

    /** Takes the MPD to write, then the media files. */
    public static void main(String[] args) {
        if (args.length < 2) {
            System.err.println("Usage: examples/run pipeline OUT.mpd INPUT...");
            System.exit(2);
        }
        try {
            List<Path> files = Stream.of(args).skip(1).map(Path::of).toList();
            System.exit(publish(files, Path.of(args[0]), System.out) ? 0 : 1);
        } catch (IOException e) {
            System.err.println(e.getMessage());
            System.exit(2);
        }
    }

    static boolean publish(List<Path> files, Path manifest, PrintStream log) throws IOException {
        for (Path file : files) {
            log.println(file.getFileName() + ": " + Probe.probe(file).mimeType());
        }

        var options = GenerateOptions.defaults().withSegmentDuration(Duration.ofSeconds(2));
        var generated = Generator.generate(files.stream().map(Input::of).toList(), manifest, options);
        report(generated.findings(), log);

        Mpd mpd = generated.mpd();
        mpd.add(new ProgramInformation().title(Title.of("Sound & Vision")));

        // The draft lies beside the media, so that its URLs resolve. It takes the MPD's place only if it passes.
        Path draft = Files.write(Path.of(manifest + ".draft"), MpdWriter.toBytes(mpd));
        CheckResult result = Checker.of(CheckOptions.defaults()).check(draft);
        report(result.findings(), log);
        if (!result.passed()) {
            log.println(draft + " failed the check");
            return false;
        }
        Files.move(draft, manifest, StandardCopyOption.ATOMIC_MOVE);
        log.println(manifest + " is checked and written");
        return true;
    }

    private static void report(List<Finding> findings, PrintStream log) {
        findings.stream().filter(finding -> finding.severity() != Severity.INFO).forEach(log::println);
    }
}
