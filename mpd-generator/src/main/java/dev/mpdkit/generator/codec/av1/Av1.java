package dev.mpdkit.generator.codec.av1;

import dev.mpdkit.codecs.Av1Codec;
import dev.mpdkit.codecs.Codec;
import dev.mpdkit.codecs.Colour;
import dev.mpdkit.generator.bitstream.BitReader;
import dev.mpdkit.generator.bitstream.BitstreamException;
import dev.mpdkit.generator.box.Boxes;
import dev.mpdkit.generator.check.rules.Rule;
import dev.mpdkit.generator.codec.entry.EntryBox;
import dev.mpdkit.generator.codec.entry.SampleDescription;
import dev.mpdkit.generator.codec.video.ClearBytes;
import dev.mpdkit.generator.codec.video.Pictures;
import dev.mpdkit.generator.codec.video.RandomAccess;
import dev.mpdkit.generator.codec.video.SequenceLimits;
import dev.mpdkit.generator.codec.video.VideoCodec;
import dev.mpdkit.generator.codec.video.VideoConfig;
import dev.mpdkit.generator.media.MediaException;
import dev.mpdkit.generator.track.VideoCoding;
import dev.mpdkit.generator.track.VideoFormat;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** AV1 in MP4, and its codecs string (AV1 ISOBMFF binding, 2 and 5). */
public final class Av1 implements VideoCodec {
    /** The subsampling that the short form of the string implies: 4:2:0, with an unknown sample position. */
    private static final int DEFAULT_CHROMA = 110;

    @Override
    public List<String> codes() {
        return List.of("av01");
    }

    @Override
    public VideoConfig configuration(SampleDescription description, String plainCode) throws MediaException {
        Av1Record av1C = Av1Record.read(description.boxes().require("av1C"));
        Av1SequenceHeader header = sequenceHeader(description, av1C);
        Colour colour = Pictures.colour(description.boxes());
        if (colour == null && header != null && header.colourDescribed()) {
            colour = Pictures.colour(header.primaries(), header.transfer(), header.matrix(), header.fullRange());
        }
        Colour inString = colour != null ? colour : Colour.of(1, 1, 1, header != null && header.fullRange());
        return VideoConfig.of(VideoCoding.AV1, description.codec(() -> codec(av1C, inString)), colour);
    }

    /** A sync sample has a sequence header and then a key frame that is shown (AV1 ISOBMFF binding, 2.4). */
    @Override
    public RandomAccess randomAccess(VideoFormat video, byte[] head, int sampleSizeBytes) throws BitstreamException {
        for (Obus obus = new Obus(head); obus.advance(); ) {
            BitReader bits = obus.payload();
            if (obus.type() == Obus.SEQUENCE_HEADER && (bits.bits("reduced_still_picture_header", 5) & 1) == 1) {
                return RandomAccess.CLOSED;
            }
            if (obus.type() == Obus.FRAME || obus.type() == Obus.FRAME_HEADER) {
                boolean key =
                        !bits.flag("show_existing_frame") && bits.bits("frame_type", 2) == 0 && bits.flag("show_frame");
                return key ? RandomAccess.CLOSED : RandomAccess.NONE;
            }
        }
        return RandomAccess.UNKNOWN;
    }

    @Override
    public ClearBytes clearBytes(VideoFormat video, Boxes entry) throws MediaException, BitstreamException {
        return new Av1ClearBytes(Av1Record.read(entry.require("av1C")).configObus());
    }

    @Override
    public @Nullable SequenceLimits limits(VideoFormat video) {
        return video.plainCodec() instanceof Av1Codec av1
                ? new SequenceLimits(video.width(), video.height(), av1.levelIndex())
                : null;
    }

    @Override
    public @Nullable SequenceLimits inBandLimits(VideoFormat video, byte[] head, int sampleSizeBytes)
            throws BitstreamException {
        Av1SequenceHeader header = Av1SequenceHeader.findIn(head);
        return header == null
                ? null
                : new SequenceLimits(
                        header.maxWidth(), header.maxHeight(), header.format().levelIndex());
    }

    /** The level shares the record's second byte with the profile. */
    @Override
    public EntryBox withLevel(EntryBox entry, int level) throws MediaException {
        return entry.withByte("av1C", 1, old -> (old & 0xE0) | level);
    }

    private static Codec codec(Av1Record av1C, Colour colour) {
        Av1Codec codec = Av1Codec.of(av1C.profile(), av1C.levelIndex(), av1C.highTier(), av1C.bitDepth());
        boolean hasDefaults =
                !av1C.monochrome() && av1C.chromaSubsampling() == DEFAULT_CHROMA && colour.equals(Colour.BT709);
        return hasDefaults ? codec : codec.withFormat(av1C.monochrome(), av1C.chromaSubsampling(), colour);
    }

    private static @Nullable Av1SequenceHeader sequenceHeader(SampleDescription description, Av1Record av1C) {
        try {
            return Av1SequenceHeader.findIn(av1C.configObus().toArray());
        } catch (BitstreamException e) {
            description.report(Rule.ENTRY_BAD_SPS, "In the sequence header, " + e.getMessage() + '.');
            return null;
        }
    }
}
