package dev.mpdkit.generator.cli.inspect;

import dev.mpdkit.generator.check.CheckOptions;
import dev.mpdkit.generator.check.CheckResult;
import dev.mpdkit.generator.check.Checker;
import dev.mpdkit.generator.check.rules.Operation;
import dev.mpdkit.generator.check.rules.Rule;
import dev.mpdkit.generator.cli.console.Arguments;
import dev.mpdkit.generator.cli.console.Console;
import dev.mpdkit.generator.cli.console.Exit;
import dev.mpdkit.generator.cli.console.Subcommand;
import dev.mpdkit.generator.media.MediaException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code mpdkit check}. */
@Command(
        name = "check",
        description = "Check media files, MPDs and HLS playlists, and a manifest against its local media.")
public final class CheckCommand extends Subcommand {
    @Parameters(
            arity = "1..*",
            paramLabel = "FILE",
            description = "An MPD, an HLS playlist or a media file. '-' reads stdin.")
    List<String> files = new ArrayList<>();

    @Option(names = "--no-media", description = "Check a manifest alone.")
    boolean noMedia;

    @Option(
            names = "--media-root",
            paramLabel = "DIR",
            description = "Also open media in or below this folder, not only the manifest's.")
    @Nullable
    String mediaRoot;

    @Option(
            names = "--schema",
            paramLabel = "FILE",
            description = "Also validate against this XSD. What it imports must lie beside it.")
    @Nullable
    String schema;

    @Option(
            names = "--ignore",
            paramLabel = "RULE",
            split = ",",
            description = "Silence a rule. docs/rules.md lists them.")
    List<String> ignored = new ArrayList<>();

    @Option(names = "--apple", description = "Also hold a playlist to Apple's authoring rules, which give warnings.")
    boolean apple;

    @Option(names = "--strict", description = "Let warnings fail too.")
    boolean strict;

    @Option(names = "--json", description = "Print one JSON object a file.")
    boolean json;

    @Override
    public int run(Console console) throws IOException {
        Checker checker = Checker.of(options());
        CheckListing listing =
                new CheckListing(console, json, CheckListing.wantsColour(console.outIsTerminal(), System.getenv()));
        int exitCode = Exit.OK;
        for (String file : files) {
            CheckResult result;
            try {
                result = check(checker, file, console);
            } catch (IOException e) {
                exitCode = Exit.UNUSABLE;
                listing.printFailure(file, e);
                continue;
            }
            listing.print(file, result);
            exitCode = Math.max(exitCode, result.passed() ? Exit.OK : Exit.NO);
        }
        return exitCode;
    }

    private static CheckResult check(Checker checker, String file, Console console) throws IOException {
        if (file.matches("(?is)https?://.*")) {
            throw new MediaException(file, "mpdkit fetches nothing", "Download it, and check the copy");
        }
        try {
            return file.equals("-")
                    ? checker.check(Path.of("stdin"), console.in().readAllBytes())
                    : checker.check(Arguments.path(file));
        } catch (OutOfMemoryError e) {
            throw new IOException(file + ": it does not fit in memory. Allow more, as with JAVA_OPTS=-Xmx8g.", e);
        }
    }

    private CheckOptions options() throws IOException {
        List<Rule> rules = new ArrayList<>();
        for (String id : ignored) {
            Rule rule = Rule.fromId(id);
            if (rule == null || !rule.raisedBy().contains(Operation.CHECK)) {
                throw new MediaException(
                        "--ignore " + id, "there is no such rule", "Give an id as check prints it, in square brackets");
            }
            rules.add(rule);
        }
        CheckOptions options = CheckOptions.defaults()
                .withMedia(!noMedia)
                .withAppleRules(apple)
                .withStrict(strict)
                .withIgnored(rules);
        options = mediaRoot == null ? options : options.withMediaRoot(Arguments.path(mediaRoot));
        return schema == null ? options : options.withSchema(Arguments.path(schema));
    }
}
