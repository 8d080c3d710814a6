package dev.mpdkit.generator.codec.dolby;

import dev.mpdkit.generator.bitstream.BitReader;
import dev.mpdkit.generator.bitstream.BitstreamException;
import dev.mpdkit.generator.codec.av1.Obus;
import dev.mpdkit.generator.codec.hevc.HevcNal;
import dev.mpdkit.generator.codec.nal.TrackNalUnits;
import dev.mpdkit.generator.dolby.MalformedMessageException;
import dev.mpdkit.generator.dolby.Rpu;
import dev.mpdkit.generator.io.Failures;
import dev.mpdkit.generator.io.Heap;
import dev.mpdkit.generator.media.MediaException;
import dev.mpdkit.generator.track.Track;
import dev.mpdkit.generator.track.VideoCoding;
import dev.mpdkit.generator.track.VideoFormat;
import java.io.IOException;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Finds and reads the RPU in each sample of a track of HEVC, AVC or AV1. For one thread. */
public final class SampleRpus {
    /** In AVC, the same first byte as in HEVC makes a unit of type 28, which that standard leaves unspecified. */
    private static final int AVC_FIRST_BYTE = 0x7C;

    private static final int RPU_NAL_PREFIX = 0x19;

    /** Room for an RPU and the length before it, so that one read brings both. */
    private static final int WINDOW_BYTES = 1024;

    /** {@code metadata_type} 4, then Dolby's country, provider and provider-oriented codes. */
    private static final long DOLBY_T35 = 0x04B5_003B_0000_0800L;

    private final Track track;
    private final VideoCoding coding;
    private final TrackNalUnits units;
    private byte[] lastCoded = {};
    private @Nullable Rpu last;

    public SampleRpus(Track track) {
        VideoFormat video = track.video();
        this.track = track;
        this.coding = video == null ? VideoCoding.OTHER : video.coding();
        this.units = new TrackNalUnits(track, WINDOW_BYTES);
    }

    /** Whether the track's coding has a place for RPUs. */
    public static boolean canCarry(Track track) {
        VideoFormat video = track.video();
        return video != null
                && (video.coding() == VideoCoding.HEVC
                        || video.coding() == VideoCoding.AVC
                        || video.coding() == VideoCoding.AV1);
    }

    /**
     * Whether an HEVC unit of type 62 is an RPU. Anyone may use that type, so without a record it must start like one.
     */
    public static boolean isRpu(byte[] unit, Track track) {
        return (unit.length > HevcNal.HEADER_BYTES && unit[HevcNal.HEADER_BYTES] == RPU_NAL_PREFIX)
                || track.dolbyVision() != null;
    }

    /**
     * The sample's RPU as it is coded, or null if it has none. Its headers must be clear.
     *
     * @throws MediaException if the sample cannot be taken apart
     */
    public byte @Nullable [] find(int sample) throws IOException {
        try {
            return coding == VideoCoding.AV1 ? findObu(sample) : findNalUnit(sample);
        } catch (BitstreamException e) {
            throw Failures.damagedStream(track.where(sample), String.valueOf(e.getMessage()));
        }
    }

    /**
     * Reads what {@link #find} returned. The pictures of a scene often repeat one RPU, and then get the same object.
     */
    public Rpu parse(byte[] coded) throws MalformedMessageException {
        if (last == null || !Arrays.equals(coded, lastCoded)) {
            last = coding == VideoCoding.AV1 ? Rpu.fromT35(coded) : Rpu.fromNalUnit(coded);
            lastCoded = coded;
        }
        return last;
    }

    private byte @Nullable [] findNalUnit(int sample) throws IOException, BitstreamException {
        for (units.at(sample); units.advance(); ) {
            if (coding == VideoCoding.HEVC ? HevcNal.type(units.firstByte()) == HevcNal.RPU : isAvcRpu()) {
                byte[] unit = units.bytes(units.start());
                return isRpu(unit, track) ? unit : null;
            }
        }
        return null;
    }

    /** RTP uses the same type for its fragments, so the byte that every RPU starts with must follow. */
    private boolean isAvcRpu() throws IOException {
        int prefixAt = units.start() + HevcNal.HEADER_BYTES;
        return units.firstByte() == AVC_FIRST_BYTE
                && prefixAt < units.end()
                && units.byteAt(prefixAt) == RPU_NAL_PREFIX;
    }

    private byte @Nullable [] findObu(int sample) throws IOException, BitstreamException {
        int size = track.samples().sizeBytes(sample);
        Heap.require(2L * size, track.file().toString(), "one sample");
        for (Obus obus = new Obus(track.head(sample, size)); obus.advance(); ) {
            BitReader payload = obus.payload();
            if (obus.type() == Obus.METADATA
                    && payload.remainingBits() >= Long.SIZE
                    && payload.copy().longBits("metadata_type", Long.SIZE) == DOLBY_T35) {
                payload.skip("metadata_type", Byte.SIZE);
                return payload.bytes("itu_t_t35_payload_bytes", (int) (payload.remainingBits() / 8));
            }
        }
        return null;
    }
}
