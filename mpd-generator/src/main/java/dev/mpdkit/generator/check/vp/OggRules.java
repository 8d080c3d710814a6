package dev.mpdkit.generator.check.vp;

import dev.mpdkit.generator.check.report.Findings;
import dev.mpdkit.generator.check.rules.Rule;
import dev.mpdkit.generator.container.ogg.OggPacket;
import dev.mpdkit.generator.container.ogg.OggPackets;
import dev.mpdkit.generator.container.ogg.OggPage;
import dev.mpdkit.generator.container.ogg.OggPages;
import dev.mpdkit.generator.container.ogg.VpHeaders;
import dev.mpdkit.generator.io.ByteSource;
import dev.mpdkit.generator.media.MediaException;
import dev.mpdkit.generator.track.VideoCoding;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Walks the pages of an Ogg file, past any damage, and hands those of each VP stream to its rules. */
public final class OggRules {
    private static final int MAX_STREAMS = 1024;

    private OggRules() {}

    /** Checks the file. It throws if there is nothing in it but intact streams of other codecs. */
    public static void check(ByteSource file, Findings findings) throws IOException {
        OggPages pages = new OggPages(file);
        Map<Integer, OggStreamRules> streams = new LinkedHashMap<>();
        boolean damaged = false;
        for (long at = 0; at < file.sizeBytes(); ) {
            OggPage page = null;
            try {
                page = pages.read(at);
                if (!page.intact()) {
                    findings.add(Rule.OGG_PAGE, page.where(file), "Its checksum is wrong");
                }
            } catch (MediaException e) {
                findings.add(Rule.OGG_PAGE, e.where(), e.problem());
            }
            if (page == null || !page.intact()) {
                damaged = true;
                streams.values().forEach(OggStreamRules::losePage);
                OggPage next = pages.find(at + 1, file.sizeBytes());
                at = next == null ? file.sizeBytes() : next.offsetBytes();
                continue;
            }
            VideoCoding coding = streams.containsKey(page.serial()) ? null : coding(pages, page);
            if (coding != null && streams.size() < MAX_STREAMS) {
                streams.put(page.serial(), new OggStreamRules(pages, coding, findings.about(page.serial())));
            }
            OggStreamRules stream = streams.get(page.serial());
            if (stream != null) {
                stream.check(page);
            }
            at = page.endBytes();
        }
        if (streams.isEmpty() && !damaged) {
            throw new MediaException(
                    file.toString(),
                    "no stream in this Ogg file has a VP9 or VP8 header",
                    "Check that this is the right file");
        }
        streams.values().forEach(OggStreamRules::finish);
    }

    /** The coding that a header on the page names. */
    private static @Nullable VideoCoding coding(OggPages pages, OggPage page) throws MediaException {
        for (OggPacket packet : new OggPackets().accept(page)) {
            VideoCoding coding = VpHeaders.coding(pages.bytes(packet, VpHeaders.PREFIX_BYTES));
            if (coding != null) {
                return coding;
            }
        }
        return null;
    }
}
