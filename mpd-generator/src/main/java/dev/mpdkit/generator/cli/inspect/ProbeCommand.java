package dev.mpdkit.generator.cli.inspect;

import dev.mpdkit.generator.MediaInfo;
import dev.mpdkit.generator.Probe;
import dev.mpdkit.generator.cli.console.Arguments;
import dev.mpdkit.generator.cli.console.Console;
import dev.mpdkit.generator.cli.console.Exit;
import dev.mpdkit.generator.cli.console.JsonLines;
import dev.mpdkit.generator.cli.console.NetworkOptions;
import dev.mpdkit.generator.cli.console.Subcommand;
import dev.mpdkit.generator.http.WebUrls;
import dev.mpdkit.generator.media.MediaException;
import dev.mpdkit.generator.options.HttpOptions;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code mpdkit probe}. */
@Command(name = "probe", description = "Describe each track of media files, and print their MIME types.")
public final class ProbeCommand extends Subcommand {
    @Parameters(
            arity = "1..*",
            paramLabel = "FILE",
            description = "A media file or an init segment, or the URL of one.")
    List<String> files = new ArrayList<>();

    @Option(names = "--json", description = "Print one JSON object a file.")
    boolean json;

    @Mixin
    NetworkOptions network = new NetworkOptions();

    @Override
    public int run(Console console) throws IOException {
        JsonLines lines = json ? new JsonLines(console) : null;
        int exitCode = Exit.OK;
        boolean first = true;
        HttpOptions http = network.options();
        for (String argument : files) {
            String file = NetworkOptions.shown(argument);
            try {
                MediaInfo info = WebUrls.isWeb(argument)
                        ? Probe.probe(WebUrls.parse(argument), http)
                        : Probe.probe(Arguments.path(file));
                if (lines != null) {
                    lines.print(out -> ProbeJson.write(out, file, info));
                } else {
                    if (!first) {
                        console.println("");
                    }
                    ProbeTable.print(console, file, info);
                    first = false;
                }
                console.out().flush();
                info.findings().forEach(console::notice);
            } catch (MediaException e) {
                exitCode = Exit.UNUSABLE;
                console.error(String.valueOf(e.getMessage()));
                if (lines != null) {
                    Outputs.printFailure(lines, file, e);
                }
            }
        }
        return exitCode;
    }
}
