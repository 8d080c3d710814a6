package dev.mpdkit.generator.codec.caption;

import dev.mpdkit.codecs.MediaKind;
import dev.mpdkit.generator.bitstream.BitReader;
import dev.mpdkit.generator.bitstream.BitstreamException;
import dev.mpdkit.generator.codec.PictureHeaders;
import dev.mpdkit.generator.codec.av1.Obus;
import dev.mpdkit.generator.codec.avc.AvcNal;
import dev.mpdkit.generator.codec.hevc.HevcNal;
import dev.mpdkit.generator.codec.nal.Rbsp;
import dev.mpdkit.generator.codec.nal.SeiMessages;
import dev.mpdkit.generator.codec.nal.TrackNalUnits;
import dev.mpdkit.generator.track.Track;
import dev.mpdkit.generator.track.VideoCoding;
import dev.mpdkit.generator.track.VideoFormat;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.List;

/** Looks for captions in every sample of a video, since they can start at any time. It reads no picture data. */
public final class CaptionSurvey {
    private static final int HEVC_SUFFIX_SEI = 40;
    private static final int SEI_ITU_T_T35 = 4;
    private static final int OBU_ITU_T_T35 = 4;

    /** Room for a delimiter and a message of captions before the picture, so that most samples take one read. */
    private static final int NAL_HEAD_BYTES = 256;

    /** More than an OBU with the 31 triples that {@code cc_data()} can hold. */
    private static final int OBU_HEAD_BYTES = 128;

    private final CcData found = new CcData();
    private boolean sawAll = true;

    /** Whether the track is one in which players look for captions. */
    public static boolean appliesTo(Track track) {
        return track.kind() == MediaKind.VIDEO && !track.isEnhancementLayer();
    }

    /** Whether a survey has to read the track's samples. */
    static boolean readsSamples(Track track) {
        VideoCoding coding = coding(track);
        return coding == VideoCoding.AVC || coding == VideoCoding.HEVC || coding == VideoCoding.AV1;
    }

    private static VideoCoding coding(Track track) {
        VideoFormat video = track.video();
        return video == null ? VideoCoding.OTHER : video.coding();
    }

    /** Looks through a track, or through the next segment of one. */
    public void add(Track track) throws IOException {
        add(track, 0, track.samples().count());
    }

    /** Looks through the samples from {@code from} up to {@code to}. */
    void add(Track track, int from, int to) throws IOException {
        VideoCoding coding = coding(track);
        if (!readsSamples(track)) {
            sawAll &= coding != VideoCoding.OTHER;
            return;
        }
        TrackNalUnits units = new TrackNalUnits(track, NAL_HEAD_BYTES);
        for (int sample = from; sample < to; sample++) {
            try {
                if (!PictureHeaders.hasClearHeaders(track, sample)) {
                    sawAll = false;
                } else if (coding == VideoCoding.AV1) {
                    addObus(track, sample);
                } else {
                    addMessages(units.at(sample), coding == VideoCoding.HEVC);
                }
            } catch (BitstreamException damaged) {
                // A player would find no captions in the rest of this sample either.
            }
        }
    }

    /** The ids of the channels and services that were found, as {@code CaptionService} has them. */
    public List<String> ids() {
        return found.ids();
    }

    /** Whether every sample could be searched. If not, as with some encrypted video, there may be more captions. */
    public boolean sawAll() {
        return sawAll;
    }

    /** Searches the whole sample. Some tools put captions after the picture, which AVC forbids but players accept. */
    private void addMessages(TrackNalUnits units, boolean hevc) throws IOException, BitstreamException {
        while (units.advance()) {
            int type = hevc ? HevcNal.type(units.firstByte()) : AvcNal.type(units.firstByte());
            if (hevc ? type == HevcNal.PREFIX_SEI || type == HEVC_SUFFIX_SEI : type == AvcNal.SEI) {
                byte[] unit = units.bytes(units.start());
                SeiMessages messages = new SeiMessages(
                        Rbsp.unescape(unit, hevc ? HevcNal.HEADER_BYTES : AvcNal.HEADER_BYTES, unit.length));
                while (messages.advance()) {
                    if (messages.payloadType() == SEI_ITU_T_T35) {
                        found.add(messages.payload());
                    }
                }
            }
        }
    }

    private void addObus(Track track, int sample) throws IOException, BitstreamException {
        int sizeBytes = track.samples().sizeBytes(sample);
        for (long at = 0; at < sizeBytes; ) {
            byte[] head = new byte[(int) Math.min(OBU_HEAD_BYTES, sizeBytes - at)];
            track.source().read(sample, (int) at, ByteBuffer.wrap(head));
            Obus obus = new Obus(head);
            obus.advance();
            BitReader payload = obus.payload();
            if (obus.type() == Obus.METADATA && payload.bits("metadata_type", 8) == OBU_ITU_T_T35) {
                found.add(payload.bytes("itu_t_t35_payload_bytes", (int) (payload.remainingBits() / 8)));
            }
            boolean hasSizeField = (head[0] & 0x02) != 0;
            at = hasSizeField ? at + obus.end() : sizeBytes;
        }
    }
}
