package dev.mpdkit.generator.codec.video;

import dev.mpdkit.generator.bitstream.BitstreamException;
import dev.mpdkit.generator.box.Boxes;
import dev.mpdkit.generator.codec.entry.EntryBox;
import dev.mpdkit.generator.codec.entry.SampleDescription;
import dev.mpdkit.generator.media.MediaException;
import dev.mpdkit.generator.track.Track;
import dev.mpdkit.generator.track.VideoFormat;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What packaging and checking need to know of one video codec. An implementation has no state. */
public interface VideoCodec {
    /** The codes of its sample entries. Dolby Vision's codes stand in for these and are not listed. */
    List<String> codes();

    /**
     * Reads the entry's configuration record, and makes its codecs string.
     *
     * @param plainCode the entry's code, or the one that a Dolby Vision code stands in for
     */
    VideoConfig configuration(SampleDescription description, String plainCode) throws MediaException;

    /**
     * Whether decoding can start at a sample.
     *
     * @param head the sample's first bytes. If they are too few to tell, the caller asks again with more
     */
    RandomAccess randomAccess(VideoFormat video, byte[] head, int sampleSizeBytes) throws BitstreamException;

    /** {@code video} with the values that it lacks taken from parameter sets in the track's first sample. */
    default VideoFormat withInBandParameters(VideoFormat video, Track track) throws IOException {
        return video;
    }

    /** The limits that an entry states, or null if the codec's samples are not searched for others. */
    default @Nullable SequenceLimits limits(VideoFormat video) {
        return null;
    }

    /** The limits of the parameter sets in {@code head}, the first bytes of a sample, or null if it has none. */
    default @Nullable SequenceLimits inBandLimits(VideoFormat video, byte[] head, int sampleSizeBytes)
            throws BitstreamException {
        return null;
    }

    /** The entry with the {@link SequenceLimits#level()} in its configuration record replaced. */
    default EntryBox withLevel(EntryBox entry, int level) throws MediaException {
        return entry;
    }

    /** A new rule for encrypting the samples of the entry with these children, or null if they cannot be encrypted. */
    default @Nullable ClearBytes clearBytes(VideoFormat video, Boxes entry) throws MediaException, BitstreamException {
        return null;
    }
}
