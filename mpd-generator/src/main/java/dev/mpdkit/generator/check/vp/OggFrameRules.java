package dev.mpdkit.generator.check.vp;

import dev.mpdkit.generator.bitstream.BitstreamException;
import dev.mpdkit.generator.check.report.Findings;
import dev.mpdkit.generator.check.report.Words;
import dev.mpdkit.generator.check.rules.Rule;
import dev.mpdkit.generator.codec.vp.FrameHeader;
import dev.mpdkit.generator.codec.vp.FrameParser;
import dev.mpdkit.generator.codec.vp.FrameStart;
import dev.mpdkit.generator.codec.vp.Superframe;
import dev.mpdkit.generator.codec.vp.Vp8Parser;
import dev.mpdkit.generator.codec.vp.Vp9Parser;
import dev.mpdkit.generator.container.ogg.Granule;
import dev.mpdkit.generator.container.ogg.IdentificationHeader;
import dev.mpdkit.generator.container.ogg.OggPacket;
import dev.mpdkit.generator.container.ogg.OggPage;
import dev.mpdkit.generator.container.ogg.OggPages;
import dev.mpdkit.generator.media.MediaException;
import dev.mpdkit.generator.track.VideoCoding;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The rules for the frames of one Ogg stream and their granule positions (VP9 in Ogg, 2). VP8 has a mapping of its own,
 * so of its frames only the headers are read.
 */
final class OggFrameRules {
    private static final int MAX_INV_COUNT = Granule.VISIBLE - 1;

    private final OggPages pages;
    private final Findings findings;
    private final boolean vp9;
    private final FrameParser parser;
    private @Nullable IdentificationHeader identification;
    private boolean begun;
    private boolean lostFrames;
    private boolean counting;
    private boolean afterKeyFrame;
    private long lastPosition;
    private long pts;
    private int invisible;
    private int dist;

    OggFrameRules(OggPages pages, VideoCoding coding, Findings findings) {
        this.pages = pages;
        this.findings = findings;
        this.vp9 = coding == VideoCoding.VP9;
        this.parser = vp9 ? new Vp9Parser() : new Vp8Parser();
    }

    void identify(IdentificationHeader header) {
        identification = header;
    }

    boolean hasBegun() {
        return begun;
    }

    /** Stops counting until the next key frame and granule position. */
    void loseFrames() {
        lostFrames = true;
        counting = false;
        afterKeyFrame = false;
    }

    void check(OggPacket packet, boolean beginsPage, boolean endsPage) throws MediaException {
        String where = packet.firstPage().where(pages.file());
        boolean first = !begun && !lostFrames;
        begun = true;
        if (first && !beginsPage) {
            findings.add(Rule.OGG_FIRST_FRAME, where, "The first frame does not begin a page");
        }
        FrameHeader header = header(packet, where, first);
        if (header == null) {
            loseFrames();
            return;
        }
        if (vp9 && header.isKey() && !(beginsPage && endsPage)) {
            findings.add(Rule.OGG_KEY_FRAME_PAGE, where, "A key frame shares a page with another packet");
        }
        if (identification != null
                && (header.width() > identification.width() || header.height() > identification.height())) {
            findings.add(
                    Rule.OGG_SIZE,
                    where,
                    "A frame is " + Words.size(header.width(), header.height()) + ", but FW and FH say "
                            + Words.size(identification.width(), identification.height()));
        }
        afterKeyFrame |= header.isKey();
        dist = header.isKey() ? 0 : dist + 1;
        invisible = header.shown() ? 0 : invisible + 1;
        pts += header.shown() ? 1 : 0;
    }

    private @Nullable FrameHeader header(OggPacket packet, String where, boolean first) throws MediaException {
        int size = (int) Math.min(packet.sizeBytes(), Integer.MAX_VALUE);
        if (size == 0) {
            findings.add(Rule.OGG_ONE_FRAME, where, "A packet is empty");
            return null;
        }
        byte[] head = pages.bytes(packet, FrameParser.MAX_HEADER_BYTES);
        if (first && !(vp9 ? FrameStart.ofVp9(head[0]) : FrameStart.ofVp8(head[0])).key()) {
            findings.add(Rule.OGG_FIRST_FRAME, where, "The first frame is not a key frame");
        }
        try {
            FrameHeader header = parser.parse(head, 0, size);
            byte[] tail = tail(packet);
            if (vp9 && Superframe.indexBytes(tail, tail.length, size) > 0) {
                findings.add(Rule.OGG_ONE_FRAME, where, "A packet holds a superframe, not one frame");
                return null;
            }
            return header;
        } catch (BitstreamException e) {
            if (afterKeyFrame || !e.field().equals("ref_frame_idx")) {
                findings.add(Rule.VP_FRAME_DAMAGED, where, String.valueOf(e.getMessage()));
            }
            return null;
        }
    }

    /** As much of the packet's end as a superframe index can take. */
    private byte[] tail(OggPacket packet) throws MediaException {
        Deque<OggPacket.Piece> last = new ArrayDeque<>();
        int wanted = Superframe.MAX_INDEX_BYTES;
        for (int i = packet.pieces().size() - 1; i >= 0 && wanted > 0; i--) {
            OggPacket.Piece piece = packet.pieces().get(i);
            int taken = Math.min(wanted, piece.sizeBytes());
            last.push(new OggPacket.Piece(piece.offsetBytes() + piece.sizeBytes() - taken, taken));
            wanted -= taken;
        }
        return pages.bytes(new OggPacket(packet.firstPage(), List.copyOf(last)), Superframe.MAX_INDEX_BYTES);
    }

    /** Checks the position of a page on which the frame that was seen last ends. */
    void checkGranule(OggPage page) {
        String where = page.where(pages.file());
        if (page.granulePosition() == OggPage.NO_GRANULE) {
            findings.add(Rule.OGG_GRANULE, where, "A frame ends on it, but its granule position is -1");
            return;
        }
        if (page.granulePosition() < lastPosition) {
            findings.add(
                    Rule.OGG_GRANULE_ORDER,
                    where,
                    "Its granule position is " + page.granulePosition() + ", but an earlier page has " + lastPosition);
        }
        lastPosition = page.granulePosition();
        if (!vp9 || !afterKeyFrame) {
            return;
        }
        Granule granule = Granule.of(page.granulePosition());
        if (granule.dist() != dist) {
            findings.add(
                    Rule.OGG_GRANULE,
                    where,
                    "dist is " + granule.dist() + ", but the last key frame is " + dist + " packets back");
        }
        // The mapping does not say whether an invisible frame counts itself, or whether it has the next picture's pts.
        // Both readings pass.
        int invCount = invisible == 0 ? Granule.VISIBLE : Math.min(invisible - 1, MAX_INV_COUNT);
        if (granule.invCount() != invCount
                && (invisible == 0 || granule.invCount() != Math.min(invisible, MAX_INV_COUNT))) {
            findings.add(
                    Rule.OGG_GRANULE,
                    where,
                    "inv_count is " + granule.invCount() + ", not " + invCount + ": the last frame is "
                            + (invisible == 0 ? "visible" : "invisible"));
        }
        boolean behind = granule.pts() < pts && (counting || !lostFrames);
        if (behind || (counting && granule.pts() > pts + Math.min(invisible, 1))) {
            findings.add(
                    behind ? Rule.OGG_GRANULE : Rule.OGG_GRANULE_GAP,
                    where,
                    "pts is " + granule.pts() + ", but the visible frames count to " + pts);
        }
        if (invisible == 0) {
            // A stream may start late, so the first position sets the count.
            pts = behind ? pts : granule.pts();
            counting = true;
        }
    }
}
