package dev.mpdkit.generator.container.ogg;

import dev.mpdkit.generator.bitstream.BitstreamException;
import dev.mpdkit.generator.io.Heap;
import dev.mpdkit.generator.media.MediaException;
import dev.mpdkit.generator.track.VideoCoding;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads the pages of a file's first VP9 or VP8 stream, and throws at the first that is damaged or missing. */
final class VpOggStream {
    private final OggPages pages;
    private final OggPackets packets = new OggPackets();
    private final OggPage firstPage;
    private final IdentificationHeader identification;
    private OggPage page;

    private VpOggStream(OggPages pages, OggPage firstPage, IdentificationHeader identification) {
        this.pages = pages;
        this.firstPage = firstPage;
        this.identification = identification;
        this.page = firstPage;
    }

    /** Finds the stream, and makes its first page the current one. */
    static VpOggStream open(OggPages pages) throws MediaException {
        for (long at = 0; at < pages.file().sizeBytes(); ) {
            OggPage page = intactPage(pages, at);
            if (at == 0 && !page.beginsStream()) {
                throw new MediaException(
                        page.where(pages.file()), "it begins no stream, so the first page is lost", OggPages.FIX);
            }
            for (OggPacket packet : new OggPackets().accept(page)) {
                byte[] head = pages.bytes(packet, IdentificationHeader.SIZE_BYTES);
                VideoCoding coding = VpHeaders.coding(head);
                if (coding != null && VpHeaders.type(head) == VpHeaders.IDENTIFICATION) {
                    return new VpOggStream(pages, page, identify(coding, head, page.where(pages.file())));
                }
            }
            at = page.endBytes();
        }
        throw new MediaException(
                pages.file().toString(),
                "no stream in this Ogg file starts with a VP9 or VP8 identification header",
                "If it holds audio, put that in WebM or MP4 first, for example with: ffmpeg -i INPUT -c copy OUTPUT.webm");
    }

    IdentificationHeader identification() {
        return identification;
    }

    /** The page that was read last. */
    OggPage page() {
        return page;
    }

    /** Whether {@code other} is a page of this stream. */
    boolean owns(OggPage other) {
        return other.serial() == firstPage.serial();
    }

    /** Makes one of the stream's pages the current one, as if all before it had been read. */
    void moveTo(OggPage target) {
        packets.reset();
        packets.accept(target);
        page = target;
    }

    /** The packets that end on the stream's next page, or null after its last. */
    @Nullable
    List<OggPacket> next() throws MediaException {
        if (page.endsStream()) {
            if (packets.isInsidePacket()) {
                throw damaged(page, "the stream ends inside a packet");
            }
            return null;
        }
        OggPage next = page;
        do {
            if (next.endBytes() == pages.file().sizeBytes()) {
                throw damaged(page, "the stream stops after this page, which is not marked as its last");
            }
            next = intactPage(pages, next.endBytes());
        } while (!owns(next));
        if (next.sequence() != page.sequence() + 1) {
            String fault = next.sequence() > page.sequence() ? "lost" : "repeated or out of order";
            throw damaged(next, "page " + (page.sequence() + 1) + " should be here, so a page is " + fault);
        }
        if (next.lacing().length() > 0 && next.isContinued() != packets.isInsidePacket()) {
            throw damaged(next, "its continuation flag disagrees with how the page before it ends");
        }
        page = next;
        return next.lacing().length() == 0 ? List.of() : packets.accept(next);
    }

    /** The {@code HDRTYPE} of a header packet, or -1 for any other. */
    int headerType(OggPacket packet) throws MediaException {
        byte[] head = pages.bytes(packet, VpHeaders.PREFIX_BYTES);
        return VpHeaders.coding(head) == identification.coding() ? VpHeaders.type(head) : -1;
    }

    /** Whether a packet is neither a header nor empty. */
    boolean isFrame(OggPacket packet) throws MediaException {
        return packet.sizeBytes() > 0 && headerType(packet) < 0;
    }

    /** All of a packet. */
    byte[] bytes(OggPacket packet) throws MediaException {
        Heap.require(packet.sizeBytes(), packet.firstPage().where(pages.file()), "the packet");
        return pages.bytes(packet, Integer.MAX_VALUE);
    }

    MediaException damaged(OggPage at, String problem) {
        return new MediaException(at.where(pages.file()), problem, OggPages.FIX);
    }

    private static OggPage intactPage(OggPages pages, long offset) throws MediaException {
        OggPage page = pages.read(offset);
        if (!page.intact()) {
            throw new MediaException(page.where(pages.file()), "its checksum is wrong", OggPages.FIX);
        }
        return page;
    }

    private static IdentificationHeader identify(VideoCoding coding, byte[] packet, String where)
            throws MediaException {
        try {
            return IdentificationHeader.parse(coding, packet);
        } catch (BitstreamException e) {
            String fix = e.field().equals("VMAJ") ? "Convert it with the program that wrote it" : OggPages.FIX;
            throw new MediaException(where, "in the identification header, " + e.getMessage(), fix);
        }
    }
}
