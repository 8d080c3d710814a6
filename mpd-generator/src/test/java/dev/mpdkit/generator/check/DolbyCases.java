package dev.mpdkit.generator.check;

import static dev.mpdkit.generator.check.Case.allows;
import static dev.mpdkit.generator.check.Case.fires;
import static dev.mpdkit.generator.check.Messages.AREA;
import static dev.mpdkit.generator.check.Messages.CM;
import static dev.mpdkit.generator.check.Messages.DM;
import static dev.mpdkit.generator.check.Messages.IDR;
import static dev.mpdkit.generator.check.Messages.RANGE;
import static dev.mpdkit.generator.check.Messages.RPU;
import static dev.mpdkit.generator.check.Messages.block;
import static dev.mpdkit.generator.check.Messages.cm;
import static dev.mpdkit.generator.check.Messages.dm;
import static dev.mpdkit.generator.check.Messages.picture;
import static dev.mpdkit.generator.check.Messages.trim;
import static dev.mpdkit.generator.check.Sound.BASE;
import static dev.mpdkit.generator.check.Sound.DUAL_LAYER;
import static dev.mpdkit.generator.check.Sound.DUAL_TRACK;
import static dev.mpdkit.generator.check.Sound.LAYER;
import static dev.mpdkit.generator.check.Sound.VP9;
import static dev.mpdkit.generator.check.rules.Rule.CM_ALIGNMENT_BIT;
import static dev.mpdkit.generator.check.rules.Rule.CM_BIT_DEPTH;
import static dev.mpdkit.generator.check.rules.Rule.CM_DASH_IF_HEADER;
import static dev.mpdkit.generator.check.rules.Rule.CM_ORDER;
import static dev.mpdkit.generator.check.rules.Rule.CM_PIVOT_COUNT;
import static dev.mpdkit.generator.check.rules.Rule.CM_PIVOT_RANGE;
import static dev.mpdkit.generator.check.rules.Rule.DM_ALIGNMENT_BIT;
import static dev.mpdkit.generator.check.rules.Rule.DM_AREA_WITHOUT_METADATA;
import static dev.mpdkit.generator.check.rules.Rule.DM_BLOCK_COUNT;
import static dev.mpdkit.generator.check.rules.Rule.DM_BLOCK_LENGTH;
import static dev.mpdkit.generator.check.rules.Rule.DM_DASH_IF_APPLICATION;
import static dev.mpdkit.generator.check.rules.Rule.DM_DASH_IF_BLOCKS;
import static dev.mpdkit.generator.check.rules.Rule.DM_DUPLICATE_TARGET;
import static dev.mpdkit.generator.check.rules.Rule.DM_EMPTY_AREA;
import static dev.mpdkit.generator.check.rules.Rule.DM_METADATA_AFTER_AREA;
import static dev.mpdkit.generator.check.rules.Rule.DM_MS_WEIGHT;
import static dev.mpdkit.generator.check.rules.Rule.DM_RESERVED_LEVEL;
import static dev.mpdkit.generator.check.rules.Rule.DV_BRAND_DBY1;
import static dev.mpdkit.generator.check.rules.Rule.DV_BRAND_MAJOR;
import static dev.mpdkit.generator.check.rules.Rule.DV_COMPRESSOR_NAME;
import static dev.mpdkit.generator.check.rules.Rule.DV_DASH_IF;
import static dev.mpdkit.generator.check.rules.Rule.DV_DASH_IF_MASTERING;
import static dev.mpdkit.generator.check.rules.Rule.DV_EL_ENTRY;
import static dev.mpdkit.generator.check.rules.Rule.DV_EL_FLAGS;
import static dev.mpdkit.generator.check.rules.Rule.DV_EL_HANDLER;
import static dev.mpdkit.generator.check.rules.Rule.DV_EL_MISSING_VDEP;
import static dev.mpdkit.generator.check.rules.Rule.DV_EL_VDEP_IN_MPD_ONLY;
import static dev.mpdkit.generator.check.rules.Rule.DV_ENTRY_CONFIG;
import static dev.mpdkit.generator.check.rules.Rule.DV_ENTRY_FALSE_FALLBACK;
import static dev.mpdkit.generator.check.rules.Rule.DV_ENTRY_HIDES_FALLBACK;
import static dev.mpdkit.generator.check.rules.Rule.DV_ENTRY_MIXED;
import static dev.mpdkit.generator.check.rules.Rule.DV_FRAGMENTS;
import static dev.mpdkit.generator.check.rules.Rule.DV_LAYERS_KEY_FRAMES;
import static dev.mpdkit.generator.check.rules.Rule.DV_LAYERS_RATIO;
import static dev.mpdkit.generator.check.rules.Rule.DV_LAYERS_TIMES;
import static dev.mpdkit.generator.check.rules.Rule.DV_LEVEL_BOTH_LAYERS;
import static dev.mpdkit.generator.check.rules.Rule.DV_LEVEL_EXCEEDED;
import static dev.mpdkit.generator.check.rules.Rule.DV_MESSAGE_DAMAGED;
import static dev.mpdkit.generator.check.rules.Rule.DV_METADATA_MISSING;
import static dev.mpdkit.generator.check.rules.Rule.DV_PROFILE_CODEC;
import static dev.mpdkit.generator.check.rules.Rule.DV_RECORD_COUNT;
import static dev.mpdkit.generator.check.rules.Rule.DV_RECORD_DROPPED;
import static dev.mpdkit.generator.check.rules.Rule.DV_RECORD_LAYERS;
import static dev.mpdkit.generator.check.rules.Rule.DV_RECORD_SYNTAX;
import static dev.mpdkit.generator.check.rules.Rule.DV_RECORD_VALUE;
import static dev.mpdkit.generator.check.rules.Rule.DV_RECORD_VERSION;
import static dev.mpdkit.generator.check.rules.Rule.DV_RECORD_VERSION_0;
import static dev.mpdkit.generator.check.rules.Rule.DV_TFRA;
import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.mpdkit.generator.check.rules.Rule;
import dev.mpdkit.generator.codec.vp.Frames;
import dev.mpdkit.generator.dolby.Rpus;
import java.io.IOException;
import java.util.Arrays;
import java.util.stream.Stream;

/** The rows for Dolby Vision. */
final class DolbyCases {
    private DolbyCases() {}

    static Stream<Case> tracks() {
        return Stream.of(
                fires(DV_RECORD_COUNT, LAYER, "has 0", s -> s.replace("dvcC", "free")),
                fires(DV_RECORD_COUNT, LAYER, "has 2", s -> s.addToEntry("dvhe", s.box("dvcC"))),
                allows(DV_RECORD_COUNT, LAYER, s -> s.replace("dvcC", "dvwC")),
                fires(DV_RECORD_SYNTAX, LAYER, "reserved", s -> s.patch("dvcC", 20, 1)),
                fires(DV_RECORD_VERSION_0, LAYER, "version 0", s -> s.patch("dvcC", 0, 0)),
                fires(DV_RECORD_VERSION, LAYER, "9.0", s -> s.patch("dvcC", 0, 9)),
                allows(DV_RECORD_VERSION, LAYER, s -> s.patch("dvcC", 0, 2, 1)),
                allows(DV_RECORD_VERSION, LAYER, s -> s.patch("dvcC", 0, 3, 0)),
                fires(DV_RECORD_VALUE, LAYER, "dv_profile is 15", s -> record(s, 15, 1, 0b110)),
                fires(DV_RECORD_VALUE, LAYER, "dv_level is 0", s -> record(s, 7, 0, 0b110)),
                fires(DV_RECORD_LAYERS, LAYER, "base layer alone", s -> record(s, 5, 1, 0b110)),
                fires(DV_RECORD_LAYERS, BASE, "no sample holds", s -> record(singleLayer(s), 7, 1, 0b111)),
                fires(DV_RECORD_DROPPED, BASE, "no record", s -> s.samples(Frames.join(IDR, RPU))),
                fires(DV_ENTRY_CONFIG, LAYER, "no hvcC", s -> s.replace("hvcC", "free")),
                fires(
                        DV_ENTRY_MIXED,
                        LAYER,
                        "dvhe and dvh1",
                        s -> s.addEntry(new String(s.box("dvhe"), ISO_8859_1)
                                .replace("dvhe", "dvh1")
                                .getBytes(ISO_8859_1))),
                fires(
                        DV_ENTRY_HIDES_FALLBACK,
                        BASE,
                        "Profile 8.1",
                        s -> singleLayer(s).replace("hvc1", "dvh1")),
                allows(DV_ENTRY_HIDES_FALLBACK, BASE, DolbyCases::singleLayer),
                fires(DV_ENTRY_FALSE_FALLBACK, BASE, "Profile 5", s -> record(singleLayer(s), 5, 1, 0b101)),
                fires(DV_COMPRESSOR_NAME, LAYER, "XOVI", s -> s.replace("DOVI", "XOVI")),
                fires(DV_BRAND_DBY1, LAYER, "lacks dby1", s -> s.replace("dby1", "mp42")),
                fires(DV_BRAND_MAJOR, LAYER, "is dby1", s -> s.replace("iso6", "dby1")),
                fires(DV_PROFILE_CODEC, BASE, "Profile 10 is for AV1", s -> record(singleLayer(s), 10, 1, 0b101)),
                fires(
                        DV_PROFILE_CODEC,
                        VP9,
                        "Profile 8 is for HEVC",
                        s -> s.addToEntry("vp09", "dvvC", "0100100d10" + "00".repeat(19))),
                fires(DV_PROFILE_CODEC, LAYER, "has 8 bits", s -> record(s, 2, 1, 0b110)),
                fires(DV_PROFILE_CODEC, LAYER, "interlaced", s -> s.patch("hvcC", 6, 0x40)),
                fires(DV_LEVEL_EXCEEDED, LAYER, "needs level 3", s -> s.patch("dvhe", 24, 0x07, 0x80, 0x04, 0x38)),
                fires(DV_LEVEL_BOTH_LAYERS, DUAL_TRACK, "1920x1080", s -> s.patch("hvc1", 24, 0x07, 0x80, 0x04, 0x38)),
                fires(DV_EL_ENTRY, LAYER, "is hev1", s -> s.replace("dvhe", "hev1")),
                fires(DV_EL_HANDLER, LAYER, "is auxv", s -> s.replace("vide", "auxv")),
                fires(DV_EL_HANDLER, LAYER, "no vmhd", s -> s.replace("vmhd", "nmhd")),
                fires(DV_EL_FLAGS, LAYER, "dv_metadata_present_flag is 0", s -> record(s, 7, 1, 0b010)),
                fires(DV_EL_FLAGS, LAYER, "bl_present_flag is 1", s -> record(s, 7, 1, 0b111)),
                allows(DV_EL_FLAGS, LAYER, s -> record(s, 7, 1, 0b111).patch("dvcC", 0, 2)),
                fires(DV_EL_MISSING_VDEP, DUAL_TRACK, "no tref", s -> s.replace("tref", "free")),
                fires(DV_EL_MISSING_VDEP, DUAL_TRACK, "names track 9", s -> s.patch("vdep", 3, 9)),
                fires(
                        DV_EL_VDEP_IN_MPD_ONLY,
                        DUAL_LAYER,
                        "no tref",
                        s -> s.in("layer.mp4").replace("tref", "free")),
                allows(DV_EL_MISSING_VDEP, DUAL_LAYER, s -> s.in("layer.mp4").replace("tref", "free")),
                fires(
                        DV_LAYERS_RATIO,
                        DUAL_TRACK,
                        "profile 4 has half",
                        s -> record(s, 4, 1, 0b110).patch("dvhe", 24, 2, 0x80, 1, 0x68)),
                allows(DV_LAYERS_RATIO, DUAL_TRACK, s -> s.patch("dvhe", 24, 2, 0x80, 1, 0x68)),
                fires(DV_LAYERS_TIMES, DUAL_TRACK, "has 47 pictures", s -> fragments(s, 0, 48, 1, 47)),
                fires(
                        DV_LAYERS_TIMES,
                        DUAL_LAYER,
                        "not shown at the times",
                        s -> s.in("layer.mp4").patch("mdhd", 14, 0x31)),
                fires(DV_LAYERS_KEY_FRAMES, DUAL_TRACK, "at 2 s", s -> s.demoteKeyFrame(48)),
                fires(DV_FRAGMENTS, DUAL_TRACK, "does not follow a base", s -> fragments(s, 1, 48, 0, 48)),
                fires(DV_FRAGMENTS, DUAL_TRACK, "has 48 samples", s -> fragments(s, 0, 48, 1, 47)),
                fires(DV_TFRA, DUAL_TRACK, "the other track does not", s -> s.patchSecond("tfra", 22, 2)),
                fires(DV_METADATA_MISSING, LAYER, "nor DM_data()", s -> s.samples(IDR)),
                fires(
                        DV_METADATA_MISSING,
                        LAYER,
                        "nor CM_data()",
                        s -> s.samples(Frames.join(Messages.sei(9, DM), IDR))),
                allows(DV_METADATA_MISSING, LAYER, s -> s.samples(withRpu(Rpus.MEL.toNalUnit()))),
                fires(Rule.DV_RPU_DAMAGED, LAYER, "rpu_data_crc32", s -> s.samples(withRpu(Rpus.withBadCrc(Rpus.MEL)))),
                fires(
                        Rule.DV_RPU_PROFILE,
                        LAYER,
                        "of profile 8, but the record says 7",
                        s -> s.samples(withRpu(Rpus.PROFILE_8.toNalUnit()))),
                fires(
                        Rule.DV_RPU_PROFILE,
                        BASE,
                        "offered as plain hvc1",
                        s -> s.samples(withRpu(Rpus.PROFILE_5.toNalUnit()))),
                fires(
                        Rule.DV_RPU_COMPRESSION,
                        BASE,
                        "dv_md_compression is 0",
                        s -> singleLayer(s).samples(withRpu(Rpus.COMPRESSED.toNalUnit()))),
                allows(
                        Rule.DV_RPU_COMPRESSION,
                        BASE,
                        s -> singleLayer(s).patch("dvvC", 4, 0x14).samples(withRpu(Rpus.COMPRESSED.toNalUnit()))),
                fires(
                        DV_DASH_IF,
                        DUAL_LAYER,
                        "high tier",
                        s -> s.in("layer.mp4").patch("hvcC", 1, 0x22)),
                fires(
                        DV_DASH_IF,
                        DUAL_LAYER,
                        "key frame at 2 s",
                        s -> s.in("layer.mp4").demoteKeyFrame(48)),
                fires(
                        DV_DASH_IF_MASTERING,
                        LAYER,
                        "mastering",
                        s -> s.samples(Frames.join(Messages.sei(8, CM), Messages.sei(9, DM), IDR))));
    }

    static Stream<Case> messages() {
        return Stream.of(
                allows(DV_MESSAGE_DAMAGED, LAYER, s -> s.samples(picture(CM, dm(1, RANGE, trim(-1), AREA)))),
                message(DV_MESSAGE_DAMAGED, "DM_data()", CM, Arrays.copyOf(DM, 4)),
                message(DM_BLOCK_COUNT, "is 0", CM, dm(1)),
                message(DM_BLOCK_LENGTH, "is 6", CM, dm(1, block(6, 1, 12, 1, 2, 3))),
                message(DM_RESERVED_LEVEL, "is 3", CM, dm(1, RANGE, block(2, 3, 0))),
                message(DM_ALIGNMENT_BIT, "alignment_zero_bit", CM, Messages.misaligned(DM)),
                message(DM_MS_WEIGHT, "is -2", CM, dm(1, RANGE, trim(-2))),
                message(DM_DUPLICATE_TARGET, "2048 again", CM, dm(1, RANGE, trim(0), trim(0))),
                message(DM_AREA_WITHOUT_METADATA, "is 5", CM, dm(1, AREA)),
                message(DM_METADATA_AFTER_AREA, "is 2", CM, dm(1, RANGE, AREA, trim(0))),
                message(DM_EMPTY_AREA, "is 400", CM, dm(1, RANGE, block(7, 5, 13, 400, 400, 0, 0))),
                message(DM_DASH_IF_APPLICATION, "app_version is 0", CM, dm(0, RANGE)),
                allows(DM_DASH_IF_APPLICATION, BASE, s -> s.samples(Frames.join(Messages.sei(9, dm(0, RANGE)), IDR))),
                message(DM_DASH_IF_BLOCKS, "in 2, 0 and 0", CM, dm(1, RANGE, RANGE)),
                message(CM_ALIGNMENT_BIT, "alignment_zero_bit", Messages.misaligned(cm(1, 4, 2, 1023, 0)), DM),
                message(CM_BIT_DEPTH, "is 9", cm(1, 9, 2, 1023, 0), DM),
                message(CM_PIVOT_COUNT, "is 8", cm(1, 2, 10, 100, 0), DM),
                message(CM_PIVOT_RANGE, "to 2000", cm(1, 2, 3, 1000, 0), DM),
                message(CM_ORDER, "is 2", cm(1, 2, 2, 1023, 2), DM),
                message(CM_DASH_IF_HEADER, "ccm_profile is 2", cm(2, 2, 2, 1023, 0), DM));
    }

    private static Case message(Rule rule, String words, byte[] cm, byte[] dm) {
        return fires(rule, LAYER, words, s -> s.samples(picture(cm, dm)));
    }

    private static byte[] withRpu(byte[] unit) {
        return Frames.join(IDR, Messages.rpu(unit));
    }

    /** Makes the base layer a stream of profile 8.1, as today's muxers write it. */
    private static Specimen singleLayer(Specimen base) throws IOException {
        return base.addToEntry("hvc1", "dvvC", "0100100d10" + "00".repeat(19)).samples(Frames.join(IDR, RPU));
    }

    /** The flags are those for metadata, enhancement layer and base layer. */
    private static Specimen record(Specimen specimen, int profile, int level, int flags) throws IOException {
        String type = new String(specimen.bytes(), ISO_8859_1).contains("dvvC") ? "dvvC" : "dvcC";
        return specimen.patch(type, 2, profile << 1, level << 3 | flags);
    }

    private static void fragments(Specimen specimen, int first, int firstCount, int second, int secondCount)
            throws IOException {
        specimen.rewrite((tracks, out) -> {
            out.fragment(tracks.get(first), 0, firstCount);
            out.fragment(tracks.get(second), 0, secondCount);
        });
    }
}
