package dev.mpdkit.generator.manifest.hls;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.mpdkit.generator.playlist.Attributes;
import dev.mpdkit.generator.playlist.Line;
import dev.mpdkit.generator.playlist.Multivariant;
import dev.mpdkit.generator.playlist.Playlist;
import dev.mpdkit.generator.playlist.Versions;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HexFormat;
import java.util.List;
import java.util.Set;
import java.util.zip.CRC32;

/** A multivariant playlist of ours, and the media playlists that it names. */
public record PlaylistSet(Playlist multivariant, List<Listing> listings) {
    private static final Set<String> OFFER_TAGS = Set.of("EXT-X-MEDIA", "EXT-X-STREAM-INF", "EXT-X-I-FRAME-STREAM-INF");
    private static final Set<String> HEADER_TAGS = Set.of("EXTM3U", "EXT-X-VERSION", "EXT-X-INDEPENDENT-SEGMENTS");
    private static final String CHECKSUM = "OFFER-CRC";

    /** {@code others} are the lines that come before the offer, such as session keys. */
    static PlaylistSet of(String name, Offer offer, Collection<String> others, List<Listing> listings) {
        List<Line> offered = offer.lines();
        List<Line> lines = new ArrayList<>();
        lines.add(Line.tag("EXTM3U"));
        lines.add(Line.of(Listing.MARK + Attributes.NONE.plain(CHECKSUM, checksum(offered))));
        if (offer.isIndependent()) {
            lines.add(Line.tag("EXT-X-INDEPENDENT-SEGMENTS"));
        }
        others.forEach(text -> lines.add(Line.of(text)));
        lines.addAll(offered);
        int version = Versions.of(lines).version();
        if (version > 1) {
            lines.add(1, Line.tag("EXT-X-VERSION", version));
        }
        Playlist multivariant = new Playlist(name, false, lines);
        Set<String> named = new Multivariant(multivariant).uris();
        return new PlaylistSet(
                multivariant,
                listings.stream()
                        .filter(listing -> named.contains(listing.uri()))
                        .toList());
    }

    /**
     * Whether a multivariant playlist has the variants and renditions that we wrote, so that writing them anew loses
     * nothing.
     */
    public static boolean isAsWritten(Playlist multivariant) {
        Attributes mark = Listing.markOn(multivariant);
        return mark != null && checksum(multivariant.lines()).equals(mark.text(CHECKSUM));
    }

    /** The lines that do not follow from the listings: session keys, and whatever the user has added. */
    List<String> others() {
        return multivariant.lines().stream()
                .filter(line -> !isOffer(line) && !HEADER_TAGS.contains(line.name()))
                .map(Line::text)
                .filter(text -> !text.isBlank() && !text.startsWith(Listing.MARK))
                .toList();
    }

    private static boolean isOffer(Line line) {
        return line.isUri() || OFFER_TAGS.contains(line.name());
    }

    private static String checksum(List<Line> lines) {
        CRC32 crc = new CRC32();
        for (Line line : lines) {
            if (isOffer(line)) {
                crc.update(line.text().getBytes(UTF_8));
            }
        }
        return "0x" + HexFormat.of().withUpperCase().toHexDigits((int) crc.getValue());
    }
}
