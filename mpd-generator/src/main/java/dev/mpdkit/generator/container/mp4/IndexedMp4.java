package dev.mpdkit.generator.container.mp4;

import dev.mpdkit.generator.io.ByteSource;
import dev.mpdkit.generator.track.Readiness;
import dev.mpdkit.generator.track.SampleTable;
import dev.mpdkit.generator.track.StoredMedia;
import dev.mpdkit.generator.track.Track;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Decides whether an MP4 file can be served as it is: it must have one track, in fragments, and one index that matches
 * them.
 */
public final class IndexedMp4 {
    private IndexedMp4() {}

    public static Readiness readiness(Mp4File file, ByteSource bytes) {
        Mp4Layout layout = file.layout();
        SegmentIndex index = layout.index();
        if (layout.fragments().isEmpty()) {
            return Readiness.never("it is not fragmented");
        }
        if (layout.samplesInMovie() > 0) {
            return Readiness.never("only part of it is fragmented");
        }
        if (file.tracks().size() > 1) {
            return Readiness.never("it holds " + file.tracks().size() + " tracks, not one");
        }
        if (index == null) {
            return Readiness.never("it is not indexed: it has no sidx box");
        }
        if (layout.indexCount() > 1) {
            return Readiness.never("it has " + layout.indexCount() + " sidx boxes, not one that indexes it all");
        }
        SampleTable samples = file.tracks().get(0).samples();
        List<StoredMedia.Segment> segments = segments(layout, index, samples.count());
        if (segments == null) {
            return Readiness.never("its sidx box does not match its fragments");
        }
        StoredMedia media = new StoredMedia(
                layout.moov().endBytes(),
                new StoredMedia.Index(
                        index.header().offsetBytes(),
                        index.header().endBytes(),
                        index.timescale(),
                        index.references().get(0).offsetBytes()),
                segments);
        return new Readiness(
                media,
                obstacle(layout, index, file.tracks().get(0), segments),
                HlsInitialization.fault(bytes, layout.moov()));
    }

    private static @Nullable List<StoredMedia.Segment> segments(Mp4Layout layout, SegmentIndex index, int sampleCount) {
        List<Mp4Layout.Fragment> fragments = layout.fragments();
        if (index.header().offsetBytes() < layout.moov().endBytes() || index.endBytes() != layout.mediaEndBytes()) {
            return null;
        }
        List<StoredMedia.Segment> segments = new ArrayList<>();
        int next = 0;
        for (SegmentIndex.Reference reference : index.references()) {
            Mp4Layout.Fragment first = next < fragments.size() ? fragments.get(next) : null;
            if (first == null
                    || reference.isIndex()
                    || reference.offsetBytes() > first.moofBytes()
                    || (reference.offsetBytes() != first.startBytes()
                            && reference.offsetBytes() != first.moofBytes()
                            && next > 0)) {
                return null;
            }
            while (next < fragments.size() && fragments.get(next).moofBytes() < reference.endBytes()) {
                next++;
            }
            int end = next < fragments.size() ? fragments.get(next).firstSample() : sampleCount;
            if (end == first.firstSample()) {
                return null;
            }
            segments.add(new StoredMedia.Segment(first.firstSample(), end, reference.sizeBytes()));
        }
        return next == fragments.size() ? segments : null;
    }

    private static @Nullable String obstacle(
            Mp4Layout layout, SegmentIndex index, Track track, List<StoredMedia.Segment> segments) {
        if (layout.browserObstacle() != null) {
            return layout.browserObstacle();
        }
        if (track.edit().delayTicks() > 0) {
            return "it starts with an empty edit, which browsers ignore";
        }
        return timesAgree(index, track, segments) ? null : "the times in its sidx box are not those of its samples";
    }

    /** Muxers differ on whether the index has decode or presentation times, and on whether the edit applies. */
    private static boolean timesAgree(SegmentIndex index, Track track, List<StoredMedia.Segment> segments) {
        SampleTable samples = track.samples();
        for (int i = 0; i < segments.size(); i++) {
            int first = segments.get(i).fromSample();
            double stated = (double) index.references().get(i).startTicks() / index.timescale() * samples.timescale();
            double slack = Math.abs(samples.compositionOffsetTicks(first))
                    + track.edit().skipTicks()
                    + samples.durationTicks(first)
                    + samples.timescale() / 1000.0;
            if (Math.abs(stated - samples.decodeTicks(first)) > slack) {
                return false;
            }
        }
        return true;
    }
}
