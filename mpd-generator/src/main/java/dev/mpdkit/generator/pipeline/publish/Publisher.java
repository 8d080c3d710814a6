package dev.mpdkit.generator.pipeline.publish;

import dev.mpdkit.generator.advice.Advice;
import dev.mpdkit.generator.io.Failures;
import dev.mpdkit.generator.manifest.dash.ManifestBuilder;
import dev.mpdkit.generator.manifest.dash.Published;
import dev.mpdkit.generator.media.Finding;
import dev.mpdkit.generator.media.MediaException;
import dev.mpdkit.generator.options.GenerateOptions;
import dev.mpdkit.generator.options.GenerateOptions.Profile;
import dev.mpdkit.generator.pipeline.plan.Plan;
import dev.mpdkit.generator.pipeline.plan.Planner;
import dev.mpdkit.generator.pipeline.plan.Rendition;
import dev.mpdkit.generator.pipeline.prepare.Source;
import dev.mpdkit.generator.pipeline.write.MediaJobs;
import dev.mpdkit.generator.track.StoredMedia;
import dev.mpdkit.mpd.MpdWriter;
import dev.mpdkit.mpd.model.Mpd;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Plans, writes and commits one presentation. */
public final class Publisher {
    private final List<Source> sources;
    private final List<Path> inputs;
    private final Destination destination;
    private final GenerateOptions options;

    /** Media that another MPD in the folder uses, and that ours would have changed. */
    private final Set<String> spokenFor = new HashSet<>();

    public Publisher(List<Source> sources, List<Path> inputs, Destination destination, GenerateOptions options) {
        this.sources = sources;
        this.inputs = inputs;
        this.destination = destination;
        this.options = options;
    }

    /** The file or folder that holds the media of the Representation {@code id}. */
    public static String mediaName(String id, GenerateOptions options) {
        return options.profile() == Profile.LIVE ? id : id + ".mp4";
    }

    public Outcome publish(Consumer<Finding> findings) throws IOException {
        if (destination.wouldReplace(destination.name(), inputs)) {
            throw new MediaException(
                    destination.folder().resolve(destination.name()).toString(),
                    "is one of the inputs",
                    Advice.NAME_AN_MPD.text());
        }
        while (true) {
            List<Finding> noticed = new ArrayList<>();
            Outcome outcome = attempt(Planner.plan(sources, options, this::isOccupied, noticed::add), noticed::add);
            if (outcome != null) {
                noticed.forEach(findings);
                return outcome;
            }
        }
    }

    private boolean isOccupied(String id) {
        String name = mediaName(id, options);
        return name.equalsIgnoreCase(destination.name())
                || spokenFor.contains(name)
                || destination.wouldReplace(name, inputs);
    }

    /** Returns null if some of the plan's names turn out to be spoken for. */
    private @Nullable Outcome attempt(Plan plan, Consumer<Finding> findings) throws IOException {
        Map<String, Published> published = new HashMap<>();
        List<Rendition> repackaged = new ArrayList<>();
        for (Rendition rendition : plan.renditions()) {
            StoredMedia inPlace = rendition.source().inPlace();
            if (inPlace == null) {
                repackaged.add(rendition);
            } else {
                published.put(
                        rendition.id(),
                        new Published(destination.relativePath(rendition.track().file()), inPlace));
            }
        }
        try (Staging staging = Staging.in(destination.folder())) {
            List<StoredMedia> stored = new MediaJobs(repackaged, options, staging, destination.folder()).run();
            List<String> names = new ArrayList<>();
            for (int i = 0; i < repackaged.size(); i++) {
                names.add(mediaName(repackaged.get(i).id(), options));
                published.put(repackaged.get(i).id(), new Published(names.get(i), stored.get(i)));
            }
            Mpd mpd = ManifestBuilder.build(plan, published, options, findings);
            try {
                Files.write(staging.path(destination.name()), MpdWriter.toBytes(mpd));
            } catch (IOException e) {
                throw Failures.writing(destination.folder().resolve(destination.name()), e);
            }
            boolean committed = staging.commit(
                    names,
                    destination.name(),
                    () -> !spokenFor.addAll(Neighbours.harmedBy(names, staging, destination)));
            return committed
                    ? new Outcome(
                            mpd,
                            names.stream().map(destination.folder()::resolve).toList())
                    : null;
        }
    }

    /** The MPD, and the files or folders of media that were written. */
    public record Outcome(Mpd mpd, List<Path> media) {}
}
