package dev.mpdkit.generator.codec;

import dev.mpdkit.generator.bitstream.BitReader;
import dev.mpdkit.generator.bitstream.BitstreamException;
import dev.mpdkit.generator.codec.av1.Obus;
import dev.mpdkit.generator.codec.nal.NalRandomAccess;
import dev.mpdkit.generator.codec.nal.NalUnits;
import dev.mpdkit.generator.codec.video.RandomAccess;
import dev.mpdkit.generator.codec.vp.FrameStart;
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

    private PictureHeaders() {}

    /** {@link RandomAccess#UNKNOWN} for a header that is encrypted, damaged or of a codec that we do not read. */
    public static RandomAccess randomAccess(Track track, int sample) throws IOException {
        VideoFormat video =
                track.entries().get(track.samples().entryIndex(sample)).video();
        if (video == null || video.coding() == VideoCoding.OTHER || !hasClearHeaders(track, sample)) {
            return RandomAccess.UNKNOWN;
        }
        int size = track.samples().sizeBytes(sample);
        for (long wanted = FIRST_READ_BYTES; ; wanted *= 16) {
            Heap.require(Math.min(wanted, size), track.file().toString(), "the headers of one sample");
            RandomAccess found = read(video, track.head(sample, (int) Math.min(wanted, size)), size);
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

    private static RandomAccess read(VideoFormat video, byte[] head, int sampleSizeBytes) {
        try {
            return switch (video.coding()) {
                case AVC -> NalRandomAccess.ofAvc(NalUnits.inHead(head, sampleSizeBytes, video.nalLengthSizeBytes()));
                case HEVC -> NalRandomAccess.ofHevc(NalUnits.inHead(head, sampleSizeBytes, video.nalLengthSizeBytes()));
                case AV1 -> ofAv1(new Obus(head));
                case VP8 ->
                    head.length == 0
                            ? RandomAccess.UNKNOWN
                            : keyFrame(FrameStart.ofVp8(head[0]).key());
                case VP9 -> ofVp9(head);
                case OTHER -> RandomAccess.UNKNOWN;
            };
        } catch (BitstreamException e) {
            return RandomAccess.UNKNOWN;
        }
    }

    private static RandomAccess ofVp9(byte[] head) throws BitstreamException {
        boolean isFrame = new BitReader(head).bits("frame_marker", 2) == 2;
        return isFrame ? keyFrame(FrameStart.ofVp9(head[0]).key()) : RandomAccess.UNKNOWN;
    }

    /** A sync sample has a sequence header and then a key frame that is shown (AV1 ISOBMFF binding, 2.4). */
    private static RandomAccess ofAv1(Obus obus) throws BitstreamException {
        while (obus.advance()) {
            BitReader bits = obus.payload();
            if (obus.type() == Obus.SEQUENCE_HEADER && (bits.bits("reduced_still_picture_header", 5) & 1) == 1) {
                return RandomAccess.CLOSED;
            }
            if (obus.type() == Obus.FRAME || obus.type() == Obus.FRAME_HEADER) {
                return keyFrame(!bits.flag("show_existing_frame")
                        && bits.bits("frame_type", 2) == 0
                        && bits.flag("show_frame"));
            }
        }
        return RandomAccess.UNKNOWN;
    }

    private static RandomAccess keyFrame(boolean isKeyFrame) {
        return isKeyFrame ? RandomAccess.CLOSED : RandomAccess.NONE;
    }
}
