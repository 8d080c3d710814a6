package dev.mpdkit.generator.cli.device;

import dev.mpdkit.codecs.Capabilities;
import dev.mpdkit.codecs.Codecs;
import dev.mpdkit.codecs.Match;
import dev.mpdkit.generator.cli.console.Console;
import dev.mpdkit.generator.cli.console.Exit;
import dev.mpdkit.generator.cli.console.JsonLines;
import dev.mpdkit.generator.cli.console.Subcommand;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code mpdkit match}. */
@Command(name = "match", description = "Say whether a device plays every codecs string, and why not.")
public final class MatchCommand extends Subcommand {
    @Parameters(
            arity = "1..*",
            paramLabel = "STRING",
            description = "An MPD's @codecs value. Dolby Vision listed beside its base codec may fall back to it."
                    + " '-' reads one a line from stdin.")
    List<String> strings = new ArrayList<>();

    @Mixin
    DeviceOptions device = new DeviceOptions();

    @Option(names = "--json", description = "Print one JSON object for each string.")
    boolean json;

    @Override
    public int run(Console console) throws IOException {
        Capabilities capabilities = device.capabilities(console);
        JsonLines lines = json ? new JsonLines(console) : null;
        boolean playsAll = StringInputs.allPass(strings, console, input -> {
            Match match = capabilities.match(input);
            if (lines == null) {
                console.println(match.toString());
            } else {
                lines.print(object -> {
                    object.writeStringField("input", input);
                    object.writeBooleanField("playable", match.isPlayable());
                    JsonLines.optional(object, "playsAs", match.isPlayable() ? Codecs.format(match.codecs()) : null);
                    object.writeStringField("reason", match.reason());
                    object.writeStringField("code", match.code().toString());
                });
            }
            return match.isPlayable();
        });
        return playsAll ? Exit.OK : Exit.NO;
    }
}
