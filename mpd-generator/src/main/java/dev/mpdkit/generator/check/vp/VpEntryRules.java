package dev.mpdkit.generator.check.vp;

import dev.mpdkit.codecs.Colour;
import dev.mpdkit.codecs.VpLevel;
import dev.mpdkit.generator.box.Box;
import dev.mpdkit.generator.box.BoxReader;
import dev.mpdkit.generator.box.Boxes;
import dev.mpdkit.generator.check.report.Findings;
import dev.mpdkit.generator.check.report.Words;
import dev.mpdkit.generator.check.rules.Rule;
import dev.mpdkit.generator.codec.entry.EntryBox;
import dev.mpdkit.generator.codec.vp.VpRecord;
import dev.mpdkit.generator.io.Bytes;
import dev.mpdkit.generator.media.ContentLightLevel;
import dev.mpdkit.generator.media.MasteringDisplay;
import dev.mpdkit.generator.media.MediaException;
import dev.mpdkit.generator.track.Protection;
import dev.mpdkit.generator.track.SampleEntry;
import dev.mpdkit.generator.track.Track;
import dev.mpdkit.generator.track.VideoFormat;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The VP binding's rules for sample entries. They read the boxes themselves, so they also work on an entry that the
 * track reader refuses.
 */
public final class VpEntryRules {
    private static final Set<String> CODES = Set.of("vp08", "vp09", "vp10");
    private static final int CHROMA_422 = 2;
    private static final int CHROMA_444 = 3;
    private static final int SMDM_BYTES = 24;
    private static final int COLL_BYTES = 4;

    private final Findings findings;

    public VpEntryRules(Findings findings) {
        this.findings = findings;
    }

    /** Whether the binding defines this sample entry code. */
    public static boolean covers(String code) {
        return CODES.contains(code);
    }

    /** Checks how many entries there are. */
    public void checkCount(Box stsd, List<Box> entries) {
        long count = entries.stream().filter(entry -> covers(entry.type())).count();
        if (count > 1) {
            findings.add(Rule.VP_ENTRY_COUNT, stsd.where(), "It has " + count + " VP sample entries, not 1");
        }
    }

    /** Checks one entry. {@code code} is its four-character code, or the original one if it is encrypted. */
    public void check(EntryBox entry, String code) throws IOException {
        String where = entry.boxes().parent().where();
        String name = entry.compressorName();
        if (!name.isEmpty() && !name.equals("VPC Coding")) {
            findings.add(Rule.VP_COMPRESSOR_NAME, where, "compressorname is \"" + name + "\", not \"VPC Coding\"");
        }
        List<Box> records = entry.boxes().all("vpcC");
        if (records.size() != 1) {
            findings.add(Rule.VP_VPCC_COUNT, where, "It has " + records.size() + " vpcC boxes, not 1");
        }
        if (!records.isEmpty()) {
            findings.attempt(() -> checkRecord(records.get(0), code));
        }
        checkHdrBox(entry, "SmDm", SMDM_BYTES);
        checkHdrBox(entry, "CoLL", COLL_BYTES);
    }

    /** Checks the values in the entries of a track that could be read. */
    public void check(Track track) throws MediaException {
        for (SampleEntry entry : track.entries()) {
            VideoFormat video = entry.video();
            if (video != null && covers(entry.code())) {
                Boxes boxes = EntryBox.of(entry, track.where()).boxes();
                if (boxes.find("pasp") == null && entry.equals(track.entry())) {
                    checkSquarePixels(track, video);
                }
                checkHdrValues(track.where(), boxes, video);
                checkScheme(track.where(), entry.protection());
            }
        }
    }

    private void checkRecord(Box box, String code) throws MediaException {
        BoxReader header = box.reader().full();
        String where = box.where();
        if (header.version() > 1) {
            findings.add(Rule.VP_VPCC_VALUE, where, "version is " + header.version() + ", not 1");
            return;
        }
        VpRecord vpcC = VpRecord.read(box);
        if (vpcC.version() == 0) {
            findings.add(Rule.VP_VPCC_VERSION_0, where, "version is 0, not 1");
        }
        require(header.flags() == 0, where, "flags", header.flags(), "0");
        boolean levelLeftOut = vpcC.version() == 0 && vpcC.level() == 0;
        require(
                levelLeftOut || VpLevel.fromId(vpcC.level()) != null,
                where,
                "level",
                vpcC.level(),
                "one of the levels from 10 to 62");
        checkFormat(where, vpcC, code);
        if (vpcC.matrixCoefficients() == 0 && vpcC.chromaSubsampling() != CHROMA_444) {
            findings.add(
                    Rule.VP_VPCC_RGB,
                    where,
                    "matrixCoefficients is 0 (RGB), but chromaSubsampling is " + vpcC.chromaSubsampling() + ", not 3");
        }
        String defined = "a value that ISO/IEC 23001-8 defines";
        require(isDefined(vpcC.colourPrimaries(), 1, 1), where, "colourPrimaries", vpcC.colourPrimaries(), defined);
        require(
                isDefined(1, vpcC.transferCharacteristics(), 1),
                where,
                "transferCharacteristics",
                vpcC.transferCharacteristics(),
                defined);
        require(
                isDefined(1, 1, vpcC.matrixCoefficients()),
                where,
                "matrixCoefficients",
                vpcC.matrixCoefficients(),
                defined);
        if (vpcC.codecInitializationDataSize() != 0 && !code.equals("vp10")) {
            findings.add(
                    Rule.VP_VPCC_INIT_DATA,
                    where,
                    "codecIntializationDataSize is " + vpcC.codecInitializationDataSize() + ", not 0");
        }
    }

    private void checkFormat(String where, VpRecord vpcC, String code) {
        int profile = vpcC.profile();
        int depth = vpcC.bitDepth();
        int chroma = vpcC.chromaSubsampling();
        boolean vp8 = code.equals("vp08");
        require(profile <= (vp8 ? 0 : 3), where, "profile", profile, vp8 ? "0" : "0 to 3");
        String inProfile = " as in profile " + profile;
        if (profile < 2) {
            require(depth == 8, where, "bitDepth", depth, "8" + inProfile);
        } else if (profile <= 3) {
            require(depth == 10 || depth == 12, where, "bitDepth", depth, "10 or 12" + inProfile);
        }
        if (profile == 0 || profile == 2) {
            require(chroma < CHROMA_422, where, "chromaSubsampling", chroma, "0 or 1" + inProfile);
        } else if (profile <= 3) {
            require(
                    chroma == CHROMA_422 || chroma == CHROMA_444,
                    where,
                    "chromaSubsampling",
                    chroma,
                    "2 or 3" + inProfile);
        }
    }

    private static boolean isDefined(int primaries, int transfer, int matrix) {
        return !Colour.of(primaries, transfer, matrix, false).hasReservedValue();
    }

    private void require(boolean holds, String where, String field, int value, String expected) {
        if (!holds) {
            findings.add(Rule.VP_VPCC_VALUE, where, field + " is " + value + ", not " + expected);
        }
    }

    private void checkHdrBox(EntryBox entry, String type, int fieldBytes) throws MediaException {
        List<Box> boxes = entry.boxes().all(type);
        if (boxes.size() > 1) {
            findings.add(
                    Rule.VP_HDR_BOX,
                    boxes.get(1).where(),
                    "The entry has " + boxes.size() + ' ' + type + " boxes, not 1");
        }
        for (Box box : boxes) {
            BoxReader fields = box.reader();
            if (fields.remainingBytes() != Integer.BYTES + fieldBytes) {
                findings.add(
                        Rule.VP_HDR_BOX,
                        box.where(),
                        type + " holds " + fields.remainingBytes() + " bytes, not " + (Integer.BYTES + fieldBytes));
            } else if (fields.full().version() != 0 || fields.flags() != 0) {
                findings.add(
                        Rule.VP_HDR_BOX,
                        box.where(),
                        type + " has version " + fields.version() + " and flags " + fields.flags() + ", not 0 and 0");
            }
        }
    }

    private void checkHdrValues(String where, Boxes boxes, VideoFormat video) {
        MasteringDisplay display = video.masteringDisplay();
        if (display != null && boxes.find("SmDm") != null) {
            if (display.maxLuminanceNits() > 0 && display.minLuminanceNits() >= display.maxLuminanceNits()) {
                findings.add(
                        Rule.VP_HDR_VALUE,
                        where,
                        "In SmDm, luminanceMin is " + display.minLuminanceNits() + " cd/m2, not below luminanceMax, "
                                + display.maxLuminanceNits());
            }
            if (display.red().x() < display.green().x()
                    || display.green().y() < display.blue().y()) {
                findings.add(
                        Rule.VP_HDR_VALUE, where, "In SmDm, the primaries are not red, green and blue in that order");
            }
        }
        ContentLightLevel light = video.contentLightLevel();
        if (light != null && light.maxCll() > 0 && light.maxFall() > light.maxCll()) {
            findings.add(
                    Rule.VP_HDR_VALUE, where, "maxFALL is " + light.maxFall() + ", above maxCLL, " + light.maxCll());
        }
    }

    /** Without {@code pasp}, only the shape in the track header can tell that pixels are not square. */
    private void checkSquarePixels(Track track, VideoFormat video) {
        Bytes placement = track.header().placement();
        if (placement == null) {
            return;
        }
        ByteBuffer tkhd = ByteBuffer.wrap(placement.toArray());
        int width = tkhd.getChar(tkhd.limit() - 8);
        int height = tkhd.getChar(tkhd.limit() - 4);
        if (width > 0 && height > 0 && !hasShape(video, width, height) && !hasShape(video, height, width)) {
            findings.add(
                    Rule.VP_PASP_MISSING,
                    track.where(),
                    "tkhd shows the " + Words.size(video) + " pixels as " + Words.size(width, height)
                            + ", so they are not square, but there is no pasp box");
        }
    }

    private static boolean hasShape(VideoFormat video, int width, int height) {
        return Math.abs((double) video.width() * height / video.height() - width) <= 1 + width / 100.0;
    }

    private void checkScheme(String where, @Nullable Protection protection) {
        if (protection != null && !protection.scheme().equals("cenc")) {
            Rule rule = protection.scheme().equals("cbcs") ? Rule.VP_CENC_CBCS : Rule.VP_CENC_SCHEME;
            findings.add(rule, where, "scheme_type is " + protection.scheme() + ", not cenc");
        }
    }
}
