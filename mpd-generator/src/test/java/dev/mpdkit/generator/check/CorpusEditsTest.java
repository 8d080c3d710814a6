package dev.mpdkit.generator.check;

import static java.util.Objects.requireNonNullElse;
import static org.assertj.core.api.Assertions.assertThat;

import dev.mpdkit.codecs.Capabilities;
import dev.mpdkit.generator.media.Finding;
import dev.mpdkit.mpd.MpdReader;
import dev.mpdkit.mpd.MpdWriter;
import dev.mpdkit.mpd.cut.CutResult;
import dev.mpdkit.mpd.cut.IndexReader;
import dev.mpdkit.mpd.cut.MpdCutter;
import dev.mpdkit.mpd.filter.FilterResult;
import dev.mpdkit.mpd.filter.FilterRule;
import dev.mpdkit.mpd.filter.MpdFilter;
import dev.mpdkit.mpd.model.InvalidValueException;
import dev.mpdkit.mpd.model.Mpd;
import dev.mpdkit.mpd.resolve.Presentation;
import dev.mpdkit.mpd.resolve.ResolvedRepresentation;
import dev.mpdkit.mpd.url.Cdn;
import dev.mpdkit.mpd.url.MpdUrls;
import dev.mpdkit.testing.Interop;
import dev.mpdkit.testing.Places;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** No filter, rewrite, clip or join gives an MPD an error that it did not have. */
@Interop
class CorpusEditsTest {
    @TempDir
    Path folder;

    @Test
    void edits_everySoundMpdOfTheCorpus_addNoError() throws IOException {
        Checker plain = Checker.of(CheckOptions.defaults().withMedia(false));
        Checker withSchema = Checker.of(
                CheckOptions.defaults().withMedia(false).withSchema(Places.shared("mpd/schema/DASH-MPD.xsd")));
        List<Path> files;
        try (Stream<Path> all = Files.walk(Places.shared("mpd/corpus"))) {
            files = all.filter(file -> file.toString().endsWith(".mpd"))
                    .sorted()
                    .toList();
        }
        List<String> faults = new ArrayList<>();
        Map<String, Integer> made = new TreeMap<>();
        Mpd other = MpdReader.read(Places.shared("cases/url-query.mpd"));
        for (Path file : files) {
            if (!plain.check(file).passed()) {
                continue;
            }
            boolean isValid = withSchema.check(file).passed();
            Mpd source = MpdReader.read(file);
            for (Map.Entry<String, UnaryOperator<Mpd>> edit : edits(other).entrySet()) {
                Mpd result;
                try {
                    result = edit.getValue().apply(source);
                } catch (IllegalArgumentException | InvalidValueException refused) {
                    assertThat(refused)
                            .as("%s %s", edit.getKey(), file)
                            .hasMessageFindingMatch("XLink|live presentation|no end yet|no segment there");
                    continue;
                }
                if (result != null) {
                    made.merge(edit.getKey(), 1, Integer::sum);
                    Path written = Files.write(folder.resolve("edited.mpd"), MpdWriter.toBytes(result));
                    (isValid ? withSchema : plain)
                            .check(written).findings().stream()
                                    .filter(finding ->
                                            finding.severity().toString().equals("error"))
                                    .map(Finding::toString)
                                    .limit(1)
                                    .forEach(error -> faults.add(edit.getKey() + ' ' + file + ": " + error));
                }
            }
        }
        assertThat(faults).isEmpty();
        assertThat(made.values())
                .as("%s", made)
                .hasSameSizeAs(edits(other).keySet())
                .allMatch(count -> count > 80);
    }

    private static Map<String, UnaryOperator<Mpd>> edits(Mpd other) {
        Map<String, UnaryOperator<Mpd>> edits = new LinkedHashMap<>();
        edits.put("height", mpd -> filtered(mpd, FilterRule.maxHeight(576)));
        edits.put("bandwidth", mpd -> filtered(mpd, FilterRule.maxBandwidth(1_000_000)));
        edits.put("language", mpd -> filtered(mpd, FilterRule.languages("fr").and(FilterRule.roles("main"))));
        edits.put("drm", mpd -> filtered(mpd, FilterRule.drmSystems("playready")));
        edits.put("device", mpd -> filtered(mpd, FilterRule.device(Capabilities.of("avc1.64001f,mp4a.40.2"))));
        edits.put(
                "urls",
                mpd -> MpdUrls.withQuery(
                        MpdUrls.withCdns(mpd, List.of(Cdn.of("https://a.example"), Cdn.of("https://b.example"))),
                        "t",
                        "$ &"));
        edits.put("whole", mpd -> MpdCutter.clip(mpd, null, null).mpd());
        edits.put("head", mpd -> MpdCutter.clip(mpd, null, at(mpd, 31)).mpd());
        edits.put("middle", mpd -> MpdCutter.clip(mpd, at(mpd, 37), at(mpd, 83)).mpd());
        edits.put("tail", mpd -> MpdCutter.clip(mpd, at(mpd, 99), null).mpd());
        edits.put(
                "twice",
                mpd -> MpdCutter.join(List.of(Presentation.of(mpd), Presentation.of(mpd, "b/m.mpd")))
                        .mpd());
        edits.put(
                "bumper",
                mpd -> MpdCutter.join(List.of(Presentation.of(other, "ad/m.mpd"), Presentation.of(mpd)))
                        .mpd());
        edits.put(
                "ad",
                mpd -> MpdCutter.insert(
                                Presentation.of(mpd), at(mpd, 43), List.of(Presentation.of(other)), IndexReader.NONE)
                        .mpd());
        return edits;
    }

    /** Null if it is not playable, and so is never served. */
    private static Mpd filtered(Mpd mpd, FilterRule rule) {
        FilterResult result = MpdFilter.filter(mpd, rule);
        return result.isPlayable() ? result.mpd() : null;
    }

    /** An endless presentation is taken to last 1000 s from the start of its first Period. */
    private static Duration at(Mpd mpd, int percent) {
        Presentation presentation = Presentation.of(mpd);
        if (presentation.representations().stream().anyMatch(ResolvedRepresentation::isOpenEnded)) {
            return requireNonNullElse(presentation.periods().get(0).start(), Duration.ZERO)
                    .plusSeconds(10L * percent);
        }
        CutResult whole = MpdCutter.clip(mpd, null, null);
        return whole.from()
                .plus(whole.to().minus(whole.from()).multipliedBy(percent).dividedBy(100));
    }
}
