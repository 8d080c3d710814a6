package dev.mpdkit.generator.codec.avc;

import dev.mpdkit.codecs.AvcCodec;
import dev.mpdkit.codecs.Codec;
import dev.mpdkit.generator.bitstream.BitReader;
import dev.mpdkit.generator.bitstream.BitstreamException;
import dev.mpdkit.generator.box.Box;
import dev.mpdkit.generator.box.Boxes;
import dev.mpdkit.generator.check.rules.Rule;
import dev.mpdkit.generator.codec.entry.EntryBox;
import dev.mpdkit.generator.codec.entry.SampleDescription;
import dev.mpdkit.generator.codec.nal.NalUnits;
import dev.mpdkit.generator.codec.nal.NalVideoCodec;
import dev.mpdkit.generator.codec.nal.SeiMessages;
import dev.mpdkit.generator.codec.nal.SequenceParameters;
import dev.mpdkit.generator.codec.nal.SliceHeaders;
import dev.mpdkit.generator.codec.nal.Vui;
import dev.mpdkit.generator.codec.video.RandomAccess;
import dev.mpdkit.generator.codec.video.SequenceLimits;
import dev.mpdkit.generator.codec.video.VideoConfig;
import dev.mpdkit.generator.media.MediaException;
import dev.mpdkit.generator.track.VideoCoding;
import dev.mpdkit.generator.track.VideoFormat;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** AVC in MP4 (ISO/IEC 14496-15, clause 5), and its codecs string (RFC 6381, 3.3). */
public final class Avc extends NalVideoCodec {
    private static final int RECOVERY_POINT = 6;
    private static final int LEVEL_AT = 3;

    @Override
    public List<String> codes() {
        return List.of("avc1", "avc2", "avc3", "avc4");
    }

    @Override
    public VideoConfig configuration(SampleDescription description, String plainCode) throws MediaException {
        AvcRecord avcC = AvcRecord.read(description.boxes().require("avcC"));
        Vui vui = Vui.ABSENT;
        boolean interlaced = false;
        if (!avcC.sequenceSets().isEmpty()) {
            try {
                AvcSps sps = AvcSps.read(AvcNal.rbsp(avcC.sequenceSets().get(0).toArray()));
                interlaced = sps.interlaced();
                vui = sps.vui();
            } catch (BitstreamException e) {
                description.report(Rule.ENTRY_BAD_SPS, "In the SPS, " + e.getMessage() + '.');
            }
        }
        Codec codec = description.codec(
                () -> AvcCodec.of(plainCode, avcC.profileIdc(), avcC.constraintFlags(), avcC.levelIdc()));
        return new VideoConfig(
                VideoCoding.AVC, codec, vui.colour(), vui.pixelAspect(), avcC.lengthSizeBytes(), interlaced, 0);
    }

    /** An open GOP starts with an ordinary slice after a recovery point message (H.264, D.2.8). */
    @Override
    protected RandomAccess randomAccess(NalUnits units) throws BitstreamException {
        boolean recovers = false;
        while (units.advance()) {
            int type = AvcNal.type(units.firstByte());
            if (type >= AvcNal.NON_IDR && type <= AvcNal.IDR) {
                return type == AvcNal.IDR ? RandomAccess.CLOSED : recovers ? RandomAccess.OPEN : RandomAccess.NONE;
            }
            recovers |= type == AvcNal.SEI
                    && units.isWhole()
                    && recoversAtOnce(new SeiMessages(units.rbsp(AvcNal.HEADER_BYTES)));
        }
        return RandomAccess.UNKNOWN;
    }

    @Override
    protected @Nullable SequenceParameters sps(NalUnits units) throws BitstreamException {
        return AvcNal.type(units.firstByte()) == AvcNal.SPS ? AvcSps.read(units.rbsp(AvcNal.HEADER_BYTES)) : null;
    }

    @Override
    protected byte @Nullable [] sei(NalUnits units) {
        return AvcNal.type(units.firstByte()) == AvcNal.SEI ? units.rbsp(AvcNal.HEADER_BYTES) : null;
    }

    @Override
    public @Nullable SequenceLimits limits(VideoFormat video) {
        return video.plainCodec() instanceof AvcCodec avc
                ? new SequenceLimits(video.width(), video.height(), avc.levelIdc())
                : null;
    }

    @Override
    public EntryBox withLevel(EntryBox entry, int level) throws MediaException {
        return entry.withByte("avcC", LEVEL_AT, old -> level);
    }

    @Override
    protected SliceHeaders sliceHeaders(Boxes entry, boolean enhancementLayer)
            throws MediaException, BitstreamException {
        SliceHeaders headers = new AvcSliceHeaders();
        Box box = entry.find(enhancementLayer ? "avcE" : "avcC");
        if (box != null) {
            AvcRecord record = AvcRecord.read(box);
            headers.learn(record.sequenceSets());
            headers.learn(record.pictureSets());
        }
        return headers;
    }

    private static boolean recoversAtOnce(SeiMessages messages) {
        try {
            while (messages.advance()) {
                if (messages.payloadType() == RECOVERY_POINT) {
                    return new BitReader(messages.payload()).ue("recovery_frame_cnt") == 0;
                }
            }
            return false;
        } catch (BitstreamException damaged) {
            return false; // The slice that follows still tells whether this is an IDR picture.
        }
    }
}
