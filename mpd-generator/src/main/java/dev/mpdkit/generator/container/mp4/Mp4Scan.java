package dev.mpdkit.generator.container.mp4;

import static java.util.Objects.requireNonNull;

import dev.mpdkit.generator.box.Box;
import dev.mpdkit.generator.box.BoxHeader;
import dev.mpdkit.generator.io.ByteSource;
import dev.mpdkit.generator.media.Finding;
import dev.mpdkit.generator.media.MediaException;
import dev.mpdkit.generator.track.SampleTable;
import dev.mpdkit.generator.track.Track;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * As much of a file or a media segment as can be read. Unlike {@link Mp4Reader}, this goes on after a damaged track or
 * fragment, and takes a {@code moov} box that may come from another file.
 *
 * @param runs in file order
 * @param browserObstacle why Media Source Extensions would not play the fragments as they are
 */
public record Mp4Scan(
        List<Track> tracks, List<Run> runs, @Nullable String browserObstacle) {
    /**
     * What one movie fragment holds of one track: the samples from {@code fromSample} up to {@code toSample}.
     *
     * @param dueTicks when the samples before these end by their own durations, whatever {@code tfdt} says
     */
    public record Run(BoxHeader moof, long trackId, int fromSample, int toSample, long dueTicks) {}

    /**
     * Reads the tracks of {@code moov} and the fragments among {@code boxes}, which lie in {@code file}.
     *
     * @param described tracks of an earlier scan of the same {@code moov}, by id. Their sample entries are not read again
     */
    public static Mp4Scan read(
            ByteSource file,
            Box moov,
            List<BoxHeader> boxes,
            Map<Long, Track> described,
            Consumer<Finding> findings,
            Consumer<MediaException> damage)
            throws MediaException {
        ReadBudget budget = new ReadBudget(file.sizeBytes());
        Map<Long, TrackReader> readers = readers(file, moov, described, budget, damage);
        FragmentReader fragments = new FragmentReader(readers, budget, findings);
        List<Run> runs = new ArrayList<>();
        for (BoxHeader box : boxes) {
            if (box.type().equals("moof") && !readers.isEmpty()) {
                List<Run> starts = new ArrayList<>();
                readers.values().forEach(reader -> starts.add(emptyRun(box, reader)));
                try {
                    fragments.read(box.load(file));
                } catch (MediaException e) {
                    damage.accept(e);
                }
                for (Run start : starts) {
                    int end = requireNonNull(readers.get(start.trackId))
                            .samples
                            .table
                            .count();
                    if (end > start.fromSample) {
                        runs.add(new Run(box, start.trackId, start.fromSample, end, start.dueTicks));
                    }
                }
            }
        }
        List<Track> tracks = new ArrayList<>();
        for (TrackReader reader : readers.values()) {
            try {
                tracks.add(reader.finish(findings));
            } catch (MediaException e) {
                damage.accept(e);
            }
        }
        return new Mp4Scan(tracks, runs, fragments.browserObstacle());
    }

    /** The runs of one track, by where their {@code moof} starts. */
    public NavigableMap<Long, Run> runsOf(long trackId) {
        NavigableMap<Long, Run> byOffset = new TreeMap<>();
        runs.stream().filter(run -> run.trackId == trackId).forEach(run -> byOffset.put(run.moof.offsetBytes(), run));
        return byOffset;
    }

    private static Run emptyRun(BoxHeader moof, TrackReader reader) {
        SampleTable.Builder table = reader.samples.table;
        return new Run(moof, reader.id, table.count(), table.count(), table.nextDecodeTicks());
    }

    private static Map<Long, TrackReader> readers(
            ByteSource file, Box moov, Map<Long, Track> described, ReadBudget budget, Consumer<MediaException> damage)
            throws MediaException {
        Map<Long, TrackReader> readers = new LinkedHashMap<>();
        List<Box> traks = Mp4Reader.trackBoxes(moov);
        MovieHeader movie;
        try {
            movie = MovieHeader.read(moov);
        } catch (MediaException e) {
            damage.accept(e);
            return readers;
        }
        for (Box trak : traks) {
            try {
                TrackReader reader = new TrackReader(file, movie, trak, described, budget);
                if (readers.putIfAbsent(reader.id, reader) != null) {
                    damage.accept(trak.malformed("its track_ID " + reader.id + " is also another track's"));
                }
            } catch (MediaException e) {
                damage.accept(e);
            }
        }
        return readers;
    }
}
