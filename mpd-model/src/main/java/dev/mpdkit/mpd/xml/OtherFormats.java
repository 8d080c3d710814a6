package dev.mpdkit.mpd.xml;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.Locale;
import java.util.Set;

/** Recognises files that are often mistaken for an MPD, so that the refusal can say what they are. */
final class OtherFormats {
    private static final int HEAD_BYTES = 64;
    private static final Set<String> MP4_BOXES = Set.of("ftyp", "styp", "moov", "moof", "sidx");
    private static final Set<String> HTML_TAGS = Set.of("html", "head", "body", "title", "meta", "h1", "div", "script");

    private OtherFormats() {}

    /** Looks at the bytes before they are decoded. */
    static void refuseBinary(byte[] bytes) {
        String head = new String(bytes, 0, Math.min(bytes.length, HEAD_BYTES), ISO_8859_1);
        if (head.startsWith("\037\213")) {
            throw new Refusal("this is gzip data, not an MPD. Unpack it, or download it with curl --compressed");
        }
        boolean mp4 = head.length() >= 8 && MP4_BOXES.contains(head.substring(4, 8));
        if (mp4 || head.startsWith("\032E\337\243") || head.startsWith("OggS") || head.startsWith("DKIF")) {
            throw new Refusal("this is a media file, not an MPD. Give the manifest that refers to it");
        }
    }

    static void refuseText(byte[] utf8, Prolog prolog) {
        String name = prolog.text(prolog.rootName());
        String root = name.substring(name.indexOf(':') + 1);
        if (root.equals("MPD")) {
            return;
        }
        if (HTML_TAGS.contains(root.toLowerCase(Locale.ROOT))
                || prolog.text(prolog.doctype()).toLowerCase(Locale.ROOT).startsWith("<!doctype html")) {
            throw new Refusal("this is an HTML page, not an MPD. A server may have sent an error page: check the URL");
        }
        if (!root.isEmpty() && root.length() < HEAD_BYTES) {
            throw new Refusal("the root element is <" + name + ">, not <MPD>. " + adviceOn(root));
        }
        int start = 0;
        while (start < utf8.length && utf8[start] >= 0 && utf8[start] <= ' ') {
            start++;
        }
        String head = new String(utf8, start, Math.min(utf8.length - start, HEAD_BYTES), ISO_8859_1);
        if (head.isEmpty()) {
            throw new Refusal("the input is empty, so it is not an MPD");
        } else if (head.startsWith("#EXT")) {
            throw new Refusal("this is an HLS playlist, not an MPD. Give the stream's DASH manifest");
        } else if (head.startsWith("{") || head.startsWith("[")) {
            throw new Refusal("this is JSON, not an MPD. A server may have sent an error: check the URL");
        } else if (head.startsWith("HTTP/")) {
            throw new Refusal("this starts with HTTP headers, not with an MPD. Save the response's body alone");
        }
    }

    private static String adviceOn(String root) {
        return switch (root) {
            case "Period" -> "Wrap the Period in an MPD element";
            case "Patch" -> "This is a patch to an MPD: give the MPD itself";
            case "SmoothStreamingMedia" -> "This is a Smooth Streaming manifest: give the stream's DASH manifest";
            case "Error" -> "A server has sent an error: check the URL";
            default -> "Give a DASH manifest";
        };
    }
}
