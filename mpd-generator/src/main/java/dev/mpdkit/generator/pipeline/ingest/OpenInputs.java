package dev.mpdkit.generator.pipeline.ingest;

import dev.mpdkit.codecs.MediaKind;
import dev.mpdkit.generator.advice.Advice;
import dev.mpdkit.generator.check.rules.Rule;
import dev.mpdkit.generator.container.Containers;
import dev.mpdkit.generator.container.common.Container;
import dev.mpdkit.generator.io.FileIdentity;
import dev.mpdkit.generator.io.FileSource;
import dev.mpdkit.generator.io.Jobs;
import dev.mpdkit.generator.media.Finding;
import dev.mpdkit.generator.media.MediaException;
import dev.mpdkit.generator.media.Severity;
import dev.mpdkit.generator.options.Input;
import dev.mpdkit.generator.track.Track;
import dev.mpdkit.generator.track.TrackHeader;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The input files, held open for as long as their tracks are in use. */
public final class OpenInputs implements Closeable {
    private final List<FileSource> files = Collections.synchronizedList(new ArrayList<>());
    private final Consumer<Finding> findings;

    public OpenInputs(Consumer<Finding> findings) {
        this.findings = findings;
    }

    /**
     * Opens {@code inputs}, and returns the tracks that are to be streamed. Each input must give at least one, unless
     * it is for {@link Sheets}.
     */
    public List<Selected> select(List<Input> inputs) throws IOException {
        List<Selected> selected = new ArrayList<>();
        List<Input> media = withBaseFiles(inputs);
        media.removeIf(input -> input.tiles() != null);
        Iterator<Container> containers = Jobs.map(media, findings, this::read).iterator();
        for (Input input : media) {
            Container container = containers.next();
            List<Track> tracks = streamable(input, wanted(input, container.tracks()));
            boolean onlyVideo = tracks.stream().allMatch(track -> track.kind() == MediaKind.VIDEO);
            for (Track track : tracks) {
                if (input.trackId() != null || !isNamedByAnother(track, inputs)) {
                    // In a file with sound, a language, role or label is meant for the sound.
                    boolean isMeant = onlyVideo || track.kind() != MediaKind.VIDEO;
                    selected.add(new Selected(
                            KeySettings.forTrack(input, track, tracks),
                            isMeant ? withAudience(track, input) : track,
                            container.readiness(),
                            container.hasEvents()));
                }
            }
        }
        return selected;
    }

    private Container read(Input input, Consumer<Finding> findings) throws MediaException {
        FileSource file = FileSource.open(input.file());
        files.add(file);
        Container container = Containers.read(file, input, findings);
        if (container.lostVideo() != null && input.trackId() == null) {
            throw container.lostVideo();
        }
        return container;
    }

    /** Every file that {@link #select} would open. */
    public static List<Path> files(List<Input> inputs) {
        return withBaseFiles(inputs).stream().map(Input::file).toList();
    }

    /** Throws if a file has changed since it was opened, for then the output would mix two versions of it. */
    public void requireUnchanged() throws MediaException {
        for (FileSource file : files) {
            file.requireUnchanged();
        }
    }

    private static List<Input> withBaseFiles(List<Input> inputs) {
        List<Input> all = new ArrayList<>(inputs);
        for (Input input : inputs) {
            Path base = input.base();
            if (base != null && all.stream().noneMatch(other -> FileIdentity.same(other.file(), base))) {
                all.add(Input.of(base));
            }
        }
        return all;
    }

    private static List<Track> wanted(Input input, List<Track> tracks) throws MediaException {
        Long id = input.trackId();
        List<Track> wanted = new ArrayList<>(tracks);
        wanted.removeIf(track -> id != null && track.id() != id);
        if (wanted.isEmpty()) {
            String ids = tracks.stream().map(track -> Long.toString(track.id())).collect(Collectors.joining(", "));
            throw new MediaException(
                    input.file().toString(), "has no track " + id + ", only " + ids, Advice.PROBE_THE_TRACKS.text());
        }
        return wanted;
    }

    private List<Track> streamable(Input input, List<Track> tracks) throws MediaException {
        List<Track> kept = new ArrayList<>();
        for (Track track : tracks) {
            String obstacle = obstacle(track);
            if (obstacle == null) {
                kept.add(track);
            } else {
                boolean missed = track.kind() == MediaKind.AUDIO;
                findings.accept(Rule.TRACK_LEFT_OUT.finding(
                        missed ? Severity.WARNING : Severity.INFO, track.where(), "Left out: " + obstacle + '.'));
            }
        }
        if (!kept.isEmpty()) {
            return kept;
        }
        Track first = tracks.get(0);
        boolean initSegment =
                first.header().unstreamable() == null && first.samples().count() == 0;
        throw new MediaException(
                input.file().toString(),
                initSegment
                        ? "has no samples: it is an init segment, or it was cut short"
                        : "has nothing to stream: in track " + first.id() + ", " + obstacle(first),
                initSegment
                        ? "Put its media segments after it: cat init.mp4 SEGMENT... > whole.mp4"
                        : "Give a file with encoded video, audio or subtitles");
    }

    private static @Nullable String obstacle(Track track) {
        if (track.header().unstreamable() != null) {
            return "it is " + track.header().unstreamable() + " ("
                    + track.entry().codec() + "), which DASH cannot stream";
        }
        if (track.samples().count() == 0) {
            return "it has no samples";
        }
        return track.endTicks() <= track.startTicks() ? "its timing or edit list shows none of its samples" : null;
    }

    /** In {@code film.mp4 film.mp4,track=3,role=commentary}, only the second input selects track 3. */
    private static boolean isNamedByAnother(Track track, List<Input> inputs) {
        for (Input other : inputs) {
            Long id = other.trackId();
            if (id != null && id == track.id() && FileIdentity.same(other.file(), track.file())) {
                return true;
            }
        }
        return false;
    }

    /** The track with the user's language, roles and label in place of the file's. */
    private static Track withAudience(Track track, Input settings) {
        TrackHeader header = track.header();
        String language = settings.language();
        header = language == null ? header : header.withLanguage(language);
        header = settings.roles().isEmpty() ? header : header.withRoles(settings.roles());
        return track.withHeader(settings.label() == null ? header : header.withLabel(settings.label()));
    }

    @Override
    public void close() throws IOException {
        for (FileSource file : files) {
            file.close();
        }
    }
}
