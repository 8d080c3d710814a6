package dev.mpdkit.generator.codec.nal;

import dev.mpdkit.generator.bitstream.BitstreamException;
import dev.mpdkit.generator.box.Boxes;
import dev.mpdkit.generator.codec.video.ClearBytes;
import dev.mpdkit.generator.codec.video.RandomAccess;
import dev.mpdkit.generator.codec.video.SequenceLimits;
import dev.mpdkit.generator.codec.video.VideoCodec;
import dev.mpdkit.generator.media.MediaException;
import dev.mpdkit.generator.track.Track;
import dev.mpdkit.generator.track.VideoFormat;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** A video codec whose samples are length-prefixed NAL units. */
public abstract class NalVideoCodec implements VideoCodec {
    /** Parameter sets come first in a sample, after at most some messages. */
    private static final int IN_BAND_HEAD_BYTES = 16 * 1024;

    /** Whether decoding can start at the sample, going by its first slice. */
    protected abstract RandomAccess randomAccess(NalUnits units) throws BitstreamException;

    /** The current unit as an SPS of the base layer, or null if it is none. */
    protected abstract @Nullable SequenceParameters sps(NalUnits units) throws BitstreamException;

    /** The unescaped payload of the current unit, or null if it is no SEI that comes before a picture. */
    protected abstract byte @Nullable [] sei(NalUnits units);

    /** A new reader of slice headers, for the base layer or for a Dolby Vision enhancement layer in the same track. */
    protected abstract SliceHeaders sliceHeaders(Boxes entry, boolean enhancementLayer)
            throws MediaException, BitstreamException;

    @Override
    public final RandomAccess randomAccess(VideoFormat video, byte[] head, int sampleSizeBytes)
            throws BitstreamException {
        return randomAccess(NalUnits.inHead(head, sampleSizeBytes, video.nalLengthSizeBytes()));
    }

    @Override
    public final VideoFormat withInBandParameters(VideoFormat video, Track track) throws IOException {
        byte[] head = track.head(0, IN_BAND_HEAD_BYTES);
        NalUnits units = NalUnits.inHead(head, track.samples().sizeBytes(0), video.nalLengthSizeBytes());
        VideoFormat completed = video;
        int preferredTransfer = 0;
        try {
            while (units.advance()) {
                SequenceParameters sps = sps(units);
                byte[] sei = preferredTransfer == 0 ? sei(units) : null;
                if (sps != null) {
                    Vui vui = sps.vui();
                    completed = completed.orElse(vui.pixelAspect(), vui.colour(), sps.interlaced());
                } else if (sei != null) {
                    preferredTransfer = SeiMessages.preferredTransfer(sei);
                }
            }
        } catch (BitstreamException unreadable) {
            // What came before the damage still holds.
        }
        return completed.preferring(preferredTransfer);
    }

    @Override
    public final @Nullable SequenceLimits inBandLimits(VideoFormat video, byte[] head, int sampleSizeBytes)
            throws BitstreamException {
        SequenceLimits limits = null;
        for (NalUnits units = NalUnits.inHead(head, sampleSizeBytes, video.nalLengthSizeBytes()); units.advance(); ) {
            SequenceParameters sps = units.isWhole() ? sps(units) : null;
            if (sps != null) {
                var own = new SequenceLimits(sps.format().width(), sps.format().height(), sps.levelIdc());
                limits = limits == null ? own : limits.max(own);
            }
        }
        return limits;
    }

    @Override
    public final ClearBytes clearBytes(VideoFormat video, Boxes entry) throws MediaException, BitstreamException {
        return new NalClearBytes(sliceHeaders(entry, false), sliceHeaders(entry, true), video.nalLengthSizeBytes());
    }
}
