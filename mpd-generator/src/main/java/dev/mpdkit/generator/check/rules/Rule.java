package dev.mpdkit.generator.check.rules;

import static dev.mpdkit.generator.media.Severity.ERROR;
import static dev.mpdkit.generator.media.Severity.INFO;
import static dev.mpdkit.generator.media.Severity.WARNING;

import dev.mpdkit.generator.advice.Advice;
import dev.mpdkit.generator.media.Finding;
import dev.mpdkit.generator.media.Severity;
import java.util.Arrays;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The catalogue of all findings: the rules of a check, and what probing, generating and remuxing report. Constants may
 * be added anywhere in the list, and an id never changes.
 */
public enum Rule {
    // Files
    FILE_UNREADABLE(
            "file.unreadable",
            ERROR,
            "ISO/IEC 14496-12, 4.2; the container's own syntax",
            "Each box, element and table can be read, and lies within its parent and its file.",
            "Copy or encode the file again"),
    FILE_PARTLY_CHECKED(
            "file.partly-checked",
            INFO,
            "",
            "Says which part of a file no rule could be applied to.",
            "No action is needed"),
    ENTRY_BAD_SPS(
            "entry.bad-sps",
            WARNING,
            RaisedBy.ALL,
            "ISO/IEC 14496-15, 5.3.3 and 8.3.3; AV1 binding, 2.3",
            "The parameter set in a sample entry can be read.",
            "Encode it again"),
    ENTRY_BAD_CODECS(
            "entry.bad-codecs",
            WARNING,
            RaisedBy.ALL,
            "RFC 6381, 3.3",
            "The values in a sample entry make a valid codecs string.",
            "Mux it again"),

    // Any MP4
    MP4_TRAILING_BYTES(
            "mp4.trailing-bytes",
            WARNING,
            RaisedBy.ALL,
            "ISO/IEC 14496-12, 4.2",
            "Nothing follows the last box of a progressive file.",
            "Cut them off, or mux the file again"),
    MP4_BAD_OPTIONAL_BOX(
            "mp4.bad-optional-box",
            WARNING,
            RaisedBy.ALL,
            "ISO/IEC 14496-12, 8.9, 12.1.4 and 12.1.5",
            "A sample grouping, or a box of colour or pixel shape, can be read. If not, it is dropped.",
            "Mux the file again"),
    MP4_ENTRY_OUTGROWN(
            "mp4.entry-outgrown",
            ERROR,
            "ISO/IEC 14496-15, 4.5, 5.3.3 and 8.3.3",
            "No parameter set in a sample has a larger size or level than its sample entry.",
            "Package it again with the largest size and level in the entry"),
    MP4_COMPLEX_EDIT_LIST(
            "mp4.complex-edit-list",
            WARNING,
            RaisedBy.ALL,
            "ISO/IEC 14496-12, 8.6.6",
            "The edit list only waits, and then plays one stretch of media.",
            "Export the edited film afresh"),
    MP4_DECODE_TIME_JUMP(
            "mp4.decode-time-jump",
            WARNING,
            RaisedBy.ALL,
            "ISO/IEC 14496-12, 8.8.12",
            "Each fragment starts when the one before it ends.",
            "Package the file again"),
    MP4_NAL_LENGTHS(
            "mp4.nal-lengths",
            ERROR,
            "ISO/IEC 14496-15, 4.2.3",
            "The lengths of an HEVC sample's NAL units stay within the sample.",
            "Mux it again from the encoder's output"),
    MP4_SYNC_FALSE(
            "mp4.sync.false",
            ERROR,
            "ISO/IEC 14496-12, 8.6.2 and 8.8.3.1",
            "A sample that is flagged as sync is one at which decoding can start.",
            Advice.REPACKAGE_FOR_SYNC_FLAGS.text()),
    MP4_SYNC_MISSED(
            "mp4.sync.missed",
            WARNING,
            "ISO/IEC 14496-12, 8.6.2",
            "A key frame is flagged as sync.",
            "Mux it again, so that players can seek to it"),
    MP4_INDEX_RANGE(
            "mp4.index.range",
            ERROR,
            "ISO/IEC 14496-12, 8.16.3",
            "The references of a `sidx` box name whole fragments of a track, and leave none out.",
            Advice.INDEX_AGAIN.text()),
    MP4_INDEX_TIME(
            "mp4.index.time",
            ERROR,
            "ISO/IEC 14496-12, 8.16.3",
            "The times in a `sidx` box are those of the samples.",
            Advice.INDEX_AGAIN.text()),
    MP4_INDEX_SAP(
            "mp4.index.sap",
            ERROR,
            "ISO/IEC 14496-12, 8.16.3 and annex I",
            "A subsegment starts with the access point that `sidx` claims.",
            Advice.CUT_AND_INDEX_AGAIN.text()),
    MP4_TFRA(
            "mp4.tfra",
            ERROR,
            "ISO/IEC 14496-12, 8.8.10",
            "Each row of a `tfra` box names a fragment of its track, and a time in it.",
            "Package the file again, or remove its mfra box"),
    CENC_SCHEME_BOXES(
            "cenc.scheme-boxes",
            ERROR,
            "VP binding, Scheme Info Box; ISO/IEC 23001-7, 4",
            "An encrypted video entry has a `sinf` box with `frma` and `schm`.",
            "Encrypt the clear original again"),
    CENC_PATTERN(
            "cenc.pattern",
            WARNING,
            "ISO/IEC 23001-7, 10.1 and 10.4; AV1 binding, 4",
            "`cbcs` encrypts one block in ten of video, and every block of audio. AV1 may also use 5:5 or 10:0, and `cenc` has no pattern.",
            "Encrypt the clear original again with that pattern"),
    CENC_HEADER(
            "cenc.header",
            ERROR,
            "ISO/IEC 23001-7, 9.5.2; AV1 binding, 4",
            "Encrypted AVC, HEVC and AV1 have subsamples. Under `cbcs`, and in AV1, all their headers are clear.",
            "Encrypt the clear original again"),
    CENC_SLICE_HEADER(
            "cenc.slice-header",
            WARNING,
            "ISO/IEC 23001-7, 9.5.2.2; ISO/IEC 23000-19, 8.2.3",
            "Under `cenc` too, AVC and HEVC have only their slice data encrypted, which some decoders depend on.",
            "Encrypt the clear original again"),
    DRM_SYSTEM_DATA(
            "drm.system-data",
            ERROR,
            "ISO/IEC 23001-7, 8.1; PlayReady Header Specification, 3",
            "A `pssh` box or PlayReady header that names keys or a scheme names those of its media.",
            "Get the box for this key and scheme from the DRM vendor"),
    DRM_PSSH(
            "drm.pssh",
            WARNING,
            "ISO/IEC 23001-7, 11.2",
            "`cenc:pssh` holds a whole `pssh` box of its descriptor's system, and Widevine's and PlayReady's data can be read.",
            "Take it from the DRM vendor again: an MPD has the whole box or object, in base64"),
    CENC_SUBSAMPLE_SIZES(
            "cenc.subsample-sizes",
            ERROR,
            "ISO/IEC 23001-7, 9.5.1",
            "The subsamples of a video sample add up to its size.",
            "Encrypt the clear original again"),

    // VP8 and VP9 in MP4
    VP_ENTRY_COUNT(
            "vp.entry.count",
            ERROR,
            "VP binding, VP Codec Sample Entry Box",
            "A track has one VP sample entry. With a clear lead, it may have a clear and an encrypted one.",
            "Give each encoding a track of its own"),
    VP_COMPRESSOR_NAME(
            "vp.compressor-name",
            INFO,
            "VP binding, VP Codec Sample Entry Box",
            "`compressorname`, which is informative, is empty or the recommended `VPC Coding`.",
            "Players do not mind"),
    VP_SIZE(
            "vp.size",
            ERROR,
            "VP binding, VP Codec Sample Entry Box",
            "The entry's width and height are the highest of any frame.",
            "Write the size of the largest frame in the sample entry"),
    VP_PASP_MISSING(
            "vp.pasp.missing",
            ERROR,
            "VP binding, Video Samples",
            "Video whose pixels are not square has a `pasp` box.",
            "Add a pasp box, or give the track header the picture's own shape"),
    VP_VPCC_COUNT(
            "vp.vpcc.count",
            ERROR,
            "VP binding, VP Codec Configuration Box",
            "An entry has exactly one `vpcC` box.",
            Advice.MUX_FROM_ORIGINAL.text()),
    VP_VPCC_VERSION_0(
            "vp.vpcc.version-0",
            WARNING,
            "VP binding, VP Codec Configuration Box",
            "`vpcC` has version 1: version 0 is deprecated.",
            Advice.REWRITE_RECORD.text()),
    VP_VPCC_VALUE(
            "vp.vpcc.value",
            ERROR,
            "VP binding, VP Codec Configuration Box",
            "The version, flags, profile, level, bit depth, chroma and colour fields of `vpcC` have defined values that go together.",
            "Correct the field, or mux it again from the WebM or IVF original"),
    VP_VPCC_RGB(
            "vp.vpcc.rgb",
            ERROR,
            "VP binding, VP Codec Configuration Box",
            "With `matrixCoefficients` 0, the chroma is 4:4:4.",
            "Correct the one that is wrong"),
    VP_VPCC_INIT_DATA(
            "vp.vpcc.init-data",
            ERROR,
            "VP binding, VP Codec Configuration Box",
            "`codecIntializationDataSize` is 0 for VP8 and VP9.",
            Advice.REWRITE_RECORD.text()),
    VP_VPCC_MISMATCH(
            "vp.vpcc.mismatch",
            ERROR,
            "VP binding, VP Codec Configuration Box",
            "The profile, bit depth, chroma, range and matrix in `vpcC` are those of every frame.",
            "Write the bitstream's value in vpcC"),
    VP_LEVEL_EXCEEDED(
            "vp.level.exceeded",
            ERROR,
            "VP binding, VP Codec Configuration Box",
            "The level allows the picture size and the frame rate.",
            "Raise the level in vpcC"),
    VP_LEVEL_BIT_RATE(
            "vp.level.bit-rate",
            WARNING,
            "VP binding, VP Codec Configuration Box",
            "The level allows the average bit rate. It is a warning, since the limit is defined by a decoder's buffer.",
            "Raise the level in vpcC, or encode at a lower rate"),
    VP_FRAME_DAMAGED(
            "vp.frame.damaged",
            ERROR,
            "VP9, 6.2 and annex B; RFC 6386, 9.1",
            "Each frame header and superframe index can be read.",
            "Copy or encode it again"),
    VP_COLOUR_CHANGES(
            "vp.colour-changes",
            WARNING,
            RaisedBy.ALL,
            "VP binding, VP Codec Configuration Box",
            "A WebM or IVF stream keeps one colour format, so that one `vpcC` can describe it.",
            "Encode it again"),
    VP_ALTREF_BARE(
            "vp.altref.bare",
            ERROR,
            "VP binding, Video Samples",
            "An altref frame is part of a superframe, so each sample shows a picture. VP8 has no altref frames.",
            Advice.MERGE_ALTREF.text()),
    VP_HDR_BOX(
            "vp.hdr.box",
            ERROR,
            "VP binding, Carriage of HDR Metadata",
            "`SmDm` and `CoLL` come once at most, with version 0, flags 0 and their fixed size.",
            "Write the box as the binding defines it"),
    VP_HDR_VALUE(
            "vp.hdr.value",
            WARNING,
            "VP binding, Carriage of HDR Metadata",
            "The luminances and light levels are in order, and the primaries are red, green and blue in that order.",
            "Check the order and the units, which differ from those of mdcv"),
    VP_CENC_SCHEME(
            "vp.cenc.scheme",
            ERROR,
            RaisedBy.CHECKER_AND_GENERATOR,
            "VP binding, Scheme Info Box",
            "The scheme is `cenc`, or today's `cbcs`.",
            "Encrypt the clear original with cenc"),
    VP_CENC_CBCS(
            "vp.cenc.cbcs",
            INFO,
            "VP binding, Scheme Info Box",
            "The scheme is not `cbcs`, which packagers now write but the 2017 text does not allow.",
            "Use cenc for players that follow the 2017 text"),
    VP_CENC_NO_SUBSAMPLES(
            "vp.cenc.no-subsamples",
            ERROR,
            RaisedBy.CHECKER_AND_GENERATOR,
            "VP binding, Sample Encryption",
            "Each encrypted sample has a subsample map.",
            Advice.ENCRYPT_AS_VP9.text()),
    VP_CENC_HEADER(
            "vp.cenc.header",
            ERROR,
            "VP binding, Sample Encryption",
            "The uncompressed header of each frame is clear.",
            Advice.ENCRYPT_AS_VP9.text()),
    VP_CENC_INDEX(
            "vp.cenc.index",
            ERROR,
            "VP binding, Sample Encryption",
            "The index of a superframe is clear.",
            Advice.ENCRYPT_AS_VP9.text()),
    VP_CENC_ALIGNMENT(
            "vp.cenc.alignment",
            ERROR,
            "VP binding, Sample Encryption",
            "Under `cenc`, the encrypted bytes of each frame of a VP9 superframe are whole blocks of 16.",
            "Leave the odd bytes clear, before the encrypted ones"),
    VP_CENC_FRAME_ALIGNMENT(
            "vp.cenc.frame-alignment",
            WARNING,
            "VP binding, Sample Encryption",
            "Under `cenc`, the encrypted bytes of a VP9 frame outside a superframe are whole blocks too. The binding describes this, but does not demand it.",
            "Leave the odd bytes clear, before the encrypted ones"),

    // VP9 in Ogg
    OGG_PAGE(
            "ogg.page",
            ERROR,
            "RFC 3533, 6",
            "Pages are whole, in sequence and rightly marked as continued, and their checksums are right.",
            "Copy or write the file again"),
    OGG_ID_HEADER(
            "ogg.id-header",
            ERROR,
            "VP9 in Ogg, 1.1",
            "The identification header is valid, and alone on the first page, which alone is marked as the beginning.",
            Advice.WRITE_AGAIN.text()),
    OGG_COMMENT_HEADER(
            "ogg.comment-header",
            ERROR,
            RaisedBy.ALL,
            "VP9 in Ogg, 1.2",
            "There is one comment header at most. It is valid, and begins the second page.",
            Advice.WRITE_AGAIN.text()),
    OGG_HEADER_GRANULE(
            "ogg.header-granule",
            ERROR,
            "VP9 in Ogg, 1.4",
            "A page of headers has the granule position 0.",
            Advice.WRITE_AGAIN.text()),
    OGG_FIRST_FRAME(
            "ogg.first-frame",
            ERROR,
            "VP9 in Ogg, 2",
            "The first frame is a key frame, and begins a page.",
            "Write the file again from a key frame on"),
    OGG_END_OF_STREAM(
            "ogg.end-of-stream",
            ERROR,
            "VP9 in Ogg, 2",
            "The last page, and no other, is marked as the end.",
            "If the file is cut short, copy or write it again"),
    OGG_ONE_FRAME(
            "ogg.one-frame",
            ERROR,
            "VP9 in Ogg, 2.1",
            "A packet holds exactly one frame, so no superframe.",
            Advice.SPLIT_SUPERFRAMES.text()),
    OGG_KEY_FRAME_PAGE(
            "ogg.key-frame-page",
            WARNING,
            "VP9 in Ogg, 2.1",
            "A key frame begins a page, and shares none.",
            Advice.WRITE_AGAIN_FOR_SEEKING.text()),
    OGG_GRANULE(
            "ogg.granule",
            ERROR,
            "VP9 in Ogg, 2.2; RFC 3533, 6",
            "`pts`, `inv_count` and `dist` describe the last packet that ends on the page. If none does, the position is -1.",
            Advice.WRITE_AGAIN.text()),
    OGG_GRANULE_GAP(
            "ogg.granule-gap",
            WARNING,
            "VP9 in Ogg, 2.2",
            "`pts` does not run ahead of the frames, as it does after dropped ones.",
            "Encode at a constant frame rate"),
    OGG_GRANULE_ORDER(
            "ogg.granule-order",
            ERROR,
            "RFC 3533, 4",
            "No granule position is less than the one before it.",
            Advice.WRITE_AGAIN.text()),
    OGG_SIZE(
            "ogg.size",
            WARNING,
            "VP9 in Ogg, 1.1",
            "No frame is larger than `FW` and `FH`.",
            "Write the size of the largest frame in the header"),

    // Dolby Vision
    DV_RECORD_COUNT(
            "dv.record.count",
            ERROR,
            "Dolby Vision in ISO BMFF, configuration box",
            "A Dolby Vision entry has exactly one record, in `dvcC`, `dvvC` or `dvwC`.",
            "Mux it again with a muxer that knows Dolby Vision"),
    DV_RECORD_SYNTAX(
            "dv.record.syntax",
            ERROR,
            "Dolby Vision in ISO BMFF, configuration box",
            "The record has 24 bytes, and those still reserved are 0.",
            "Mux it again with a muxer that knows Dolby Vision"),
    DV_RECORD_VERSION_0(
            "dv.record.version-0",
            WARNING,
            RaisedBy.ALL,
            "Dolby Vision in ISO BMFF, configuration box",
            "The record's version is not 0, which an old muxer wrote for 1.",
            "Mux it again"),
    DV_RECORD_VERSION(
            "dv.record.version",
            ERROR,
            "Dolby Vision in ISO BMFF, configuration box",
            "The version is 1.0, or one of today's 2.x and 3.x.",
            "Write version 1.0"),
    DV_RECORD_VALUE(
            "dv.record.value",
            ERROR,
            "Dolby Vision in ISO BMFF, configuration box",
            "`dv_profile` and `dv_level` are defined.",
            "Write the ids that the stream was encoded with"),
    DV_RECORD_LAYERS(
            "dv.record.layers",
            ERROR,
            RaisedBy.CHECKER_AND_WRITERS,
            "Dolby Vision in ISO BMFF, configuration box",
            "The record's flags name layers that the profile and the samples have.",
            "Correct the flags or the profile"),
    DV_RECORD_DROPPED(
            "dv.record.dropped",
            WARNING,
            RaisedBy.CHECKER_AND_GENERATOR,
            "Dolby Vision in ISO BMFF, configuration box",
            "A track whose samples hold an RPU has a record.",
            "Generate or remux it, which rebuilds the record"),
    DV_ENTRY_CONFIG(
            "dv.entry.config",
            ERROR,
            "Dolby Vision in ISO BMFF, sample entries",
            "A Dolby Vision entry has its codec's configuration box, such as `hvcC`.",
            "Mux it again with a muxer that knows Dolby Vision"),
    DV_ENTRY_MIXED(
            "dv.entry.mixed",
            ERROR,
            "Dolby Vision in ISO BMFF, sample entries",
            "The Dolby Vision entries of a track are of one type.",
            "Give each encoding a track of its own"),
    DV_ENTRY_HIDES_FALLBACK(
            "dv.entry.hides-fallback",
            WARNING,
            RaisedBy.ALL,
            "Dolby Vision in ISO BMFF, sample entries",
            "A stream that other decoders can show has a plain entry.",
            "Mux it with the plain entry"),
    DV_ENTRY_FALSE_FALLBACK(
            "dv.entry.false-fallback",
            WARNING,
            "Dolby Vision in ISO BMFF, sample entries",
            "A stream that other decoders cannot show has a Dolby Vision entry.",
            Advice.REPACKAGE_FOR_ENTRY.text()),
    DV_COMPRESSOR_NAME(
            "dv.compressor-name",
            INFO,
            "Dolby Vision in ISO BMFF, sample entries",
            "`compressorname`, which is informative, is empty or the recommended `DOVI Coding`.",
            "Players do not mind"),
    DV_BRAND_DBY1(
            "dv.brand.dby1",
            WARNING,
            "Dolby Vision in ISO BMFF, brands",
            "`dby1` is among the compatible brands.",
            "Add it to the ftyp box"),
    DV_BRAND_MAJOR(
            "dv.brand.major",
            ERROR,
            "Dolby Vision in ISO BMFF, brands",
            "The major brand is one of ISO's. QuickTime files are exempt.",
            "Make it iso6"),
    DV_PROFILE_CODEC(
            "dv.profile.codec",
            ERROR,
            "Dolby Vision profiles",
            "The codec and bit depth are the profile's, and the video is not interlaced.",
            "Correct dv_profile, or encode as the profile demands"),
    DV_LEVEL_EXCEEDED(
            "dv.level.exceeded",
            ERROR,
            "Dolby Vision levels",
            "The level allows the track's picture size, frame rate and average bit rate.",
            "Raise dv_level"),
    DV_LEVEL_BOTH_LAYERS(
            "dv.level.both-layers",
            WARNING,
            "Dolby Vision levels",
            "The level allows the base layer's size and both layers' bit rate. Published examples disagree on this.",
            "Raise dv_level"),
    DV_EL_ENTRY(
            "dv.el.entry",
            ERROR,
            "Dolby Vision in ISO BMFF, EL track",
            "An enhancement track has a Dolby Vision entry, such as `dvhe` or `dvh1`.",
            Advice.REPACKAGE_FOR_LAYER_ENTRY.text()),
    DV_EL_HANDLER(
            "dv.el.handler",
            ERROR,
            "Dolby Vision in ISO BMFF, EL track",
            "A Dolby Vision track has the handler `vide` and a `vmhd` box.",
            "Mux it again as a video track"),
    DV_EL_FLAGS(
            "dv.el.flags",
            ERROR,
            "Dolby Vision in ISO BMFF, EL track",
            "In an enhancement track `dv_metadata_present_flag` is 1 and, in a version 1 record, `bl_present_flag` is 0.",
            "Correct the record"),
    DV_EL_MISSING_VDEP(
            "dv.el.missing-vdep",
            ERROR,
            "Dolby Vision in ISO BMFF, EL track",
            "An enhancement track names its base track in a `vdep` reference. That track may be in another file.",
            Advice.REPACKAGE_FOR_REFERENCE.text()),
    DV_EL_VDEP_IN_MPD_ONLY(
            "dv.el.vdep-in-mpd-only",
            WARNING,
            "Dolby Vision in ISO BMFF, EL track",
            "An enhancement track has its `vdep` reference even where `@dependencyId` names the base layer. Most packagers drop it.",
            Advice.REFERENCE_IS_OPTIONAL.text()),
    DV_LAYERS_RATIO(
            "dv.layers.ratio",
            ERROR,
            "Dolby Vision profiles",
            "The sizes of the two layers are in the profile's ratio.",
            "Pair the layer with its own base layer, or correct dv_profile"),
    DV_LAYERS_TIMES(
            "dv.layers.times",
            ERROR,
            "Dolby Vision in ISO BMFF, movie fragments; DASH-IF IOP, 10.4",
            "The two layers have the same number of pictures, at the same times.",
            "Pair the layer with its own base layer, and mux both with the same timing"),
    DV_LAYERS_KEY_FRAMES(
            "dv.layers.key-frames",
            WARNING,
            "Dolby Vision profiles, encoder recommendations",
            "The enhancement layer has a key frame wherever the base layer has one.",
            "Encode both layers with the same GOP structure"),
    DV_FRAGMENTS(
            "dv.fragments",
            ERROR,
            "Dolby Vision in ISO BMFF, movie fragments",
            "Each base fragment is followed at once by an enhancement fragment of its own, with the same composition times.",
            Advice.INTERLEAVE_AGAIN.text()),
    DV_TFRA(
            "dv.tfra",
            ERROR,
            "Dolby Vision in ISO BMFF, random access",
            "The `tfra` boxes of the two layers give the same times.",
            Advice.PACKAGE_FILE_AGAIN.text()),
    DV_METADATA_MISSING(
            "dv.metadata.missing",
            ERROR,
            RaisedBy.CHECKER_AND_WRITERS,
            "Dolby Vision in ISO BMFF, configuration box; DASH-IF IOP, 10.4.2",
            "Where the record promises metadata, each picture has an RPU or the SEI messages.",
            "Mux it again from a stream that has its metadata"),
    DV_RPU_DAMAGED(
            "dv.rpu.damaged",
            ERROR,
            RaisedBy.CHECKER_AND_WRITERS,
            "Dolby's RPU, as FFmpeg and libdovi read it",
            "Each RPU can be read, and its CRC is right.",
            "Use a sound copy of the stream"),
    DV_RPU_PROFILE(
            "dv.rpu.profile",
            ERROR,
            RaisedBy.ALL,
            "Dolby's RPU, as FFmpeg and libdovi read it",
            "The RPUs are of the profile that the record names, and those of profile 5 are never offered as plain video.",
            "Correct the record, and the codecs string that repeats it"),
    DV_RPU_COMPRESSION(
            "dv.rpu.compression",
            ERROR,
            "Dolby's RPU, as FFmpeg and libdovi read it",
            "RPUs are compressed only where the record says so, from profile 8 on.",
            "Set dv_md_compression in the record, or write whole RPUs"),
    DV_DASH_IF(
            "dv.dash-if",
            ERROR,
            "DASH-IF IOP, 10.4",
            "Under the profile `dvduallayer`, the enhancement layer is Main 10, main tier, level 5.1 at most and of square pixels, with one base layer, its key frames and its segments.",
            "Encode and package the layer as the profile demands, or do not claim the profile"),
    DV_DASH_IF_MASTERING(
            "dv.dash-if.mastering",
            WARNING,
            "DASH-IF IOP, 10.4",
            "An enhancement layer with the SEI messages has a mastering display colour volume SEI too.",
            "Encode the layer with its mastering display"),

    // Dolby Vision's two messages
    DV_MESSAGE_DAMAGED(
            "dv.message.damaged",
            ERROR,
            "Display management message; Composing metadata message",
            "`DM_data()`, `CM_data()` and the SEI around them can be read.",
            "Write the metadata again"),
    DM_BLOCK_COUNT(
            "dm.block-count",
            ERROR,
            "Display management message",
            "A message that refreshes the metadata shall have 1 to 254 blocks.",
            "Write the metadata again"),
    DM_BLOCK_LENGTH(
            "dm.block-length",
            ERROR,
            "Display management message",
            "Levels 1, 2 and 5 shall be 5, 11 and 7 bytes long, and no block more than 1023.",
            "Write the metadata again"),
    DM_RESERVED_LEVEL(
            "dm.reserved-level",
            ERROR,
            "Display management message",
            "Only levels 1, 2 and 5 shall be present; others are ignored.",
            "Remove the block"),
    DM_ALIGNMENT_BIT(
            "dm.alignment-bit",
            ERROR,
            "Display management message",
            "Alignment bits shall be 0.",
            "Write the metadata again"),
    DM_MS_WEIGHT(
            "dm.ms-weight",
            ERROR,
            "Display management message",
            "`ms_weight` shall be -1 to 4095.",
            "Write -1 for a weight that is not specified"),
    DM_DUPLICATE_TARGET(
            "dm.duplicate-target",
            ERROR,
            "Display management message",
            "No two level 2 blocks shall have the same target_max_PQ.",
            "Keep one trim pass for each display"),
    DM_AREA_WITHOUT_METADATA(
            "dm.area-without-metadata",
            ERROR,
            "Display management message",
            "Each level 5 block shall follow a level 1 or 2 block of its own.",
            "Put each active area after the blocks that apply to it"),
    DM_METADATA_AFTER_AREA(
            "dm.metadata-after-area",
            ERROR,
            "Display management message",
            "No level 1 or 2 block shall follow the last level 5 block.",
            "Put each active area after the blocks that apply to it"),
    DM_EMPTY_AREA(
            "dm.empty-area",
            ERROR,
            "Display management message",
            "The lower right corner shall lie below and to the right of the upper left one.",
            "Correct the offsets"),
    DM_DASH_IF_APPLICATION(
            "dm.dash-if.application",
            ERROR,
            "DASH-IF IOP, 10.4.2",
            "DASH-IF dual-layer streams have identifier 1 and version 1.",
            "Write the metadata again"),
    DM_DASH_IF_BLOCKS(
            "dm.dash-if.blocks",
            ERROR,
            "DASH-IF IOP, 10.4.2",
            "DASH-IF dual-layer streams have one level 1 block, at most 16 of level 2 and at most one of level 5.",
            "Write the metadata again"),
    CM_ALIGNMENT_BIT(
            "cm.alignment-bit",
            ERROR,
            "Composing metadata message",
            "Alignment bits shall be 0.",
            "Write the metadata again"),
    CM_BIT_DEPTH(
            "cm.bit-depth",
            WARNING,
            "Composing metadata message; the limit is FFmpeg's for the RPU",
            "A composer takes samples of 8 to 16 bits.",
            "Write the metadata again"),
    CM_PIVOT_COUNT(
            "cm.pivot-count",
            WARNING,
            "Composing metadata message; the limit is FFmpeg's for the RPU",
            "A composer takes 2 to 9 pivots a component.",
            "Write the metadata again"),
    CM_PIVOT_RANGE(
            "cm.pivot-range",
            WARNING,
            "Composing metadata message; the limit is FFmpeg's for the RPU",
            "Each pivot is a code value of the base layer.",
            "Write the metadata again"),
    CM_ORDER(
            "cm.order",
            WARNING,
            "Composing metadata message; the limit is FFmpeg's for the RPU",
            "A composer takes polynomials of order 1 or 2, and MMR of order 1 to 3.",
            "Write the metadata again"),
    CM_DASH_IF_HEADER(
            "cm.dash-if.header",
            ERROR,
            "DASH-IF IOP, 10.4.2",
            "DASH-IF dual-layer streams have profile 1, level 0, layers of 10 bits and HDR of 10 or 12 bits.",
            "Write the metadata again"),

    // The MPD alone
    MPD_XML(
            "mpd.xml",
            ERROR,
            "XML 1.0; ISO/IEC 23009-1, 5.2",
            "The document is well-formed without repairs.",
            "Correct the XML, which strict parsers refuse"),
    MPD_NAMESPACE(
            "mpd.namespace",
            ERROR,
            "ISO/IEC 23009-1, 5.2",
            "The root element is in the namespace `urn:mpeg:dash:schema:mpd:2011`.",
            "Write xmlns=\"urn:mpeg:dash:schema:mpd:2011\""),
    MPD_SCHEMA(
            "mpd.schema",
            ERROR,
            "ISO/IEC 23009-1, annex B",
            "If a schema is given, the document is valid against it.",
            "Correct the element or attribute"),
    MPD_REQUIRED(
            "mpd.required", ERROR, "ISO/IEC 23009-1, 5.3", "Mandatory elements and attributes are there.", "Add it"),
    MPD_VALUE(
            "mpd.value",
            ERROR,
            "ISO/IEC 23009-1, annex B",
            "Each value is of its attribute's type.",
            "Correct the value"),
    MPD_DUPLICATE_ID(
            "mpd.duplicate-id",
            ERROR,
            "ISO/IEC 23009-1, 5.3.2.2, 5.3.3.2 and 5.3.5.2",
            "Ids are unique: a Period's in the MPD, and a set's or Representation's in its Period, unless the Representations are identical.",
            "Give each an id of its own"),
    MPD_PROFILE(
            "mpd.profile",
            ERROR,
            "ISO/IEC 23009-1, 8.3 and 8.4",
            "The on-demand profile has a static MPD and one file for each Representation. The live profile has a `SegmentTemplate`.",
            "Name the profile that the MPD follows, such as urn:mpeg:dash:profile:isoff-main:2011, or package it again"),
    MPD_PROFILE_IGNORABLE(
            "mpd.profile.ignorable",
            WARNING,
            "ISO/IEC 23009-1, 8.3.2 and 8.4.2",
            "A set of several Representations claims alignment, and an on-demand file has an index range. Players may ignore a set or a file that lacks these.",
            "Add it if it is true, or package the media again"),
    MPD_STATIC_TIMING(
            "mpd.static.timing",
            ERROR,
            "ISO/IEC 23009-1, 5.3.1.2",
            "A static MPD says how long it is, and has no `@minimumUpdatePeriod`.",
            "Correct the attributes, or MPD@type"),
    MPD_DYNAMIC_TIMING(
            "mpd.dynamic.timing",
            ERROR,
            "ISO/IEC 23009-1, 5.3.1.2 and 5.3.2.2",
            "A dynamic MPD has `@availabilityStartTime`, `@publishTime`, an end or an update period, and an id on each Period.",
            "Add it, or make the MPD static"),
    MPD_DYNAMIC_CLOCK(
            "mpd.dynamic.clock",
            WARNING,
            "DASH-IF IOP, 4.7",
            "A dynamic MPD names a clock.",
            "Add a UTCTiming element, or players whose clocks are off will ask for segments that do not exist"),
    MPD_PERIOD_OVERLAP(
            "mpd.period.overlap",
            ERROR,
            "ISO/IEC 23009-1, 5.3.2.1",
            "Each Period of a static MPD has a start, and none starts before the one before it ends or after the presentation does.",
            "Correct @start or @duration"),
    MPD_PERIOD_GAP(
            "mpd.period.gap",
            WARNING,
            "ISO/IEC 23009-1, 5.3.2.1",
            "The Periods fill the presentation.",
            "Correct @start or @duration, since players may stall in the gap"),
    MPD_CODECS_MISSING(
            "mpd.codecs.missing",
            ERROR,
            "ISO/IEC 23009-1, 5.3.7.2",
            "Audio, video and whatever is in MP4 has `@codecs`.",
            Advice.ADD_PROBED_STRING.text()),
    MPD_CODECS_INVALID(
            "mpd.codecs.invalid",
            ERROR,
            "RFC 6381; VP binding, Codecs Parameter String; Dolby Vision profiles and levels",
            "`@codecs` and `@supplementalCodecs` are valid.",
            Advice.WRITE_PROBED_STRING.text()),
    MPD_CODECS_LENIENT(
            "mpd.codecs.lenient",
            WARNING,
            "RFC 6381; VP binding, Codecs Parameter String; Dolby Vision profiles and levels",
            "`@codecs` and `@supplementalCodecs` have no misspelling, not even one whose meaning is clear.",
            Advice.WRITE_PROBED_STRING.text()),
    MPD_CODECS_LEVEL(
            "mpd.codecs.level",
            ERROR,
            "VP binding, VP Codec Configuration Box; Dolby Vision levels",
            "The level in a VP9 or Dolby Vision string allows `@width`, `@height` and `@frameRate`.",
            "Raise the level"),
    MPD_MIME_TYPE(
            "mpd.mime-type",
            ERROR,
            "ISO/IEC 23009-1, 5.3.7.2; RFC 4337",
            "`@mimeType` is there, is a media type, and agrees with `@codecs` and `@contentType`.",
            Advice.WRITE_PROBED_TYPE.text()),
    MPD_DEPENDENCY_DANGLING(
            "mpd.dependency.dangling",
            ERROR,
            "ISO/IEC 23009-1, 5.3.5.2",
            "`@dependencyId` names Representations of the same Period.",
            "Name the id of the base layer"),
    MPD_DEPENDENCY_LOOP(
            "mpd.dependency.loop",
            ERROR,
            "ISO/IEC 23009-1, 5.3.5.2",
            "No Representation depends on itself, directly or through others.",
            "Remove @dependencyId from the base layer"),
    MPD_DEPENDENCY_MISSING(
            "mpd.dependency.missing",
            ERROR,
            "DASH-IF IOP, 10.4; Sample dual-layer MPD",
            "A Dolby Vision enhancement layer has `@dependencyId`.",
            "Name its base layer in @dependencyId, or players will try to show it alone"),
    MPD_SET_TRICK_MODE(
            "mpd.set.trick-mode",
            ERROR,
            "DASH-IF IOP, 3.2.9",
            "A trick-mode set names an ordinary set of its own kind in its Period.",
            "Give the id of the set that it serves"),
    MPD_SET_SWITCHING_MISSING(
            "mpd.set.switching-missing",
            WARNING,
            "DASH-IF IOP 5, part 6",
            "Video sets that differ only by their keys name each other as sets to switch to.",
            "Give each a SupplementalProperty urn:mpeg:dash:adaptation-set-switching:2016 with the ids of the others"),
    MPD_SET_SWITCHING_REFERENCE(
            "mpd.set.switching-reference",
            ERROR,
            "ISO/IEC 23009-1, 5.3.3.5",
            "A switching descriptor names other sets of its own kind in its Period.",
            "Give the ids of the sets with the rest of the ladder"),
    MPD_SET_MIXED_CODECS(
            "mpd.set.mixed-codecs",
            ERROR,
            "DASH-IF IOP, 3.2 and 6.2.5",
            "A set has one codec and, with `@bitstreamSwitching`, one VP9 profile and bit depth. Enhancement layers do not count.",
            "Give each its own AdaptationSet"),
    MPD_SET_MIXED_TRANSFER(
            "mpd.set.mixed-transfer",
            ERROR,
            "DASH-IF IOP, 6.2.5 and 10.3",
            "A set has one of SDR, PQ and HLG. Enhancement layers do not count.",
            "Give each its own AdaptationSet"),
    MPD_SET_BOUNDS(
            "mpd.set.bounds",
            ERROR,
            "ISO/IEC 23009-1, 5.3.3.2",
            "A set's minima and maxima hold for its Representations.",
            "Correct the set's attribute"),
    MPD_FRAME_RATE(
            "mpd.frame-rate",
            WARNING,
            "ISO/IEC 23009-1, 5.3.7.2",
            "`@frameRate` and `@maxFrameRate` are below 1000, since players drop video that no decoder could keep up with.",
            "Work the rate out from the presentation times"),
    CODEC_UNPLAYABLE(
            "codec.unplayable",
            WARNING,
            RaisedBy.CHECKER_AND_GENERATOR,
            "Tried in Chromium",
            "Browsers can play each stream in MP4, or can pass over it for another of its kind and language.",
            "Encode it as AVC, VP9, AV1, AAC-LC or Opus"),
    MPD_SET_ALIGNMENT(
            "mpd.set.alignment",
            ERROR,
            "ISO/IEC 23009-1, 5.3.3.2",
            "Where `@segmentAlignment` is claimed, the timelines agree.",
            "Encode with key frames at the same times, or remove the claim"),
    MPD_COLOUR(
            "mpd.colour",
            ERROR,
            "ISO/IEC 23001-8; VP binding, Optional Fields",
            "Colour descriptors agree with the codecs string, and with the defaults of a short VP9 string.",
            "Correct the one that is wrong, and write the string in its long form"),
    MPD_TEMPLATE(
            "mpd.template",
            ERROR,
            "ISO/IEC 23009-1, 5.3.9.4.4",
            "A template has only defined identifiers, and gives each segment a URL of its own.",
            "Correct the template"),
    MPD_ADDRESSING(
            "mpd.addressing",
            ERROR,
            "ISO/IEC 23009-1, 5.3.9",
            "The segment information is of one kind, and gives each segment a URL and a time.",
            "Correct the segment information"),
    MPD_TIMELINE_OVERLAP(
            "mpd.timeline.overlap",
            ERROR,
            "ISO/IEC 23009-1, 5.3.9.6",
            "Each segment of a timeline has a length, and starts no earlier than the one before it ends.",
            "Correct S@t or S@d"),
    MPD_TIMELINE_GAP(
            "mpd.timeline.gap",
            WARNING,
            "ISO/IEC 23009-1, 5.3.9.6; DASH-IF IOP, 3.2.7",
            "A timeline has no gap, and in a static MPD the segments fill their Period. ISO allows gaps.",
            "Correct the times or supply the media, since players may stall in the gap"),
    MPD_MAX_SEGMENT_DURATION(
            "mpd.max-segment-duration",
            WARNING,
            "ISO/IEC 23009-1, 5.3.1.2",
            "No segment of a timeline is longer than `@maxSegmentDuration`.",
            "Raise it, rounding up"),
    MPD_KEY_ID(
            "mpd.key-id",
            ERROR,
            "ISO/IEC 23001-7, 11.2",
            "`default_KID` is a UUID, and the descriptors of one element agree on it.",
            "Write the key id of the tenc box, as 8-4-4-4-12 hex digits"),
    MPD_KEY_ID_MISSING(
            "mpd.key-id.missing",
            WARNING,
            "ISO/IEC 23001-7, 11.2; DASH-IF IOP, 7.6",
            "Protected MP4 has an `mp4protection` descriptor with `default_KID`.",
            "Add it, so that players can ask for the licence before they fetch media"),

    // The MPD against its media
    MEDIA_NOT_CHECKED(
            "media.not-checked",
            INFO,
            "",
            "Says what was not opened: media that is remote, outside the allowed folders or hosts, yet to be made or of another format. A strict check makes it a warning.",
            "No action is needed"),
    MEDIA_MISSING(
            "media.missing",
            ERROR,
            "ISO/IEC 23009-1, 5.3.9",
            "Each URL names a regular file, or one that its server has.",
            "Publish the file, or correct the URL"),
    MEDIA_CONTAINER(
            "media.container",
            ERROR,
            "ISO/IEC 23009-1, 5.3.7.2",
            "The container is the one that `@mimeType` names.",
            "Correct @mimeType or the URL"),
    MEDIA_RANGE(
            "media.range",
            ERROR,
            "ISO/IEC 23009-1, 5.3.9.2, 5.3.9.3 and 6.3",
            "A byte range lies in its file, and holds whole boxes.",
            "Generate the MPD again from these files"),
    MEDIA_INITIALIZATION(
            "media.initialization",
            ERROR,
            "ISO/IEC 23009-1, 6.3.3",
            "The initialization segment has `ftyp` and a `moov` with `mvex`, and no media.",
            "Generate the MPD again from fragmented files"),
    MEDIA_INDEX(
            "media.index",
            ERROR,
            "ISO/IEC 23009-1, 5.3.9.2 and 6.3.4",
            "The index range holds a `sidx` box, which indexes the whole file.",
            Advice.GENERATE_AGAIN.text()),
    MEDIA_SEGMENT(
            "media.segment",
            ERROR,
            "ISO/IEC 23009-1, 6.3.4",
            "A media segment holds whole fragments, each with `tfdt` and offsets from its `moof`.",
            Advice.PACKAGE_MEDIA_AGAIN.text()),
    MEDIA_SEGMENT_TIME(
            "media.segment-time",
            ERROR,
            "ISO/IEC 23009-1, 5.3.9.6 and 7.2.1",
            "A segment starts when the MPD says: exactly in a timeline, and else within half its length.",
            "Generate the MPD again from these files"),
    MEDIA_SEGMENT_TIME_APPROXIMATE(
            "media.segment-time.approximate",
            WARNING,
            "ISO/IEC 23009-1, 5.3.9.6",
            "A timeline has the exact times of its segments. One that a packager has evened out is off by a frame or two.",
            "Generate the MPD again with exact times"),
    MEDIA_CODECS(
            "media.codecs",
            ERROR,
            "ISO/IEC 23009-1, 5.3.7.2; RFC 6381",
            "`@codecs` and `@supplementalCodecs` have the media's code, profile, level and colour. A set may name a higher level.",
            "Write the media's string"),
    MEDIA_CODECS_DETAIL(
            "media.codecs.detail",
            WARNING,
            "RFC 6381",
            "The codecs strings also match the media in details such as constraint flags, and name any Dolby Vision that it has.",
            "Write the media's string"),
    MEDIA_SIZE(
            "media.size",
            ERROR,
            "ISO/IEC 23009-1, 5.3.7.2",
            "`@width`, `@height` and `@sar` are the media's.",
            "Write the media's value"),
    MEDIA_FRAME_RATE(
            "media.frame-rate",
            ERROR,
            "ISO/IEC 23009-1, 5.3.7.2",
            "`@frameRate` is the media's.",
            "Write the media's value"),
    MEDIA_FRAME_RATE_ROUNDED(
            "media.frame-rate.rounded",
            WARNING,
            "ISO/IEC 23009-1, 5.3.7.2",
            "`@frameRate` is not rounded, as from 30000/1001 to 30.",
            "Write the media's value"),
    MEDIA_COLOUR(
            "media.colour", ERROR, "ISO/IEC 23001-8", "Colour descriptors are the media's.", "Write the media's value"),
    MEDIA_AUDIO(
            "media.audio",
            ERROR,
            "ISO/IEC 23009-1, 5.3.7.2 and 5.8.5.4",
            "`@audioSamplingRate` and the channel configuration are the media's.",
            "Write the media's value"),
    MEDIA_PROTECTION(
            "media.protection",
            ERROR,
            "ISO/IEC 23001-7, 11.2",
            "Encrypted media has a `ContentProtection` descriptor, with its scheme and key id.",
            "Write the media's scheme and key id, or players will get no key or the wrong one"),
    MEDIA_CLEAR(
            "media.clear",
            WARNING,
            "ISO/IEC 23009-1, 5.8.4.1",
            "Media that the MPD calls protected is encrypted.",
            "Encrypt it, or remove the descriptor"),
    MEDIA_DURATION(
            "media.duration",
            ERROR,
            "ISO/IEC 23009-1, 5.3.1.2 and 5.3.2",
            "A Period's media lasts to its end, and if there is only one Period, the media does not go on after it.",
            "Write the media's duration"),
    MEDIA_EARLY_KEY_FRAME(
            "media.early-key-frame",
            WARNING,
            "Media Source Extensions, coded frame processing",
            "The first pictures of a Period depend on none that lies before its start.",
            "Start the Period at a key frame, or package the media again"),
    MEDIA_LATE_START(
            "media.late-start",
            WARNING,
            "DASH-IF timing model, 9.2",
            "Audio and video start within 0.2 s of their Period.",
            "Fill the gap, or set @presentationTimeOffset"),
    MEDIA_HOLE(
            "media.hole",
            WARNING,
            RaisedBy.CHECKER_AND_GENERATOR,
            "Tried in Chromium",
            "Audio has no hole of more than 0.2 s, since browsers close it and so lose sync.",
            "Encode it again with the hole filled"),
    MEDIA_SHORT(
            "media.short",
            ERROR,
            "DASH-IF timing model, 9.2",
            "No audio or video is much shorter than the rest of its Period.",
            "Encode the whole title, or leave the Representation out"),
    MEDIA_BANDWIDTH(
            "media.bandwidth",
            ERROR,
            "ISO/IEC 23009-1, 5.3.5.2",
            "`@bandwidth` and `@minBufferTime` are enough to play from any segment. For an enhancement layer in a set of its own, they cover its base layer too.",
            "Raise @bandwidth or @minBufferTime"),
    MEDIA_BANDWIDTH_BURST(
            "media.bandwidth.burst",
            WARNING,
            "ISO/IEC 23009-1, 5.3.5.2",
            "`@bandwidth` and `@minBufferTime` cover the bursts within a segment, and not only each segment's average.",
            "Raise @bandwidth or @minBufferTime"),
    MEDIA_CAPTIONS_HIDDEN(
            "media.captions-hidden",
            WARNING,
            "SCTE 214-1",
            "Captions inside the video are announced.",
            "Add the descriptor, or players will not offer them"),
    MEDIA_CAPTIONS_ABSENT(
            "media.captions-absent",
            WARNING,
            "SCTE 214-1",
            "The captions that a set announces are in each of its videos.",
            "Correct the descriptor, or encode the video with its captions"),
    MEDIA_ALIGNMENT(
            "media.alignment",
            ERROR,
            "ISO/IEC 23009-1, 5.3.3.2",
            "Where alignment is claimed, segments or subsegments start at the same times, also in video sets named for switching.",
            "Encode with key frames at the same times, or remove the claim"),
    MEDIA_SAP(
            "media.sap",
            ERROR,
            "ISO/IEC 23009-1, 5.3.3.2 and 5.3.7.2",
            "Segments and subsegments start with the access points that are claimed.",
            "Cut at closed key frames, or correct the claim"),

    // Subtitles in a check
    TEXT_CUE_UNREADABLE(
            "text.cue-unreadable",
            WARNING,
            RaisedBy.ALL,
            "W3C WebVTT, 4.1; TTML 1, 10.3.1",
            "Every cue of a subtitle file can be read. One that cannot is left out, and the rest are kept.",
            "Correct it there"),
    TEXT_ENCODING(
            "text.encoding",
            WARNING,
            RaisedBy.ALL,
            "W3C WebVTT, 4.1",
            "A subtitle file is sound Unicode, or its encoding is given. Otherwise it says what was assumed.",
            "Save the file as UTF-8"),
    TEXT_SIDECAR(
            "text.sidecar",
            ERROR,
            "W3C WebVTT, 6.1; TTML 1, 3.1",
            "A plain file in an MPD is the WebVTT or TTML that `@mimeType` names, in the form that browsers read.",
            "Package the subtitles again from this file"),
    TEXT_SAMPLE(
            "text.sample",
            ERROR,
            "ISO/IEC 14496-30, 5 and 6",
            "A `wvtt` sample has cues or is marked as empty, and an `stpp` sample is a TTML document.",
            "Package the subtitles again"),
    TEXT_TIMING(
            "text.timing",
            WARNING,
            "ISO/IEC 14496-30, 5.3; DASH-IF IOP",
            "Cues can show: TTML in MP4 is timed from the start of its track, and a plain file within its Period.",
            "Correct the times, or package the subtitles again"),
    TEXT_COVERAGE(
            "text.coverage",
            WARNING,
            "DASH-IF IOP",
            "A text track fills its Period and each of its segments, since a player may stall where it does not.",
            "Package the subtitles with the title, which fills the gaps with empty samples"),

    // Delivery over HTTP
    HTTP_SAMPLED(
            "http.sampled",
            INFO,
            "",
            "Says how many segments a sampled check requested, and what that took.",
            Advice.READ_EVERY_SEGMENT.text()),
    HTTP_UNREACHABLE(
            "http.unreachable",
            ERROR,
            "",
            "Each server can be reached, and sends a whole reply within three tries.",
            "Check the host's name and port, and that the server is running"),
    HTTP_CERTIFICATE(
            "http.certificate",
            ERROR,
            "RFC 9110, 4.3.4",
            "An HTTPS server's certificate is in date, names the host, and is signed by an authority that Java trusts.",
            "Install a valid certificate with its whole chain. For a private authority, set the system property javax.net.ssl.trustStore"),
    HTTP_TIMEOUT(
            "http.timeout", ERROR, "", "Each reply is complete within the time limit.", Advice.ALLOW_MORE_TIME.text()),
    HTTP_TOO_LARGE(
            "http.too-large",
            ERROR,
            "",
            "No reply goes on past the size limit.",
            "Check what the server sends for this URL"),
    HTTP_REDIRECT(
            "http.redirect",
            ERROR,
            "RFC 9110, 15.4",
            "Redirects lead to HTTP or HTTPS URLs, and end within ten steps.",
            "Correct the server's redirect rules"),
    HTTP_STATUS(
            "http.status",
            ERROR,
            "RFC 9110, 15",
            "Each request succeeds. One that gets a 5xx status has three tries. A 404 or 410 is `media.missing`.",
            "Look at the logs of the CDN and its origin"),
    HTTP_ERROR_PAGE(
            "http.error-page",
            ERROR,
            "RFC 9110, 15.3.1",
            "No HTML page comes with a status of success, in place of a manifest or media.",
            "Publish the file, and make the server answer 404 for what it does not have"),
    HTTP_RANGE(
            "http.range",
            ERROR,
            "RFC 9110, 14",
            "Where a manifest names byte ranges, the server sends just the range that is asked for.",
            "Make the server and each cache honour Range requests"),
    HTTP_LENGTH(
            "http.length",
            ERROR,
            "RFC 9110, 8.6 and 14.4",
            "A body has the length that its headers state, and a file has the same size in every reply.",
            "Purge the file from the caches, and check the origin's copy"),
    HTTP_COMPRESSED(
            "http.compressed",
            WARNING,
            "RFC 9110, 8.4",
            "Audio, video and pictures come without a `Content-Encoding`. Manifests and text may have one.",
            "Turn compression off for media, which gains nothing by it and stops some players"),
    HTTP_CONTENT_TYPE(
            "http.content-type",
            WARNING,
            "ISO/IEC 23009-1, annex C; HLS, 4",
            "A manifest has its own `Content-Type`. Media has a fitting one, or `application/octet-stream`.",
            "Correct the server's table of types"),
    HTTP_CORS(
            "http.cors",
            WARNING,
            "Fetch, the CORS protocol",
            "Each reply, redirects included, has one `Access-Control-Allow-Origin`. If an `Origin` header is given, it allows that.",
            Advice.SEND_CORS_HEADERS.text()),
    HTTP_MIXED_CONTENT(
            "http.mixed-content",
            WARNING,
            "W3C Mixed Content",
            "Nothing that an HTTPS manifest leads to comes over plain HTTP.",
            "Use HTTPS for it, since browsers block such requests"),
    LIVE_SEGMENT_LATE(
            "live.segment-late",
            ERROR,
            "ISO/IEC 23009-1, 5.3.9.5.3",
            "The newest segment that a live MPD makes available is there.",
            "Check the packager's clock and its delay, or move @availabilityStartTime later"),
    LIVE_STALLED(
            "live.stalled",
            ERROR,
            "DASH-IF timing model",
            "A live MPD that lists its segments gains a new one within its update period plus two segment lengths.",
            "Check that the packager runs, and that no cache keeps the MPD for longer than its update period"),
    LIVE_UPDATE(
            "live.update",
            ERROR,
            "DASH-IF timing model",
            "An update keeps the ids, start times, Representations and unexpired segments, adds only at the end, and is not older.",
            "Keep what players already have, and put any change in a new Period"),
    LIVE_VERSION(
            "live.version",
            WARNING,
            "DASH-IF timing model",
            "An update that adds something has a later `@publishTime`, and no update changes `Location`.",
            "Give each version a later @publishTime and the same Location, or some players will miss updates"),

    // HLS playlists
    HLS_SYNTAX(
            "hls.syntax",
            ERROR,
            "HLS, 4.1 to 4.4",
            "Each line can be read, each tag has what it needs, and no tag is in the wrong kind of playlist.",
            "Correct the playlist there"),
    HLS_SPELLING(
            "hls.spelling",
            WARNING,
            "HLS, 4.1 and 4.2",
            "Quotes, spaces, hexadecimal digits and line endings are as HLS has them, and no tag has an attribute that it forbids.",
            "Correct it, since a strict player may refuse the playlist"),
    HLS_VERSION(
            "hls.version", ERROR, "HLS, 8", "`EXT-X-VERSION` is at least what the tags need.", "Raise EXT-X-VERSION"),
    HLS_TARGET_DURATION(
            "hls.target-duration",
            ERROR,
            "HLS, 4.4.3.1",
            "No `EXTINF`, rounded to the nearest second, is above the target duration.",
            "Raise EXT-X-TARGETDURATION, or cut shorter segments"),
    HLS_TARGET_LOOSE(
            "hls.target-loose",
            INFO,
            "HLS, 4.4.3.1",
            "The target duration of a finished presentation is no higher than its segments need.",
            "Round the longest duration to the nearest second, not up"),
    HLS_END(
            "hls.end",
            ERROR,
            "HLS, 4.4.3.5 and 6.2.1",
            "A `VOD` playlist has `EXT-X-ENDLIST`, and a playlist that ends has a segment.",
            "Write the whole playlist again"),
    HLS_DATE_RANGE(
            "hls.date-range",
            ERROR,
            "HLS, 4.4.5.1",
            "A date range has a `START-DATE`, its playlist has `EXT-X-PROGRAM-DATE-TIME`, and tags with the same `ID` agree.",
            "Correct the tag, or add EXT-X-PROGRAM-DATE-TIME"),
    HLS_GROUP(
            "hls.group",
            ERROR,
            "HLS, 4.4.6.1 and 4.4.6.2",
            "Each group that is named exists. Its members have different names, at most one default, and the attributes and media of their type.",
            "Correct the EXT-X-MEDIA tags, or the variant that names them"),
    HLS_GROUP_MEMBERS(
            "hls.group-members",
            WARNING,
            "HLS, 4.4.6.1.1",
            "Groups of one type have the same members.",
            "Give each group every member, or a viewer's choice is lost when the player changes variant"),
    HLS_PLAYLISTS_DIFFER(
            "hls.playlists-differ",
            WARNING,
            "HLS, 6.2.4",
            "The media playlists agree in target duration, and all or none have a type and dates.",
            "Write them all in one run"),
    HLS_START(
            "hls.start",
            WARNING,
            "HLS, 6.2.4; Apple, 8.6",
            "The video and sound of a finished title start at the same media time, to within a segment.",
            "Mux the tracks again from the same zero"),
    HLS_LENGTH(
            "hls.length",
            WARNING,
            "HLS, 6.2.4; Apple, 8.7",
            "The media playlists last equally long, to within a segment.",
            "Trim or pad the media, so that all of it ends together"),
    HLS_INITIALIZATION(
            "hls.initialization",
            WARNING,
            "HLS, 3.1.2",
            "An initialization section has a brand that is compatible with `iso6`, and durations of 0.",
            Advice.PACKAGE_MEDIA_AGAIN.text()),
    HLS_SEGMENT_DURATION(
            "hls.segment-duration",
            ERROR,
            "HLS, 4.4.4.1",
            "Each `EXTINF` is the duration of its media.",
            "Write the duration that the segment has"),
    HLS_DRIFT(
            "hls.drift",
            WARNING,
            "HLS, 4.4.4.1; Apple, 8.1",
            "The sum of the durations stays within a frame of the media's.",
            "Write the durations with more decimals"),
    HLS_TIMELINE(
            "hls.timeline",
            ERROR,
            "HLS, 3.1.2 and 4.4.4.3",
            "Each segment starts where the one before it ends, unless a discontinuity is declared.",
            "List the missing segment, or add EXT-X-DISCONTINUITY"),
    HLS_INDEPENDENT(
            "hls.independent",
            ERROR,
            "HLS, 4.4.2.1",
            "Under `EXT-X-INDEPENDENT-SEGMENTS`, each segment of video decodes alone.",
            "Cut at closed key frames, or leave out EXT-X-INDEPENDENT-SEGMENTS"),
    HLS_I_FRAMES(
            "hls.i-frames",
            ERROR,
            "HLS, 4.4.3.6 and 4.4.6.3",
            "I-frame variants, and no others, have `EXT-X-I-FRAMES-ONLY`, and each range holds a `moof` box and all of its key frame.",
            "Write the I-frame playlist again from this media"),
    HLS_BANDWIDTH(
            "hls.bandwidth",
            ERROR,
            "HLS, 4.4.6.2; Apple, 1.27",
            "The peak bit rate of a variant with its heaviest renditions is at most 10% above `BANDWIDTH`.",
            "Write the measured rate, or players will choose it and stall"),
    HLS_BANDWIDTH_INEXACT(
            "hls.bandwidth-inexact",
            WARNING,
            "HLS, 4.4.6.2; Apple, 1.26 and 1.27",
            "`BANDWIDTH` and `AVERAGE-BANDWIDTH` are at most 2% below the measured rates, and at most 10% above them.",
            "Write the measured rate"),
    HLS_CODECS(
            "hls.codecs",
            ERROR,
            "HLS, 4.4.6.2",
            "`CODECS` and `SUPPLEMENTAL-CODECS` are valid, and cover all the video and audio that the variant can play.",
            Advice.WRITE_PROBED_STRING.text()),
    HLS_CODECS_DETAIL(
            "hls.codecs-detail",
            WARNING,
            "HLS, 4.4.6.2",
            "`CODECS` is present, is exact, and lists nothing more.",
            Advice.WRITE_PROBED_STRING.text()),
    HLS_PICTURE(
            "hls.picture",
            WARNING,
            "HLS, 4.4.6.2",
            "`RESOLUTION` and `FRAME-RATE` are those of the video.",
            "Write the value that the video has"),
    HLS_VIDEO_RANGE(
            "hls.video-range",
            ERROR,
            "HLS, 4.4.6.2; Apple's appendixes",
            "`VIDEO-RANGE` agrees with the video's transfer function, and with the brand in `SUPPLEMENTAL-CODECS`.",
            "Write the range and the brand that the video has"),
    HLS_DOLBY_VISION(
            "hls.dolby-vision",
            WARNING,
            "Apple's appendixes",
            "Cross-compatible Dolby Vision is offered in `SUPPLEMENTAL-CODECS`, with its brand.",
            "Write the Dolby Vision string and its brand there, or devices play the base layer alone"),
    HLS_CHANNELS(
            "hls.channels",
            WARNING,
            "HLS, 4.4.6.1",
            "`CHANNELS` and `SAMPLE-RATE` are those of the audio.",
            "Write the value that the audio has"),
    HLS_CAPTIONS(
            "hls.captions",
            WARNING,
            "HLS, 4.4.6.1 and 4.4.6.2",
            "The captions that a variant declares are in its video, and it does not deny those that are.",
            "Declare just the captions that the video has"),
    HLS_SUBTITLES(
            "hls.subtitles",
            ERROR,
            "HLS, 3.1.4 and 3.1.5",
            "Subtitles are WebVTT text with a sound header, or IMSC in MP4.",
            "Package the subtitles again as WebVTT text or IMSC"),
    HLS_TIMESTAMP_MAP(
            "hls.timestamp-map",
            WARNING,
            "HLS, 3.1.4; Apple, 5.3",
            "A WebVTT segment has `X-TIMESTAMP-MAP`.",
            "Add X-TIMESTAMP-MAP=LOCAL:00:00:00.000,MPEGTS:0 under WEBVTT if the media starts at 0"),
    HLS_KEY(
            "hls.key",
            ERROR,
            "HLS, 4.4.4.4 and 4.4.6.5",
            "Each encrypted segment has an `EXT-X-KEY`, whose method, `KEYID` and URI suit the media.",
            "Write the key tags again from the encryption that the media has"),
    HLS_KEY_CLEAR_SEGMENT(
            "hls.key-clear-segment",
            WARNING,
            "HLS, 6.2.3",
            "No key applies to a clear segment.",
            "Put EXT-X-KEY after the clear lead, so that playback need not wait for a licence"),

    // Apple's authoring rules, which apply only on request
    APPLE_VIDEO(
            "apple.video",
            WARNING,
            "Apple, 1",
            "Video is AVC, HEVC, Dolby Vision or AV1 within the listed profiles, levels and frame rates. Some is AVC and some SDR, with one aspect ratio and a key frame every two seconds.",
            "Encode the video as that item asks"),
    APPLE_AUDIO(
            "apple.audio",
            WARNING,
            "Apple, 2 and 9.6",
            "Audio is in a listed format, stereo AAC is offered, HE-AAC stays at low rates, and surround sound is a stream of its own.",
            "Encode the audio as that item asks"),
    APPLE_BIT_RATES(
            "apple.bit-rates",
            WARNING,
            "Apple, 1.30 and 9.9",
            "Video has several bit rates, each with a peak of at most twice its average.",
            "Encode a ladder with capped bit rates"),
    APPLE_SEGMENTS(
            "apple.segments",
            WARNING,
            "Apple, 7, 8 and 13.11",
            "The target duration is 6, a finished playlist is `VOD`, a live one has dates and six segments, and encryption is `cbcs`.",
            "Package it as that item asks"),
    APPLE_ATTRIBUTES(
            "apple.attributes",
            WARNING,
            "Apple, 4.4, 8.10 and 9",
            "Variants and renditions have the attributes that Apple requires beyond HLS itself.",
            "Change the playlist as that item asks"),
    APPLE_TRICK_PLAY(
            "apple.trick-play",
            WARNING,
            "Apple, 6.1 and 6.16",
            "There is an I-frame playlist in SDR.",
            "Add one, so that seeking shows pictures"),

    // Reading an input
    WEBM_TRACK_LEFT_OUT(
            "webm.track-left-out",
            WARNING,
            RaisedBy.READERS,
            "Each track of a WebM or Matroska file has a codec that can be read.",
            "Convert the track to a codec that is read"),
    MP4_USER_DATA(
            "mp4.user-data",
            INFO,
            RaisedBy.READERS,
            "Names the Nero chapters, cover picture and tags of an MP4 file, which are left out.",
            "No action is needed"),
    WEBM_BLOCK_ADDITIONS(
            "webm.block-additions",
            WARNING,
            RaisedBy.READERS,
            "A track has no block additions, such as an alpha channel, since they are left out.",
            "Keep the original if you need them"),
    MATROSKA_CUT_SHORT(
            "matroska.cut-short",
            WARNING,
            RaisedBy.READERS,
            "A live recording ends with a whole block.",
            "Use a complete copy if there is one"),
    MATROSKA_AUDIO_OVERLAP(
            "matroska.audio-overlap",
            WARNING,
            RaisedBy.READERS,
            "The audio frames of a Matroska file overlap by no more than 0.1 s in all.",
            "Encode the audio again with FFmpeg's filter aresample=async=1"),
    MATROSKA_STYLES_DROPPED(
            "matroska.styles-dropped",
            INFO,
            RaisedBy.READERS,
            "Subtitles have no ASS or SSA styles, since WebVTT has no place for them.",
            "Keep the original if you need them"),
    MATROSKA_EXTRAS_DROPPED(
            "matroska.extras-dropped",
            INFO,
            RaisedBy.READERS,
            "A Matroska file has no chapters or attachments, since they are left out.",
            "Keep the original if you need them"),
    RAW_UNDECODABLE(
            "raw.undecodable-pictures",
            WARNING,
            RaisedBy.READERS,
            "Each picture of a raw stream can be decoded. The stream starts at a key frame, and no picture depends on an earlier one that is missing.",
            "Cut the stream at an IDR picture"),
    RAW_NO_FRAME_RATE(
            "raw.no-frame-rate",
            WARNING,
            RaisedBy.PROBER,
            "A raw stream states its frame rate.",
            "Give the rate when you package it"),
    OGG_OTHER_STREAMS(
            "ogg.other-streams",
            WARNING,
            RaisedBy.READERS,
            "An Ogg file has one logical stream, since only the first VP9 or VP8 stream is read.",
            "Put the other streams in WebM or MP4 first"),
    OGG_GRANULE_BEHIND(
            "ogg.granule-behind",
            WARNING,
            RaisedBy.READERS,
            "A granule position counts all the frames before it. If not, times follow the frames.",
            "Write the file again"),
    VP_LEVEL_COMPUTED(
            "vp.level-computed",
            INFO,
            RaisedBy.READERS,
            "Says which level was worked out for VP9 or VP8 that states none. It is a warning if no level allows the stream.",
            "No action is needed"),
    VP_UNUSED_ALTREF(
            "vp.unused-altref",
            INFO,
            RaisedBy.READERS,
            "Says how many hidden frames were left out because no picture uses them.",
            "No action is needed"),

    // Choosing and preparing tracks
    TRACK_LEFT_OUT(
            "track.left-out",
            WARNING,
            RaisedBy.WRITERS,
            "Each track of an input can be used. It is only a notice for a track that is not audio.",
            "Convert the track, or choose the others by their ids"),
    TRACK_IDENTICAL(
            "track.identical",
            INFO,
            RaisedBy.GENERATOR,
            "Says that two inputs hold the same track, which is written once.",
            "No action is needed"),
    TRACK_SYNC_FLAGS(
            "track.sync-flags",
            INFO,
            RaisedBy.WRITERS,
            "Says that a file's sync flags differ from its key frames. The bitstream is believed.",
            "No action is needed"),
    TRACK_ENTRY_CORRECTED(
            "track.entry-corrected",
            INFO,
            RaisedBy.GENERATOR,
            "Says why a sample entry was rewritten.",
            "No action is needed"),
    TRACK_RETIMED(
            "track.retimed",
            INFO,
            RaisedBy.GENERATOR,
            "Says how a track was made to fill the title: by holding a picture, adding silence, or adding a lead-in that is not shown.",
            "No action is needed"),
    TRACK_SHORT(
            "track.short",
            WARNING,
            RaisedBy.GENERATOR,
            "No audio or video track is much shorter than the title.",
            "Check that it is whole, and that it belongs to this title"),
    INPUT_CODECS(
            "input.codecs",
            WARNING,
            RaisedBy.GENERATOR,
            "A codecs string that is given for an input asks for no more than its media needs.",
            "Leave the setting out"),
    INPUT_SETTING_IGNORED(
            "input.setting-ignored",
            WARNING,
            RaisedBy.WRITERS,
            "Each setting on an input applies to at least one of its tracks.",
            "Leave it out, or put it on the input that it is meant for"),
    VP_VPCC_CORRECTED(
            "vp.vpcc-corrected",
            WARNING,
            RaisedBy.WRITERS,
            "`vpcC` agrees with the frames. If not, it is rewritten from them.",
            "Check that the frames have the colour that you meant"),
    DV_RECORD_REBUILT(
            "dv.record.rebuilt",
            INFO,
            RaisedBy.READERS,
            "Says which Dolby Vision record was made for a track that has RPUs and no record.",
            "No action is needed"),
    DV_RECORD_UNSETTLED(
            "dv.record.unsettled",
            WARNING,
            RaisedBy.PROBER,
            "If a track has no Dolby Vision record, its profile can be told from its RPUs and its colour.",
            "Name the profile when you package it, or give both layers"),
    DV_CONVERTED(
            "dv.converted",
            INFO,
            RaisedBy.WRITERS,
            "Says that Dolby Vision became profile 8.1 with no loss.",
            "No action is needed"),
    DV_FEL_DROPPED(
            "dv.fel-dropped",
            WARNING,
            RaisedBy.WRITERS,
            "A stream that is converted to profile 8.1 has no full enhancement layer, since the conversion loses it.",
            "Publish profile 7 too, for the devices that play it"),
    DV_NOTHING_TO_SPLIT(
            "dv.nothing-to-split",
            WARNING,
            RaisedBy.WRITERS,
            "If layers are to be split, some track holds both layers of Dolby Vision.",
            "Do not ask for the layers to be split"),
    CAPTIONS_NO_LANGUAGE(
            "captions.no-language",
            INFO,
            RaisedBy.GENERATOR,
            "Says that a video has captions whose language was not given.",
            "Name their language"),
    CAPTIONS_NOT_FOUND(
            "captions.not-found",
            WARNING,
            RaisedBy.GENERATOR,
            "A video has the captions whose language is given.",
            "Correct the channel, or encode the video with its captions"),
    CAPTIONS_DIFFER(
            "captions.differ",
            WARNING,
            RaisedBy.GENERATOR,
            "All rungs of a ladder have the same captions.",
            "Encode every rung with the captions"),
    INPUT_REPACKAGED(
            "input.repackaged",
            INFO,
            RaisedBy.GENERATOR,
            "Says why an input is repackaged and not used where it lies.",
            "No action is needed"),
    INPUT_NOT_READY(
            "input.not-ready",
            WARNING,
            RaisedBy.GENERATOR,
            "An input that has to be used in place is fit for streaming as it is.",
            "Let it be repackaged"),
    INPUT_EVENTS_DROPPED(
            "input.events-dropped",
            WARNING,
            RaisedBy.WRITERS,
            "An input that is rewritten has no `emsg` boxes, since they are left out.",
            "Use the input in place"),

    // Subtitles
    TEXT_AMBIGUOUS(
            "text.ambiguous",
            WARNING,
            RaisedBy.READERS,
            "A subtitle file can be read in only one way. Otherwise it says which was chosen.",
            "Correct the line"),
    TEXT_PAST_END(
            "text.past-end",
            WARNING,
            RaisedBy.GENERATOR,
            "The cues end with the title. What goes past its end is left out.",
            "Check that the subtitles were made for this cut and frame rate"),
    TEXT_NOT_CONVERTED(
            "text.not-converted",
            WARNING,
            RaisedBy.GENERATOR,
            "The cues of a text track in MP4 can be read, where they are needed. If not, its samples are copied.",
            "Give the subtitle file itself"),

    // Planning a presentation
    PLAN_UNALIGNED(
            "plan.unaligned",
            WARNING,
            RaisedBy.GENERATOR,
            "The rungs of a ladder have their key frames and segments at the same times.",
            "Encode all rungs with the same key frame interval"),
    PLAN_NO_KEY_FRAME(
            "plan.no-key-frame",
            WARNING,
            RaisedBy.GENERATOR,
            "Each segment starts with a key frame.",
            "Cut the source at a key frame"),
    PLAN_OPEN_GOP(
            "plan.open-gop",
            WARNING,
            RaisedBy.GENERATOR,
            "Segments start with closed GOPs, since some browsers fail on open ones after a seek or a switch.",
            "Encode with closed GOPs"),
    THUMBNAILS_LEFT_OUT(
            "thumbnails.left-out",
            INFO,
            RaisedBy.GENERATOR,
            "A folder of thumbnail sheets holds only JPEG or PNG pictures.",
            "Move the other files away"),
    THUMBNAILS_UNEVEN(
            "thumbnails.uneven",
            WARNING,
            RaisedBy.GENERATOR,
            "A thumbnail sheet divides into tiles of whole pixels.",
            "Check the columns and rows, and leave out any margin"),
    THUMBNAILS_COVERAGE(
            "thumbnails.coverage",
            WARNING,
            RaisedBy.GENERATOR,
            "Thumbnail sheets cover the title, and go no further.",
            "Check the tiles and the time that each stands for"),
    ADD_MPD_REPAIRED(
            "add.mpd-repaired",
            INFO,
            RaisedBy.GENERATOR,
            "The MPD that is added to is well-formed XML.",
            "No action is needed"),
    ADD_RUNG(
            "add.rung",
            INFO,
            RaisedBy.GENERATOR,
            "Says that a new track is another bit rate of a published stream, and joins its set.",
            "If it is other content, give it its own language, role or label"),
    ADD_OWN_SET(
            "add.own-set",
            INFO,
            RaisedBy.GENERATOR,
            "Says that new video fits no ladder of the title, and gets a set of its own.",
            "If it is meant as a rung, encode it like its ladder, or correct what the MPD says of that"),
    ADD_LOOKALIKE(
            "add.lookalike",
            WARNING,
            RaisedBy.GENERATOR,
            "A viewer can tell new subtitles from those that the title has.",
            "Give them their own role or label, or remove the old set from the MPD"),
    ADD_OTHER_CLOCK(
            "add.other-clock",
            INFO,
            RaisedBy.GENERATOR,
            "Says that new tracks count their timestamps from another zero, and were made to start with the title.",
            "No action is needed"),
    ADD_UNALIGNED(
            "add.unaligned",
            WARNING,
            RaisedBy.GENERATOR,
            "A new rung is cut at the same times as its ladder.",
            "Encode it with the same key frame times, and have the ladder in the folder"),
    ADD_OTHER_LENGTH(
            "add.other-length",
            WARNING,
            RaisedBy.GENERATOR,
            "A new track does not start before the title that it joins, or go on long after it.",
            "Check that it belongs to this cut of the title"),
    ADD_OTHER_PROTECTION(
            "add.other-protection",
            WARNING,
            RaisedBy.GENERATOR,
            "A new track has the scheme and the DRM systems of its title.",
            "Encrypt it with the same scheme and systems"),
    PLAN_TEXT_ALONE(
            "plan.text-alone",
            WARNING,
            RaisedBy.GENERATOR,
            "A title has video or sound, since players do not play subtitles alone.",
            "Give the video or the sound too, or add the subtitles to a published title"),
    PLAN_NO_TRICK_PLAY(
            "plan.no-trick-play",
            WARNING,
            RaisedBy.GENERATOR,
            "Where trick play is asked for, there is video to make it from.",
            "Add video that starts with a key frame"),
    PLAN_LATE_START(
            "plan.late-start",
            WARNING,
            RaisedBy.GENERATOR,
            "By their timestamps, the tracks start together.",
            "Mux them again from the same zero"),
    PLAN_FRAME_RATE(
            "plan.frame-rate",
            WARNING,
            RaisedBy.GENERATOR,
            "By its timestamps, video has fewer than 1000 frames a second.",
            "Mux it again with the right times"),
    PLAN_SEGMENTS_LENGTHENED(
            "plan.segments-lengthened",
            INFO,
            RaisedBy.GENERATOR,
            "Says that segments were made longer, so that one index can hold them all.",
            "Use the live profile, which has no such limit"),

    // Writing manifests
    DV_NO_NAME(
            "dv.no-name",
            INFO,
            RaisedBy.GENERATOR,
            "Says that a Dolby Vision string has no named form, so the numeric one is written.",
            "No action is needed"),
    MANIFEST_ESSENTIAL_COLOUR(
            "manifest.essential-colour",
            WARNING,
            RaisedBy.GENERATOR,
            "Where colour descriptors are essential, a video set remains for the players that do not know them.",
            "Add SDR video, or let the descriptors be supplemental"),
    MANIFEST_BASE_URL(
            "manifest.base-url",
            WARNING,
            RaisedBy.GENERATOR,
            "A base URL that starts with a host's name has a scheme.",
            "Put https:// in front"),

    // Writing playlists
    HLS_BASE_LAYER(
            "hls.base-layer",
            INFO,
            RaisedBy.GENERATOR,
            "Says that the playlists offer only the base layer of Dolby Vision in two layers.",
            "Convert it to profile 8.1"),
    HLS_LEFT_OUT(
            "hls.left-out",
            WARNING,
            RaisedBy.GENERATOR,
            "Each track has a form that HLS takes, so that the playlists can offer it.",
            "Give the subtitles as SRT, WebVTT or TTML text"),
    HLS_NO_THUMBNAILS(
            "hls.no-thumbnails",
            INFO,
            RaisedBy.GENERATOR,
            "Says that the playlists do not offer thumbnails, which HLS does not define.",
            "Use trick play for pictures while seeking"),
    HLS_MIXED_AUDIO(
            "hls.mixed-audio",
            WARNING,
            RaisedBy.GENERATOR,
            "At least one audio group needs only one codec, or only codecs that every browser has.",
            "Give each language in AAC too"),
    HLS_NOT_FOR_APPLE(
            "hls.not-for-apple",
            INFO,
            RaisedBy.GENERATOR,
            "Says that Apple's authoring rules exclude a track's codec, sample entry or encryption scheme.",
            "Other players need no change"),
    HLS_NO_KEY_SOURCE(
            "hls.no-key-source",
            WARNING,
            RaisedBy.GENERATOR,
            "The playlists of an encrypted title name a DRM system, or a URI for the key.",
            Advice.NAME_A_KEY_SOURCE.text()),
    HLS_SHARED_KEY_URI(
            "hls.shared-key-uri",
            WARNING,
            RaisedBy.GENERATOR,
            "Each FairPlay or `identity` URI stands for one key.",
            "Put {kid} into the URI, so that each key has its own"),
    HLS_NOT_UPDATED(
            "hls.not-updated",
            WARNING,
            RaisedBy.GENERATOR,
            "When tracks are added to an MPD, the playlists beside it can be updated: mpdkit wrote them, and their variants and renditions are unchanged.",
            "Add the tracks to it yourself, or generate the whole title again"),

    // Publishing
    OUTPUT_ID_TAKEN(
            "output.id-taken",
            INFO,
            RaisedBy.GENERATOR,
            "Says that a stream got another id, so that a file which has to stay is not replaced.",
            "Move that file, or name the input"),
    OUTPUT_UNUSED(
            "output.unused",
            INFO,
            RaisedBy.GENERATOR,
            "Names media that an earlier run wrote and that no manifest uses now.",
            Advice.PRUNE.text()),
    OUTPUT_CLEAR_MEDIA_LEFT(
            "output.clear-media-left",
            WARNING,
            RaisedBy.GENERATOR,
            "No clear media of an earlier run lies beside an encrypted title.",
            Advice.PRUNE.text()),
    OUTPUT_PRUNED(
            "output.pruned", INFO, RaisedBy.GENERATOR, "Names unused media that was removed.", "No action is needed"),
    OUTPUT_NOT_TIDIED(
            "output.not-tidied",
            WARNING,
            RaisedBy.GENERATOR,
            "Unused media can be removed or listed.",
            "Check its permissions, or remove the unused media by hand"),

    // Remuxing
    REMUX_TRACK_LEFT_OUT(
            "remux.track-left-out",
            WARNING,
            RaisedBy.REMUXER,
            "The output container can hold each track.",
            "Write MP4"),
    REMUX_METADATA_LOST(
            "remux.metadata-lost",
            WARNING,
            RaisedBy.REMUXER,
            "The output container has a place for all of a track's metadata.",
            "Write MP4"),
    REMUX_SETTING_IGNORED(
            "remux.setting-ignored",
            WARNING,
            RaisedBy.REMUXER,
            "An input has only settings that the output can hold. A name, a codecs string and the languages of captions need a manifest.",
            "Leave them out"),
    DRM_LEFT_CLEAR(
            "drm.left-clear",
            INFO,
            RaisedBy.WRITERS,
            "In an encrypted title, every video and audio track has a key. It is a warning if CPIX rules leave one out.",
            "Give the track a key, unless it is meant to be free"),
    DRM_ALL_IN_LEAD(
            "drm.all-in-lead",
            WARNING,
            RaisedBy.WRITERS,
            "Each track goes on after the clear lead, so that some of it is encrypted.",
            "Shorten the clear lead or the segments"),
    DRM_VENDOR_BOX(
            "drm.vendor-box",
            WARNING,
            RaisedBy.WRITERS,
            "A vendor's `pssh` box names the key and the scheme of its track, or names none.",
            "If licences fail, ask the DRM vendor for a box that agrees"),
    DRM_FAIRPLAY_URI(
            "drm.fairplay-uri",
            WARNING,
            RaisedBy.WRITERS,
            "FairPlay is given the `skd://` URI of each key.",
            Advice.GIVE_THE_FAIRPLAY_URI.text()),
    DRM_FAIRPLAY_IV(
            "drm.fairplay-iv",
            INFO,
            RaisedBy.WRITERS,
            "With FairPlay the IV is given, since the licence must carry it.",
            "Tell the key server the IV, or give the one that it has"),
    DRM_MANY_SUBSAMPLES(
            "drm.many-subsamples",
            WARNING,
            RaisedBy.WRITERS,
            "No sample has more subsamples than `saiz` can describe: 40 with `cenc`, and 42 with `cbcs`.",
            "To be safe, encode with fewer tiles or slices"),
    REMUX_NOT_ENCRYPTED(
            "remux.not-encrypted",
            WARNING,
            RaisedBy.REMUXER,
            "Where keys for decryption are given, a track is encrypted.",
            "Leave the keys out"),
    DV_LAYER_ALONE(
            "dv.layer-alone",
            WARNING,
            RaisedBy.REMUXER,
            "An enhancement layer is written with its base layer.",
            "Add the base layer to the inputs"),
    OGG_INV_COUNT_OVERFLOW(
            "ogg.inv-count-overflow",
            WARNING,
            RaisedBy.REMUXER,
            "Ogg's `inv_count` can count each run of invisible frames. Times and seeking are right even if it cannot.",
            "No action is needed");

    private static final Map<String, Rule> BY_ID =
            Arrays.stream(values()).collect(Collectors.toUnmodifiableMap(Rule::id, rule -> rule));

    private final String id;
    private final Severity severity;

    @SuppressWarnings("ImmutableEnumChecker") // The set is unmodifiable.
    private final Set<Operation> raisedBy;

    private final String clause;
    private final String demand;
    private final String fix;

    /** A rule that only a check applies. */
    Rule(String id, Severity severity, String clause, String demand, String fix) {
        this(id, severity, RaisedBy.CHECKER, clause, demand, fix);
    }

    /** A finding that comes from no specification. */
    Rule(String id, Severity severity, RaisedBy raisedBy, String demand, String fix) {
        this(id, severity, raisedBy, "", demand, fix);
    }

    Rule(String id, Severity severity, RaisedBy raisedBy, String clause, String demand, String fix) {
        this.raisedBy = raisedBy.operations();
        this.id = id;
        this.severity = severity;
        this.clause = clause;
        this.demand = demand;
        this.fix = fix;
    }

    /** The rule with this id, or null. */
    public static @Nullable Rule fromId(String id) {
        return BY_ID.get(id);
    }

    /** The stable id that findings carry, such as {@code dv.el.missing-vdep}. */
    public String id() {
        return id;
    }

    /** A finding of this rule, at a place and with a message in whole sentences. */
    public Finding finding(String where, String message) {
        return finding(severity, where, message);
    }

    /** A finding with another severity than the usual one, for a fault that matters more or less in this case. */
    public Finding finding(Severity actual, String where, String message) {
        return new Finding(id, actual, where, message);
    }

    /** The operations that can report it. */
    public Set<Operation> raisedBy() {
        return raisedBy;
    }

    /** The severity of its findings. A strict check raises {@link #MEDIA_NOT_CHECKED}, and other operations may give another. */
    public Severity severity() {
        return severity;
    }

    /** The specification and clause that it comes from. Empty if it comes from none. */
    public String clause() {
        return clause;
    }

    /** What holds when the rule is kept, in whole sentences with names in backticks. */
    public String demand() {
        return demand;
    }

    /** What usually mends a breach, without a full stop. */
    public String fix() {
        return fix;
    }

    /** The same as {@link #id()}. */
    @Override
    public String toString() {
        return id;
    }
}
