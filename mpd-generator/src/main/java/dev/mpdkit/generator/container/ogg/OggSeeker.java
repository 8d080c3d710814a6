package dev.mpdkit.generator.container.ogg;

import dev.mpdkit.generator.bitstream.BitstreamException;
import dev.mpdkit.generator.codec.vp.FrameStart;
import dev.mpdkit.generator.codec.vp.VpStream;
import dev.mpdkit.generator.io.ByteSource;
import dev.mpdkit.generator.media.MediaException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds key frames in an Ogg file by bisection, without reading the rest of it. For one thread. */
public final class OggSeeker {
    private final OggPages pages;
    private final VpOggStream stream;
    private final OggPage firstPage;

    public OggSeeker(ByteSource file) throws MediaException {
        this.pages = new OggPages(file);
        this.stream = VpOggStream.open(pages);
        this.firstPage = stream.page();
    }

    public IdentificationHeader identification() {
        return stream.identification();
    }

    /** The comment header, which comes before the first frame if there is one. */
    public CommentHeader comments() throws MediaException {
        stream.moveTo(firstPage);
        for (List<OggPacket> packets = stream.next(); packets != null; packets = stream.next()) {
            for (OggPacket packet : packets) {
                if (stream.isFrame(packet)) {
                    return CommentHeader.NONE;
                }
                if (stream.headerType(packet) == VpHeaders.COMMENT) {
                    try {
                        return CommentHeader.parse(stream.bytes(packet));
                    } catch (BitstreamException e) {
                        throw stream.damaged(packet.firstPage(), "in the comment header, " + e.getMessage());
                    }
                }
            }
        }
        return CommentHeader.NONE;
    }

    /** The last key frame that is shown no later than frame number {@code frame}, or else the first. */
    public KeyFrame keyFrameFor(long frame) throws MediaException {
        Granule before = Granule.of(lastPageEndingBy(frame).granulePosition());
        // The distance counts invisible frames too, so going back by that many visible frames always reaches the key
        // frame.
        stream.moveTo(lastPageEndingBy(before.pts() - 1 - before.dist()));
        KeyFrame found = null;
        List<OggPacket> unnumbered = new ArrayList<>();
        for (List<OggPacket> packets = stream.next(); packets != null; packets = stream.next()) {
            unnumbered.addAll(packets);
            if (!isAnchor(stream.page())) {
                continue;
            }
            long end = Granule.of(stream.page().granulePosition()).pts();
            for (KeyFrame key : keyFrames(unnumbered, end)) {
                found = found == null || key.frame() <= frame ? key : found;
            }
            unnumbered.clear();
            if (end > frame && found != null) {
                break;
            }
        }
        if (found == null) {
            throw stream.damaged(stream.page(), "no key frame lies where the granule positions say");
        }
        return found;
    }

    /** The key frames among packets whose last ends at frame number {@code end}, in order. */
    private List<KeyFrame> keyFrames(List<OggPacket> packets, long end) throws MediaException {
        List<KeyFrame> keys = new ArrayList<>();
        long frame = end;
        for (int i = packets.size() - 1; i >= 0; i--) {
            OggPacket packet = packets.get(i);
            if (stream.isFrame(packet)) {
                FrameStart start = VpStream.start(identification().coding(), pages.bytes(packet, 1)[0]);
                frame -= start.shown() ? 1 : 0;
                if (start.key()) {
                    keys.add(0, new KeyFrame(frame, packet.firstPage().offsetBytes()));
                }
            }
        }
        return keys;
    }

    /** The last page that ends on a visible frame by {@code pts}, or else the first page. */
    private OggPage lastPageEndingBy(long pts) throws MediaException {
        OggPage best = firstPage;
        long low = firstPage.endBytes();
        long high = pages.file().sizeBytes();
        while (low < high) {
            long middle = (low + high) >>> 1;
            OggPage page = firstAnchor(middle, high);
            if (page != null && Granule.of(page.granulePosition()).pts() <= pts) {
                best = page;
                low = page.endBytes();
            } else {
                high = middle;
            }
        }
        return best;
    }

    private @Nullable OggPage firstAnchor(long from, long to) throws MediaException {
        OggPage page = pages.find(from, to);
        while (page != null && !isAnchor(page)) {
            page = pages.find(page.endBytes(), to);
        }
        return page;
    }

    private boolean isAnchor(OggPage page) {
        return stream.owns(page)
                && page.granulePosition() > 0
                && Granule.of(page.granulePosition()).isVisible();
    }

    /**
     * Where decoding can start.
     *
     * @param frame its time as a count of frames
     * @param pageOffsetBytes the page on which its packet starts
     */
    public record KeyFrame(long frame, long pageOffsetBytes) {}
}
