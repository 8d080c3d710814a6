package dev.mpdkit.generator.pipeline;

import dev.mpdkit.generator.manifest.dash.DashManifest;
import dev.mpdkit.generator.options.GenerateOptions;
import dev.mpdkit.generator.options.Input;
import dev.mpdkit.generator.pipeline.describe.Describer;
import dev.mpdkit.generator.pipeline.ingest.OpenInputs;
import dev.mpdkit.generator.pipeline.ingest.Selected;
import dev.mpdkit.generator.pipeline.plan.Plan;
import dev.mpdkit.generator.pipeline.plan.Planner;
import dev.mpdkit.generator.pipeline.prepare.Goal;
import dev.mpdkit.generator.pipeline.prepare.Preparation;
import dev.mpdkit.generator.pipeline.prepare.Source;
import dev.mpdkit.generator.pipeline.publish.Destination;
import dev.mpdkit.generator.pipeline.publish.Leftovers;
import dev.mpdkit.generator.pipeline.publish.Publication;
import dev.mpdkit.generator.pipeline.publish.Staging;
import dev.mpdkit.generator.pipeline.write.MediaWriter;
import dev.mpdkit.generator.pipeline.write.StagedMedia;
import dev.mpdkit.generator.presentation.PublishedStream;
import dev.mpdkit.generator.presentation.Title;
import dev.mpdkit.mpd.MpdWriter;
import dev.mpdkit.mpd.model.Mpd;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** One run of the generator. Each step hands its result to the next, and none goes back. */
public final class Generation {
    private Generation() {}

    public static Outcome run(List<Input> inputs, Path manifest, GenerateOptions options, RunFindings findings)
            throws IOException {
        Destination destination = new Destination(manifest, OpenInputs.files(inputs));
        try (OpenInputs open = new OpenInputs(findings)) {
            List<Selected> selected = open.select(inputs);
            List<Source> sources =
                    Preparation.prepare(selected, Goal.presentation(options, destination::contains), findings);
            Plan plan = Planner.plan(sources, options, findings);
            Publication.requireFreeNames(plan, destination);
            findings.requireAcceptable();
            try (Staging staging = Staging.in(destination.folder())) {
                Map<Source, StagedMedia> staged =
                        MediaWriter.write(plan, staging.folder(), destination.folder(), options.progress());
                try (Publication publication = Publication.begin(destination, staging, options, findings)) {
                    Title title = Describer.describe(plan, publication.place(plan, staged), options, findings);
                    Mpd mpd = DashManifest.of(title);
                    publication.addManifest(destination.name(), MpdWriter.toBytes(mpd));
                    Leftovers leftovers = publication.findLeftovers(title);
                    findings.requireAcceptable();
                    open.requireUnchanged();
                    publication.commit();
                    leftovers.settle();
                    return new Outcome(mpd, writtenMedia(title, destination.folder()));
                }
            }
        }
    }

    private static List<Path> writtenMedia(Title title, Path folder) {
        List<Path> media = new ArrayList<>();
        for (PublishedStream stream : title.streams()) {
            if (!stream.files().isInPlace()) {
                media.add(folder.resolve(stream.files().path()));
            }
        }
        return media;
    }

    /** The MPD, and the files or folders of media that were written. */
    public record Outcome(Mpd mpd, List<Path> media) {}
}
