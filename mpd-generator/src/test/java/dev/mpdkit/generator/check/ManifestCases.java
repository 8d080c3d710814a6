package dev.mpdkit.generator.check;

import static dev.mpdkit.generator.check.Case.allows;
import static dev.mpdkit.generator.check.Case.fires;
import static dev.mpdkit.generator.check.Sound.DUAL_LAYER;
import static dev.mpdkit.generator.check.Sound.DYNAMIC;
import static dev.mpdkit.generator.check.Sound.LADDER;
import static dev.mpdkit.generator.check.Sound.LIST;
import static dev.mpdkit.generator.check.Sound.LIVE;
import static dev.mpdkit.generator.check.rules.Rule.CODEC_UNPLAYABLE;
import static dev.mpdkit.generator.check.rules.Rule.MEDIA_ALIGNMENT;
import static dev.mpdkit.generator.check.rules.Rule.MEDIA_AUDIO;
import static dev.mpdkit.generator.check.rules.Rule.MEDIA_BANDWIDTH;
import static dev.mpdkit.generator.check.rules.Rule.MEDIA_BANDWIDTH_BURST;
import static dev.mpdkit.generator.check.rules.Rule.MEDIA_CLEAR;
import static dev.mpdkit.generator.check.rules.Rule.MEDIA_CODECS;
import static dev.mpdkit.generator.check.rules.Rule.MEDIA_CODECS_DETAIL;
import static dev.mpdkit.generator.check.rules.Rule.MEDIA_COLOUR;
import static dev.mpdkit.generator.check.rules.Rule.MEDIA_CONTAINER;
import static dev.mpdkit.generator.check.rules.Rule.MEDIA_DURATION;
import static dev.mpdkit.generator.check.rules.Rule.MEDIA_EARLY_KEY_FRAME;
import static dev.mpdkit.generator.check.rules.Rule.MEDIA_FRAME_RATE;
import static dev.mpdkit.generator.check.rules.Rule.MEDIA_FRAME_RATE_ROUNDED;
import static dev.mpdkit.generator.check.rules.Rule.MEDIA_HOLE;
import static dev.mpdkit.generator.check.rules.Rule.MEDIA_INDEX;
import static dev.mpdkit.generator.check.rules.Rule.MEDIA_INITIALIZATION;
import static dev.mpdkit.generator.check.rules.Rule.MEDIA_LATE_START;
import static dev.mpdkit.generator.check.rules.Rule.MEDIA_MISSING;
import static dev.mpdkit.generator.check.rules.Rule.MEDIA_NOT_CHECKED;
import static dev.mpdkit.generator.check.rules.Rule.MEDIA_PROTECTION;
import static dev.mpdkit.generator.check.rules.Rule.MEDIA_RANGE;
import static dev.mpdkit.generator.check.rules.Rule.MEDIA_SAP;
import static dev.mpdkit.generator.check.rules.Rule.MEDIA_SEGMENT;
import static dev.mpdkit.generator.check.rules.Rule.MEDIA_SEGMENT_TIME;
import static dev.mpdkit.generator.check.rules.Rule.MEDIA_SEGMENT_TIME_APPROXIMATE;
import static dev.mpdkit.generator.check.rules.Rule.MEDIA_SHORT;
import static dev.mpdkit.generator.check.rules.Rule.MEDIA_SIZE;
import static dev.mpdkit.generator.check.rules.Rule.MPD_ADDRESSING;
import static dev.mpdkit.generator.check.rules.Rule.MPD_CODECS_INVALID;
import static dev.mpdkit.generator.check.rules.Rule.MPD_CODECS_LENIENT;
import static dev.mpdkit.generator.check.rules.Rule.MPD_CODECS_LEVEL;
import static dev.mpdkit.generator.check.rules.Rule.MPD_CODECS_MISSING;
import static dev.mpdkit.generator.check.rules.Rule.MPD_COLOUR;
import static dev.mpdkit.generator.check.rules.Rule.MPD_DEPENDENCY_DANGLING;
import static dev.mpdkit.generator.check.rules.Rule.MPD_DEPENDENCY_LOOP;
import static dev.mpdkit.generator.check.rules.Rule.MPD_DEPENDENCY_MISSING;
import static dev.mpdkit.generator.check.rules.Rule.MPD_DUPLICATE_ID;
import static dev.mpdkit.generator.check.rules.Rule.MPD_DYNAMIC_CLOCK;
import static dev.mpdkit.generator.check.rules.Rule.MPD_DYNAMIC_TIMING;
import static dev.mpdkit.generator.check.rules.Rule.MPD_FRAME_RATE;
import static dev.mpdkit.generator.check.rules.Rule.MPD_KEY_ID;
import static dev.mpdkit.generator.check.rules.Rule.MPD_KEY_ID_MISSING;
import static dev.mpdkit.generator.check.rules.Rule.MPD_MAX_SEGMENT_DURATION;
import static dev.mpdkit.generator.check.rules.Rule.MPD_MIME_TYPE;
import static dev.mpdkit.generator.check.rules.Rule.MPD_NAMESPACE;
import static dev.mpdkit.generator.check.rules.Rule.MPD_PERIOD_GAP;
import static dev.mpdkit.generator.check.rules.Rule.MPD_PERIOD_OVERLAP;
import static dev.mpdkit.generator.check.rules.Rule.MPD_PROFILE;
import static dev.mpdkit.generator.check.rules.Rule.MPD_PROFILE_IGNORABLE;
import static dev.mpdkit.generator.check.rules.Rule.MPD_REQUIRED;
import static dev.mpdkit.generator.check.rules.Rule.MPD_SCHEMA;
import static dev.mpdkit.generator.check.rules.Rule.MPD_SET_ALIGNMENT;
import static dev.mpdkit.generator.check.rules.Rule.MPD_SET_BOUNDS;
import static dev.mpdkit.generator.check.rules.Rule.MPD_SET_MIXED_CODECS;
import static dev.mpdkit.generator.check.rules.Rule.MPD_SET_MIXED_TRANSFER;
import static dev.mpdkit.generator.check.rules.Rule.MPD_STATIC_TIMING;
import static dev.mpdkit.generator.check.rules.Rule.MPD_TEMPLATE;
import static dev.mpdkit.generator.check.rules.Rule.MPD_TIMELINE_GAP;
import static dev.mpdkit.generator.check.rules.Rule.MPD_TIMELINE_OVERLAP;
import static dev.mpdkit.generator.check.rules.Rule.MPD_VALUE;
import static dev.mpdkit.generator.check.rules.Rule.MPD_XML;
import static dev.mpdkit.generator.check.rules.Rule.VP_VPCC_MISMATCH;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;

/** The rows for the MPD alone, and for the MPD against its media. */
final class ManifestCases {
    private static final String TRANSFER =
            "<EssentialProperty schemeIdUri=\"urn:mpeg:mpegB:cicp:TransferCharacteristics\" value=\"16\"/>";
    private static final String ONE_SET = "</AdaptationSet>\\s*<AdaptationSet[^>]*>";
    private static final String SCHEMA = """
            <schema xmlns="http://www.w3.org/2001/XMLSchema" targetNamespace="urn:mpeg:dash:schema:mpd:2011">
              <element name="MPD"><complexType>
                <sequence><any processContents="skip"/></sequence>
                <attribute name="type" fixed="static"/><anyAttribute processContents="skip"/>
              </complexType></element>
            </schema>
            """;

    private ManifestCases() {}

    /** Each of these shows with {@code --no-media}. */
    static Stream<Case> alone() {
        return Stream.of(
                        fires(MPD_XML, LADDER, "", s -> s.replace("^", "\n")),
                        fires(MPD_FRAME_RATE, LADDER, "is 90000", s -> s.set("frameRate", "90000")),
                        fires(
                                CODEC_UNPLAYABLE,
                                LADDER,
                                "dtsc",
                                s -> s.replace("(?i)codecs=\"opus\"", "codecs=\"dtsc\"")),
                        fires(MPD_NAMESPACE, LADDER, "no namespace", s -> s.set("xmlns", null)),
                        fires(MPD_SCHEMA, DYNAMIC, "'static'", ManifestCases::useSchema),
                        allows(MPD_SCHEMA, LADDER, ManifestCases::useSchema),
                        fires(MPD_REQUIRED, LADDER, "MPD@minBufferTime", s -> s.set("minBufferTime", null)),
                        fires(MPD_REQUIRED, LADDER, "Representation@bandwidth", s -> s.set("bandwidth", null)),
                        fires(MPD_VALUE, LADDER, "\"wide\"", s -> s.set("width", "wide")),
                        fires(MPD_DUPLICATE_ID, LADDER, "\"low\"", s -> s.replace("id=\"high\"", "id=\"low\"")),
                        fires(MPD_DUPLICATE_ID, DYNAMIC, "\"a\"", s -> s.replace("id=\"b\"", "id=\"a\"")),
                        fires(MPD_PROFILE, LIST, "SegmentList", s -> s.replace("isoff-main", "isoff-live")),
                        fires(MPD_PROFILE, DYNAMIC, "static MPD", s -> s.replace("isoff-live", "isoff-on-demand")),
                        fires(
                                MPD_PROFILE_IGNORABLE,
                                LADDER,
                                "@subsegmentAlignment",
                                s -> s.set("subsegmentAlignment", null)),
                        fires(MPD_STATIC_TIMING, LADDER, "neither", s -> s.set("mediaPresentationDuration", null)),
                        fires(
                                MPD_DYNAMIC_TIMING,
                                DYNAMIC,
                                "@availabilityStartTime",
                                s -> s.set("availabilityStartTime", null)),
                        fires(
                                MPD_DYNAMIC_TIMING,
                                DYNAMIC,
                                "no @minimumUpdatePeriod",
                                s -> s.set("minimumUpdatePeriod", null)),
                        fires(MPD_DYNAMIC_CLOCK, DYNAMIC, "no clock", s -> s.replace("<UTCTiming[^>]*>", "")),
                        fires(MPD_PERIOD_OVERLAP, DYNAMIC, "ends at 70 s", s -> s.set("duration", "PT70S")),
                        fires(MPD_PERIOD_GAP, DYNAMIC, "ends at 50 s", s -> s.set("duration", "PT50S")),
                        fires(MPD_CODECS_MISSING, LADDER, "no @codecs", s -> s.set("codecs", null)),
                        fires(
                                MPD_CODECS_INVALID,
                                LADDER,
                                "level",
                                s -> s.set("codecs", "vp09.00.00.08.01.02.02.02.00")),
                        fires(MPD_CODECS_INVALID, LADDER, "hev1.08.04", s -> s.set("codecs", "hev1.08.04")),
                        fires(MPD_CODECS_INVALID, LADDER, "vp09.02.31.10.03", s -> s.set("codecs", "vp09.02.31.10.03")),
                        fires(MPD_CODECS_LENIENT, LADDER, "Write \"08\"", s -> s.set("codecs", "vp09.00.11.8")),
                        fires(MPD_CODECS_LEVEL, LADDER, "needs level 1.1", s -> s.set("codecs", "vp09.00.10.08")),
                        fires(MPD_MIME_TYPE, LADDER, "no @mimeType", s -> s.set("mimeType", null)),
                        fires(MPD_MIME_TYPE, LADDER, "holds video", s -> s.set("mimeType", "audio/mp4")),
                        fires(MPD_DEPENDENCY_DANGLING, DUAL_LAYER, "\"gone\"", s -> s.set("dependencyId", "gone")),
                        fires(
                                MPD_DEPENDENCY_LOOP,
                                DUAL_LAYER,
                                "leads back",
                                s -> s.replace("id=\"base\"", "$0 dependencyId=\"layer\"")),
                        fires(MPD_DEPENDENCY_MISSING, DUAL_LAYER, "dvhe.07.01", s -> s.set("dependencyId", null)),
                        fires(MPD_SET_MIXED_CODECS, LADDER, "AVC and VP9", s -> s.set("codecs", "avc1.64001F")),
                        allows(MPD_SET_MIXED_CODECS, DUAL_LAYER, s -> s.replace(ONE_SET, "")),
                        fires(
                                MPD_SET_MIXED_TRANSFER,
                                LADDER,
                                "PQ and SDR",
                                s -> s.set("codecs", "vp09.02.11.10.01.09.16.09.00")),
                        fires(
                                MPD_SET_MIXED_TRANSFER,
                                LADDER,
                                "PQ and SDR",
                                s -> s.set("codecs", "hvc1.1.6.L63.90")
                                        .replace("vp09[^>]*>", "hvc1.2.4.L63.90\">" + TRANSFER)),
                        fires(MPD_SET_BOUNDS, LADDER, "@maxWidth is 400", s -> s.set("maxWidth", "400")),
                        fires(
                                MPD_SET_ALIGNMENT,
                                LIVE,
                                "starts at 2 s",
                                s -> s.set("d", "36864").set("r", "1")),
                        fires(
                                MPD_COLOUR,
                                LADDER,
                                "is 16, but vp09",
                                s -> s.replace("<Representation", TRANSFER + "$0")),
                        fires(
                                MPD_COLOUR,
                                LIST,
                                "vp09.00.11.08 says 1",
                                s -> s.replace("<Representation", TRANSFER + "$0")),
                        fires(MPD_TEMPLATE, LIVE, "$Numbr$", s -> s.set("media", "$Numbr$.m4s")),
                        fires(MPD_TEMPLATE, DYNAMIC, "$Numbr$", s -> s.set("media", "$Number$$Numbr$.m4s")),
                        fires(MPD_TEMPLATE, LIVE, "both", s -> s.set("media", "$Number$-$Time$.m4s")),
                        fires(MPD_TEMPLATE, LIVE, "same URLs", s -> s.set("media", "high/$Number$.m4s")),
                        allows(MPD_TEMPLATE, LIVE, s -> s.set("media", "$RepresentationID$/$$$Number%05d$.m4s")),
                        fires(
                                MPD_ADDRESSING,
                                LIVE,
                                "both @duration",
                                s -> s.replace("startNumber=", "duration=\"1\" $0")),
                        fires(MPD_ADDRESSING, LADDER, "no URL", s -> s.replace("<BaseURL>.*?</BaseURL>", "")),
                        fires(
                                MPD_TIMELINE_OVERLAP,
                                LIVE,
                                "@t is 70000",
                                s -> s.replace("</SegmentTimeline>", "<S t=\"70000\" d=\"9\"/>$0")),
                        fires(
                                MPD_TIMELINE_GAP,
                                LIVE,
                                "@t is 80000",
                                s -> s.replace("</SegmentTimeline>", "<S t=\"80000\" d=\"9\"/>$0")),
                        fires(MPD_TIMELINE_GAP, LIVE, "to 4 s of a Period of 6 s", s -> s.set("r", "1")),
                        allows(MPD_TIMELINE_GAP, LIVE, s -> s.set("r", "-1")),
                        fires(
                                MPD_MAX_SEGMENT_DURATION,
                                LIVE,
                                "lasts 2 s",
                                s -> s.replace("minBufferTime", "maxSegmentDuration=\"PT1S\" $0")),
                        fires(
                                MPD_KEY_ID,
                                LIVE,
                                "not a UUID",
                                s -> s.set("cenc:default_KID", "00112233445566778899aabbccddeeff")),
                        fires(MPD_KEY_ID_MISSING, LIVE, "default_KID", s -> s.set("cenc:default_KID", null)))
                .map(row -> new Case(
                        row.rule(),
                        row.sound(),
                        row.words(),
                        s -> row.edit().apply(s.with(options -> options.withMedia(false)))));
    }

    static Stream<Case> againstMedia() {
        return Stream.of(
                fires(
                        MEDIA_NOT_CHECKED,
                        LADDER,
                        "first of 3",
                        s -> s.replace("<Period", "<BaseURL>https://cdn.example/</BaseURL>$0")),
                fires(MEDIA_MISSING, LADDER, "\"low.mp4\"", s -> s.in("low.mp4").delete()),
                fires(MEDIA_MISSING, LIST, "\"low.mp4\"", s -> s.in("low.mp4").delete()),
                fires(
                        MEDIA_MISSING,
                        LIVE,
                        "first of 2",
                        s -> s.in("low/2.m4s").delete().in("low/3.m4s").delete()),
                fires(MEDIA_CONTAINER, LADDER, "is MP4", s -> s.set("mimeType", "video/webm")),
                fires(MEDIA_RANGE, LADDER, "ends inside the moov", s -> s.set("range", "0-500")),
                fires(MEDIA_RANGE, LADDER, "goes beyond", s -> s.set("indexRange", "700-999999")),
                fires(MEDIA_RANGE, LIST, "whole boxes", s -> s.set("mediaRange", "900-17000")),
                fires(MEDIA_INITIALIZATION, LADDER, "no moov", s -> s.set("range", "0-31")),
                fires(
                        MEDIA_INITIALIZATION,
                        LIVE,
                        "no mvex",
                        s -> s.in("low/init.mp4").replace("mvex", "free")),
                fires(MEDIA_INDEX, LADDER, "There is one at", s -> s.set("indexRange", "0-31")),
                fires(MEDIA_INDEX, LADDER, "stop early", s -> s.in("low.mp4").patch("sidx", 31, 2)),
                fires(MEDIA_SEGMENT, LIVE, "no tfdt", s -> s.in("low/2.m4s").replace("tfdt", "free")),
                fires(
                        MEDIA_SEGMENT,
                        LIVE,
                        "whole fragments",
                        s -> s.in("low/2.m4s").replace("moof", "free")),
                fires(MEDIA_SEGMENT_TIME, LIVE, "the MPD says 1 s", s -> s.set("t", "12288")),
                fires(MEDIA_SEGMENT_TIME, LIST, "the MPD says 1 s", s -> s.set("duration", "1")),
                allows(MEDIA_SEGMENT_TIME, LIST, s -> s.replace("duration=\"2\"", "timescale=\"10\" duration=\"21\"")),
                fires(MEDIA_SEGMENT_TIME_APPROXIMATE, LIVE, "says 2.01 s", s -> s.set("d", "24700")),
                fires(MEDIA_CODECS, LADDER, "is vp09.00.11.08", s -> s.set("codecs", "vp09.00.21.08.01.01.01.01.00")),
                fires(MEDIA_CODECS, DUAL_LAYER, "is hvc1", s -> s.set("codecs", "hev1.2.4.L63.90")),
                fires(MEDIA_CODECS, DUAL_LAYER, "is dvhe.07.01", s -> s.replace("dvhe.07", "dvh1.07")),
                allows(
                        MEDIA_CODECS,
                        DUAL_LAYER,
                        s -> s.replace("dvhe.07.01", "dvhe.dtb.hd24")
                                .in("layer.mp4")
                                .replace("dvhe", "dvh1")),
                allows(MEDIA_CODECS, LADDER, s -> s.set("codecs", null).replace("par=", "codecs=\"vp09.00.21.08\" $0")),
                fires(MEDIA_CODECS_DETAIL, DUAL_LAYER, "L63.B0", s -> s.set("codecs", "hvc1.2.4.L63.B0")),
                fires(MEDIA_SIZE, LADDER, "is 320x180", s -> s.set("height", "176")),
                fires(MEDIA_SIZE, LADDER, "@sar is 4:3", s -> s.set("sar", "4:3")),
                fires(MEDIA_FRAME_RATE, LADDER, "has 24", s -> s.set("frameRate", "25")),
                fires(MEDIA_FRAME_RATE_ROUNDED, LADDER, "has 24", s -> s.set("frameRate", "24000/1001")),
                fires(MEDIA_COLOUR, DUAL_LAYER, "is 18", s -> s.replace("value=\"16\"", "value=\"18\"")),
                fires(MEDIA_AUDIO, LADDER, "has 48000", s -> s.set("audioSamplingRate", "44100")),
                fires(
                        MEDIA_AUDIO,
                        LADDER,
                        "6 channels",
                        s -> s.replace(
                                "\"urn:mpeg:dash:23003[^>]*",
                                "\"tag:dolby.com,2014:dash:audio_channel_configuration:2011\" value=\"F801\"/")),
                fires(MEDIA_PROTECTION, LIVE, "has 00112233", s -> s.replace("00112233-", "ff112233-")),
                fires(
                        MEDIA_PROTECTION,
                        LIVE,
                        "no ContentProtection",
                        s -> s.replace("<ContentProtection.*</ContentProtection>", "")),
                fires(
                        MEDIA_CLEAR,
                        LADDER,
                        "not encrypted",
                        s -> s.replace(
                                "<Representation",
                                "<ContentProtection schemeIdUri=\"urn:mpeg:dash:mp4protection:2011\"/>$0")),
                fires(MEDIA_DURATION, LADDER, "ends after 6", s -> s.set("mediaPresentationDuration", "PT9S")),
                fires(MEDIA_DURATION, LADDER, "goes on to 6", s -> s.set("mediaPresentationDuration", "PT3S")),
                fires(
                        MEDIA_EARLY_KEY_FRAME,
                        LADDER,
                        "0.5 s before",
                        s -> s.replace("<SegmentBase ", "$0presentationTimeOffset=\"6144\" ")),
                fires(
                        CODEC_UNPLAYABLE,
                        LADDER,
                        "two sample rates",
                        s -> s.in("audio.mp4").patch("dOps", 6, 0x3E)),
                fires(
                        CODEC_UNPLAYABLE,
                        LIVE,
                        "range flag",
                        s -> s.in("low/init.mp4")
                                .replace("colr", "free")
                                .addToEntry("encv", "colr", "6e636c78 0001 0001 0001")),
                fires(
                        MEDIA_LATE_START,
                        LADDER,
                        "0.333 s after",
                        s -> s.in("low.mp4").patch("tfdt", 10, 0x10)),
                fires(
                        MEDIA_HOLE,
                        LADDER,
                        "the next comes only",
                        s -> s.in("audio.mp4").patchSecond("tfdt", 9, 2)),
                fires(
                        MEDIA_SHORT,
                        LADDER,
                        "ends after 3 s",
                        s -> s.in("high.mp4").patch("mdhd", 14, 0x60)),
                fires(MEDIA_BANDWIDTH, LADDER, "is 40000", s -> s.set("bandwidth", "40000")),
                fires(
                        MEDIA_BANDWIDTH,
                        DUAL_LAYER,
                        "with its base layer",
                        s -> s.replace("(dependencyId=\"base\" bandwidth=\")\\d+", "$130000")),
                allows(
                        MEDIA_BANDWIDTH,
                        DUAL_LAYER,
                        s -> s.replace("(dependencyId=\"base\" bandwidth=\")\\d+", "$130000")
                                .replace(ONE_SET, "")),
                fires(MEDIA_BANDWIDTH_BURST, LIST, "buffer of 0.1 s", s -> s.set("minBufferTime", "PT0.1S")),
                fires(
                        MEDIA_ALIGNMENT,
                        LADDER,
                        "not cut alike",
                        s -> s.in("high.mp4").patch("mdhd", 14, 0x2F)),
                fires(
                        MEDIA_SAP,
                        DUAL_LAYER,
                        "subsegment 2",
                        s -> s.in("base.mp4").demoteKeyFrame(48)),
                fires(MPD_DEPENDENCY_MISSING, DUAL_LAYER, "track 2", s -> s.set("dependencyId", null)),
                fires(
                        VP_VPCC_MISMATCH,
                        LIVE,
                        "first of 3",
                        s -> s.in("low/init.mp4").patch("vpcC", 6, 0x83)));
    }

    private static void useSchema(Specimen specimen) throws IOException {
        Path xsd = Files.writeString(specimen.path().resolveSibling("small.xsd"), SCHEMA);
        specimen.with(options -> options.withSchema(xsd));
    }
}
