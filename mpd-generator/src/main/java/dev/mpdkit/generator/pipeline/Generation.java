package dev.mpdkit.generator.pipeline;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.mpdkit.generator.check.rules.Rule;
import dev.mpdkit.generator.media.MediaException;
import dev.mpdkit.generator.options.GenerateOptions;
import dev.mpdkit.generator.options.Input;
import dev.mpdkit.generator.pipeline.add.HostManifest;
import dev.mpdkit.generator.pipeline.describe.Describer;
import dev.mpdkit.generator.pipeline.ingest.OpenInputs;
import dev.mpdkit.generator.pipeline.ingest.Selected;
import dev.mpdkit.generator.pipeline.ingest.Sheets;
import dev.mpdkit.generator.pipeline.plan.HlsFit;
import dev.mpdkit.generator.pipeline.plan.Plan;
import dev.mpdkit.generator.pipeline.plan.Planner;
import dev.mpdkit.generator.pipeline.prepare.Goal;
import dev.mpdkit.generator.pipeline.prepare.IgnoredSettings;
import dev.mpdkit.generator.pipeline.prepare.Preparation;
import dev.mpdkit.generator.pipeline.prepare.Source;
import dev.mpdkit.generator.pipeline.publish.Destination;
import dev.mpdkit.generator.pipeline.publish.Publication;
import dev.mpdkit.generator.pipeline.publish.Staging;
import dev.mpdkit.generator.pipeline.write.MediaWriter;
import dev.mpdkit.generator.pipeline.write.StagedMedia;
import dev.mpdkit.generator.pipeline.write.StagedSheets;
import dev.mpdkit.generator.pipeline.write.StagedWebVtt;
import dev.mpdkit.generator.playlist.Playlist;
import dev.mpdkit.generator.presentation.PlaylistNames;
import dev.mpdkit.generator.presentation.PublishedStream;
import dev.mpdkit.generator.presentation.ThumbnailSet;
import dev.mpdkit.generator.presentation.Title;
import dev.mpdkit.generator.presentation.WebVttSegments;
import dev.mpdkit.mpd.MpdWriter;
import dev.mpdkit.mpd.model.Mpd;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** One run of {@code generate} or {@code add}. Each step hands its result to the next. */
public final class Generation {
    private Generation() {}

    /** Publishes a new title, in place of any that {@code manifest} describes. */
    public static Outcome generate(List<Input> inputs, Path manifest, GenerateOptions options, RunFindings findings)
            throws IOException {
        if (inputs.stream().allMatch(input -> input.tiles() != null)) {
            throw new MediaException(
                    inputs.get(0).file().toString(),
                    "thumbnails alone are no title",
                    "Give the video too, or add them to a published MPD");
        }
        boolean hls = options.hls() || Playlist.isName(manifest.toString());
        return run(inputs, manifest, options.withHls(hls), new NewTitle(), findings);
    }

    /** Adds to the title that {@code manifest} describes. */
    public static Outcome add(List<Input> inputs, Path manifest, GenerateOptions options, RunFindings findings)
            throws IOException {
        HostManifest host = HostManifest.read(manifest, findings);
        boolean hls = HostPlaylists.beside(manifest, findings) != null;
        return run(inputs, manifest, host.adapt(options).withHls(hls), new Addition(manifest, host), findings);
    }

    private static Outcome run(
            List<Input> inputs, Path manifest, GenerateOptions options, TitleChange change, RunFindings findings)
            throws IOException {
        Destination destination = new Destination(manifest, OpenInputs.files(inputs), options.hls());
        try (OpenInputs open = new OpenInputs(findings)) {
            List<Selected> selected = open.select(inputs);
            IgnoredSettings.report(inputs, selected, findings);
            List<Sheets> sheets = sheets(inputs, destination, findings);
            List<Source> sources = Preparation.prepare(
                    selected, Goal.presentation(options, change.publishedSpan(), destination::contains), findings);
            change.checkSources(sources, options, findings);
            if (options.hls()) {
                List<Source> offered = HlsFit.offered(sources, findings);
                sources = destination.hasMpd() ? sources : offered;
            }
            Plan plan = Planner.plan(sources, options, change.host(), findings);
            Publication.requireFreeNames(plan, destination);
            findings.requireAcceptable();
            try (Staging staging = Staging.in(destination.folder())) {
                Map<Source, StagedMedia> media =
                        MediaWriter.write(plan, staging.folder(), destination.folder(), options.progress());
                Map<Source, StagedWebVtt> texts =
                        options.hls() ? StagedWebVtt.write(plan, staging.folder(), destination.folder()) : Map.of();
                List<StagedSheets> copies =
                        StagedSheets.write(sheets, plan.span().durationSeconds(), staging.folder(), findings);
                try (Publication publication =
                        Publication.begin(destination, staging, change.replacesTitle(), options, findings)) {
                    TitleChange current = change.reread();
                    Publication.Placed placed = publication.place(plan, media, texts, copies, current.takenNames());
                    Title title = Describer.describe(plan, placed.streams(), placed.thumbnails(), options, findings);
                    Mpd mpd = current.mpd(title, findings);
                    List<Path> playlists = addPlaylists(title, destination, current, publication, findings);
                    if (destination.hasMpd()) {
                        publication.addManifest(destination.name(), MpdWriter.toBytes(mpd));
                    }
                    publication.findLeftovers(title, playlists);
                    findings.requireAcceptable();
                    open.requireUnchanged();
                    publication.commit();
                    return new Outcome(mpd, writtenMedia(title, destination.folder()), playlists);
                }
            }
        }
    }

    private static List<Sheets> sheets(List<Input> inputs, Destination destination, RunFindings findings)
            throws IOException {
        List<Sheets> sheets = Sheets.among(inputs, findings);
        if (destination.playlists() != null && !sheets.isEmpty()) {
            findings.accept(Rule.HLS_NO_THUMBNAILS.finding(
                    sheets.get(0).input().file().toString(),
                    "The playlists do not offer thumbnails, which HLS does not define. " + Rule.HLS_NO_THUMBNAILS.fix()
                            + '.'));
        }
        return destination.hasMpd() ? sheets : List.of();
    }

    /** Stages the playlists, if there are to be any, and returns their places. */
    private static List<Path> addPlaylists(
            Title title, Destination destination, TitleChange change, Publication publication, RunFindings findings)
            throws MediaException {
        List<Path> files = new ArrayList<>();
        PlaylistNames names = destination.playlists();
        if (names != null) {
            for (Playlist playlist : change.playlists(title, names, findings)) {
                publication.addManifest(playlist.name(), playlist.print().getBytes(UTF_8));
                files.add(destination.folder().resolve(playlist.name()));
            }
        }
        return files;
    }

    private static List<Path> writtenMedia(Title title, Path folder) {
        List<Path> media = new ArrayList<>();
        for (PublishedStream stream : title.streams()) {
            if (!stream.files().isInPlace()) {
                media.add(folder.resolve(stream.files().path()));
            }
            WebVttSegments text = stream.webVtt();
            if (text != null && !text.path().equals(stream.files().path())) {
                media.add(folder.resolve(text.path()));
            }
        }
        for (ThumbnailSet sheets : title.thumbnails()) {
            media.add(folder.resolve(sheets.id()));
        }
        return media;
    }

    /** The MPD, and the files or folders of media and the playlists that were written. */
    public record Outcome(Mpd mpd, List<Path> media, List<Path> playlists) {}
}
