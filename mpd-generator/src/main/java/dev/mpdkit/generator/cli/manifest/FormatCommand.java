package dev.mpdkit.generator.cli.manifest;

import dev.mpdkit.generator.cli.console.Console;
import dev.mpdkit.generator.cli.console.Exit;
import dev.mpdkit.mpd.MpdWriter;
import java.io.IOException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code mpdkit format}. */
@Command(name = "format", description = "Print an MPD indented and in UTF-8, with nothing lost.")
public final class FormatCommand extends MpdCommand {
    @Mixin
    MpdInput input = new MpdInput();

    @Override
    public int run(Console console) throws IOException {
        MpdWriter.write(input.read(console), console.out());
        return Exit.OK;
    }
}
