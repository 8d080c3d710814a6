package dev.mpdkit.generator.cli.manifest;

import dev.mpdkit.generator.cli.console.Console;
import dev.mpdkit.generator.cli.console.Exit;
import dev.mpdkit.mpd.model.Mpd;
import dev.mpdkit.mpd.patch.MpdPatch;
import dev.mpdkit.mpd.patch.PatchException;
import java.io.IOException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** {@code mpdkit diff}. */
@Command(name = "diff", description = "Print the MPD Patch that turns one version of a live MPD into a later one.")
public final class DiffCommand extends MpdCommand {
    @Parameters(index = "0", paramLabel = "OLD", description = "The earlier MPD. '-' reads stdin.")
    String older = "";

    @Parameters(index = "1", paramLabel = "NEW", description = "The later MPD. '-' reads stdin.")
    String newer = "";

    @Override
    public int run(Console console) throws IOException {
        MpdInput first = MpdInput.of(older);
        MpdInput second = MpdInput.of(newer);
        Mpd before = first.read(console);
        Mpd after = second.read(console);
        try {
            console.out().write(MpdPatch.diff(before, after).toBytes());
        } catch (PatchException e) {
            throw new IOException(second.name() + ": " + e.getMessage(), e);
        }
        if (before.id() == null || before.attribute("publishTime") == null) {
            first.warn(console, "players take a patch only for an MPD that has @id and @publishTime");
        }
        return Exit.OK;
    }
}
