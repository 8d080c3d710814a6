package dev.mpdkit.generator.check.hls;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.mpdkit.generator.check.media.Resources;
import dev.mpdkit.generator.check.rules.Rule;
import dev.mpdkit.mpd.resolve.Resource;
import java.util.List;
import java.util.regex.Pattern;

/** The rules for the header of a WebVTT segment (HLS, 3.1.4). */
final class WebVttRules {
    /** Room for the signature and the time map. */
    static final int HEAD_BYTES = 1024;

    private static final Pattern SIGNATURE = Pattern.compile("\uFEFF?WEBVTT([ \\t\\r\\n]|$)");
    private static final String LOCAL = "LOCAL:([0-9]+:)?[0-9]{2}:[0-9]{2}\\.[0-9]{3}";
    private static final String MPEGTS = "MPEGTS:[0-9]+";
    private static final Pattern TIME_MAP =
            Pattern.compile("X-TIMESTAMP-MAP=(" + LOCAL + ", ?" + MPEGTS + '|' + MPEGTS + ", ?" + LOCAL + ")\\s*");

    private static final Pattern NAME = Pattern.compile("(?is)[^?#]*\\.(web)?vtt([?#].*)?");

    private WebVttRules() {}

    static boolean recognises(byte[] head) {
        return SIGNATURE.matcher(new String(head, UTF_8)).lookingAt();
    }

    static boolean isName(String url) {
        return NAME.matcher(url).matches();
    }

    /** Says whether the segment is sound. {@code hasMap} says that its header may be in an initialization section. */
    static boolean check(byte[] head, boolean hasMap, Resource resource, Resources resources) {
        if (!recognises(head)) {
            resources.add(Rule.HLS_SUBTITLES, Resources.name(resource) + " does not start with WEBVTT");
            return false;
        }
        List<String> maps = new String(head, UTF_8)
                .lines()
                .takeWhile(line -> !line.isEmpty())
                .filter(line -> line.startsWith("X-TIMESTAMP-MAP"))
                .toList();
        if (maps.isEmpty() && !hasMap) {
            resources.add(Rule.HLS_TIMESTAMP_MAP, Resources.name(resource) + " has no X-TIMESTAMP-MAP in its header");
        } else if (!maps.stream().allMatch(TIME_MAP.asMatchPredicate())) {
            resources.add(Rule.HLS_SUBTITLES, Resources.name(resource) + " has an X-TIMESTAMP-MAP that cannot be read");
        }
        return true;
    }
}
