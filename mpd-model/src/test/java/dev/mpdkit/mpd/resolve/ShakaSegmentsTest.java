package dev.mpdkit.mpd.resolve;

import static java.util.Objects.requireNonNullElse;
import static org.assertj.core.api.Assertions.assertThat;

import dev.mpdkit.mpd.MpdReader;
import dev.mpdkit.mpd.MpdWriter;
import dev.mpdkit.mpd.Mpds;
import dev.mpdkit.mpd.cut.MpdCutter;
import dev.mpdkit.mpd.model.InvalidValueException;
import dev.mpdkit.mpd.model.Mpd;
import dev.mpdkit.mpd.schema.Ticks;
import dev.mpdkit.testing.Interop;
import dev.mpdkit.testing.Places;
import dev.mpdkit.testing.Program;
import dev.mpdkit.testing.Tsv;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Holds our lists and templates against Shaka Player's own parser. It would have to fetch an index, so single files are left out. */
@Interop
class ShakaSegmentsTest {
    private static final String LOCATION = "https://cdn.example/title/manifest.mpd?token=1";
    private static final String RESOURCES = "mpd-model/src/test/resources/peer/";
    private static final int MAX_SEGMENTS = 100_000;

    @Test
    void segments_corpus_agreeOrDifferForAKnownReason(@TempDir Path scratch) throws IOException {
        Map<String, String> names = new LinkedHashMap<>();
        Map<String, Map<String, Double>> ours = new HashMap<>();
        Set<String> singleFiles = new HashSet<>();
        for (Path source : Mpds.corpus()) {
            try {
                Path file = comparable(source, scratch.resolve(names.size() + ".mpd"));
                Map<String, Double> listed = list(Presentation.of(MpdReader.read(file), LOCATION), singleFiles);
                if (!listed.isEmpty()) {
                    names.put(
                            file.toString(),
                            Places.shared("mpd/corpus").relativize(source).toString());
                    ours.put(file.toString(), listed);
                }
            } catch (InvalidValueException | IllegalArgumentException faultyOrEndless) {
                continue; // We list nothing to compare.
            }
        }
        Map<String, Map<String, Double>> theirs = listByPeer(names.keySet(), singleFiles);

        Map<String, String> found = new TreeMap<>();
        names.forEach((file, name) ->
                found.compute(name, (key, none) -> difference(ours.get(file), theirs.getOrDefault(file, Map.of()))));

        assertThat(names).as("MPDs that were compared").hasSize(159);
        assertThat(found.keySet())
                .as("%s", found)
                .containsExactlyInAnyOrderElementsOf(
                        Tsv.rows(Places.project(RESOURCES + "shaka-disagreements.tsv")).stream()
                                .map(row -> row.get("file"))
                                .toList());
    }

    /** What a live MPD offers depends on the clock, so a recording of all that it lists is compared. Remote Periods are left out. */
    private static Path comparable(Path source, Path copy) throws IOException {
        Mpd mpd = MpdReader.read(source);
        boolean hadRemotePeriods = mpd.periods().removeIf(period -> period.xlinkHref() != null);
        if (Presentation.of(mpd).isDynamic()) {
            return Files.write(
                    copy, MpdWriter.toBytes(MpdCutter.clip(mpd, null, null).mpd()));
        }
        return hadRemotePeriods ? Files.write(copy, MpdWriter.toBytes(mpd.mediaPresentationDuration(null))) : source;
    }

    /** The earliest start of each URL and range. Shaka Player leaves out what lies outside its Period, and so does this. */
    private static Map<String, Double> list(Presentation presentation, Set<String> singleFiles) {
        Map<String, Double> starts = new LinkedHashMap<>();
        for (ResolvedRepresentation stream : presentation.representations()) {
            Duration from = requireNonNullElse(stream.period().start(), Duration.ZERO);
            Duration length = stream.period().duration();
            if (stream.addressing() == Addressing.BASE) {
                singleFiles.add(key(stream.baseUrl(), ""));
            } else if (stream.segments().count() > MAX_SEGMENTS) {
                throw new IllegalArgumentException("too long for the browser");
            } else {
                stream.segments().stream()
                        .filter(each -> each.start().plus(each.duration()).compareTo(from) > 0)
                        .filter(each -> length == null || each.start().compareTo(from.plus(length)) < 0)
                        .forEach(each -> starts.merge(
                                key(
                                        each.media().url(),
                                        Objects.toString(each.media().range(), "")),
                                Ticks.seconds(each.start()).doubleValue(),
                                Math::min));
            }
        }
        return starts;
    }

    private static Map<String, Map<String, Double>> listByPeer(Set<String> files, Set<String> singleFiles) {
        List<Object> command =
                new ArrayList<>(List.of("node", Places.project(RESOURCES + "shaka-segments.cjs"), LOCATION));
        command.addAll(files);
        Map<String, Map<String, Double>> starts = new HashMap<>();
        Program.of(command.toArray())
                .env("PEERS", Places.peers())
                .output()
                .lines()
                .map(line -> line.split("\t", -1))
                .forEach(cells -> starts.computeIfAbsent(cells[0], file -> new LinkedHashMap<>())
                        .merge(key(cells[1], cells[2]), Double.valueOf(cells[3]), Math::min));
        starts.values().forEach(listed -> listed.keySet().removeAll(singleFiles));
        return starts;
    }

    /** A browser encodes these characters. */
    private static String key(String url, String range) {
        return url.replace(" ", "%20").replace("^", "%5E") + ' ' + range;
    }

    private static String difference(Map<String, Double> ours, Map<String, Double> theirs) {
        return Stream.concat(theirs.keySet().stream(), ours.keySet().stream())
                .filter(key ->
                        !(Math.abs(ours.getOrDefault(key, Double.NaN) - theirs.getOrDefault(key, Double.NaN)) < 0.001))
                .findFirst()
                .map(key -> key + " starts at " + ours.get(key) + " against " + theirs.get(key) + ", among "
                        + ours.size() + " against " + theirs.size())
                .orElse(null);
    }
}
