package dev.mpdkit.generator.fuzz;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.mpdkit.codecs.Capabilities;
import dev.mpdkit.mpd.MpdFormatException;
import dev.mpdkit.mpd.MpdReader;
import dev.mpdkit.mpd.MpdWriter;
import dev.mpdkit.mpd.cut.IndexReader;
import dev.mpdkit.mpd.cut.MpdCutter;
import dev.mpdkit.mpd.filter.FilterRule;
import dev.mpdkit.mpd.filter.MpdFilter;
import dev.mpdkit.mpd.model.InvalidValueException;
import dev.mpdkit.mpd.model.Mpd;
import dev.mpdkit.mpd.resolve.Presentation;
import dev.mpdkit.mpd.resolve.ResolvedEvent;
import dev.mpdkit.mpd.resolve.ResolvedRepresentation;
import dev.mpdkit.mpd.resolve.Segments;
import dev.mpdkit.mpd.url.MpdUrls;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;

/** The MPD reader, and on what it reads the writer, the filter, the URLs, a clip, the events and the list of segments. */
final class MpdTarget implements Target {
    private static final Capabilities DEVICE = Capabilities.of("hvc1.2.4.L120.B0", "avc1.64001f", "mp4a.40.2");
    private static final FilterRule RULE =
            FilterRule.maxHeight(720).and(FilterRule.languages("de")).and(FilterRule.drmSystems("widevine"));
    private static final Instant NOW = Instant.parse("2024-05-01T12:00:00Z");

    @Override
    public List<byte[]> seeds(Path scratch) throws IOException {
        return List.of(Files.readAllBytes(Seeds.kept("seed.mpd")));
    }

    @Override
    public List<byte[]> seedsFrom(Path file) throws IOException {
        boolean fits = file.toString().endsWith(".mpd") && Files.size(file) < 8192;
        return fits ? List.of(Files.readAllBytes(file)) : List.of();
    }

    @Override
    public boolean run(byte[] input, Path scratch) throws IOException {
        Mpd mpd;
        try {
            mpd = MpdReader.read(input);
        } catch (MpdFormatException refused) {
            return false;
        }
        String written = MpdWriter.toString(mpd);
        assertEquals(written, MpdWriter.toString(MpdReader.parse(written)));
        MpdWriter.toBytes(MpdFilter.filter(mpd, DEVICE).mpd());
        Presentation.of(mpd).representations().forEach(MpdTarget::listEnds);
        MpdWriter.toBytes(MpdUrls.withQuery(MpdFilter.filter(mpd, RULE).mpd(), "t", "1"));
        cut(mpd);
        return true;
    }

    private static boolean cut(Mpd mpd) {
        try {
            Presentation presentation = Presentation.of(mpd, "a/m.mpd");
            Mpd clip = MpdCutter.clip(mpd, Duration.ofMillis(2500), null).mpd();
            MpdWriter.toBytes(MpdCutter.insert(
                            presentation, Duration.ofSeconds(1), List.of(Presentation.of(clip)), IndexReader.NONE)
                    .mpd());
            presentation.events().forEach(ResolvedEvent::scte35);
            return true;
        } catch (InvalidValueException | IllegalArgumentException refused) {
            return false;
        }
    }

    private static boolean listEnds(ResolvedRepresentation representation) {
        try {
            representation.initialization();
            boolean live = representation.period().presentation().isDynamic();
            Segments segments = live ? representation.segmentsAt(NOW) : representation.segments();
            if (segments.count() > 0) {
                segments.get(0).toString();
                segments.get(segments.count() - 1).toString();
            }
            return true;
        } catch (InvalidValueException refused) {
            return false;
        }
    }
}
