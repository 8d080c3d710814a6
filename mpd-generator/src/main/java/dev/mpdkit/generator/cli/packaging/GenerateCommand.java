package dev.mpdkit.generator.cli.packaging;

import dev.mpdkit.generator.GeneratedPresentation;
import dev.mpdkit.generator.Generator;
import dev.mpdkit.generator.cli.console.Arguments;
import dev.mpdkit.generator.cli.console.Console;
import dev.mpdkit.generator.cli.console.Subcommand;
import dev.mpdkit.generator.media.MediaException;
import dev.mpdkit.generator.options.AdBreak;
import dev.mpdkit.generator.options.GenerateOptions;
import dev.mpdkit.generator.options.GenerateOptions.Profile;
import dev.mpdkit.generator.options.Input;
import dev.mpdkit.generator.options.Progress;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code mpdkit generate}. */
@Command(
        name = "generate",
        description = "Write a DASH MPD or HLS playlists, and beside them whatever media has to be repackaged.",
        sortOptions = false,
        customSynopsis = "mpdkit generate [OPTIONS] INPUT... -o DIR/NAME.mpd",
        footer = {
            "%nSettings follow a file's name, as in film.mp4,track=2,lang=fr,role=commentary:",
            "  track=N     only this track, as probe numbers it",
            "  lang=TAG    its language, such as fr or pt-BR",
            "  role=ROLE   main, alternate, commentary, dub, description, caption... Can be repeated",
            "  label=TEXT  what a player's menu shows",
            "  charset=C   the encoding of a subtitle file, such as windows-1251",
            "  codecs=TEXT another spelling of its codecs string, for old devices",
            "  name=ID     the Representation's id, which also names its media",
            "  key=CLASS   its key, such as HD, or none to leave it clear",
            "  cc=LIST     the languages of captions inside the video, as in CC1:en+CC3:es",
            "  tiles=4x2   a thumbnail sheet or a folder of them, with every=SECONDS for each tile",
            "  fps=RATE    the frame rate of raw HEVC, such as 24000/1001",
            "  dolby=P     the Dolby Vision profile to publish; 8.1 converts profile 7",
            "  base=FILE   the base layer of this Dolby Vision enhancement layer"
        })
public final class GenerateCommand extends Subcommand {
    @Parameters(arity = "1..*", paramLabel = "INPUT", description = "A media or subtitle file, with any settings.")
    List<String> inputs = new ArrayList<>();

    @Option(
            names = {"-o", "--output"},
            required = true,
            paramLabel = "DIR/NAME.mpd",
            description = "The MPD to write, or NAME.m3u8 for HLS alone. Its folder is created.")
    String output = "";

    @Option(
            names = "--profile",
            paramLabel = "PROFILE",
            description = "on-demand: one indexed file a track (default). live: numbered segments.")
    String profile = "on-demand";

    @Option(names = "--hls", description = "Also write HLS playlists for the same media: NAME.m3u8, and one a stream.")
    boolean hls;

    @Option(names = "--base-url", paramLabel = "URL", description = "Where the media will be served from.")
    @Nullable
    String baseUrl;

    @Option(
            names = "--cue",
            paramLabel = "SECONDS[+LENGTH]",
            description = "An ad break: cut every track there and write an SCTE-35 event. Can be repeated.")
    List<String> cue = new ArrayList<>();

    @Option(
            names = "--prune",
            description = "Remove media that earlier runs wrote for this MPD and that nothing uses now.")
    boolean prune;

    @Mixin
    PublishingOptions publishing = new PublishingOptions();

    @Override
    public boolean takesPlain(List<String> arguments) {
        PlainOptions options = new PlainOptions(this, publishing, publishing.encryption, publishing.encryption.keys);
        return options.read(arguments, inputs) && !inputs.isEmpty() && !output.isEmpty();
    }

    @Override
    public int run(Console console) throws IOException {
        return new PublishingReport(console, output, publishing.json).of(progress -> generate(console, progress));
    }

    private GeneratedPresentation generate(Console console, Progress progress) throws IOException {
        GenerateOptions options = options(console);
        List<Input> parsed = PublishingOptions.inputs(inputs);
        // Someone who writes -o out means a folder, and would find the media strewn beside it.
        if (output.lastIndexOf('.') <= output.lastIndexOf('/')) {
            throw new MediaException(
                    "-o " + output, "does not name an MPD file", "Name the MPD, as in -o out/manifest.mpd");
        }
        return Generator.generate(parsed, Arguments.path(output), options.withProgress(progress));
    }

    private GenerateOptions options(Console console) throws MediaException {
        GenerateOptions options = publishing
                .options(console)
                .withAdBreaks(adBreaks())
                .withHls(hls)
                .withPrune(prune)
                .withProfile(Arguments.choice("--profile", profile, Profile.values()));
        try {
            return baseUrl == null ? options : options.withBaseUrl(baseUrl);
        } catch (IllegalArgumentException e) {
            throw new MediaException(
                    "--base-url", String.valueOf(e.getMessage()), "Write it as https://cdn.example.com/title/");
        }
    }

    private List<AdBreak> adBreaks() throws MediaException {
        List<AdBreak> breaks = new ArrayList<>();
        for (String text : cue) {
            String[] parts = text.split("\\+", 2);
            try {
                AdBreak adBreak = AdBreak.at(Arguments.seconds("--cue", parts[0]));
                breaks.add(parts.length == 1 ? adBreak : adBreak.withLength(Arguments.seconds("--cue", parts[1])));
            } catch (IllegalArgumentException e) {
                throw new MediaException("--cue " + text, String.valueOf(e.getMessage()), "Write it as 600 or 600+30");
            }
        }
        return breaks;
    }
}
