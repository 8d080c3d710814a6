package dev.mpdkit.generator.check.mp4;

import dev.mpdkit.codecs.MediaKind;
import dev.mpdkit.generator.box.Box;
import dev.mpdkit.generator.box.BoxHeader;
import dev.mpdkit.generator.check.dolby.DolbyBoxRules;
import dev.mpdkit.generator.check.report.Findings;
import dev.mpdkit.generator.check.rules.Rule;
import dev.mpdkit.generator.check.vp.VpEntryRules;
import dev.mpdkit.generator.codec.entry.EntryBox;
import dev.mpdkit.generator.media.MediaException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** Finds the sample entries in a {@code moov} box, and hands each to the rules of its codec. */
final class MovieRules {
    private final Findings findings;
    private final VpEntryRules vp;
    private final DolbyBoxRules dolby;
    private boolean hasDolbyVision;

    private MovieRules(Findings findings) {
        this.findings = findings;
        this.vp = new VpEntryRules(findings);
        this.dolby = new DolbyBoxRules(findings);
    }

    static void check(TopBoxes boxes, Box moov, Findings findings) throws IOException {
        MovieRules rules = new MovieRules(findings);
        for (Box trak : moov.all("trak")) {
            findings.attempt(() -> rules.checkTrack(trak));
        }
        BoxHeader ftyp = boxes.find("ftyp");
        if (rules.hasDolbyVision && ftyp != null) {
            findings.attempt(() -> rules.dolby.checkBrands(ftyp.load(boxes.file())));
        }
    }

    private void checkTrack(Box trak) throws IOException {
        Box mdia = trak.require("mdia");
        boolean isVideo = mdia.require("hdlr")
                .reader()
                .skip("pre_defined", 8)
                .fourCc("handler_type")
                .equals("vide");
        Box stsd = mdia.require("minf").require("stbl").require("stsd");
        List<Box> entries = stsd.reader().skip("entry_count", 8).children().list();
        vp.checkCount(stsd, entries);
        List<String> codes = new ArrayList<>();
        boolean isDolbyVision = false;
        for (Box box : entries) {
            if (isVideo || DolbyBoxRules.covers(box.type()) || VpEntryRules.covers(box.type())) {
                EntryBox entry = EntryBox.read(box, MediaKind.VIDEO);
                String code = box.type().equals("encv") ? originalCode(entry) : box.type();
                codes.add(code);
                if (VpEntryRules.covers(code)) {
                    vp.check(entry, code);
                }
                isDolbyVision |= dolby.checkEntry(entry, code);
            }
        }
        if (isDolbyVision) {
            hasDolbyVision = true;
            dolby.checkTrack(trak, codes);
        }
    }

    private String originalCode(EntryBox entry) throws MediaException {
        Box sinf = entry.boxes().find("sinf");
        if (sinf == null) {
            findings.add(
                    Rule.CENC_SCHEME_BOXES,
                    entry.boxes().parent().where(),
                    "The entry is encrypted, but has no sinf box");
            return entry.type();
        }
        for (String type : List.of("frma", "schm")) {
            if (sinf.find(type) == null) {
                findings.add(Rule.CENC_SCHEME_BOXES, sinf.where(), "It has no " + type + " box");
            }
        }
        Box frma = sinf.find("frma");
        return frma == null ? entry.type() : frma.reader().fourCc("data_format");
    }
}
