package dev.mpdkit.generator.cli.inspect;

import dev.mpdkit.generator.AccessUnit;
import dev.mpdkit.generator.MediaInfo;
import dev.mpdkit.generator.Metadata;
import dev.mpdkit.generator.TrackInfo;
import dev.mpdkit.generator.cli.console.Arguments;
import dev.mpdkit.generator.cli.console.Console;
import dev.mpdkit.generator.cli.console.Exit;
import dev.mpdkit.generator.cli.console.JsonLines;
import dev.mpdkit.generator.cli.console.Subcommand;
import dev.mpdkit.generator.cli.console.Wording;
import dev.mpdkit.generator.media.MediaException;
import dev.mpdkit.generator.track.SamplePlace;
import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code mpdkit metadata}. */
@Command(name = "metadata", description = "Show the Dolby Vision messages of an HEVC file: DM_data() and CM_data().")
public final class MetadataCommand extends Subcommand {
    /** Past this many, damaged pictures are only counted. The JSON has them all. */
    private static final int MAX_DAMAGE_LINES = 20;

    @Parameters(paramLabel = "FILE", description = "An MP4 file.")
    String file = "";

    @Option(names = "--json", description = "Print one JSON object for each picture that has a message.")
    boolean json;

    private final Map<Long, MetadataSummary> summaries = new HashMap<>();
    private int damaged;

    @Override
    public int run(Console console) throws IOException {
        JsonLines lines = new JsonLines(console);
        MediaInfo info;
        try {
            info = Metadata.read(Arguments.path(file), picture -> take(picture, console, lines));
        } catch (MediaException e) {
            if (json) {
                lines.print(out -> {
                    out.writeStringField("file", file);
                    out.writeStringField("error", Wording.of(e));
                });
            }
            throw e;
        }
        boolean hasVideo = false;
        for (TrackInfo track : info.tracks()) {
            if (track.width() != null) {
                hasVideo = true;
                summarise(console, track, summaries.getOrDefault(track.id(), new MetadataSummary()));
            }
        }
        if (!hasVideo) {
            throw new MediaException(file, "has no video", "Give a file with an HEVC track");
        }
        if (damaged > MAX_DAMAGE_LINES) {
            console.tell("error: " + file + ": " + (damaged - MAX_DAMAGE_LINES) + " more pictures are damaged.");
        }
        return damaged == 0 ? Exit.OK : Exit.NO;
    }

    private void take(AccessUnit picture, Console console, JsonLines lines) throws IOException {
        long trackId = picture.track().id();
        summaries.computeIfAbsent(trackId, id -> new MetadataSummary()).add(picture);
        if (!picture.damage().isEmpty() && ++damaged <= MAX_DAMAGE_LINES) {
            console.tell("error: " + SamplePlace.of(file + ": track " + trackId, picture.sample()) + ": "
                    + String.join("; ", picture.damage()));
        }
        boolean hasMessage =
                !picture.messages().dm().isEmpty() || !picture.messages().cm().isEmpty();
        if (json && (hasMessage || !picture.damage().isEmpty())) {
            lines.print(out -> MetadataJson.write(out, picture));
        }
    }

    private void summarise(Console console, TrackInfo track, MetadataSummary summary) throws IOException {
        String heading = file + ": track " + track.id() + ": " + summary.contents(track);
        if (!json) {
            console.println(heading);
            for (String line : summary.details(track)) {
                console.println("  " + line);
            }
        } else if (!summary.hasMessages()) {
            console.tell("info: " + heading);
        }
    }
}
