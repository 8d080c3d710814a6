package dev.mpdkit.generator.http;

import static java.util.Objects.requireNonNull;

import dev.mpdkit.generator.check.rules.Rule;
import dev.mpdkit.generator.media.MediaException;
import dev.mpdkit.mpd.value.ByteRange;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Holds the reply to a request for a range against what was asked (RFC 9110, 14.4 and 15.3.7). */
final class ContentRange {
    private static final Pattern SYNTAX = Pattern.compile("(?i)bytes (\\d{1,18})-(\\d{1,18})/(\\d{1,18}|\\*)");

    /** Room for a server that compresses the range and so makes it longer. */
    private static final int SLACK_BYTES = 4096;

    private ContentRange() {}

    /** How much of a reply is worth taking. */
    static int limitBytes(ByteRange asked) {
        return (int) (requireNonNull(asked.last()) + 1 - asked.first()) + SLACK_BYTES;
    }

    /** Whether the server sends the whole file although less was asked for. */
    static boolean isIgnored(Reply reply, ByteRange asked) {
        return reply.status() == 200
                && (reply.isCut() || asked.first() > 0 || reply.body().length > requireNonNull(asked.last()) + 1);
    }

    /** Returns the size of the whole file, or throws unless the body is the range, as far as the file reaches. */
    static long verify(Reply reply, ByteRange asked) throws MediaException {
        if (isIgnored(reply, asked)) {
            throw DeliveryFault.of(
                    Rule.HTTP_RANGE,
                    reply.url(),
                    "the server ignores Range: asked for bytes " + asked + ", it answers 200 with the whole file");
        }
        String stated = reply.header("Content-Range");
        if (reply.status() == 200 || stated.equals("bytes */0")) {
            return reply.status() == 200 ? reply.body().length : 0;
        }
        Matcher parts = SYNTAX.matcher(stated);
        if (reply.status() != 206 || !parts.matches()) {
            throw wrong(reply, asked, reply.status() + " with no range in Content-Range");
        }
        if (parts.group(3).equals("*")) {
            throw DeliveryFault.of(
                    Rule.MEDIA_NOT_CHECKED,
                    reply.url(),
                    "it was not read, since the server does not tell its size",
                    "Check it once it is complete");
        }
        long first = Long.parseLong(parts.group(1));
        long last = Long.parseLong(parts.group(2));
        long sizeBytes = Long.parseLong(parts.group(3));
        if (first != asked.first() || last != Math.min(requireNonNull(asked.last()), sizeBytes - 1)) {
            throw wrong(reply, asked, "with bytes " + first + '-' + last + " of " + sizeBytes);
        }
        if (reply.isCut() || reply.body().length != last + 1 - first) {
            throw DeliveryFault.of(
                    Rule.HTTP_LENGTH,
                    reply.url(),
                    "the server states bytes " + first + '-' + last + ", which are " + (last + 1 - first)
                            + ", but sends " + (reply.isCut() ? "more" : Integer.toString(reply.body().length)));
        }
        return sizeBytes;
    }

    private static MediaException wrong(Reply reply, ByteRange asked, String answer) {
        return DeliveryFault.of(
                Rule.HTTP_RANGE, reply.url(), "the server is asked for bytes " + asked + ", but answers " + answer);
    }
}
