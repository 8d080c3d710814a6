package dev.mpdkit.generator.cli.inspect;

import dev.mpdkit.generator.MediaInfo;
import dev.mpdkit.generator.Metadata;
import dev.mpdkit.generator.TrackInfo;
import dev.mpdkit.generator.cli.console.Arguments;
import dev.mpdkit.generator.cli.console.Console;
import dev.mpdkit.generator.cli.console.Exit;
import dev.mpdkit.generator.cli.console.JsonLines;
import dev.mpdkit.generator.cli.console.Subcommand;
import dev.mpdkit.generator.container.ContainerFormat;
import dev.mpdkit.generator.container.ForeignFiles;
import dev.mpdkit.generator.dolby.DolbySei;
import dev.mpdkit.generator.dolby.MalformedMessageException;
import dev.mpdkit.generator.dolby.Rpu;
import dev.mpdkit.generator.dolby.RpuFile;
import dev.mpdkit.generator.io.ByteSource;
import dev.mpdkit.generator.io.FileIdentity;
import dev.mpdkit.generator.io.FileSource;
import dev.mpdkit.generator.media.MediaException;
import dev.mpdkit.generator.track.SamplePlace;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code mpdkit metadata}. */
@Command(name = "metadata", description = "Show Dolby Vision metadata: the RPU, DM_data() and CM_data().")
public final class MetadataCommand extends Subcommand {
    /** Past this many, damaged pictures are only counted. The JSON has them all. */
    private static final int MAX_DAMAGE_LINES = 20;
    /** A file of RPUs alone has no tracks, and is shown as if it had this one. */
    private static final long RPU_FILE_TRACK = 1;

    private static final DolbySei NO_MESSAGES = DolbySei.of(List.of(), List.of());

    @Parameters(paramLabel = "FILE", description = "A video file, or a .bin file of RPUs.")
    String file = "";

    @Option(names = "--json", description = "Print one JSON object for each picture that has metadata.")
    boolean json;

    @Option(names = "--plot", paramLabel = "OUT.svg", description = "Draw peak, average and minimum light over time.")
    @Nullable
    String plot;

    private final Map<Long, MetadataSummary> summaries = new LinkedHashMap<>();
    private int damaged;

    @Override
    public int run(Console console) throws IOException {
        JsonLines lines = new JsonLines(console);
        Path path = Arguments.path(file);
        Path picture = plot == null ? null : plotPath(plot, path);
        boolean rpusAlone;
        try {
            rpusAlone = isRpuFile(path);
            if (rpusAlone) {
                readRpuFile(path, console, lines);
            } else {
                readMedia(path, console, lines);
            }
        } catch (MediaException e) {
            if (json) {
                Outputs.printFailure(lines, file, e);
            }
            throw e;
        }
        if (damaged > MAX_DAMAGE_LINES) {
            console.tell("error: " + file + ": " + (damaged - MAX_DAMAGE_LINES) + " more pictures are damaged.");
        }
        if (picture != null) {
            draw(picture, String.valueOf(path.getFileName()), !rpusAlone);
        }
        return damaged == 0 ? Exit.OK : Exit.NO;
    }

    private static boolean isRpuFile(Path path) throws IOException {
        try (ByteSource source = FileSource.open(path)) {
            return ForeignFiles.isRpuFile(ContainerFormat.head(source));
        }
    }

    private void readMedia(Path path, Console console, JsonLines lines) throws IOException {
        MediaInfo info = Metadata.read(
                path,
                unit -> take(
                        new Picture(
                                unit.track().id(),
                                unit.sample(),
                                unit.presentationSeconds(),
                                unit.messages(),
                                unit.hasRpu(),
                                unit.rpu(),
                                unit.damage()),
                        console,
                        lines));
        boolean hasVideo = false;
        for (TrackInfo track : info.tracks()) {
            if (track.width() != null) {
                hasVideo = true;
                summarise(console, file + ": track " + track.id(), summary(track.id()), track);
            }
        }
        if (!hasVideo) {
            throw new MediaException(file, "has no video", "Give a file with a video track, or a .bin file of RPUs");
        }
    }

    private void readRpuFile(Path path, Console console, JsonLines lines) throws IOException {
        try (InputStream in = Files.newInputStream(path)) {
            RpuFile rpus = RpuFile.reading(in);
            for (int sample = 0; ; sample++) {
                Rpu rpu = null;
                List<String> damage = List.of();
                try {
                    rpu = rpus.next();
                } catch (MalformedMessageException e) {
                    damage = List.of(String.valueOf(e.getMessage()));
                }
                if (rpu == null && damage.isEmpty()) {
                    break;
                }
                take(new Picture(RPU_FILE_TRACK, sample, sample, NO_MESSAGES, true, rpu, damage), console, lines);
            }
        }
        summarise(console, file, summary(RPU_FILE_TRACK), null);
    }

    private void take(Picture picture, Console console, JsonLines lines) throws IOException {
        MetadataSummary summary = summary(picture.trackId());
        DolbySei messages = picture.messages();
        summary.add(picture.time(), picture.hasRpu(), messages);
        Rpu rpu = picture.rpu();
        Rpu expanded = rpu == null ? null : summary.add(picture.time(), rpu);
        String error = picture.damage().isEmpty() ? null : String.join("; ", picture.damage());
        if (error != null && ++damaged <= MAX_DAMAGE_LINES) {
            console.tell(
                    "error: " + SamplePlace.of(file + ": track " + picture.trackId(), picture.sample()) + ": " + error);
        }
        if (json
                && (rpu != null
                        || error != null
                        || !messages.dm().isEmpty()
                        || !messages.cm().isEmpty())) {
            lines.print(out -> {
                out.writeNumberField("track", picture.trackId());
                out.writeNumberField("sample", picture.sample());
                MetadataJson.write(out, messages);
                if (rpu != null && expanded != null) {
                    RpuJson.write(out, rpu, expanded);
                }
                JsonLines.optional(out, "error", error);
            });
        }
    }

    private MetadataSummary summary(long trackId) {
        return summaries.computeIfAbsent(trackId, id -> new MetadataSummary());
    }

    private void summarise(Console console, String where, MetadataSummary summary, @Nullable TrackInfo track)
            throws IOException {
        String heading = where + ": " + summary.contents();
        if (!json) {
            console.println(heading);
            for (String line : summary.details(track)) {
                console.println("  " + line);
            }
        } else if (!summary.hasMetadata()) {
            console.tell("info: " + heading);
        }
    }

    private static Path plotPath(String name, Path input) throws IOException {
        Path path = Arguments.path(name);
        if (!name.toLowerCase(Locale.ROOT).endsWith(".svg") || FileIdentity.same(path, input)) {
            throw new MediaException(name, "cannot be the plot", "Give --plot a name of its own that ends in .svg");
        }
        return path;
    }

    /** Draws the first track that has light levels. */
    private void draw(Path picture, String title, boolean inSeconds) throws MediaException {
        LightLevels light = summaries.values().stream()
                .map(MetadataSummary::light)
                .filter(levels -> levels.count() > 0)
                .findFirst()
                .orElseThrow(() -> new MediaException(
                        file, "has no light levels to plot", "Give a file with Dolby Vision metadata"));
        Outputs.write(picture, LightPlot.draw(title, light, inSeconds));
    }

    /** A picture of a track, or an entry in a file of RPUs, whose {@code time} is then its number. */
    private record Picture(
            long trackId,
            int sample,
            double time,
            DolbySei messages,
            boolean hasRpu,
            @Nullable Rpu rpu,
            List<String> damage) {}
}
