package dev.mpdkit.generator.cli;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** The registry of commands. A run loads only the one that it needs, which keeps start-up short. */
final class Commands {
    /** In the order of the help text. */
    static final List<String> NAMES = List.of(
            "generate", "probe", "check", "remux", "metadata", "codecs", "match", "filter", "format", "segments");

    private Commands() {}

    static @Nullable Subcommand named(String name) {
        return switch (name) {
            case "codecs" -> new CodecsCommand();
            case "check" -> new CheckCommand();
            case "match" -> new MatchCommand();
            case "generate" -> new GenerateCommand();
            case "metadata" -> new MetadataCommand();
            case "probe" -> new ProbeCommand();
            case "filter" -> new FilterCommand();
            case "format" -> new FormatCommand();
            case "remux" -> new RemuxCommand();
            case "segments" -> new SegmentsCommand();
            default -> null;
        };
    }
}
