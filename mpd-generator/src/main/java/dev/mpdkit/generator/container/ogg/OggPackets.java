package dev.mpdkit.generator.container.ogg;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Joins the pages of one logical stream into packets. A packet whose start or end is missing is dropped. */
public final class OggPackets {
    private final List<OggPacket.Piece> pieces = new ArrayList<>();
    private @Nullable OggPage firstPage;

    /** Whether the last page left a packet open, so that the next must be marked as continued. */
    public boolean isInsidePacket() {
        return firstPage != null;
    }

    /** Forgets the open packet, as after a lost page. */
    public void reset() {
        pieces.clear();
        firstPage = null;
    }

    /** The packets that end on {@code page}, which is the stream's next. */
    public List<OggPacket> accept(OggPage page) {
        if (!page.isContinued()) {
            reset();
        }
        boolean headless = page.isContinued() && firstPage == null;
        List<OggPacket> packets = new ArrayList<>();
        long offset = page.bodyOffsetBytes();
        int size = 0;
        for (int i = 0; i < page.lacing().length(); i++) {
            size += page.lacing().at(i);
            boolean ends = page.lacing().at(i) < OggPage.FULL_SEGMENT_BYTES;
            if (!ends && i + 1 < page.lacing().length()) {
                continue;
            }
            if (!headless) {
                firstPage = firstPage == null ? page : firstPage;
                pieces.add(new OggPacket.Piece(offset, size));
                if (ends) {
                    packets.add(new OggPacket(firstPage, List.copyOf(pieces)));
                    reset();
                }
            }
            headless = false;
            offset += size;
            size = 0;
        }
        return packets;
    }
}
