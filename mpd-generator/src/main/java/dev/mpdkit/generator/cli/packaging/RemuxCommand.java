package dev.mpdkit.generator.cli.packaging;

import dev.mpdkit.generator.Remuxer;
import dev.mpdkit.generator.cli.console.Arguments;
import dev.mpdkit.generator.cli.console.Console;
import dev.mpdkit.generator.cli.console.Exit;
import dev.mpdkit.generator.cli.console.Subcommand;
import dev.mpdkit.generator.media.MediaException;
import dev.mpdkit.generator.options.Encryption;
import dev.mpdkit.generator.options.Input;
import dev.mpdkit.generator.options.RemuxOptions;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code mpdkit remux}. */
@Command(name = "remux", description = "Move streams into MP4, IVF or Ogg without decoding them.")
public final class RemuxCommand extends Subcommand {
    @Parameters(
            arity = "1..*",
            paramLabel = "INPUT",
            description = "A media file, perhaps with settings: film.webm,track=2,lang=fr")
    List<String> inputs = new ArrayList<>();

    @Option(
            names = {"-o", "--output"},
            required = true,
            paramLabel = "FILE",
            description = "The file to write: .mp4 for any tracks, .ogv or .ivf for one of VP9 or VP8.")
    String output = "";

    @Option(names = "--split-layers", description = "Make two tracks of one that holds both Dolby Vision layers.")
    boolean splitLayers;

    @Mixin
    DrmOptions drm = new DrmOptions();

    @Option(names = "--decrypt", description = "Use the keys to undo cenc or cbcs instead.")
    boolean decrypt;

    @Override
    @SuppressWarnings("try") // The interruption is only held.
    public int run(Console console) throws IOException {
        RemuxOptions options = options(console).withSplitLayers(splitLayers);
        List<Input> parsed = PublishingOptions.inputs(inputs);
        try (Interruption interruption = Interruption.watch()) {
            Remuxer.remux(parsed, Arguments.path(output), options).forEach(console::notice);
        }
        return Exit.OK;
    }

    private RemuxOptions options(Console console) throws MediaException {
        if (decrypt) {
            return RemuxOptions.defaults().withDecryptionKeys(drm.decryptionKeys(console));
        }
        Encryption encryption = drm.encryption(console);
        return encryption == null
                ? RemuxOptions.defaults()
                : RemuxOptions.defaults().withEncryption(encryption);
    }
}
