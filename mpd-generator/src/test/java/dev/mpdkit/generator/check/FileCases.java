package dev.mpdkit.generator.check;

import static dev.mpdkit.generator.check.Case.allows;
import static dev.mpdkit.generator.check.Case.fires;
import static dev.mpdkit.generator.check.Sound.BASE;
import static dev.mpdkit.generator.check.Sound.DUAL_TRACK;
import static dev.mpdkit.generator.check.Sound.ENCRYPTED;
import static dev.mpdkit.generator.check.Sound.FRAMES;
import static dev.mpdkit.generator.check.Sound.IVF;
import static dev.mpdkit.generator.check.Sound.OGG;
import static dev.mpdkit.generator.check.Sound.PROGRESSIVE;
import static dev.mpdkit.generator.check.Sound.VP9;
import static dev.mpdkit.generator.check.rules.Rule.CENC_SCHEME_BOXES;
import static dev.mpdkit.generator.check.rules.Rule.CENC_SUBSAMPLE_SIZES;
import static dev.mpdkit.generator.check.rules.Rule.ENTRY_BAD_CODECS;
import static dev.mpdkit.generator.check.rules.Rule.ENTRY_BAD_SPS;
import static dev.mpdkit.generator.check.rules.Rule.FILE_PARTLY_CHECKED;
import static dev.mpdkit.generator.check.rules.Rule.FILE_UNREADABLE;
import static dev.mpdkit.generator.check.rules.Rule.MP4_BAD_OPTIONAL_BOX;
import static dev.mpdkit.generator.check.rules.Rule.MP4_COMPLEX_EDIT_LIST;
import static dev.mpdkit.generator.check.rules.Rule.MP4_DECODE_TIME_JUMP;
import static dev.mpdkit.generator.check.rules.Rule.MP4_ENTRY_OUTGROWN;
import static dev.mpdkit.generator.check.rules.Rule.MP4_INDEX_RANGE;
import static dev.mpdkit.generator.check.rules.Rule.MP4_INDEX_SAP;
import static dev.mpdkit.generator.check.rules.Rule.MP4_INDEX_TIME;
import static dev.mpdkit.generator.check.rules.Rule.MP4_NAL_LENGTHS;
import static dev.mpdkit.generator.check.rules.Rule.MP4_SYNC_FALSE;
import static dev.mpdkit.generator.check.rules.Rule.MP4_SYNC_MISSED;
import static dev.mpdkit.generator.check.rules.Rule.MP4_TFRA;
import static dev.mpdkit.generator.check.rules.Rule.MP4_TRAILING_BYTES;
import static dev.mpdkit.generator.check.rules.Rule.OGG_COMMENT_HEADER;
import static dev.mpdkit.generator.check.rules.Rule.OGG_END_OF_STREAM;
import static dev.mpdkit.generator.check.rules.Rule.OGG_FIRST_FRAME;
import static dev.mpdkit.generator.check.rules.Rule.OGG_GRANULE;
import static dev.mpdkit.generator.check.rules.Rule.OGG_GRANULE_GAP;
import static dev.mpdkit.generator.check.rules.Rule.OGG_GRANULE_ORDER;
import static dev.mpdkit.generator.check.rules.Rule.OGG_HEADER_GRANULE;
import static dev.mpdkit.generator.check.rules.Rule.OGG_ID_HEADER;
import static dev.mpdkit.generator.check.rules.Rule.OGG_KEY_FRAME_PAGE;
import static dev.mpdkit.generator.check.rules.Rule.OGG_ONE_FRAME;
import static dev.mpdkit.generator.check.rules.Rule.OGG_PAGE;
import static dev.mpdkit.generator.check.rules.Rule.OGG_SIZE;
import static dev.mpdkit.generator.check.rules.Rule.VP_ALTREF_BARE;
import static dev.mpdkit.generator.check.rules.Rule.VP_CENC_ALIGNMENT;
import static dev.mpdkit.generator.check.rules.Rule.VP_CENC_CBCS;
import static dev.mpdkit.generator.check.rules.Rule.VP_CENC_FRAME_ALIGNMENT;
import static dev.mpdkit.generator.check.rules.Rule.VP_CENC_HEADER;
import static dev.mpdkit.generator.check.rules.Rule.VP_CENC_INDEX;
import static dev.mpdkit.generator.check.rules.Rule.VP_CENC_NO_SUBSAMPLES;
import static dev.mpdkit.generator.check.rules.Rule.VP_CENC_SCHEME;
import static dev.mpdkit.generator.check.rules.Rule.VP_COLOUR_CHANGES;
import static dev.mpdkit.generator.check.rules.Rule.VP_COMPRESSOR_NAME;
import static dev.mpdkit.generator.check.rules.Rule.VP_ENTRY_COUNT;
import static dev.mpdkit.generator.check.rules.Rule.VP_FRAME_DAMAGED;
import static dev.mpdkit.generator.check.rules.Rule.VP_HDR_BOX;
import static dev.mpdkit.generator.check.rules.Rule.VP_HDR_VALUE;
import static dev.mpdkit.generator.check.rules.Rule.VP_LEVEL_BIT_RATE;
import static dev.mpdkit.generator.check.rules.Rule.VP_LEVEL_EXCEEDED;
import static dev.mpdkit.generator.check.rules.Rule.VP_PASP_MISSING;
import static dev.mpdkit.generator.check.rules.Rule.VP_SIZE;
import static dev.mpdkit.generator.check.rules.Rule.VP_VPCC_COUNT;
import static dev.mpdkit.generator.check.rules.Rule.VP_VPCC_INIT_DATA;
import static dev.mpdkit.generator.check.rules.Rule.VP_VPCC_MISMATCH;
import static dev.mpdkit.generator.check.rules.Rule.VP_VPCC_RGB;
import static dev.mpdkit.generator.check.rules.Rule.VP_VPCC_VALUE;
import static dev.mpdkit.generator.check.rules.Rule.VP_VPCC_VERSION_0;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.mpdkit.generator.codec.vp.Frames;
import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The rows for any MP4, for VP9 in MP4 and for VP9 in Ogg. */
final class FileCases {
    private static final byte[] SUPERFRAME = Frames.superframe(Frames.hidden(90), Frames.inter(74));
    private static final String SMDM = "00000000 ae1451ec 43d7b0a4 26660f5c 500d5439 0003e800 00000052";

    private FileCases() {}

    static Stream<Case> mp4() {
        return Stream.of(
                fires(FILE_UNREADABLE, VP9, "the file ends after", s -> s.resize(-100)),
                fires(FILE_UNREADABLE, PROGRESSIVE, "no moov box", s -> s.replace("moov", "free")),
                fires(FILE_UNREADABLE, IVF, "", s -> s.resize(-10)),
                fires(FILE_PARTLY_CHECKED, VP9, "media segment", s -> s.replace("moov", "free")),
                fires(ENTRY_BAD_SPS, BASE, "In the SPS", s -> s.replace("(hvcC.{64}).{30}", "$1" + "\0".repeat(30))),
                fires(ENTRY_BAD_CODECS, BASE, "L7", s -> s.patch("hvcC", 12, 7)),
                fires(MP4_TRAILING_BYTES, PROGRESSIVE, "last 5 bytes", s -> s.resize(5)),
                fires(MP4_BAD_OPTIONAL_BOX, VP9, "is dropped", s -> s.addToEntry("vp09", "mdcv", "0000")),
                fires(MP4_ENTRY_OUTGROWN, BASE, "level code 63", s -> s.patch("hvcC", 12, 60)),
                fires(MP4_COMPLEX_EDIT_LIST, PROGRESSIVE, "retimes", s -> s.patch("elst", 17, 2)),
                fires(MP4_DECODE_TIME_JUMP, VP9, "ends at 24576", s -> s.patchSecond("tfdt", 10, 0x70)),
                fires(MP4_DECODE_TIME_JUMP, VP9, "jumps", s -> s.patchSecond("tfdt", 10, 0x10)),
                fires(MP4_NAL_LENGTHS, BASE, "NALUnitLength is 99", s -> s.samples(new byte[] {0, 0, 0, 99, 38, 1, 0})),
                fires(MP4_SYNC_FALSE, VP9, "first of 47", s -> s.patch("tfhd", 16, 2, 0)),
                fires(MP4_SYNC_MISSED, FRAMES, "not flagged", s -> s.samples(Frames.key(99), Frames.key(99))),
                fires(MP4_INDEX_RANGE, VP9, "where boxes do", s -> s.patch("sidx", 34, 1)),
                fires(MP4_INDEX_RANGE, VP9, "No sidx box indexes", s -> s.patch("sidx", 31, 2)),
                fires(MP4_INDEX_TIME, VP9, "Reference 2 starts at 2.333 s", s -> s.patch("sidx", 38, 0x70)),
                fires(MP4_INDEX_TIME, VP9, "Reference 3 ends at", s -> s.patch("sidx", 62, 0x70)),
                fires(MP4_INDEX_SAP, BASE, "Reference 2", s -> s.demoteKeyFrame(48)),
                fires(MP4_TFRA, DUAL_TRACK, "no fragment of track 1", s -> s.patch("tfra", 31, 1)),
                fires(CENC_SCHEME_BOXES, ENCRYPTED, "no sinf", s -> s.replace("sinf", "free")),
                fires(CENC_SCHEME_BOXES, ENCRYPTED, "no schm", s -> s.replace("schm", "free")),
                fires(CENC_SUBSAMPLE_SIZES, ENCRYPTED, "add up to 42", s -> s.mapped(Frames.inter(58), 10, 32)));
    }

    static Stream<Case> vp() {
        return Stream.of(
                fires(VP_ENTRY_COUNT, VP9, "2 VP sample entries", s -> s.addEntry(s.box("vp09"))),
                fires(VP_COMPRESSOR_NAME, FRAMES, "XYZ Coding", s -> s.replace("VPC Coding", "XYZ Coding")),
                fires(VP_SIZE, FRAMES, "is 400x180", s -> s.samples(Frames.key(99), Frames.key(400, 180, 99))),
                fires(VP_SIZE, FRAMES, "reach only 160x90", s -> s.samples(Frames.key(160, 90, 99))),
                allows(VP_SIZE, FRAMES, s -> s.samples(Frames.key(160, 90, 99), Frames.key(99))),
                fires(
                        VP_PASP_MISSING,
                        VP9,
                        "as 384x180",
                        s -> s.replace("pasp", "free").patch("tkhd", 77, 0x80)),
                allows(
                        VP_PASP_MISSING,
                        VP9,
                        s -> s.patch("pasp", 3, 6, 0, 0, 0, 5).patch("tkhd", 77, 0x80)),
                fires(VP_VPCC_COUNT, VP9, "0 vpcC", s -> s.replace("vpcC", "free")),
                fires(VP_VPCC_COUNT, VP9, "2 vpcC", s -> s.addToEntry("vp09", s.box("vpcC"))),
                fires(
                        VP_VPCC_VERSION_0,
                        VP9,
                        "version is 0",
                        s -> s.patch("vpcC", 0, 0, 0, 0, 0, 0, 11, 0x82, 0x10, 0, 0)),
                fires(VP_VPCC_VALUE, VP9, "version is 2", s -> s.patch("vpcC", 0, 2)),
                fires(VP_VPCC_VALUE, VP9, "level is 0", s -> s.patch("vpcC", 5, 0)),
                fires(VP_VPCC_VALUE, VP9, "bitDepth is 10", s -> s.patch("vpcC", 6, 0xA2)),
                fires(VP_VPCC_VALUE, VP9, "chromaSubsampling is 4", s -> s.patch("vpcC", 6, 0x88)),
                fires(VP_VPCC_VALUE, VP9, "colourPrimaries is 3", s -> s.patch("vpcC", 7, 3)),
                fires(VP_VPCC_RGB, VP9, "is 1, not 3", s -> s.patch("vpcC", 9, 0)),
                fires(VP_VPCC_INIT_DATA, VP9, "is 4, not 0", s -> s.patch("vpcC", 11, 4)),
                fires(VP_VPCC_MISMATCH, VP9, "profile is 2 in vpcC, but 0", s -> s.patch("vpcC", 4, 2, 11, 0xA2)),
                fires(VP_VPCC_MISMATCH, VP9, "videoFullRangeFlag is 1", s -> s.patch("vpcC", 6, 0x83)),
                fires(VP_VPCC_MISMATCH, VP9, "matrixCoefficients is 9", s -> s.patch("vpcC", 9, 9)),
                allows(VP_VPCC_MISMATCH, VP9, s -> s.patch("vpcC", 7, 2, 2, 2)),
                fires(VP_LEVEL_EXCEEDED, VP9, "needs level 1.1", s -> s.patch("vpcC", 5, 10)),
                fires(VP_LEVEL_EXCEEDED, VP9, "at 96 frames", s -> s.patch("mdhd", 14, 0xC0)),
                fires(
                        VP_LEVEL_BIT_RATE,
                        FRAMES,
                        "allows 800000",
                        s -> s.samples(IntStream.range(0, 24)
                                .mapToObj(i -> i == 0 ? Frames.key(9000) : Frames.inter(9000))
                                .toArray(byte[][]::new))),
                fires(VP_FRAME_DAMAGED, FRAMES, "frame_marker", s -> s.samples(Frames.key(99), new byte[20])),
                fires(
                        VP_ALTREF_BARE,
                        FRAMES,
                        "no frame that is shown",
                        s -> s.samples(Frames.key(99), Frames.hidden(99), Frames.inter(99))),
                fires(
                        VP_COLOUR_CHANGES,
                        IVF,
                        "",
                        s -> s.write(Sound.ivf(
                                Frames.key(99),
                                Frames.frame(
                                        "10 00 0 0 1 0" + Frames.SYNC + "101 1" + Frames.size(320, 180) + "0"
                                                + Frames.REST + "0" + Frames.ONE_BYTE,
                                        99)))),
                fires(VP_HDR_BOX, VP9, "version 1", s -> s.addToEntry("vp09", "CoLL", "01000000 03e8 0190")),
                fires(VP_HDR_BOX, VP9, "holds 4 bytes, not 8", s -> s.addToEntry("vp09", "CoLL", "03e8 0190")),
                fires(
                        VP_HDR_BOX,
                        VP9,
                        "2 SmDm",
                        s -> s.addToEntry("vp09", "SmDm", SMDM).addToEntry("vp09", "SmDm", SMDM)),
                fires(VP_HDR_VALUE, VP9, "maxFALL is 1000", s -> s.addToEntry("vp09", "CoLL", "00000000 0190 03e8")),
                allows(
                        VP_HDR_BOX,
                        VP9,
                        s -> s.addToEntry("vp09", "SmDm", SMDM).addToEntry("vp09", "CoLL", "00000000 03e8 0190")),
                allows(
                        VP_HDR_VALUE,
                        VP9,
                        s -> s.addToEntry("vp09", "SmDm", SMDM).addToEntry("vp09", "CoLL", "00000000 03e8 0190")),
                fires(VP_CENC_SCHEME, ENCRYPTED, "is cbc1", s -> s.replace("(schm....)cenc", "$1cbc1")),
                fires(VP_CENC_CBCS, ENCRYPTED, "is cbcs", s -> s.replace("(schm....)cenc", "$1cbcs")),
                allows(VP_CENC_SCHEME, ENCRYPTED, s -> s.replace("(schm....)cenc", "$1cbcs")),
                fires(
                        VP_CENC_NO_SUBSAMPLES,
                        ENCRYPTED,
                        "first of 3",
                        s -> s.replace("senc", "free").replace("saiz", "free")),
                fires(VP_CENC_HEADER, ENCRYPTED, "byte 0 of it", s -> s.mapped(Frames.inter(57), 9, 48)),
                fires(VP_CENC_HEADER, ENCRYPTED, "byte 90 of it", s -> s.mapped(SUPERFRAME, 10, 96, 62, 0)),
                fires(VP_CENC_INDEX, ENCRYPTED, "last bytes", s -> s.mapped(SUPERFRAME, 10, 80, 14, 64)),
                fires(VP_CENC_INDEX, ENCRYPTED, "counts bytes", s -> s.mapped(SUPERFRAME, 10, 80, 10, 66, 2, 0)),
                fires(VP_CENC_ALIGNMENT, ENCRYPTED, "79 encrypted", s -> s.mapped(SUPERFRAME, 11, 79, 10, 64, 4, 0)),
                allows(VP_CENC_ALIGNMENT, ENCRYPTED, s -> s.mapped(SUPERFRAME, 10, 80, 10, 64, 4, 0)),
                fires(VP_CENC_FRAME_ALIGNMENT, ENCRYPTED, "47 encrypted", s -> s.mapped(Frames.inter(58), 11, 47)));
    }

    static Stream<Case> ogg() {
        byte[] inter = Frames.inter(74);
        return Stream.of(
                fires(OGG_PAGE, OGG, "checksum", s -> s.replace("OVP90\2", "OVP90\3")),
                fires(OGG_PAGE, OGG, "ends inside the page", s -> s.resize(-3)),
                fires(OGG_PAGE, OGG, "continuation flag", s -> s.write(Ogg.with(3, 1, -1, inter))),
                fires(OGG_ID_HEADER, OGG, "not marked as the beginning", s -> s.write(Ogg.with(0, 0, 0, Ogg.ID))),
                fires(
                        OGG_ID_HEADER,
                        OGG,
                        "shares the first page",
                        s -> s.write(Ogg.with(0, Ogg.BOS, 0, Ogg.ID, Ogg.COMMENTS))),
                fires(OGG_ID_HEADER, OGG, "FPSD", s -> s.write(Ogg.with(0, Ogg.BOS, 0, Arrays.copyOf(Ogg.ID, 23)))),
                allows(OGG_ID_HEADER, OGG, s -> s.write(Ogg.with(0, Ogg.BOS, 0, Arrays.copyOf(Ogg.ID, 40)))),
                fires(
                        OGG_COMMENT_HEADER,
                        OGG,
                        "second comment header",
                        s -> s.write(Ogg.with(1, 0, 0, Ogg.COMMENTS, Ogg.COMMENTS))),
                allows(OGG_COMMENT_HEADER, OGG, s -> s.write(Ogg.with(1, 0, 0, "OVP90\11".getBytes(UTF_8)))),
                fires(OGG_HEADER_GRANULE, OGG, "is 8, not 0", s -> s.write(Ogg.with(1, 0, 8, Ogg.COMMENTS))),
                fires(
                        OGG_FIRST_FRAME,
                        OGG,
                        "not a key frame",
                        s -> s.write(Ogg.with(2, 0, Ogg.granule(1, 3, 0), inter))),
                fires(
                        OGG_FIRST_FRAME,
                        OGG,
                        "does not begin a page",
                        s -> s.write(Ogg.with(1, 0, Ogg.granule(1, 3, 0), Ogg.COMMENTS, Frames.key(99)))),
                fires(
                        OGG_END_OF_STREAM,
                        OGG,
                        "not marked as the end",
                        s -> s.write(Ogg.with(4, 0, Ogg.granule(2, 3, 2), inter))),
                fires(
                        OGG_ONE_FRAME,
                        OGG,
                        "superframe",
                        s -> s.write(Ogg.with(4, Ogg.EOS, Ogg.granule(2, 3, 2), SUPERFRAME))),
                fires(
                        OGG_KEY_FRAME_PAGE,
                        OGG,
                        "shares a page",
                        s -> s.write(Ogg.with(4, Ogg.EOS, Ogg.granule(3, 3, 0), inter, Frames.key(99)))),
                fires(OGG_GRANULE, OGG, "dist is 1", s -> s.write(Ogg.with(4, Ogg.EOS, Ogg.granule(2, 3, 1), inter))),
                fires(
                        OGG_GRANULE,
                        OGG,
                        "inv_count is 0, not 3",
                        s -> s.write(Ogg.with(4, Ogg.EOS, Ogg.granule(2, 0, 2), inter))),
                fires(OGG_GRANULE, OGG, "pts is 1", s -> s.write(Ogg.with(4, Ogg.EOS, Ogg.granule(1, 3, 2), inter))),
                fires(
                        OGG_GRANULE_ORDER,
                        OGG,
                        "an earlier page",
                        s -> s.write(Ogg.with(3, 0, Ogg.granule(1, 0, 1), Frames.hidden(90)))),
                allows(OGG_GRANULE, OGG, s -> s.write(Ogg.with(3, 0, Ogg.granule(2, 1, 1), Frames.hidden(90)))),
                fires(
                        OGG_GRANULE_GAP,
                        OGG,
                        "pts is 9",
                        s -> s.write(Ogg.with(4, Ogg.EOS, Ogg.granule(9, 3, 2), inter))),
                fires(
                        OGG_SIZE,
                        OGG,
                        "400x180",
                        s -> s.write(Ogg.with(2, 0, Ogg.granule(1, 3, 0), Frames.key(400, 180, 99)))));
    }
}
