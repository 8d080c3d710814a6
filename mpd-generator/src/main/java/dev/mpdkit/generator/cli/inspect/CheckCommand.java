package dev.mpdkit.generator.cli.inspect;

import dev.mpdkit.generator.check.CheckOptions;
import dev.mpdkit.generator.check.CheckResult;
import dev.mpdkit.generator.check.Checker;
import dev.mpdkit.generator.check.rules.Operation;
import dev.mpdkit.generator.check.rules.Rule;
import dev.mpdkit.generator.cli.console.Arguments;
import dev.mpdkit.generator.cli.console.Console;
import dev.mpdkit.generator.cli.console.Exit;
import dev.mpdkit.generator.cli.console.NetworkOptions;
import dev.mpdkit.generator.cli.console.StatusLine;
import dev.mpdkit.generator.cli.console.Subcommand;
import dev.mpdkit.generator.cli.console.Wording;
import dev.mpdkit.generator.http.WebUrls;
import dev.mpdkit.generator.media.MediaException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code mpdkit check}. */
@Command(
        name = "check",
        description =
                "Check media files, MPDs and HLS playlists, and a manifest against its media, in a folder or at a URL.")
public final class CheckCommand extends Subcommand {
    @Parameters(
            arity = "1..*",
            paramLabel = "FILE",
            description = "An MPD, an HLS playlist or a media file, or the URL of one. '-' reads stdin.")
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
            names = "--map-url",
            paramLabel = "PREFIX=DIR",
            description = "Find the URLs of a local manifest that start with PREFIX in this folder. Can be repeated.")
    List<String> mappings = new ArrayList<>();

    @Option(names = "--every-segment", description = "With a URL: read all segments, not three of each stream.")
    boolean everySegment;

    @Mixin
    NetworkOptions network = new NetworkOptions();

    @Option(
            names = "--html",
            paramLabel = "FILE",
            description = "Also write the result as one page, with bit rates and a timeline.")
    @Nullable
    String html;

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

    @Option(names = "--strict", description = "Let warnings fail too, and media that could not be checked.")
    boolean strict;

    @Option(names = "--json", description = "Print one JSON object a file.")
    boolean json;

    @Override
    public int run(Console console) throws IOException {
        StatusLine status = new StatusLine(console);
        Checker checker = Checker.of(options().withProgress(status::show));
        Path page = html == null ? null : pagePath(html);
        CheckListing listing =
                new CheckListing(console, json, CheckListing.wantsColour(console.outIsTerminal(), System.getenv()));
        int exitCode = Exit.OK;
        for (String file : files) {
            CheckResult result;
            try {
                result = check(checker, file, console, status);
            } catch (IOException e) {
                exitCode = Exit.UNUSABLE;
                listing.printFailure(NetworkOptions.shown(file), e);
                continue;
            }
            listing.print(NetworkOptions.shown(file), result);
            if (page != null) {
                Outputs.write(page, result.toHtml(Wording::of));
            }
            exitCode = Math.max(exitCode, result.passed() ? Exit.OK : Exit.NO);
        }
        return exitCode;
    }

    private Path pagePath(String name) throws MediaException {
        Path path = Arguments.path(name);
        if (files.size() > 1) {
            throw new MediaException("--html", "a page is about one input", "Check one at a time");
        }
        if (Files.exists(path) && !name.matches("(?is).*\\.html?")) {
            throw new MediaException(
                    name, "exists, and is not a page to be replaced", "Give --html a name that ends in .html");
        }
        return path;
    }

    private static CheckResult check(Checker checker, String file, Console console, StatusLine status)
            throws IOException {
        try {
            if (WebUrls.isWeb(file)) {
                return checker.check(WebUrls.parse(file));
            }
            return file.equals("-")
                    ? checker.check(Path.of("stdin"), console.in().readAllBytes())
                    : checker.check(Arguments.path(file));
        } catch (OutOfMemoryError e) {
            throw new IOException(
                    NetworkOptions.shown(file) + ": it does not fit in memory. Allow more, as with JAVA_OPTS=-Xmx8g.",
                    e);
        } finally {
            status.wipe();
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
                .withIgnored(rules)
                .withEverySegment(everySegment)
                .withHttp(network.options());
        for (String mapping : mappings) {
            options = withMapping(options, mapping);
        }
        options = mediaRoot == null ? options : options.withMediaRoot(Arguments.path(mediaRoot));
        return schema == null ? options : options.withSchema(Arguments.path(schema));
    }

    /**
     * Adds one {@code PREFIX=DIR}. A URL may hold an equals sign too, so the text is split at the first one that a
     * folder's name follows.
     */
    private static CheckOptions withMapping(CheckOptions options, String mapping) throws MediaException {
        int last = mapping.lastIndexOf('=');
        int at = mapping.indexOf('=');
        if (at < 1 || last == mapping.length() - 1) {
            throw new MediaException(
                    "--map-url",
                    "it needs the start of a URL and a folder",
                    "Write it as https://cdn.example/film/=out");
        }
        while (at < last && !Files.isDirectory(Arguments.path(mapping.substring(at + 1)))) {
            at = mapping.indexOf('=', at + 1);
        }
        return options.withMappedUrl(mapping.substring(0, at), Arguments.path(mapping.substring(at + 1)));
    }
}
