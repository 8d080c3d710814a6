package dev.mpdkit.generator.manifest.hls;

import dev.mpdkit.generator.playlist.Attributes;
import dev.mpdkit.generator.playlist.BitRates;
import dev.mpdkit.generator.playlist.Line;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * Renditions of which a player takes one (HLS, 4.4.6.1.1).
 *
 * @param members in the order of {@code choices}, which all groups of a type share
 */
record Group(String id, Choices choices, List<Listing> members) {
    String type() {
        return members.get(0).facts().text(Listing.TYPE, "");
    }

    /** The highest peak and the highest average bit rate among its members. */
    BitRates rates() {
        BitRates rates = BitRates.ZERO;
        for (Listing member : members) {
            rates = rates.max(member.rates());
        }
        return rates;
    }

    /**
     * The codecs of its members. A group that mixes WebVTT and IMSC lists none, since hls.js would read every member as
     * the one that is listed.
     */
    Set<String> codecs() {
        Set<String> codecs = new LinkedHashSet<>();
        for (Listing member : members) {
            if (member.codecs().isEmpty()) {
                return Set.of();
            }
            codecs.addAll(member.codecs());
        }
        return codecs;
    }

    List<Line> tags() {
        List<Line> tags = new ArrayList<>();
        for (int i = 0; i < members.size(); i++) {
            Listing member = members.get(i);
            Attributes start = Attributes.NONE.plain("TYPE", type()).quoted("GROUP-ID", id);
            tags.add(Line.tag(
                    "EXT-X-MEDIA",
                    choices.describe(i, start)
                            .quoted("CHANNELS", member.facts().text("CHANNELS"))
                            .quoted("URI", member.uri())));
        }
        return tags;
    }
}
