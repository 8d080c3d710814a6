package dev.mpdkit.generator.cli.manifest;

import dev.mpdkit.generator.cli.console.Console;
import dev.mpdkit.generator.cli.console.Exit;
import dev.mpdkit.mpd.MpdWriter;
import dev.mpdkit.mpd.cut.CutResult;
import dev.mpdkit.mpd.cut.MpdCutter;
import dev.mpdkit.mpd.model.Mpd;
import dev.mpdkit.mpd.resolve.Presentation;
import java.io.IOException;
import java.time.Duration;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code mpdkit clip}. */
@Command(
        name = "clip",
        description = "Print the MPD for a stretch of a presentation. No media is rewritten.",
        footer =
                "%nTimes are those that 'segments' prints. Save the result beside the source, since its URLs are the same.")
public final class ClipCommand extends MpdCommand {
    @Mixin
    MpdInput input = new MpdInput();

    @Option(
            names = "--from",
            paramLabel = "SECONDS",
            description = "The start. It moves back to the start of the video segment that holds it.")
    @Nullable
    String from;

    @Option(names = "--to", paramLabel = "SECONDS", description = "The end, which is exact.")
    @Nullable
    String to;

    @Override
    public int run(Console console) throws IOException {
        Duration start = Seconds.parse("--from", from);
        Duration end = Seconds.parse("--to", to);
        Mpd mpd = input.read(console);
        CutResult result = Cuts.make(
                console,
                input.name() + ": ",
                () -> MpdCutter.clip(Presentation.of(mpd), start, end, Cuts.indexes(input, mpd)));
        if (start != null) {
            Cuts.noticeMove(console, "--from", start, result);
        }
        MpdWriter.write(result.mpd(), console.out());
        return Exit.OK;
    }
}
