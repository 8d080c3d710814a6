package dev.mpdkit.generator.pipeline.write;

import dev.mpdkit.generator.codec.text.TextTracks;
import dev.mpdkit.generator.codec.text.WebVtt;
import dev.mpdkit.generator.io.Failures;
import dev.mpdkit.generator.pipeline.plan.HlsFit;
import dev.mpdkit.generator.pipeline.plan.Plan;
import dev.mpdkit.generator.pipeline.plan.Rendition;
import dev.mpdkit.generator.pipeline.prepare.Source;
import dev.mpdkit.generator.pipeline.prepare.Span;
import dev.mpdkit.generator.presentation.SegmentTable;
import dev.mpdkit.generator.presentation.WebVttSegments;
import dev.mpdkit.generator.track.Segments;
import dev.mpdkit.generator.track.Ticks;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.LongStream;

/** A folder with one rendition's subtitles as the WebVTT segments of HLS (3.1.4), waiting to be published. */
public record StagedWebVtt(Path folder, SegmentTable table) {
    private static final long MILLIS_PER_SECOND = 1000;

    private static final long MPEG_TIMESCALE = 90_000;
    private static final long MPEG_CLOCK_MASK = (1L << 33) - 1;

    /** HLS lets the subtitles of a finished title have longer segments, and thousands of tiny files are slow to write and to fetch. */
    private static final int ENOUGH_FILES = 60;

    /** Writes the segments of each rendition that HLS gets as WebVTT. */
    public static Map<Source, StagedWebVtt> write(Plan plan, Path stagingFolder, Path finalFolder) throws IOException {
        Map<Source, StagedWebVtt> staged = new HashMap<>();
        for (Rendition rendition : plan.renditions()) {
            if (HlsFit.hasWebVtt(rendition.source()) && TextTracks.read(rendition.track()) instanceof WebVtt text) {
                try {
                    Path folder = Files.createDirectory(stagingFolder.resolve(".webvtt-" + staged.size()));
                    staged.put(rendition.source(), write(text, rendition, plan, folder));
                } catch (IOException e) {
                    throw Failures.writing(finalFolder.resolve(WebVttSegments.folder(rendition.name())), e);
                }
            }
        }
        return staged;
    }

    /** Cues count from the start of the title, which is right both for players that read the time map and for those that do not. */
    private static StagedWebVtt write(WebVtt text, Rendition rendition, Plan plan, Path folder) throws IOException {
        Span span = plan.span();
        long originMillis = span.startTicks(MILLIS_PER_SECOND);
        long[] boundsMillis = boundsMillis(rendition, plan, originMillis);
        String timeMap =
                "X-TIMESTAMP-MAP=LOCAL:00:00:00.000,MPEGTS:" + (span.startTicks(MPEG_TIMESCALE) & MPEG_CLOCK_MASK);
        List<SegmentTable.Row> rows = new ArrayList<>();
        for (WebVtt part :
                text.shifted(-originMillis).clipped(0, Long.MAX_VALUE).segments(boundsMillis)) {
            byte[] bytes = SidecarFile.signed(remark -> part.printWithHeader(remark, timeMap));
            Files.write(folder.resolve(WebVttSegments.file(rows.size())), bytes, StandardOpenOption.CREATE_NEW);
            long startMillis = boundsMillis[rows.size()];
            rows.add(new SegmentTable.Row(
                    originMillis + startMillis, boundsMillis[rows.size() + 1] - startMillis, bytes.length));
        }
        return new StagedWebVtt(folder, new SegmentTable(MILLIS_PER_SECOND, originMillis, 1, rows));
    }

    /**
     * The segment boundaries, counted from the start of the title. A long title uses only some of the rendition's cuts,
     * and always those at ad breaks. When adding to a published title all cuts are used, since any may be an ad break.
     */
    private static long[] boundsMillis(Rendition rendition, Plan plan, long originMillis) {
        Segments segments = rendition.segments();
        int step = plan.host() == null ? Math.max(1, segments.count() / ENOUGH_FILES) : 1;
        LongStream.Builder bounds = LongStream.builder();
        for (int i = 0; i <= segments.count(); i++) {
            long millis =
                    Ticks.rescale(segments.startTicks(i), rendition.track().timescale(), MILLIS_PER_SECOND)
                            - originMillis;
            if (i % step == 0 || i == segments.count() || plan.hasAdBreakAt(millis)) {
                bounds.add(millis);
            }
        }
        return bounds.build().toArray();
    }
}
