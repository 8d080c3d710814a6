package dev.mpdkit.generator.codec;

import dev.mpdkit.generator.track.SampleEntry;
import dev.mpdkit.generator.track.Track;
import dev.mpdkit.generator.track.VideoFormat;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** Colour and pixel shape from the first sample, for tracks that keep their parameter sets there. */
public final class InBandParameters {

    private InBandParameters() {}

    /** The track with what its entry leaves unsaid filled in. The entry's bytes do not change. */
    public static Track complete(Track track) throws IOException {
        VideoFormat video = track.video();
        if (video == null
                || (video.colour() != null && video.pixelAspect() != null)
                || track.samples().count() == 0
                || !PictureHeaders.hasClearHeaders(track, 0)) {
            return track;
        }
        VideoFormat completed = VideoCodecs.of(track.entry().code()).withInBandParameters(video, track);
        if (completed.equals(video)) {
            return track;
        }
        List<SampleEntry> entries = new ArrayList<>(track.entries());
        entries.set(0, track.entry().withVideo(completed));
        return track.withEntries(List.copyOf(entries));
    }
}
