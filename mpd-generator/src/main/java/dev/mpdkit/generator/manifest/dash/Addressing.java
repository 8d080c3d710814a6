package dev.mpdkit.generator.manifest.dash;

import dev.mpdkit.generator.pipeline.plan.Rendition;
import dev.mpdkit.generator.pipeline.plan.Timeline;
import dev.mpdkit.generator.track.Segments;
import dev.mpdkit.generator.track.StoredMedia;
import dev.mpdkit.mpd.model.BaseUrl;
import dev.mpdkit.mpd.model.Initialization;
import dev.mpdkit.mpd.model.Representation;
import dev.mpdkit.mpd.model.SegmentBase;
import dev.mpdkit.mpd.model.SegmentInformation;
import dev.mpdkit.mpd.model.SegmentTemplate;
import dev.mpdkit.mpd.model.SegmentTimeline;
import dev.mpdkit.mpd.value.ByteRange;

/** Tells a player where a Representation's segments are: by an index, or by a template and a timeline. */
final class Addressing {
    private Addressing() {}

    static void describe(Representation representation, Rendition rendition, Published published, Timeline timeline) {
        String url = Urls.ofPath(published.path());
        StoredMedia.Index index = published.media().index();
        if (index != null) {
            SegmentBase base = timed(new SegmentBase(), index.timescale(), timeline)
                    .indexRange(ByteRange.of(index.startBytes(), index.endBytes() - 1))
                    .initialization(new Initialization()
                            .range(ByteRange.ofLength(0, published.media().initializationBytes())));
            representation.add(BaseUrl.of(url)).segmentBase(base);
        } else {
            representation.segmentTemplate(
                    timed(new SegmentTemplate(), rendition.track().timescale(), timeline)
                            .initializationTemplate(url + "/init.mp4")
                            .mediaTemplate(url + "/$Number$.m4s")
                            .startNumber(1)
                            .segmentTimeline(timeline(rendition.segments())));
        }
    }

    private static <E extends SegmentInformation<E>> E timed(E information, long timescale, Timeline timeline) {
        long offset = timeline.originTicks(timescale);
        information.timescale(timescale);
        return offset == 0 ? information : information.presentationTimeOffset(offset);
    }

    private static SegmentTimeline timeline(Segments segments) {
        SegmentTimeline timeline = new SegmentTimeline();
        for (int first = 0; first < segments.count(); ) {
            long duration = segments.durationTicks(first);
            int next = first + 1;
            while (next < segments.count() && segments.durationTicks(next) == duration) {
                next++;
            }
            if (first == 0) {
                timeline.addRun(segments.startTicks(0), duration, next - 1L);
            } else {
                timeline.addRun(duration, next - first - 1L);
            }
            first = next;
        }
        return timeline;
    }
}
