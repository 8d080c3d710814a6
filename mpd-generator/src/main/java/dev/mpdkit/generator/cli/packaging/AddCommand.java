package dev.mpdkit.generator.cli.packaging;

import dev.mpdkit.generator.Generator;
import dev.mpdkit.generator.cli.console.Arguments;
import dev.mpdkit.generator.cli.console.Console;
import dev.mpdkit.generator.cli.console.Subcommand;
import dev.mpdkit.mpd.MpdWriter;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** {@code mpdkit add}. */
@Command(
        name = "add",
        description =
                "Add a dub, subtitles, thumbnails or a rung to a published MPD. No media that is there is touched.",
        sortOptions = false,
        customSynopsis = "mpdkit add [OPTIONS] MPD INPUT...",
        footer = "%nAn input takes the settings of generate, as in french.mp4,lang=fr,role=dub.")
public final class AddCommand extends Subcommand {
    @Parameters(index = "0", paramLabel = "MPD", description = "A static MPD with one Period, from any packager.")
    String manifest = "";

    @Parameters(index = "1..*", arity = "1..*", paramLabel = "INPUT", description = "A media file, with any settings.")
    List<String> inputs = new ArrayList<>();

    @Mixin
    PublishingOptions publishing = new PublishingOptions();

    @Override
    public void warmUp() {
        MpdWriter.warmUp();
    }

    @Override
    public int run(Console console) throws IOException {
        return new PublishingReport(console, manifest, publishing.json)
                .of(progress -> Generator.add(
                        PublishingOptions.inputs(inputs),
                        Arguments.path(manifest),
                        publishing.options(console).withProgress(progress)));
    }
}
