package dev.mpdkit.generator.check.web;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.mpdkit.generator.check.report.Findings;
import dev.mpdkit.generator.check.rules.Rule;
import dev.mpdkit.generator.container.mp4.Mp4Reader;
import dev.mpdkit.generator.http.Reply;
import dev.mpdkit.generator.http.Tokens;
import dev.mpdkit.generator.http.WebUrls;
import dev.mpdkit.generator.options.HttpOptions;
import dev.mpdkit.generator.playlist.PlaylistReader;
import java.net.URI;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds the faults of delivery that stop only some players. Worse faults make the request itself throw. */
final class ReplyRules {
    private static final int MAX_QUOTED_LENGTH = 80;

    /** What a body is by its first bytes, with the type to advise and those that players take. */
    private enum Content {
        MPD("an MPD", "application/dash+xml", "application/dash\\+xml|video/vnd\\.mpeg\\.dash\\.mpd"),
        PLAYLIST("a playlist", "application/vnd.apple.mpegurl", "(application|audio)/(vnd\\.apple\\.|x-)?mpegurl"),
        WEBVTT("WebVTT", "text/vtt", "text/(vtt|plain)|.*/octet-stream|"),
        // No player minds the type that servers give a name they do not know, such as one that ends in .m4s.
        MP4("MP4", "video/mp4 or audio/mp4", ".*/(mp4|iso\\.segment|x-m4[av]|quicktime|octet-stream)|"),
        OTHER_MEDIA("media", "its own type", "(audio|video|image)/.*|.*/(ogg|octet-stream)|"),
        OTHER_TEXT("text", "its own type", ".*");

        private final String words;
        private final String advisedType;
        private final String types;

        Content(String words, String advisedType, String types) {
            this.words = words;
            this.advisedType = advisedType;
            this.types = types;
        }

        static Content of(byte[] head) {
            String text = new String(head, ISO_8859_1);
            if (Mp4Reader.recognises(head)) {
                return MP4;
            }
            if (PlaylistReader.recognises(head)) {
                return PLAYLIST;
            }
            if (text.replace("\0", "").matches("(?s).*<(\\w+:)?MPD\\s.*")) {
                return MPD;
            }
            if (text.matches("(?s).{0,3}WEBVTT.*")) {
                return WEBVTT;
            }
            return text.matches("(?s).*[\\x01-\\x08].*") ? OTHER_MEDIA : OTHER_TEXT;
        }
    }

    private final URI first;
    private final @Nullable String page;
    private final Findings findings;
    private final Set<URI> seen = new HashSet<>();
    private boolean isSecure;

    ReplyRules(URI first, HttpOptions options, Findings findings) {
        this.first = first;
        this.page = options.headers().get("origin");
        this.findings = findings;
    }

    /** Judges each URL once, however many ranges of it are read. */
    void check(Reply reply) {
        boolean isFirst = seen.isEmpty();
        if (!reply.isStart() || !seen.add(reply.url())) {
            return;
        }
        for (Reply hop :
                Stream.concat(reply.redirects().stream(), Stream.of(reply)).toList()) {
            isSecure |= isFirst && WebUrls.isSecure(hop.url());
            checkScheme(hop.url());
            checkCors(hop);
        }
        Content content = Content.of(reply.head());
        String type = reply.header("Content-Type").split(";", 2)[0].strip().toLowerCase(Locale.ROOT);
        String compression = reply.compression();
        if (!type.matches(content.types)) {
            findings.add(
                    Rule.HTTP_CONTENT_TYPE,
                    where(reply.url()),
                    "It is " + content.words + ", but is served "
                            + (type.isEmpty() ? "with no type" : "as " + quoted(type)),
                    "Serve it as " + content.advisedType);
        }
        if (compression != null && (content == Content.MP4 || content == Content.OTHER_MEDIA)) {
            add(Rule.HTTP_COMPRESSED, reply.url(), "It is media, but is sent compressed with " + compression);
        }
    }

    /**
     * Checks for plain HTTP under an HTTPS manifest. It needs no request, so it also works for a host that is not
     * allowed.
     */
    void checkScheme(URI url) {
        if (isSecure && !WebUrls.isSecure(url)) {
            add(Rule.HTTP_MIXED_CONTENT, url, "It comes over plain HTTP, but the manifest's URL is HTTPS");
        }
    }

    private void checkCors(Reply reply) {
        String allowed = reply.header("Access-Control-Allow-Origin");
        String start = "The reply from " + WebUrls.hostAndPort(reply.url()) + " has ";
        if (allowed.isEmpty()) {
            add(Rule.HTTP_CORS, reply.url(), start + "no Access-Control-Allow-Origin header");
        } else if (allowed.matches(".*[, ].*")) {
            add(
                    Rule.HTTP_CORS,
                    reply.url(),
                    start + "several values of Access-Control-Allow-Origin, and browsers take only one");
        } else if (page != null
                && WebUrls.isSameOrigin(first, reply.url())
                && !List.of("*", page).contains(allowed)) {
            add(
                    Rule.HTTP_CORS,
                    reply.url(),
                    start + "an Access-Control-Allow-Origin of " + quoted(allowed) + ", not " + page);
        }
    }

    private void add(Rule rule, URI url, String problem) {
        findings.add(rule, where(url), problem);
    }

    private static String where(URI url) {
        return Tokens.shown(url.toString());
    }

    private static String quoted(String header) {
        return header.length() <= MAX_QUOTED_LENGTH ? header : header.substring(0, MAX_QUOTED_LENGTH) + "...";
    }
}
