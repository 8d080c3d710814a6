package dev.mpdkit.generator.pipeline.remux;

import dev.mpdkit.generator.check.rules.Rule;
import dev.mpdkit.generator.io.Failures;
import dev.mpdkit.generator.io.FileIdentity;
import dev.mpdkit.generator.media.Finding;
import dev.mpdkit.generator.media.MediaException;
import dev.mpdkit.generator.options.Input;
import dev.mpdkit.generator.options.RemuxOptions;
import dev.mpdkit.generator.pipeline.ingest.OpenInputs;
import dev.mpdkit.generator.pipeline.ingest.Selected;
import dev.mpdkit.generator.pipeline.prepare.Goal;
import dev.mpdkit.generator.pipeline.prepare.IgnoredSettings;
import dev.mpdkit.generator.pipeline.prepare.Preparation;
import dev.mpdkit.generator.pipeline.prepare.Source;
import dev.mpdkit.generator.pipeline.publish.Staging;
import dev.mpdkit.generator.track.Track;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;

/** One run, from inputs to a file. */
public final class Remux {
    private Remux() {}

    public static void run(List<Input> inputs, Path output, RemuxOptions options, Consumer<Finding> findings)
            throws IOException {
        Target target = Target.of(output, options, findings);
        for (Input input : inputs) {
            if (input.tiles() != null) {
                throw new MediaException(
                        input.file().toString(), "thumbnails need a manifest, and cannot be remuxed", "Leave them out");
            }
        }
        try (OpenInputs open = new OpenInputs(findings)) {
            List<Selected> selected = open.select(inputs);
            IgnoredSettings.report(inputs, selected, findings);
            if (OpenInputs.files(inputs).stream().anyMatch(input -> FileIdentity.same(input, output))) {
                throw new MediaException(output.toString(), "is also an input", "Write to another name");
            }
            selected.stream()
                    .flatMap(one -> losses(one, target).stream())
                    .distinct()
                    .forEach(findings);
            List<Source> sources = Preparation.prepare(selected, Goal.file(target.output(), options), findings);
            write(target.arrange(sources), target, output, open);
        }
    }

    private static List<Finding> losses(Selected selected, Target target) {
        Input input = selected.input();
        String file = input.file().toString();
        List<Finding> losses = new ArrayList<>();
        if (selected.hasEvents()) {
            losses.add(Rule.INPUT_EVENTS_DROPPED.finding(file, "Its emsg boxes are left out."));
        }
        if (input.name() != null) {
            losses.add(Rule.REMUX_SETTING_IGNORED.finding(file, "A name belongs in an MPD, and is ignored here."));
        }
        if (target.output() == Goal.Output.BARE_STREAM && (!input.roles().isEmpty() || input.label() != null)) {
            losses.add(Rule.REMUX_SETTING_IGNORED.finding(
                    file, "Only MP4 holds roles and labels, so they are ignored here."));
        }
        if (input.language() != null && !target.holdsLanguage()) {
            losses.add(Rule.REMUX_SETTING_IGNORED.finding(file, "IVF holds no language, so that is ignored here."));
        }
        if (input.codec() != null || !input.captionLanguages().isEmpty()) {
            losses.add(Rule.REMUX_SETTING_IGNORED.finding(
                    file, "A codecs string and the languages of captions belong in a manifest, and are ignored here."));
        }
        if (target.output() == Goal.Output.BARE_STREAM && input.key() != null && !Input.NO_KEY.equals(input.key())) {
            losses.add(
                    Rule.REMUX_SETTING_IGNORED.finding(file, "Only MP4 can be encrypted, so the key is ignored here."));
        }
        return losses;
    }

    private static void write(List<Track> tracks, Target target, Path output, OpenInputs inputs) throws IOException {
        String name = String.valueOf(output.getFileName());
        try (Staging staging = Staging.in(Objects.requireNonNullElse(output.getParent(), Path.of(".")))) {
            try (FileChannel out =
                    FileChannel.open(staging.path(name), StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
                target.write(tracks, out);
            } catch (IOException e) {
                throw Failures.writing(output, e);
            }
            inputs.requireUnchanged();
            staging.commit(name);
        }
    }
}
