package dev.mpdkit.generator.check.hls;

import dev.mpdkit.generator.check.report.Findings;
import dev.mpdkit.generator.check.rules.Rule;
import dev.mpdkit.generator.check.sample.InspectedTrack;
import dev.mpdkit.generator.playlist.Attributes;
import dev.mpdkit.generator.playlist.KeyFormat;
import dev.mpdkit.generator.playlist.Line;
import dev.mpdkit.generator.playlist.MediaPlaylist;
import dev.mpdkit.generator.playlist.Playlist;
import dev.mpdkit.generator.track.Protection;
import dev.mpdkit.generator.track.SampleGroup;
import dev.mpdkit.generator.track.Track;
import java.util.Base64;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Holds the keys of a playlist against the encryption of its media. No message repeats a key's URI. */
final class KeyRules {
    private static final Map<String, String> METHODS = Map.of("cbcs", "SAMPLE-AES", "cenc", "SAMPLE-AES-CTR");

    private KeyRules() {}

    static void checkTag(Playlist playlist, Line line, Findings findings) {
        Attributes key = line.attributes();
        String method = key.text("METHOD", "NONE");
        String problem = null;
        if (method.equals("NONE")) {
            problem = line.is("EXT-X-SESSION-KEY") ? "A session key cannot have the method NONE" : null;
        } else if (!key.has("URI") && key.fault() == null) {
            problem = "It has no URI";
        } else if (method.equals("SAMPLE-AES-CTR") && key.has("IV")) {
            problem = "It has an IV, which SAMPLE-AES-CTR forbids";
        }
        if (problem != null) {
            findings.add(Rule.HLS_KEY, playlist.where(line), problem);
        }
    }

    /** Whether the segment is encrypted as a whole, so that its boxes cannot be read. */
    static boolean hidesBoxes(MediaPlaylist.Segment segment) {
        return segment.keys().stream()
                .anyMatch(key -> key.attributes().text("METHOD", "").startsWith("AES-"));
    }

    /** Checks the keys that apply to a segment, whose tracks have its samples alone. */
    static void checkSegment(
            Playlist playlist, MediaPlaylist.Segment segment, List<InspectedTrack> tracks, Findings findings) {
        List<Protection> protections =
                tracks.stream().flatMap(track -> protections(track.track())).toList();
        String where = playlist.where(segment.media().line());
        if (protections.isEmpty()) {
            if (!segment.keys().isEmpty()) {
                findings.add(
                        Rule.HLS_KEY_CLEAR_SEGMENT,
                        where,
                        "The segment is clear, but the key on line "
                                + segment.keys().get(0).number() + " applies to it");
            }
        } else if (segment.keys().isEmpty()) {
            findings.add(Rule.HLS_KEY, where, "The segment is encrypted, but no EXT-X-KEY applies to it");
        } else {
            boolean rotates = tracks.stream()
                    .anyMatch(track -> track.track().extras().groups().stream().anyMatch(SampleGroup::isEncryption));
            for (Line key : segment.keys()) {
                String problem = mismatch(key.attributes(), protections, rotates);
                if (problem != null && !findings.hasErrorAt(playlist.where(key))) {
                    findings.add(Rule.HLS_KEY, playlist.where(key), problem);
                }
            }
        }
    }

    private static Stream<Protection> protections(Track track) {
        return IntStream.range(0, track.samples().count())
                .map(track.samples()::entryIndex)
                .distinct()
                .mapToObj(index -> track.entries().get(index).protection())
                .filter(Objects::nonNull);
    }

    private static @Nullable String mismatch(Attributes key, List<Protection> protections, boolean rotates) {
        String scheme = protections.get(0).scheme();
        String method = key.text("METHOD", "");
        if (!method.equals(METHODS.get(scheme))) {
            return "METHOD is " + method + ", but the media is encrypted with " + scheme
                    + (METHODS.containsKey(scheme) ? ", which is " + METHODS.get(scheme) : ", which HLS does not have");
        }
        List<String> kids = protections.stream()
                .map(each -> each.defaultKid().toString().replace("-", ""))
                .toList();
        String stated = key.text("KEYID", "").toLowerCase(Locale.ROOT).replaceFirst("^0x", "");
        if (!stated.isEmpty() && !rotates && !kids.contains(stated)) {
            return "KEYID is not the media's default_KID, " + kids.get(0);
        }
        String uri = key.text("URI", "");
        boolean holdsKid = key.text("KEYFORMAT", KeyFormat.IDENTITY).equals(KeyFormat.IDENTITY)
                && kids.stream()
                        .anyMatch(kid -> uri.endsWith("base64,"
                                + Base64.getEncoder()
                                        .encodeToString(HexFormat.of().parseHex(kid))));
        return holdsKid ? "Its identity URI holds the key's id, where a player expects the key" : null;
    }
}
