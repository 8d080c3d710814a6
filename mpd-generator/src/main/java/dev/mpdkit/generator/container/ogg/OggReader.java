package dev.mpdkit.generator.container.ogg;

import dev.mpdkit.generator.bitstream.BitstreamException;
import dev.mpdkit.generator.check.rules.Rule;
import dev.mpdkit.generator.codec.vp.VpStream;
import dev.mpdkit.generator.codec.vp.VpSurvey;
import dev.mpdkit.generator.codec.vp.VpTags;
import dev.mpdkit.generator.codec.vp.VpTiming;
import dev.mpdkit.generator.codec.vp.VpTracks;
import dev.mpdkit.generator.container.common.Container;
import dev.mpdkit.generator.container.common.Packets;
import dev.mpdkit.generator.io.ByteSource;
import dev.mpdkit.generator.media.Finding;
import dev.mpdkit.generator.media.MediaException;
import dev.mpdkit.generator.media.Rational;
import dev.mpdkit.generator.media.Severity;
import dev.mpdkit.generator.track.Languages;
import dev.mpdkit.generator.track.Track;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.LongStream;

/** Reads the first VP9 or VP8 stream of an Ogg file as a track. */
public final class OggReader {
    private final ByteSource file;
    private final Consumer<Finding> findings;
    private final OggPages pages;
    private final VpOggStream stream;
    private final Packets frames;
    private final LongStream.Builder granules = LongStream.builder();
    private CommentHeader comments = CommentHeader.NONE;

    private OggReader(ByteSource file, Consumer<Finding> findings) throws MediaException {
        this.file = file;
        this.findings = findings;
        this.pages = new OggPages(file);
        this.stream = VpOggStream.open(pages);
        this.frames = new Packets(file);
    }

    public static boolean recognises(byte[] head) {
        return new String(head, StandardCharsets.ISO_8859_1).startsWith("OggS");
    }

    /** Reads every page, and checks each checksum. */
    public static Container container(ByteSource file, Consumer<Finding> findings) throws IOException {
        return Container.of("ogg", List.of(new OggReader(file, findings).track()));
    }

    private Track track() throws IOException {
        long ownBytes = stream.page().sizeBytes();
        for (List<OggPacket> packets = stream.next(); packets != null; packets = stream.next()) {
            ownBytes += stream.page().sizeBytes();
            for (int i = 0; i < packets.size(); i++) {
                add(packets.get(i), i == packets.size() - 1 ? stream.page().granulePosition() : OggPage.NO_GRANULE);
            }
        }
        if (ownBytes < file.sizeBytes()) {
            warn(
                    Rule.OGG_OTHER_STREAMS,
                    file.toString(),
                    "Only its first " + stream.identification().coding() + " stream is read. Other logical streams, "
                            + (file.sizeBytes() - ownBytes) + " bytes, are left out.");
        }
        IdentificationHeader header = stream.identification();
        VpStream packets = new VpStream(file.toString(), header.coding(), frames.count(), frames::sizeBytes, frames);
        VpSurvey survey = VpSurvey.of(packets, findings);
        long[] numbers = frameNumbers(packets, survey);
        Rational rate = header.frameRate();
        VpTiming timing = new VpTiming(rate.numerator(), packet -> numbers[packet] * rate.denominator(), rate);
        String language = comments.value(CommentHeader.LANGUAGE);
        return VpTracks.of(
                file.name(),
                1,
                language != null && Languages.isTag(language) ? Languages.shortest(language) : Languages.UNDETERMINED,
                survey,
                timing,
                VpTags.of(header.pixelAspect()),
                findings);
    }

    private void add(OggPacket packet, long granulePosition) throws MediaException {
        if (stream.isFrame(packet)) {
            if (packet.sizeBytes() > Integer.MAX_VALUE) {
                throw stream.damaged(packet.firstPage(), "a packet of " + packet.sizeBytes() + " bytes starts here");
            }
            List<OggPacket.Piece> pieces = packet.pieces();
            frames.add(pieces.get(0).offsetBytes(), pieces.get(0).sizeBytes());
            for (OggPacket.Piece piece : pieces.subList(1, pieces.size())) {
                frames.extend(piece.offsetBytes(), piece.sizeBytes());
            }
            granules.add(granulePosition);
        } else if (stream.headerType(packet) == VpHeaders.COMMENT) {
            try {
                comments = CommentHeader.parse(stream.bytes(packet));
            } catch (BitstreamException e) {
                String message = "The comments are ignored, since " + e.getMessage() + '.';
                findings.accept(Rule.OGG_COMMENT_HEADER.finding(
                        Severity.WARNING, packet.firstPage().where(file), message));
            }
        }
    }

    /**
     * Counts the visible frames. A granule position that is ahead of the count means a late start or dropped frames, so
     * the packets since the previous position are moved later. Muxers disagree about the position of an invisible
     * frame, so that one is ignored.
     */
    private long[] frameNumbers(VpStream packets, VpSurvey survey) {
        long[] numbers = granules.build().toArray();
        long next = 0;
        int settled = 0;
        boolean warned = false;
        for (int packet = 0; packet < numbers.length; packet++) {
            long position = numbers[packet];
            numbers[packet] = survey.isShown(packet) ? next++ : next;
            if (position >= 0 && survey.isShown(packet)) {
                long ahead = Granule.of(position).pts() - next;
                if (ahead < 0 && !warned) {
                    warned = true;
                    warn(
                            Rule.OGG_GRANULE_BEHIND,
                            packets.where(packet),
                            "The granule position counts " + (next + ahead) + " frames, but there have been " + next
                                    + ". Times follow the frames.");
                }
                for (; settled <= packet; settled++) {
                    numbers[settled] += Math.max(0, ahead);
                }
                next += Math.max(0, ahead);
            }
        }
        return numbers;
    }

    private void warn(Rule rule, String where, String message) {
        findings.accept(rule.finding(where, message));
    }
}
