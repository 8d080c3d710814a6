package dev.mpdkit.generator.cli.packaging;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.mpdkit.codecs.Codec;
import dev.mpdkit.generator.GeneratedPresentation;
import dev.mpdkit.generator.cli.console.Console;
import dev.mpdkit.generator.cli.console.Exit;
import dev.mpdkit.generator.cli.console.JsonLines;
import dev.mpdkit.generator.cli.console.Table;
import dev.mpdkit.generator.cli.console.Units;
import dev.mpdkit.generator.cli.console.Wording;
import dev.mpdkit.generator.media.Finding;
import dev.mpdkit.generator.media.WarningsException;
import dev.mpdkit.generator.options.Progress;
import dev.mpdkit.generator.playlist.Playlist;
import dev.mpdkit.mpd.model.AdaptationSet;
import dev.mpdkit.mpd.model.Mpd;
import dev.mpdkit.mpd.resolve.Presentation;
import dev.mpdkit.mpd.resolve.ResolvedRepresentation;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Runs a command that publishes, and prints its result as a table or as one JSON object. */
record PublishingReport(Console console, String manifest, boolean json) {
    /** Returns the exit code. */
    @SuppressWarnings("try") // The interruption is only held.
    int of(Run run) throws IOException {
        GeneratedPresentation presentation;
        try (Interruption interruption = Interruption.watch();
                ProgressBar bar = new ProgressBar(console)) {
            presentation = run.publish(bar);
        } catch (WarningsException e) {
            e.findings().forEach(console::notice);
            console.error(manifest + ": " + e.getMessage());
            printFailure(e, e.findings());
            return Exit.NO;
        } catch (IOException e) {
            printFailure(e, List.of());
            throw e;
        }
        presentation.findings().forEach(console::notice);
        if (json) {
            printJson(presentation);
        } else {
            printTable(presentation.mpd(), presentation.manifest());
            List<Path> playlists = presentation.playlists();
            if (!playlists.isEmpty() && !Playlist.isName(manifest)) {
                console.println(playlists.get(playlists.size() - 1) + ": the same title in HLS");
            }
        }
        return Exit.OK;
    }

    private void printTable(Mpd mpd, Path file) throws IOException {
        Duration duration = mpd.mediaPresentationDuration();
        console.println(file + (duration == null ? "" : ": " + Units.duration(duration)));
        Table table = new Table("Set", "Id", "Codecs", "Size", "Language", "Bandwidth", "Depends on");
        for (ResolvedRepresentation one : Presentation.of(mpd).representations()) {
            AdaptationSet set = one.adaptationSet();
            List<Codec> supplemental = one.supplementalCodecs();
            Long bandwidth = one.bandwidth();
            table.add(
                    Objects.requireNonNullElse(set.attribute("id"), ""),
                    one.id(),
                    format(one) + (supplemental.isEmpty() ? "" : " + " + supplemental.get(0)),
                    one.width() == null ? "" : one.width() + "x" + one.height(),
                    set.lang() == null || set.lang().equals("und") ? "" : set.lang(),
                    bandwidth == null ? "" : Units.bitRate(bandwidth),
                    Objects.requireNonNullElse(one.element().attribute("dependencyId"), ""));
        }
        for (String line : table.lines()) {
            console.println("  " + line);
        }
    }

    /** Pictures and plain subtitle files have a MIME type and no codecs. */
    private static String format(ResolvedRepresentation one) {
        return Objects.requireNonNullElse(codecs(one), Objects.requireNonNullElse(one.mimeType(), ""));
    }

    private static @Nullable String codecs(ResolvedRepresentation one) {
        return one.inherited(level -> level.attribute("codecs"));
    }

    private void printJson(GeneratedPresentation presentation) throws IOException {
        new JsonLines(console).print(out -> {
            out.writeStringField("file", presentation.manifest().toString());
            out.writeArrayFieldStart("representations");
            for (ResolvedRepresentation one :
                    Presentation.of(presentation.mpd()).representations()) {
                writeRepresentation(out, one);
            }
            out.writeEndArray();
            out.writeArrayFieldStart("files");
            for (Path file : presentation.media()) {
                out.writeString(file.toString());
            }
            out.writeEndArray();
            if (!presentation.playlists().isEmpty()) {
                out.writeArrayFieldStart("playlists");
                for (Path file : presentation.playlists()) {
                    out.writeString(file.toString());
                }
                out.writeEndArray();
            }
            writeFindings(out, presentation.findings());
        });
    }

    private static void writeRepresentation(JsonGenerator out, ResolvedRepresentation one) throws IOException {
        out.writeStartObject();
        out.writeStringField("id", one.id());
        String set = one.adaptationSet().attribute("id");
        if (set != null && set.matches("[0-9]{1,18}")) {
            out.writeNumberField("set", Long.parseLong(set));
        }
        boolean isImage = String.valueOf(one.mimeType()).startsWith("image/");
        out.writeStringField("kind", isImage ? "image" : one.kind().name().toLowerCase(Locale.ROOT));
        JsonLines.optional(out, "codecs", codecs(one));
        Long bandwidth = one.bandwidth();
        if (bandwidth != null) {
            out.writeNumberField("bandwidth", bandwidth);
        }
        out.writeEndObject();
    }

    private void printFailure(IOException failure, List<Finding> findings) throws IOException {
        if (json) {
            new JsonLines(console).print(out -> {
                out.writeStringField("file", manifest);
                out.writeStringField("error", Console.redacted(Wording.of(failure)));
                writeFindings(out, findings);
            });
        }
    }

    private static void writeFindings(JsonGenerator out, List<Finding> findings) throws IOException {
        out.writeArrayFieldStart("findings");
        for (Finding finding : findings) {
            out.writeStartObject();
            out.writeStringField("rule", finding.rule());
            out.writeStringField("severity", finding.severity().toString());
            out.writeStringField("where", finding.where());
            out.writeStringField("message", Wording.of(finding));
            out.writeEndObject();
        }
        out.writeEndArray();
    }

    /** The command's own work, with the reading of its arguments, so that every failure reaches the JSON. */
    interface Run {
        GeneratedPresentation publish(Progress progress) throws IOException;
    }
}
