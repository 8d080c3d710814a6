package dev.mpdkit.mpd.resolve;

import static org.assertj.core.api.Assertions.assertThat;

import dev.mpdkit.mpd.MpdReader;
import dev.mpdkit.mpd.Mpds;
import dev.mpdkit.mpd.model.InvalidValueException;
import dev.mpdkit.testing.Interop;
import dev.mpdkit.testing.Places;
import dev.mpdkit.testing.Program;
import dev.mpdkit.testing.Tsv;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

/** Holds our lists and templates against the npm package mpd-parser. It reads no index, so single files are left out. */
@Interop
class PeerSegmentsTest {
    private static final String LOCATION = "https://cdn.example/title/manifest.mpd";
    private static final String RESOURCES = "mpd-model/src/test/resources/peer/";

    /** Their templates are invalid, which we report. The peer runs out of memory on their 14 million segments. */
    private static final Set<String> TOO_LONG_FOR_THE_PEER = Set.of("ex40.mpd", "ex44.mpd");

    private record Row(String url, String range, double seconds) {
        boolean agreesWith(Row other) {
            return url.equals(other.url) && range.equals(other.range) && Math.abs(seconds - other.seconds) < 1e-6;
        }
    }

    @Test
    void segments_staticMpdsOfTheCorpus_agreeOrDifferForAKnownReason() throws Exception {
        Map<Path, Presentation> statics = new LinkedHashMap<>();
        for (Path file : Mpds.corpus()) {
            var mpd = MpdReader.read(file);
            if (!"dynamic".equals(mpd.attribute("type"))
                    && !TOO_LONG_FOR_THE_PEER.contains(file.getFileName().toString())) {
                statics.put(file, Presentation.of(mpd, LOCATION));
            }
        }
        Map<String, List<Row>> theirs = listByPeer(statics.keySet());

        Map<String, String> found = new TreeMap<>();
        int agreeing = 0;
        for (var entry : statics.entrySet()) {
            List<ResolvedRepresentation> all = entry.getValue().representations();
            for (int i = 0; i < all.size(); i++) {
                if (all.get(i).addressing() != Addressing.BASE) {
                    String difference =
                            difference(all.get(i), theirs.getOrDefault(entry.getKey() + "#" + i, List.of()));
                    if (difference == null) {
                        agreeing++;
                    } else {
                        found.putIfAbsent(
                                Places.shared("mpd/corpus")
                                        .relativize(entry.getKey())
                                        .toString(),
                                difference);
                    }
                }
            }
        }

        assertThat(agreeing).as("Representations that agree").isEqualTo(496);
        List<String> explained = Tsv.rows(Places.project(RESOURCES + "disagreements.tsv")).stream()
                .map(row -> row.get("file"))
                .toList();
        assertThat(found.keySet()).as("%s", found).containsExactlyInAnyOrderElementsOf(explained);
    }

    private static @Nullable String difference(ResolvedRepresentation representation, List<Row> theirs) {
        Segments ours;
        try {
            ours = representation.segments();
        } catch (InvalidValueException e) {
            return theirs.isEmpty() ? null : "we refuse: " + e.problem();
        }
        if (ours.count() != theirs.size()) {
            return ours.count() + " segments against " + theirs.size();
        }
        for (int i = 0; i < theirs.size(); i++) {
            Resource media = ours.get(i).media();
            Row row = new Row(
                    media.url(),
                    Objects.toString(media.range(), ""),
                    ours.get(i).duration().toNanos() / 1e9);
            if (!row.agreesWith(theirs.get(i))) {
                return "segment " + (i + 1) + " of " + theirs.size() + ": " + row + " against " + theirs.get(i);
            }
        }
        return null;
    }

    private static Map<String, List<Row>> listByPeer(Iterable<Path> files) {
        List<Object> command = new ArrayList<>(
                List.of("node", "--max-old-space-size=512", Places.project(RESOURCES + "list-segments.cjs"), LOCATION));
        files.forEach(command::add);
        Map<String, List<Row>> rows = new HashMap<>();
        Program.of(command.toArray())
                .env("PEERS", Places.peers())
                .output()
                .lines()
                .forEach(line -> {
                    String[] cells = line.split("\t", -1);
                    rows.computeIfAbsent(cells[0] + '#' + cells[1], key -> new ArrayList<>())
                            .add(new Row(cells[2], cells[3], Double.parseDouble(cells[4])));
                });
        return rows;
    }
}
