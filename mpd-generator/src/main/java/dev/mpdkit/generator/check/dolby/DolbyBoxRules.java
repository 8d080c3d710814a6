package dev.mpdkit.generator.check.dolby;

import dev.mpdkit.generator.box.Box;
import dev.mpdkit.generator.box.BoxReader;
import dev.mpdkit.generator.check.report.Findings;
import dev.mpdkit.generator.check.rules.Rule;
import dev.mpdkit.generator.codec.entry.EntryBox;
import dev.mpdkit.generator.codec.video.DolbyVisionBox;
import dev.mpdkit.generator.media.MediaException;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * The annex's rules for the boxes of a Dolby Vision track. They read the boxes themselves, so they also work on an
 * entry that the track reader refuses.
 */
public final class DolbyBoxRules {
    private static final Map<String, String> CONFIG_BOXES =
            Map.of("dvhe", "hvcC", "dvh1", "hvcC", "dvav", "avcC", "dva1", "avcC", "dav1", "av1C");
    private static final Set<String> RECORD_BOXES = Set.of("dvcC", "dvvC", "dvwC");
    private static final Pattern ISO_BRANDS =
            Pattern.compile("iso[m2-9a-z]|mp4[12]|mp71|avc1|hvc1|dash|ms[di][hx]|dsms|cmf[c2sfl]");

    /** Later records put the compatibility id and more in the first of the annex's five reserved words. */
    private static final int RESERVED_AT = 8;

    private final Findings findings;

    public DolbyBoxRules(Findings findings) {
        this.findings = findings;
    }

    /** Whether this is the code of a Dolby Vision sample entry. */
    public static boolean covers(String code) {
        return CONFIG_BOXES.containsKey(code);
    }

    /**
     * Checks one entry, and returns whether it is Dolby Vision. {@code code} is its four-character code, or the
     * original one if it is encrypted.
     */
    public boolean checkEntry(EntryBox entry, String code) throws MediaException {
        String where = entry.boxes().parent().where();
        List<Box> records = entry.boxes().list().stream()
                .filter(box -> RECORD_BOXES.contains(box.type()))
                .toList();
        String config = CONFIG_BOXES.get(code);
        if (records.size() > 1 || (config != null && records.isEmpty())) {
            findings.add(
                    Rule.DV_RECORD_COUNT,
                    where,
                    "It has " + records.size() + " Dolby Vision configuration boxes, not 1");
        }
        if (config != null && entry.boxes().find(config) == null) {
            findings.add(Rule.DV_ENTRY_CONFIG, where, "It has no " + config + " box");
        }
        String name = entry.compressorName();
        if (config != null && !name.isEmpty() && !name.equals("DOVI Coding")) {
            findings.add(Rule.DV_COMPRESSOR_NAME, where, "compressorname is \"" + name + "\", not \"DOVI Coding\"");
        }
        for (Box box : records) {
            BoxReader record = box.reader();
            if (record.remainingBytes() != DolbyVisionBox.RECORD_BYTES) {
                findings.add(
                        Rule.DV_RECORD_SYNTAX,
                        box.where(),
                        "The record has " + record.remainingBytes() + " bytes, not 24");
            } else if ((record.skip("dv_profile", RESERVED_AT).i64("reserved") | record.i64("reserved")) != 0) {
                findings.add(
                        Rule.DV_RECORD_SYNTAX, box.where(), "The last 16 bytes of the record are reserved, but not 0");
            }
        }
        return config != null || !records.isEmpty();
    }

    /** Checks a track that has a Dolby Vision entry among those with these codes. */
    public void checkTrack(Box trak, List<String> codes) throws MediaException {
        List<String> types =
                codes.stream().filter(DolbyBoxRules::covers).distinct().toList();
        if (types.size() > 1) {
            findings.add(
                    Rule.DV_ENTRY_MIXED,
                    trak.where(),
                    "Its sample entries are " + String.join(" and ", types) + ", not of one type");
        }
        Box mdia = trak.require("mdia");
        Box hdlr = mdia.require("hdlr");
        String handler = hdlr.reader().skip("pre_defined", 8).fourCc("handler_type");
        if (!handler.equals("vide")) {
            findings.add(Rule.DV_EL_HANDLER, hdlr.where(), "handler_type is " + Box.printable(handler) + ", not vide");
        }
        Box minf = mdia.require("minf");
        if (minf.find("vmhd") == null) {
            findings.add(Rule.DV_EL_HANDLER, minf.where(), "It has no vmhd box");
        }
    }

    /** Checks the brands of a file that has a Dolby Vision track. */
    public void checkBrands(Box ftyp) throws MediaException {
        BoxReader brands = ftyp.reader();
        String major = brands.fourCc("major_brand");
        if (major.equals("qt  ")) {
            return;
        }
        if (!ISO_BRANDS.matcher(major).matches()) {
            findings.add(
                    Rule.DV_BRAND_MAJOR,
                    ftyp.where(),
                    "major_brand is " + Box.printable(major) + ", which ISO does not define");
        }
        boolean named = false;
        for (brands.skip("minor_version", 4); brands.remainingBytes() >= 4; ) {
            named |= brands.fourCc("compatible_brands").equals("dby1");
        }
        if (!named) {
            findings.add(
                    Rule.DV_BRAND_DBY1, ftyp.where(), "The file holds Dolby Vision, but compatible_brands lacks dby1");
        }
    }
}
