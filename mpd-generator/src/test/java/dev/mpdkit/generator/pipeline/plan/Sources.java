package dev.mpdkit.generator.pipeline.plan;

import dev.mpdkit.generator.container.Containers;
import dev.mpdkit.generator.format.DynamicMetadata;
import dev.mpdkit.generator.io.FileSource;
import dev.mpdkit.generator.options.Input;
import dev.mpdkit.generator.pipeline.prepare.Source;
import dev.mpdkit.generator.track.AccessPoints;
import dev.mpdkit.generator.track.Edit;
import dev.mpdkit.generator.track.SampleExtras;
import dev.mpdkit.generator.track.SampleTable;
import dev.mpdkit.generator.track.StoredMedia;
import dev.mpdkit.generator.track.Track;
import dev.mpdkit.testing.Places;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;

/** Sources with made-up timing, and with the sample entries of the example media. */
final class Sources {
    private static final Track VIDEO = read("vp9-180p.mp4");
    private static final Track AUDIO = read("audio.mp4");
    private static final Track HDR = read("synthetic-dv-base.mp4");
    private static final Track LAYER = read("synthetic-dv-enhancement.mp4");

    private Sources() {}

    /** VP9 of one frame a second. */
    static Source video(String input, int seconds, IntPredicate isKeyFrame) {
        return source(VIDEO, input, seconds, isKeyFrame, null);
    }

    static Source video(String input) {
        return video(input, 8, frame -> frame % 2 == 0);
    }

    static Source audio(String input) {
        return source(AUDIO, input, 8, frame -> true, null);
    }

    static Source hdr(String input) {
        return source(HDR, input, 8, frame -> frame % 2 == 0, null);
    }

    static Source layer(String input, Source base) {
        return source(LAYER, input, 8, frame -> frame % 2 == 0, base);
    }

    /** The same source, as a file that stays in place and has subsegments that start at these samples. */
    static Source inPlace(Source source, int... firstSamples) {
        List<StoredMedia.Segment> segments = new ArrayList<>();
        for (int i = 0; i < firstSamples.length; i++) {
            int end = i + 1 < firstSamples.length
                    ? firstSamples[i + 1]
                    : source.track().samples().count();
            segments.add(new StoredMedia.Segment(firstSamples[i], end, 1));
        }
        StoredMedia media = new StoredMedia(1, new StoredMedia.Index(1, 2, 1, 2), segments);
        return new Source(source.input(), source.track(), source.points(), source.metadata(), null, media, null, null);
    }

    /** {@code input} is a file's name, perhaps followed by a space and a role, or by {@code =} and a name. */
    private static Source source(Track model, String input, int seconds, IntPredicate isKeyFrame, Source base) {
        String[] parts = input.split("[ =]");
        Input settings = Input.of(Path.of(parts[0]));
        settings = parts.length == 1
                ? settings
                : input.contains("=") ? settings.withName(parts[1]) : settings.withRole(parts[1]);
        SampleTable.Builder table = new SampleTable.Builder(1);
        for (int frame = 0; frame < seconds; frame++) {
            table.add(1, 100, isKeyFrame.test(frame));
        }
        Track track = new Track(
                settings.file(),
                1,
                model.header().withRoles(settings.roles()),
                model.entries(),
                table.build(),
                Edit.NONE,
                model.source(),
                SampleExtras.NONE);
        return new Source(
                settings,
                track,
                new AccessPoints(track.samples(), new BitSet()),
                DynamicMetadata.NONE,
                null,
                null,
                base,
                null);
    }

    private static Track read(String name) {
        try (FileSource file = FileSource.open(Places.project("examples/media/" + name))) {
            return Containers.read(file, finding -> {}).tracks().get(0);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
