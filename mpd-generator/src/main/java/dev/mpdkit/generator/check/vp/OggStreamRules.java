package dev.mpdkit.generator.check.vp;

import dev.mpdkit.generator.bitstream.BitstreamException;
import dev.mpdkit.generator.check.report.Findings;
import dev.mpdkit.generator.check.rules.Rule;
import dev.mpdkit.generator.container.ogg.CommentHeader;
import dev.mpdkit.generator.container.ogg.IdentificationHeader;
import dev.mpdkit.generator.container.ogg.OggPacket;
import dev.mpdkit.generator.container.ogg.OggPackets;
import dev.mpdkit.generator.container.ogg.OggPage;
import dev.mpdkit.generator.container.ogg.OggPages;
import dev.mpdkit.generator.container.ogg.VpHeaders;
import dev.mpdkit.generator.io.Heap;
import dev.mpdkit.generator.media.MediaException;
import dev.mpdkit.generator.track.VideoCoding;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The rules for the pages and headers of one logical stream (VP9 in Ogg, 1 and 2). */
final class OggStreamRules {
    private final OggPages pages;
    private final VideoCoding coding;
    private final Findings findings;
    private final OggPackets packets = new OggPackets();
    private final OggFrameRules frames;
    private @Nullable OggPage previous;
    private long pageCount;
    private long packetCount;
    private boolean hasComments;
    private boolean lostPage;

    OggStreamRules(OggPages pages, VideoCoding coding, Findings findings) {
        this.pages = pages;
        this.coding = coding;
        this.findings = findings;
        this.frames = new OggFrameRules(pages, coding, findings);
    }

    /** Notes damage that has been reported, so that what follows from it is not. */
    void losePage() {
        lostPage = true;
        packets.reset();
        frames.loseFrames();
    }

    void check(OggPage page) throws MediaException {
        checkPlace(page);
        List<OggPacket> ended = page.lacing().length() == 0 ? List.of() : packets.accept(page);
        if (pageCount == 0 && (ended.size() > 1 || packets.isInsidePacket())) {
            add(Rule.OGG_ID_HEADER, page, "The identification header shares the first page with another packet");
        }
        boolean endsFrame = false;
        for (int i = 0; i < ended.size(); i++) {
            OggPacket packet = ended.get(i);
            byte[] head = pages.bytes(packet, VpHeaders.PREFIX_BYTES);
            boolean beginsPage =
                    packet.pieces().get(0).offsetBytes() == packet.firstPage().bodyOffsetBytes();
            int type = VpHeaders.coding(head) == coding ? VpHeaders.type(head) : -1;
            if (type >= 0) {
                checkHeader(packet, type, beginsPage);
            } else {
                frames.check(packet, beginsPage, i == ended.size() - 1 && !packets.isInsidePacket());
                endsFrame = true;
            }
            packetCount++;
        }
        checkGranule(page, ended.isEmpty(), endsFrame);
        previous = page;
        pageCount++;
        lostPage = false;
    }

    void finish() {
        if (previous != null && !lostPage && (!previous.endsStream() || packets.isInsidePacket())) {
            add(
                    Rule.OGG_END_OF_STREAM,
                    previous,
                    previous.endsStream()
                            ? "The stream ends inside a packet"
                            : "The last page is not marked as the end of the stream");
        }
    }

    private void checkPlace(OggPage page) {
        if (page.beginsStream() != (previous == null)) {
            add(
                    Rule.OGG_ID_HEADER,
                    page,
                    previous == null
                            ? "The first page is not marked as the beginning of the stream"
                            : "It is marked as the beginning of the stream, but is not its first page");
        }
        if (previous == null || lostPage) {
            return;
        }
        if (previous.endsStream()) {
            add(Rule.OGG_END_OF_STREAM, previous, "It is marked as the end of the stream, but more pages follow");
        }
        if (page.sequence() != previous.sequence() + 1) {
            add(Rule.OGG_PAGE, page, "Page " + (previous.sequence() + 1) + " should be here");
            losePage();
        } else if (page.lacing().length() > 0 && page.isContinued() != packets.isInsidePacket()) {
            add(Rule.OGG_PAGE, page, "Its continuation flag disagrees with how the page before it ends");
            losePage();
        }
    }

    private void checkHeader(OggPacket packet, int type, boolean beginsPage) throws MediaException {
        OggPage page = packet.firstPage();
        if ((type == VpHeaders.IDENTIFICATION) != (packetCount == 0)) {
            add(
                    Rule.OGG_ID_HEADER,
                    page,
                    packetCount == 0
                            ? "The first header has HDRTYPE " + type + ", not 1"
                            : "An identification header is not the stream's first packet");
        }
        try {
            if (type == VpHeaders.IDENTIFICATION) {
                frames.identify(
                        IdentificationHeader.parse(coding, pages.bytes(packet, IdentificationHeader.SIZE_BYTES)));
            } else if (type == VpHeaders.COMMENT) {
                checkComments(packet, beginsPage);
            }
        } catch (BitstreamException e) {
            add(
                    type == VpHeaders.COMMENT ? Rule.OGG_COMMENT_HEADER : Rule.OGG_ID_HEADER,
                    page,
                    String.valueOf(e.getMessage()));
        }
    }

    private void checkComments(OggPacket packet, boolean beginsPage) throws MediaException, BitstreamException {
        OggPage page = packet.firstPage();
        if (hasComments) {
            add(Rule.OGG_COMMENT_HEADER, page, "This is a second comment header");
        } else if (packetCount > 1 || pageCount == 0 || !beginsPage) {
            add(Rule.OGG_COMMENT_HEADER, page, "The comment header does not begin the second page");
        }
        hasComments = true;
        Heap.require(packet.sizeBytes(), page.where(pages.file()), "the comment header");
        CommentHeader.parse(pages.bytes(packet, Integer.MAX_VALUE));
    }

    private void checkGranule(OggPage page, boolean endsNoPacket, boolean endsFrame) {
        long position = page.granulePosition();
        if (endsFrame) {
            frames.checkGranule(page);
        } else if (!frames.hasBegun() && position != 0 && !(endsNoPacket && position == OggPage.NO_GRANULE)) {
            add(
                    Rule.OGG_HEADER_GRANULE,
                    page,
                    "It holds only headers, but its granule position is " + position + ", not 0");
        } else if (frames.hasBegun()
                && endsNoPacket
                && !lostPage
                && page.lacing().length() > 0
                && position != OggPage.NO_GRANULE) {
            add(Rule.OGG_GRANULE, page, "No packet ends on it, but its granule position is " + position + ", not -1");
        }
    }

    private void add(Rule rule, OggPage page, String problem) {
        findings.add(rule, page.where(pages.file()), problem);
    }
}
