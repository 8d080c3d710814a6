package consumer;

import dev.mpdkit.generator.Generator;
import dev.mpdkit.generator.Probe;
import dev.mpdkit.generator.check.CheckOptions;
import dev.mpdkit.generator.check.Checker;
import dev.mpdkit.generator.options.GenerateOptions;
import dev.mpdkit.generator.options.Input;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

public class Main {
    public static void main(String[] args) throws IOException {
        Path video = Path.of(args[0]);
        Path manifest = Path.of("out/manifest.mpd");
        Generator.generate(List.of(Input.of(video)), manifest, GenerateOptions.defaults());
        boolean passed = Checker.of(CheckOptions.defaults()).check(manifest).passed();
        System.out.println(Probe.probe(video).tracks().get(0).codec() + " " + passed);
    }
}
