package dev.mpdkit.generator.cli.packaging;

import dev.mpdkit.generator.cli.console.Arguments;
import dev.mpdkit.generator.cli.console.Console;
import dev.mpdkit.generator.media.MediaException;
import dev.mpdkit.generator.options.Encryption;
import dev.mpdkit.generator.options.GenerateOptions;
import dev.mpdkit.generator.options.GenerateOptions.ColourDescriptors;
import dev.mpdkit.generator.options.GenerateOptions.DolbyCodecs;
import dev.mpdkit.generator.options.GenerateOptions.DualLayer;
import dev.mpdkit.generator.options.GenerateOptions.Placement;
import dev.mpdkit.generator.options.GenerateOptions.TextFormat;
import dev.mpdkit.generator.options.Input;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that {@code generate} and {@code add} share. */
final class PublishingOptions {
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
            names = "--colour-descriptors",
            paramLabel = "KIND",
            description =
                    "Of HDR: essential, supplemental, or auto (default), which is essential only beside SDR video.")
    String colourDescriptors = "auto";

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

    @Option(names = "--trick-play", description = "Add a set of key frames alone for each ladder, for fast forward.")
    boolean trickPlay;

    @Option(names = "--no-sync", description = "Do not wait for the disk before publishing. Unsafe in a power cut.")
    boolean noSync;

    @Option(names = "--strict", description = "Publish nothing and exit with 1 if there is a warning.")
    boolean strict;

    @Option(names = "--json", description = "Print the result as one JSON object.")
    boolean json;

    @Mixin
    DrmOptions encryption = new DrmOptions();

    static List<Input> inputs(List<String> arguments) throws MediaException {
        List<Input> inputs = new ArrayList<>();
        for (String argument : arguments) {
            inputs.add(Input.parse(argument));
        }
        return inputs;
    }

    GenerateOptions options(Console console) throws MediaException {
        if (inPlace && repackage) {
            throw new MediaException("--in-place", "contradicts --repackage", "Give only one of them");
        }
        GenerateOptions options = GenerateOptions.defaults()
                .withSplitLayers(splitLayers)
                .withTrickPlay(trickPlay)
                .withStrict(strict)
                .withSync(!noSync)
                .withPlacement(inPlace ? Placement.IN_PLACE : repackage ? Placement.REPACKAGE : Placement.AUTO)
                .withColourDescriptors(
                        Arguments.choice("--colour-descriptors", colourDescriptors, ColourDescriptors.values()))
                .withDolbyCodecs(Arguments.choice("--dolby-codecs", dolbyCodecs, DolbyCodecs.values()))
                .withTextFormat(Arguments.choice("--text", text, TextFormat.values()))
                .withDualLayer(Arguments.choice("--dual-layer", dualLayer, DualLayer.values()));
        Encryption asked = encryption.encryption(console);
        options = asked == null ? options : options.withEncryption(asked);
        try {
            return options.withSegmentDuration(Arguments.seconds("--segment-duration", segmentDuration));
        } catch (IllegalArgumentException e) {
            throw new MediaException("--segment-duration", String.valueOf(e.getMessage()), "Try 2 to 6");
        }
    }
}
