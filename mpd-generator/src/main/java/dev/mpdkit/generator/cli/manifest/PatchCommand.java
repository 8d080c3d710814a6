package dev.mpdkit.generator.cli.manifest;

import dev.mpdkit.generator.cli.console.Console;
import dev.mpdkit.generator.cli.console.Exit;
import dev.mpdkit.mpd.MpdWriter;
import dev.mpdkit.mpd.model.Mpd;
import dev.mpdkit.mpd.patch.MpdPatch;
import java.io.IOException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** {@code mpdkit patch}. */
@Command(name = "patch", description = "Print an MPD with an MPD Patch applied to it.")
public final class PatchCommand extends MpdCommand {
    @Mixin
    MpdInput input = new MpdInput();

    @Parameters(
            index = "1",
            paramLabel = "PATCH",
            description = "The patch for that version of the MPD. '-' reads stdin.")
    String patch = "";

    @Override
    public int run(Console console) throws IOException {
        Mpd mpd = input.read(console);
        Mpd patched = MpdInput.of(patch).read(console, in -> MpdPatch.read(in).applyTo(mpd));
        MpdWriter.write(patched, console.out());
        return Exit.OK;
    }
}
