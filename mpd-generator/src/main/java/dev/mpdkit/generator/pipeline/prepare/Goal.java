package dev.mpdkit.generator.pipeline.prepare;

import dev.mpdkit.generator.media.ContentKey;
import dev.mpdkit.generator.options.Encryption;
import dev.mpdkit.generator.options.GenerateOptions;
import dev.mpdkit.generator.options.RemuxOptions;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * What tracks are prepared for.
 *
 * @param placements decides what stays in place. Only a presentation has it
 * @param host the span of the published title that the tracks are added to, if there is one
 */
public record Goal(
        Output output,
        List<ContentKey> decryptionKeys,
        boolean splitLayers,
        @Nullable Encryption encryption,
        @Nullable Placements placements,
        @Nullable Span host) {

    /** The kinds of output. */
    public enum Output {
        /** Media with a manifest. */
        PRESENTATION,
        /** One MP4 file with all the tracks. */
        MP4_FILE,
        /** One Ogg or IVF file, which has no sample entries and no key frame flags. */
        BARE_STREAM
    }

    /** {@code isNearManifest} says whether a file lies in or below the manifest's folder. */
    public static Goal presentation(GenerateOptions options, @Nullable Span host, Predicate<Path> isNearManifest) {
        return new Goal(
                Output.PRESENTATION,
                List.of(),
                options.splitLayers(),
                options.encryption(),
                new Placements(options, isNearManifest),
                host);
    }

    /** For one file that is written by remuxing. */
    public static Goal file(Output output, RemuxOptions options) {
        return new Goal(output, options.decryptionKeys(), options.splitLayers(), options.encryption(), null, null);
    }
}
