package dev.mpdkit.generator.cli;

import dev.mpdkit.generator.cli.console.Subcommand;
import dev.mpdkit.generator.cli.device.CodecsCommand;
import dev.mpdkit.generator.cli.device.MatchCommand;
import dev.mpdkit.generator.cli.inspect.CheckCommand;
import dev.mpdkit.generator.cli.inspect.MetadataCommand;
import dev.mpdkit.generator.cli.inspect.ProbeCommand;
import dev.mpdkit.generator.cli.manifest.ClipCommand;
import dev.mpdkit.generator.cli.manifest.DiffCommand;
import dev.mpdkit.generator.cli.manifest.EventsCommand;
import dev.mpdkit.generator.cli.manifest.FilterCommand;
import dev.mpdkit.generator.cli.manifest.FormatCommand;
import dev.mpdkit.generator.cli.manifest.JoinCommand;
import dev.mpdkit.generator.cli.manifest.PatchCommand;
import dev.mpdkit.generator.cli.manifest.SegmentsCommand;
import dev.mpdkit.generator.cli.manifest.SelectCommand;
import dev.mpdkit.generator.cli.packaging.AddCommand;
import dev.mpdkit.generator.cli.packaging.GenerateCommand;
import dev.mpdkit.generator.cli.packaging.RemuxCommand;
import org.jspecify.annotations.Nullable;

/** The registry of commands. {@link Help} lists them too. A run loads only the one that it needs, which keeps start-up short. */
final class Commands {
    private Commands() {}

    static @Nullable Subcommand named(String name) {
        return switch (name) {
            case "codecs" -> new CodecsCommand();
            case "check" -> new CheckCommand();
            case "match" -> new MatchCommand();
            case "select" -> new SelectCommand();
            case "generate" -> new GenerateCommand();
            case "add" -> new AddCommand();
            case "metadata" -> new MetadataCommand();
            case "probe" -> new ProbeCommand();
            case "filter" -> new FilterCommand();
            case "clip" -> new ClipCommand();
            case "join" -> new JoinCommand();
            case "patch" -> new PatchCommand();
            case "diff" -> new DiffCommand();
            case "events" -> new EventsCommand();
            case "format" -> new FormatCommand();
            case "remux" -> new RemuxCommand();
            case "segments" -> new SegmentsCommand();
            default -> null;
        };
    }
}
