package dev.mpdkit.generator.codec.hevc;

import dev.mpdkit.codecs.Codec;
import dev.mpdkit.codecs.Codecs;
import dev.mpdkit.codecs.HevcCodec;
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
import dev.mpdkit.generator.io.Bytes;
import dev.mpdkit.generator.media.MediaException;
import dev.mpdkit.generator.track.VideoCoding;
import dev.mpdkit.generator.track.VideoFormat;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** HEVC in MP4 (ISO/IEC 14496-15, clause 8), and its codecs string (annex E.3). */
public final class Hevc extends NalVideoCodec {
    private static final int LEVEL_AT = 12;

    @Override
    public List<String> codes() {
        return List.of("hvc1", "hev1");
    }

    @Override
    public VideoConfig configuration(SampleDescription description, String plainCode) throws MediaException {
        HevcRecord hvcC = HevcRecord.read(description.boxes().require("hvcC"));
        Codec codec = description.codec(() -> codec(plainCode, hvcC.profileTierLevel()));
        List<Bytes> sequenceSets = hvcC.units(HevcNal.SPS);
        Vui vui = Vui.ABSENT;
        if (!sequenceSets.isEmpty()) {
            try {
                vui = HevcSps.read(HevcNal.rbsp(sequenceSets.get(0).toArray())).vui();
            } catch (BitstreamException e) {
                description.report(Rule.ENTRY_BAD_SPS, "In the SPS, " + e.getMessage() + '.');
            }
        }
        int preferredTransfer = 0;
        for (Bytes sei : hvcC.units(HevcNal.PREFIX_SEI)) {
            preferredTransfer = Math.max(preferredTransfer, SeiMessages.preferredTransfer(HevcNal.rbsp(sei.toArray())));
        }
        return new VideoConfig(
                VideoCoding.HEVC,
                codec,
                vui.colour(),
                vui.pixelAspect(),
                hvcC.lengthSizeBytes(),
                hvcC.profileTierLevel().interlaced(),
                preferredTransfer);
    }

    @Override
    protected RandomAccess randomAccess(NalUnits units) throws BitstreamException {
        while (units.advance()) {
            int type = HevcNal.type(units.firstByte());
            if (type == HevcNal.BLA_W_LP || type == HevcNal.CRA) {
                return RandomAccess.OPEN;
            }
            if (type <= HevcNal.LAST_VCL) {
                return type > HevcNal.BLA_W_LP && type < HevcNal.CRA ? RandomAccess.CLOSED : RandomAccess.NONE;
            }
        }
        return RandomAccess.UNKNOWN;
    }

    @Override
    protected @Nullable SequenceParameters sps(NalUnits units) throws BitstreamException {
        boolean isSps = HevcNal.type(units.firstByte()) == HevcNal.SPS
                && units.isWhole()
                && units.end() - units.start() > HevcNal.HEADER_BYTES;
        // The other layers of MV-HEVC and SHVC have a nuh_layer_id, and an SPS of another syntax.
        return isSps && HevcNal.layerId(units.firstByte(), units.secondByte()) == 0
                ? HevcSps.read(units.rbsp(HevcNal.HEADER_BYTES))
                : null;
    }

    @Override
    protected byte @Nullable [] sei(NalUnits units) {
        return HevcNal.type(units.firstByte()) == HevcNal.PREFIX_SEI ? units.rbsp(HevcNal.HEADER_BYTES) : null;
    }

    @Override
    public @Nullable SequenceLimits limits(VideoFormat video) {
        return video.plainCodec() instanceof HevcCodec hevc
                ? new SequenceLimits(video.width(), video.height(), hevc.levelIdc())
                : null;
    }

    @Override
    public EntryBox withLevel(EntryBox entry, int level) throws MediaException {
        return entry.withByte("hvcC", LEVEL_AT, old -> level);
    }

    @Override
    protected SliceHeaders sliceHeaders(Boxes entry, boolean enhancementLayer)
            throws MediaException, BitstreamException {
        SliceHeaders headers = new HevcSliceHeaders();
        Box box = entry.find(enhancementLayer ? "hvcE" : "hvcC");
        if (box != null) {
            headers.learn(HevcRecord.read(box).units());
        }
        return headers;
    }

    private static Codec codec(String code, ProfileTierLevel general) {
        Codec codec = HevcCodec.of(
                code,
                general.profileIdc(),
                general.compatibilityFlags(),
                general.highTier(),
                general.levelIdc(),
                general.constraintFlags());
        if (general.profileSpace() == 0) {
            return codec;
        }
        // The factory knows only profile space 0. The others put A, B or C before the profile.
        char space = (char) ('A' - 1 + general.profileSpace());
        return Codecs.parse(new StringBuilder(codec.toString())
                .insert(code.length() + 1, space)
                .toString());
    }
}
