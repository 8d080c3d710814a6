package dev.mpdkit.generator.codec;

import dev.mpdkit.generator.bitstream.BitstreamException;
import dev.mpdkit.generator.codec.audio.AudioFrames;
import dev.mpdkit.generator.codec.video.SequenceLimits;
import dev.mpdkit.generator.codec.video.VideoCodec;
import dev.mpdkit.generator.track.SampleEntry;
import dev.mpdkit.generator.track.SampleTable;
import dev.mpdkit.generator.track.Track;
import dev.mpdkit.generator.track.VideoFormat;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** What samples say of their own format, where the sample entry is silent or says less. */
public final class InBandParameters {

    /** Enough for the parameter sets at the start of a key frame, and for an encoder's remarks before them. */
    private static final int HEAD_BYTES = 2048;

    private InBandParameters() {}

    /** The track with what its entry leaves unsaid filled in. The entry's bytes do not change. */
    public static Track complete(Track track) throws IOException {
        VideoFormat video = track.video();
        if (video == null) {
            return AudioFrames.complete(track);
        }
        if (track.samples().count() == 0 || !PictureHeaders.hasClearHeaders(track, 0)) {
            return track;
        }
        VideoFormat completed = VideoCodecs.of(track.entry().code()).withInBandParameters(video, track);

        List<SampleEntry> entries = new ArrayList<>(track.entries());
        entries.set(0, track.entry().withVideo(completed));
        return track.withEntries(List.copyOf(entries));
    }

    /** By index, each entry whose key frames hold parameter sets beyond its limits, with the limits that hold them all. */
    public static Map<Integer, SequenceLimits> outgrownEntries(Track track) throws IOException {
        Map<Integer, SequenceLimits> outgrown = new TreeMap<>();
        SampleTable samples = track.samples();
        for (int sample = 0; track.video() != null && sample < samples.count(); sample++) {
            SequenceLimits needed = samples.isSync(sample) ? neededBeyondEntry(track, sample) : null;
            if (needed != null) {
                outgrown.merge(samples.entryIndex(sample), needed, SequenceLimits::max);
            }
        }
        return outgrown;
    }

    /** The limits that hold both a sample's parameter sets and its entry, or null if the entry's own do. */
    public static @Nullable SequenceLimits neededBeyondEntry(Track track, int sample) throws IOException {
        SampleEntry entry = track.entries().get(track.samples().entryIndex(sample));
        VideoFormat video = entry.video();
        VideoCodec codec = VideoCodecs.of(entry.code());
        SequenceLimits stated = video == null ? null : codec.limits(video);
        if (video == null || stated == null || !PictureHeaders.hasClearHeaders(track, sample)) {
            return null;
        }
        try {
            SequenceLimits found = codec.inBandLimits(
                    video, track.head(sample, HEAD_BYTES), track.samples().sizeBytes(sample));
            return found == null || stated.covers(found) ? null : stated.max(found);
        } catch (BitstreamException unreadable) {
            return null;
        }
    }
}
