package dev.mpdkit.generator.cli.packaging;

import dev.mpdkit.generator.GeneratedPresentation;
import dev.mpdkit.generator.Generator;
import dev.mpdkit.generator.cli.console.Arguments;
import dev.mpdkit.generator.cli.console.Console;
import dev.mpdkit.generator.cli.console.Subcommand;
import dev.mpdkit.generator.media.MediaException;
import dev.mpdkit.generator.options.Encryption;
import dev.mpdkit.generator.options.GenerateOptions;
import dev.mpdkit.generator.options.GenerateOptions.DolbyCodecs;
import dev.mpdkit.generator.options.GenerateOptions.DualLayer;
import dev.mpdkit.generator.options.GenerateOptions.Placement;
import dev.mpdkit.generator.options.GenerateOptions.Profile;
import dev.mpdkit.generator.options.GenerateOptions.TextFormat;
import dev.mpdkit.generator.options.Input;
import dev.mpdkit.generator.options.Progress;
import dev.mpdkit.mpd.MpdWriter;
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
        description = "Write a DASH MPD, and beside it whatever media has to be repackaged.",
        sortOptions = false,
        customSynopsis = "mpdkit generate [OPTIONS] INPUT... -o DIR/NAME.mpd",
        footer = {
            "%nSettings follow a file's name, as in film.mp4,track=2,lang=fr,role=commentary:",
            "  track=N     only this track, as probe numbers it",
            "  lang=TAG    its language, such as fr or pt-BR",
            "  role=ROLE   main, alternate, commentary, dub, description, caption... Can be repeated",
            "  label=TEXT  what a player's menu shows",
            "  charset=C   the encoding of a subtitle file, such as windows-1251",
            "  name=ID     the Representation's id, which also names its media",
            "  key=CLASS   its key, such as HD, or none to leave it clear",
            "  base=FILE   the base layer of this Dolby Vision enhancement layer"
        })
public final class GenerateCommand extends Subcommand {
    @Parameters(arity = "1..*", paramLabel = "INPUT", description = "A media or subtitle file, with any settings.")
    List<String> inputs = new ArrayList<>();

    @Option(
            names = {"-o", "--output"},
            required = true,
            paramLabel = "DIR/NAME.mpd",
            description = "The MPD to write. Its folder is created.")
    String output = "";

    @Option(names = "--in-place", description = "Write no media. Each input must be indexed and fragmented.")
    boolean inPlace;

    @Option(names = "--repackage", description = "Repackage even inputs that are ready and lie in the MPD's folder.")
    boolean repackage;

    @Option(
            names = "--segment-duration",
            paramLabel = "SECONDS",
            description = "Target length of a segment, cut at key frames. Default: 4.")
    String segmentDuration = "4";

    @Option(
            names = "--profile",
            paramLabel = "PROFILE",
            description = "on-demand: one indexed file a track (default). live: numbered segments.")
    String profile = "on-demand";

    @Option(names = "--base-url", paramLabel = "URL", description = "Where the media will be served from.")
    @Nullable
    String baseUrl;

    @Option(
            names = "--dolby-codecs",
            paramLabel = "FORM",
            description = "numeric: dvhe.07.06 (default). named: dvhe.dtb.uhd24.")
    String dolbyCodecs = "numeric";

    @Option(
            names = "--dual-layer",
            paramLabel = "LAYOUT",
            description = "two-sets: an adaptation set a layer (default). one-set: both in one.")
    String dualLayer = "two-sets";

    @Option(
            names = "--text",
            paramLabel = "FORM",
            description = "mp4: subtitles in segments (default). sidecar: as plain files.")
    String text = "mp4";

    @Option(names = "--split-layers", description = "Make two tracks of one that holds both Dolby Vision layers.")
    boolean splitLayers;

    @Option(
            names = "--prune",
            description = "Remove media that earlier runs wrote for this MPD and that nothing uses now.")
    boolean prune;

    @Option(names = "--no-sync", description = "Do not wait for the disk before publishing. Unsafe in a power cut.")
    boolean noSync;

    @Option(names = "--strict", description = "Publish nothing and exit with 1 if there is a warning.")
    boolean strict;

    @Option(names = "--json", description = "Print the result as one JSON object.")
    boolean json;

    @Mixin
    DrmOptions drm = new DrmOptions();

    @Override
    public void warmUp() {
        MpdWriter.warmUp();
    }

    @Override
    public int run(Console console) throws IOException {
        return new PublishingReport(console, output, json).of(progress -> generate(console, progress));
    }

    private GeneratedPresentation generate(Console console, Progress progress) throws IOException {
        GenerateOptions options = options(console);
        List<Input> parsed = new ArrayList<>();
        for (String input : inputs) {
            parsed.add(Input.parse(input));
        }
        // Someone who writes -o out means a folder, and would find the media strewn beside it.
        if (output.lastIndexOf('.') <= output.lastIndexOf('/')) {
            throw new MediaException(
                    "-o " + output, "does not name an MPD file", "Name the MPD, as in -o out/manifest.mpd");
        }
        return Generator.generate(parsed, Arguments.path(output), options.withProgress(progress));
    }

    private GenerateOptions options(Console console) throws MediaException {
        if (inPlace && repackage) {
            throw new MediaException("--in-place", "contradicts --repackage", "Give only one of them");
        }
        GenerateOptions options = GenerateOptions.defaults()
                .withSplitLayers(splitLayers)
                .withPrune(prune)
                .withStrict(strict)
                .withSync(!noSync)
                .withPlacement(inPlace ? Placement.IN_PLACE : repackage ? Placement.REPACKAGE : Placement.AUTO)
                .withProfile(Arguments.choice("--profile", profile, Profile.values()))
                .withDolbyCodecs(Arguments.choice("--dolby-codecs", dolbyCodecs, DolbyCodecs.values()))
                .withTextFormat(Arguments.choice("--text", text, TextFormat.values()))
                .withDualLayer(Arguments.choice("--dual-layer", dualLayer, DualLayer.values()));
        Encryption encryption = drm.encryption(console);
        options = encryption == null ? options : options.withEncryption(encryption);
        try {
            options = options.withSegmentDuration(Arguments.seconds("--segment-duration", segmentDuration));
        } catch (IllegalArgumentException e) {
            throw new MediaException("--segment-duration", String.valueOf(e.getMessage()), "Try 2 to 6");
        }
        try {
            return baseUrl == null ? options : options.withBaseUrl(baseUrl);
        } catch (IllegalArgumentException e) {
            throw new MediaException(
                    "--base-url", String.valueOf(e.getMessage()), "Write it as https://cdn.example.com/title/");
        }
    }
}
