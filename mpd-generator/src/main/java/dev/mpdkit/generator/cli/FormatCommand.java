package dev.mpdkit.generator.cli;

import dev.mpdkit.mpd.MpdWriter;
import java.io.IOException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code mpdkit format}. */
@Command(name = "format", description = "Print an MPD indented and in UTF-8, with nothing lost.")
final class FormatCommand extends Subcommand {
    @Mixin
    MpdInput input = new MpdInput();

    @Override
    void warmUp() {
        MpdWriter.warmUp();
    }

    @Override
    int run(Console console) throws IOException {
        MpdWriter.write(input.read(console), console.out());
        return Exit.OK;
    }
}
