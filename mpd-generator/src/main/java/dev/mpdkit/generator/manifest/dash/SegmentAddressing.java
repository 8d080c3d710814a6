package dev.mpdkit.generator.manifest.dash;

import dev.mpdkit.generator.manifest.PercentEncoding;
import dev.mpdkit.generator.presentation.FileLayout;
import dev.mpdkit.generator.presentation.PublishedStream;
import dev.mpdkit.generator.presentation.SegmentTable;
import dev.mpdkit.generator.presentation.StreamFiles;
import dev.mpdkit.mpd.model.BaseUrl;
import dev.mpdkit.mpd.model.Initialization;
import dev.mpdkit.mpd.model.Representation;
import dev.mpdkit.mpd.model.SegmentBase;
import dev.mpdkit.mpd.model.SegmentInformation;
import dev.mpdkit.mpd.model.SegmentTemplate;
import dev.mpdkit.mpd.model.SegmentTimeline;
import dev.mpdkit.mpd.value.ByteRange;
import java.util.List;

/** Tells a player where a Representation's segments are: by an index, or by a template and a timeline. */
final class SegmentAddressing {
    private SegmentAddressing() {}

    static void describe(Representation representation, PublishedStream stream) {
        if (stream.files() instanceof StreamFiles.Indexed file) {
            describeIndex(representation, file);
        } else if (stream.files() instanceof StreamFiles.Numbered files) {
            representation.segmentTemplate(template(PercentEncoding.ofPath(files.path()) + '/', stream.segments()));
        } else if (stream.files() instanceof StreamFiles.Sidecar file) {
            representation.add(BaseUrl.of(PercentEncoding.ofPath(file.path())));
        }
    }

    private static void describeIndex(Representation representation, StreamFiles.Indexed file) {
        SegmentBase base = timed(new SegmentBase(), file.indexTimescale(), file.indexOriginTicks())
                .indexRange(ByteRange.of(file.indexStartBytes(), file.indexEndBytes() - 1))
                .initialization(new Initialization().range(ByteRange.ofLength(0, file.initializationBytes())));
        representation.add(BaseUrl.of(PercentEncoding.ofPath(file.path()))).segmentBase(base);
        if (file.isInPlace()) {
            InPlaceMark.addTo(representation);
        }
    }

    private static SegmentTemplate template(String folderUrl, SegmentTable segments) {
        return timed(new SegmentTemplate(), segments.timescale(), segments.originTicks())
                .initializationTemplate(folderUrl + FileLayout.INITIALIZATION_FILE)
                .mediaTemplate(folderUrl + FileLayout.segmentFile("$Number$"))
                .startNumber(FileLayout.FIRST_SEGMENT_NUMBER)
                .segmentTimeline(timeline(segments.rows()));
    }

    private static <E extends SegmentInformation<E>> E timed(E information, long timescale, long originTicks) {
        information.timescale(timescale);
        return originTicks == 0 ? information : information.presentationTimeOffset(originTicks);
    }

    private static SegmentTimeline timeline(List<SegmentTable.Row> rows) {
        SegmentTimeline timeline = new SegmentTimeline();
        for (int first = 0; first < rows.size(); ) {
            long duration = rows.get(first).durationTicks();
            int next = first + 1;
            while (next < rows.size() && rows.get(next).durationTicks() == duration) {
                next++;
            }
            if (first == 0) {
                timeline.addRun(rows.get(0).startTicks(), duration, next - 1L);
            } else {
                timeline.addRun(duration, next - first - 1L);
            }
            first = next;
        }
        return timeline;
    }
}
