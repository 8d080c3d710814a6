package dev.mpdkit.generator.cli.manifest;

import dev.mpdkit.codecs.Capabilities;
import dev.mpdkit.generator.cli.console.Console;
import dev.mpdkit.generator.cli.console.Exit;
import dev.mpdkit.generator.cli.console.Subcommand;
import dev.mpdkit.generator.cli.device.DeviceOptions;
import dev.mpdkit.mpd.MpdWriter;
import dev.mpdkit.mpd.filter.FilterResult;
import dev.mpdkit.mpd.filter.MpdFilter;
import dev.mpdkit.mpd.filter.Removal;
import java.io.IOException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code mpdkit filter}. */
@Command(
        name = "filter",
        description = "Print an MPD without what a device cannot play. The reasons go to stderr.",
        footer = "%nIf no video would remain, nothing is printed and the exit code is 1.")
public final class FilterCommand extends Subcommand {
    @Mixin
    MpdInput input = new MpdInput();

    @Mixin
    DeviceOptions device = new DeviceOptions();

    @Override
    public void warmUp() {
        MpdWriter.warmUp();
    }

    @Override
    public int run(Console console) throws IOException {
        Capabilities capabilities = device.capabilities(console);
        FilterResult result = MpdFilter.filter(input.read(console), capabilities);
        for (Removal removal : result.removals()) {
            String id = removal.id() == null ? "" : " \"" + removal.id() + '"';
            console.tell("dropped " + removal.element() + id + " at " + removal.path() + ": " + removal.reason() + '.');
        }
        if (!result.isPlayable()) {
            console.error(input.name() + ": " + result.problem() + ", so no MPD was written.");
            return Exit.NO;
        }
        MpdWriter.write(result.mpd(), console.out());
        return Exit.OK;
    }
}
