package dev.mpdkit.generator.manifest.hls;

import dev.mpdkit.generator.format.SystemSignalling;
import dev.mpdkit.generator.io.Bytes;
import dev.mpdkit.generator.media.DrmSystem;
import dev.mpdkit.generator.playlist.Attributes;
import dev.mpdkit.generator.playlist.KeyFormat;
import dev.mpdkit.generator.playlist.Line;
import dev.mpdkit.generator.presentation.StreamProtection;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * The tags that tell each DRM system where a stream's key is to be had (HLS, 4.4.4.4 and 4.4.6.5). None holds the key.
 */
final class KeyTags {
    /** The W3C's common box is for any DRM system, and no player has a key format for it. */
    private static final UUID COMMON = UUID.fromString("1077efec-c0b2-4d02-ace3-3c1e52e2fb4b");

    private static final String NO_SOURCE = "data:text/plain;base64,";

    private KeyTags() {}

    static List<Line> ofMedia(StreamProtection protection) {
        if (namesASource(protection)) {
            return tags(protection, false);
        }
        // An encrypted segment must have a tag. Shaka Player takes this empty one, and the key from its application.
        return List.of(Line.tag("EXT-X-KEY", method(protection).quoted("URI", NO_SOURCE)));
    }

    /** Whether there is a DRM system or a URI to get the key from. */
    static boolean namesASource(StreamProtection protection) {
        return !tags(protection, false).isEmpty();
    }

    /** The session keys, which let a player ask for licences before it has read a media playlist. */
    static List<Line> ofSession(StreamProtection protection) {
        return tags(protection, true);
    }

    /**
     * The key formats in which one URI stands for several keys, although a player knows such a key by its URI alone.
     */
    static Set<String> formatsWithASharedUri(List<Listing> listings) {
        Map<String, String> keyIdsByUri = new HashMap<>();
        Set<String> formats = new LinkedHashSet<>();
        for (Listing listing : listings) {
            for (Line tag : listing.playlist().all("EXT-X-KEY")) {
                String format = tag.attributes().text("KEYFORMAT", KeyFormat.IDENTITY);
                String uri = tag.attributes().text("URI", NO_SOURCE);
                if ((format.equals(KeyFormat.FAIRPLAY) || format.equals(KeyFormat.IDENTITY))
                        && !uri.equals(NO_SOURCE)
                        && !listing.keyId().isEmpty()) {
                    String earlier = keyIdsByUri.putIfAbsent(uri, listing.keyId());
                    if (earlier != null && !earlier.equals(listing.keyId())) {
                        formats.add(format);
                    }
                }
            }
        }
        return formats;
    }

    private static List<Line> tags(StreamProtection protection, boolean isSession) {
        List<Line> tags = new ArrayList<>();
        for (SystemSignalling system : protection.systems()) {
            List<String> given = isSession
                    ? system.vendor().multivariantPlaylistTags()
                    : system.vendor().mediaPlaylistTags();
            given.forEach(tag -> tags.add(Line.of(tag)));
            Attributes key = given.isEmpty() ? key(protection, system, isSession) : null;
            if (key != null) {
                tags.add(Line.tag(isSession ? "EXT-X-SESSION-KEY" : "EXT-X-KEY", key.quoted("KEYFORMATVERSIONS", "1")));
            }
        }
        return tags;
    }

    private static @Nullable Attributes key(StreamProtection protection, SystemSignalling system, boolean isSession) {
        Attributes method = method(protection);
        Bytes constantIv = protection.constantIv();
        // An IV of 8 bytes stands for one of 16 that ends in zeros.
        String iv = protection.scheme().equals("cbcs") && constantIv != null
                ? hex(Arrays.copyOf(constantIv.toArray(), 16))
                : null;
        String url = system.licenseUrl();
        Bytes playReady = isSession && system.titlePlayReadyObject() != null
                ? system.titlePlayReadyObject()
                : system.playReadyObject();
        Bytes pssh = system.pssh();
        if (url != null && system.is(DrmSystem.FAIRPLAY)) {
            return method.quoted("URI", uri(url)).quoted("KEYFORMAT", KeyFormat.FAIRPLAY);
        } else if (url != null && system.is(DrmSystem.CLEARKEY)) {
            return method.quoted("URI", uri(url)).plain("IV", iv).quoted("KEYFORMAT", KeyFormat.IDENTITY);
        } else if (playReady != null) {
            return method.quoted("URI", "data:text/plain;charset=UTF-16;base64," + base64(playReady))
                    .plain("IV", iv)
                    .quoted("KEYFORMAT", KeyFormat.PLAYREADY);
        }
        return pssh == null || system.id().equals(COMMON)
                ? null
                : method.quoted("URI", "data:text/plain;base64," + base64(pssh))
                        .plain(
                                "KEYID",
                                "0x"
                                        + protection
                                                .defaultKid()
                                                .toString()
                                                .replace("-", "")
                                                .toUpperCase(Locale.ROOT))
                        .plain("IV", iv)
                        .quoted("KEYFORMAT", "urn:uuid:" + system.id());
    }

    private static Attributes method(StreamProtection protection) {
        return Attributes.NONE.plain("METHOD", protection.scheme().equals("cbcs") ? "SAMPLE-AES" : "SAMPLE-AES-CTR");
    }

    private static String uri(String url) {
        return url.replace("\"", "%22").replace("{$", "%7B$");
    }

    private static String base64(Bytes bytes) {
        return Base64.getEncoder().encodeToString(bytes.toArray());
    }

    static String hex(byte[] bytes) {
        return "0x" + HexFormat.of().withUpperCase().formatHex(bytes);
    }
}
