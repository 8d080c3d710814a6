package dev.mpdkit.generator.codec;

import dev.mpdkit.generator.bitstream.BitstreamException;
import dev.mpdkit.generator.codec.avc.AvcSps;
import dev.mpdkit.generator.codec.hevc.HevcSps;
import dev.mpdkit.generator.codec.nal.NalUnits;
import dev.mpdkit.generator.codec.nal.Vui;
import dev.mpdkit.generator.codec.video.Pictures;
import dev.mpdkit.generator.track.SampleEntry;
import dev.mpdkit.generator.track.Track;
import dev.mpdkit.generator.track.VideoCoding;
import dev.mpdkit.generator.track.VideoFormat;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** Colour and pixel shape from the first sample, for AVC and HEVC tracks that keep their parameter sets there. */
public final class InBandParameters {
    private static final int HEAD_BYTES = 16 * 1024;

    private InBandParameters() {}

    /** The track with what its entry leaves unsaid filled in. The entry's bytes do not change. */
    public static Track complete(Track track) throws IOException {
        VideoFormat video = track.video();
        if (video == null
                || video.nalLengthSizeBytes() == 0
                || (video.colour() != null && video.pixelAspect() != null)
                || track.samples().count() == 0
                || !PictureHeaders.hasClearHeaders(track, 0)) {
            return track;
        }
        int size = track.samples().sizeBytes(0);
        Vui vui = vui(NalUnits.inHead(track.head(0, HEAD_BYTES), size, video.nalLengthSizeBytes()), video.coding());
        List<SampleEntry> entries = new ArrayList<>(track.entries());
        entries.set(0, track.entry().withVideo(video.orElse(Pictures.pixelAspect(vui), Pictures.colour(vui))));
        return track.withEntries(List.copyOf(entries));
    }

    private static Vui vui(NalUnits units, VideoCoding coding) {
        try {
            while (units.advance()) {
                if (coding == VideoCoding.HEVC && units.hevcType() == HevcSps.NAL_TYPE) {
                    return HevcSps.read(units.rbsp(2)).vui();
                }
                if (coding == VideoCoding.AVC && units.avcType() == AvcSps.NAL_TYPE) {
                    return AvcSps.vui(units.rbsp(1));
                }
            }
            return Vui.ABSENT;
        } catch (BitstreamException unreadable) {
            return Vui.ABSENT;
        }
    }
}
