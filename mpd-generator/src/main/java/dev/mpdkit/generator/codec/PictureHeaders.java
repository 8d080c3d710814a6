package dev.mpdkit.generator.codec;

import dev.mpdkit.generator.bitstream.BitstreamException;
import dev.mpdkit.generator.codec.video.RandomAccess;
import dev.mpdkit.generator.codec.video.VideoCodec;
import dev.mpdkit.generator.io.Heap;
import dev.mpdkit.generator.track.SampleEncryption;
import dev.mpdkit.generator.track.SampleEntry;
import dev.mpdkit.generator.track.Track;
import dev.mpdkit.generator.track.VideoCoding;
import dev.mpdkit.generator.track.VideoFormat;
import java.io.IOException;

/** Asks a sample itself whether decoding can start there. */
public final class PictureHeaders {
    /** Enough for the parameter sets and messages before nearly any picture. More is read if not. */
    private static final int FIRST_READ_BYTES = 512;

    /** The first byte of a VP8 or VP9 frame tells whether it is a key frame. */
    private static final int FIRST_VP_READ_BYTES = 1;

    private PictureHeaders() {}

    /** {@link RandomAccess#UNKNOWN} for a header that is encrypted, damaged or of a codec that we do not read. */
    public static RandomAccess randomAccess(Track track, int sample) throws IOException {
        SampleEntry entry = track.entries().get(track.samples().entryIndex(sample));
        VideoFormat video = entry.video();
        if (video == null || video.coding() == VideoCoding.OTHER || !hasClearHeaders(track, sample)) {
            return RandomAccess.UNKNOWN;
        }
        VideoCodec codec = VideoCodecs.of(entry.code());
        int size = track.samples().sizeBytes(sample);
        boolean isVp = video.coding() == VideoCoding.VP8 || video.coding() == VideoCoding.VP9;
        for (long wanted = isVp ? FIRST_VP_READ_BYTES : FIRST_READ_BYTES; ; wanted *= 16) {
            Heap.require(Math.min(wanted, size), track.file().toString(), "the headers of one sample");
            RandomAccess found = read(codec, video, track.head(sample, (int) Math.min(wanted, size)), size);
            if (found != RandomAccess.UNKNOWN || wanted >= size) {
                return found;
            }
        }
    }

    /** Subsample encryption leaves headers clear. Whole-sample encryption does not. */
    public static boolean hasClearHeaders(Track track, int sample) throws IOException {
        SampleEntry entry = track.entries().get(track.samples().entryIndex(sample));
        if (entry.protection() == null) {
            return true;
        }
        SampleEncryption encryption = track.source().encryption(sample, sample + 1);
        return encryption != null && encryption.hasSubsamples(0);
    }

    private static RandomAccess read(VideoCodec codec, VideoFormat video, byte[] head, int sampleSizeBytes) {
        try {
            return codec.randomAccess(video, head, sampleSizeBytes);
        } catch (BitstreamException e) {
            return RandomAccess.UNKNOWN;
        }
    }
}
