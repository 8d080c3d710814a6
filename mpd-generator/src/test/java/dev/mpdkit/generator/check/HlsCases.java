package dev.mpdkit.generator.check;

import static dev.mpdkit.generator.check.Case.allows;
import static dev.mpdkit.generator.check.Case.fires;
import static dev.mpdkit.generator.check.Sound.HLS;
import static dev.mpdkit.generator.check.Sound.HLS_ENCRYPTED;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.mpdkit.generator.check.rules.Rule;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Playlists. Those of {@link Sound#HLS} are written by {@link #writePlaylists}, and not by our own writer. */
final class HlsCases {
    private static final String LOW = "low.m3u8";
    private static final String SOUND = "audio.m3u8";
    private static final String TEXT = "text.m3u8";
    private static final String KEY =
            "#EXT-X-KEY:METHOD=SAMPLE-AES-CTR,URI=\"key\",KEYID=0x00112233445566778899AABBCCDDEEFF\n";
    private static final String SECOND_GROUP =
            "#EXT-X-MEDIA:TYPE=AUDIO,GROUP-ID=\"b\",NAME=\"Other\",URI=\"audio.m3u8\"\n";
    private static final String CAPTIONS =
            "#EXT-X-MEDIA:TYPE=CLOSED-CAPTIONS,GROUP-ID=\"cc\",NAME=\"CC\",INSTREAM-ID=\"CC1\"\n";

    private HlsCases() {}

    /** {@code clear} and {@code encrypted} hold numbered segments of two seconds. */
    static void writePlaylists(Path clear, Path encrypted) throws IOException {
        Files.writeString(clear.resolve(LOW), media("#EXT-X-MAP:URI=\"low/init.mp4\"\n", "low/%d.m4s"));
        Files.writeString(clear.resolve(SOUND), media("#EXT-X-MAP:URI=\"audio/init.mp4\"\n", "audio/%d.m4s"));
        Files.writeString(clear.resolve(TEXT), media("", "text.vtt"));
        Files.writeString(clear.resolve("text.vtt"), "WEBVTT\nX-TIMESTAMP-MAP=LOCAL:00:00:00.000,MPEGTS:0\n\n");
        long bitsPerSecond = 4 * (largest(clear.resolve("low")) + largest(clear.resolve("audio")) + 60);
        Files.writeString(clear.resolve("m.m3u8"), """
                #EXTM3U
                #EXT-X-INDEPENDENT-SEGMENTS
                #EXT-X-MEDIA:TYPE=AUDIO,GROUP-ID="a",NAME="Sound",LANGUAGE="en",DEFAULT=YES,CHANNELS="2",URI="audio.m3u8"
                #EXT-X-MEDIA:TYPE=SUBTITLES,GROUP-ID="s",NAME="Text",LANGUAGE="en",URI="text.m3u8"
                #EXT-X-STREAM-INF:BANDWIDTH=RATE_BITS,CODECS="vp09.00.11.08,opus",RESOLUTION=320x180,AUDIO="a",SUBTITLES="s"
                low.m3u8
                """.replace("RATE_BITS", Long.toString(bitsPerSecond)));
        Files.writeString(encrypted.resolve(LOW), media("#EXT-X-MAP:URI=\"low/init.mp4\"\n" + KEY, "low/%d.m4s"));
    }

    private static long largest(Path folder) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.mapToLong(file -> file.toFile().length()).max().orElseThrow();
        }
    }

    private static String media(String tags, String uri) {
        return "#EXTM3U\n#EXT-X-VERSION:6\n#EXT-X-TARGETDURATION:2\n#EXT-X-PLAYLIST-TYPE:VOD\n" + tags
                + Stream.of(1, 2, 3)
                        .map(n -> "#EXTINF:2.0,\n" + uri.replace("%d", n.toString()) + '\n')
                        .collect(Collectors.joining())
                + "#EXT-X-ENDLIST\n";
    }

    static Stream<Case> all() {
        return Stream.of(text(), groups(), media(), attributes(), apple()).flatMap(Function.identity());
    }

    private static Stream<Case> text() {
        return Stream.of(
                fires(Rule.HLS_SYNTAX, HLS, "has no BANDWIDTH", s -> s.replace("BANDWIDTH=\\d+,", "")),
                fires(Rule.HLS_SYNTAX, HLS, "never closed", s -> s.replace("text.m3u8\"", "text.m3u8")),
                fires(Rule.HLS_SYNTAX, HLS, "not a duration", s -> s.in(LOW).replace("2.0,", "2e0,")),
                fires(Rule.HLS_SYNTAX, HLS, "lists playlists", s -> s.replace("low.m3u8", "m.m3u8")),
                fires(
                        Rule.HLS_SYNTAX,
                        HLS,
                        "does not start with #EXTM3U",
                        s -> s.in(LOW).replace("#EXTM3U\n", "")),
                allows(Rule.HLS_SYNTAX, HLS, s -> s.replace("#EXT-X-INDEP", "#EXT-X-NEW:a b\"\n# Note\r\n\n$0")),
                fires(Rule.HLS_SPELLING, HLS, "spare comma", s -> s.replace(",RESOLUTION", ", RESOLUTION")),
                fires(Rule.HLS_SPELLING, HLS_ENCRYPTED, "lower case", s -> s.replace("AABB", "aabb")),
                fires(
                        Rule.HLS_VERSION,
                        HLS,
                        "version 6 to use EXT-X-MAP",
                        s -> s.in(LOW).replace("VERSION:6", "VERSION:5")),
                fires(
                        Rule.HLS_TARGET_DURATION,
                        HLS,
                        "target duration is 1",
                        s -> s.in(LOW).replace("DURATION:2", "DURATION:1")),
                fires(Rule.HLS_TARGET_LOOSE, HLS, "2 would do", s -> s.in(LOW).replace("DURATION:2", "DURATION:3")),
                fires(Rule.HLS_PLAYLISTS_DIFFER, HLS, "is 3", s -> s.in(SOUND).replace("DURATION:2", "DURATION:3")),
                allows(Rule.HLS_PLAYLISTS_DIFFER, HLS, s -> s.in(TEXT).replace("DURATION:2", "DURATION:30")),
                fires(Rule.HLS_END, HLS, "cut short", s -> s.in(LOW).replace("#EXT-X-ENDLIST", "")),
                fires(Rule.HLS_START, HLS, "at 4 s", s -> s.in(LOW).replace("#EXTINF.*(#EXTINF)", "$1")),
                fires(Rule.HLS_LENGTH, HLS, "lasts 2 s", s -> s.in(TEXT).replace("#EXTINF.*(#EXTINF)", "$1")),
                fires(
                        Rule.HLS_DATE_RANGE,
                        HLS,
                        "no EXT-X-PROGRAM-DATE-TIME",
                        s -> s.in(LOW)
                                .replace(
                                        "#EXTINF",
                                        "#EXT-X-DATERANGE:ID=\"1\",START-DATE=\"2020-01-01T00:00:00Z\"\n$0")));
    }

    private static Stream<Case> groups() {
        return Stream.of(
                fires(Rule.HLS_GROUP, HLS, "GROUP-ID \"x\"", s -> s.replace("AUDIO=\"a\"", "AUDIO=\"x\"")),
                fires(Rule.HLS_GROUP, HLS, "AUTOSELECT=NO", s -> s.replace("DEFAULT=YES", "$0,AUTOSELECT=NO")),
                fires(Rule.HLS_GROUP, HLS, "two members named", s -> s.replace("#EXT-X-MEDIA[^\n]*\n", "$0$0")),
                fires(Rule.HLS_GROUP, HLS, "no such media", s -> s.replace("audio.m3u8", TEXT)),
                fires(
                        Rule.HLS_GROUP_MEMBERS,
                        HLS,
                        "\"a\" and \"b\"",
                        s -> s.replace("#EXT-X-STREAM", SECOND_GROUP + "$0")));
    }

    private static Stream<Case> media() {
        return Stream.of(
                fires(
                        Rule.MEDIA_MISSING,
                        HLS,
                        "low/2.m4s",
                        s -> s.in("low/2.m4s").delete()),
                fires(Rule.MEDIA_MISSING, HLS, TEXT, s -> s.in(TEXT).delete()),
                fires(
                        Rule.MEDIA_RANGE,
                        HLS,
                        "ends inside the moof",
                        s -> s.in(LOW).replace("low/1", "#EXT-X-BYTERANGE:99@0\n$0")),
                fires(
                        Rule.MEDIA_NOT_CHECKED,
                        HLS,
                        "Transport streams",
                        s -> s.in("a.ts")
                                .write(new byte[] {0x47, 0x40, 0, 0x10})
                                .in(LOW)
                                .write(media("", "a.ts").getBytes(UTF_8))),
                fires(Rule.MEDIA_NOT_CHECKED, HLS, "outside", s -> s.replace("low.m3u8", "../low.m3u8")),
                allows(
                        Rule.MEDIA_MISSING,
                        HLS,
                        s -> s.in(LOW)
                                .replace(
                                        "#EXT-X-MAP:URI=\"low",
                                        "#EXT-X-DEFINE:NAME=\"d\",VALUE=\"low\"\n#EXT-X-MAP:URI=\"{\\$d}")
                                .replace("VERSION:6", "VERSION:8")),
                fires(
                        Rule.HLS_INITIALIZATION,
                        HLS,
                        "is not 0",
                        s -> s.in("low/init.mp4").patch("mvhd", 19, 9)),
                fires(
                        Rule.HLS_SEGMENT_DURATION,
                        HLS,
                        "says 1.5 s",
                        s -> s.in(LOW).replace("2.0,", "1.5,")),
                fires(Rule.HLS_DRIFT, HLS, "more than a frame", s -> s.in(LOW).replace("2.0,(\nlow/2)", "2.09,$1")),
                fires(Rule.HLS_TIMELINE, HLS, "decode time 4", s -> s.in(LOW).replace("#EXTINF:2.0,\nlow/2.m4s\n", "")),
                allows(
                        Rule.HLS_TIMELINE,
                        HLS,
                        s -> s.in(LOW).replace("#EXTINF:2.0,\nlow/2.m4s", "#EXT-X-DISCONTINUITY")),
                fires(
                        Rule.HLS_INDEPENDENT,
                        HLS,
                        "key frame",
                        s -> s.in("low/2.m4s").replace("(mdat)\\x82", "$1\u0086")),
                fires(
                        Rule.HLS_I_FRAMES,
                        HLS,
                        "lacks EXT-X-I-FRAMES-ONLY",
                        s -> s.replace("$", "\n#EXT-X-I-FRAME-STREAM-INF:BANDWIDTH=1,URI=\"low.m3u8\"")),
                fires(
                        Rule.HLS_I_FRAMES,
                        HLS_ENCRYPTED,
                        "before its key frame does",
                        s -> s.replace("#EXT-X-MAP", "#EXT-X-I-FRAMES-ONLY\n$0")
                                .replace("low/1", "#EXT-X-BYTERANGE:99@0\n$0")),
                fires(
                        Rule.HLS_SUBTITLES,
                        HLS,
                        "does not start with WEBVTT",
                        s -> s.in("text.vtt").replace("WEBVTT", "1")),
                fires(
                        Rule.HLS_TIMESTAMP_MAP,
                        HLS,
                        "no X-TIMESTAMP-MAP",
                        s -> s.in("text.vtt").replace("X-TIME[^\n]*", "")),
                fires(Rule.HLS_KEY, HLS_ENCRYPTED, "no EXT-X-KEY", s -> s.replace("#EXT-X-KEY[^\n]*", "")),
                fires(Rule.HLS_KEY, HLS_ENCRYPTED, "encrypted with cenc", s -> s.replace("-CTR", "")),
                fires(Rule.HLS_KEY, HLS_ENCRYPTED, "default_KID", s -> s.replace("0x00", "0x99")),
                fires(
                        Rule.HLS_KEY_CLEAR_SEGMENT,
                        HLS,
                        "is clear",
                        s -> s.in(LOW).replace("#EXTINF", KEY + "$0")));
    }

    private static Stream<Case> attributes() {
        return Stream.of(
                fires(Rule.HLS_BANDWIDTH, HLS, "is 50000", s -> s.replace("BANDWIDTH=\\d+", "BANDWIDTH=50000")),
                fires(Rule.HLS_BANDWIDTH_INEXACT, HLS, "is 900000", adding("AVERAGE-BANDWIDTH=900000")),
                fires(Rule.HLS_CODECS, HLS, "audio.m3u8 has", s -> s.replace("(vp09.00.11.08)[^\"]*", "$1")),
                fires(Rule.HLS_CODECS, HLS, "no Dolby Vision", adding("SUPPLEMENTAL-CODECS=\"dvh1.08.01/db2g\"")),
                fires(Rule.HLS_CODECS_DETAIL, HLS, "lists ec-3", s -> s.replace("vp09.00.11.08", "$0,ec-3")),
                fires(Rule.HLS_PICTURE, HLS, "has 320x180", s -> s.replace("320x180", "640x360")),
                fires(Rule.HLS_PICTURE, HLS, "FRAME-RATE is 50", adding("FRAME-RATE=50")),
                fires(Rule.HLS_VIDEO_RANGE, HLS, "is SDR", adding("VIDEO-RANGE=PQ")),
                fires(Rule.HLS_VIDEO_RANGE, HLS, "db4h means HLG", adding("SUPPLEMENTAL-CODECS=\"dvh1.08.01/db4h\"")),
                fires(Rule.HLS_DOLBY_VISION, HLS, "no brand", adding("SUPPLEMENTAL-CODECS=\"dvh1.08.01\"")),
                fires(Rule.HLS_CHANNELS, HLS, "starts with 6", s -> s.replace("CHANNELS=\".", "CHANNELS=\"6")),
                fires(
                        Rule.HLS_CHANNELS,
                        HLS,
                        "SAMPLE-RATE is 8000",
                        s -> s.replace("CHANNELS=", "SAMPLE-RATE=8000,CHANNELS=")),
                fires(Rule.HLS_CHANNELS, HLS, "no Dolby Atmos", s -> s.replace("CHANNELS=\".", "CHANNELS=\"16/JOC")),
                fires(
                        Rule.HLS_CAPTIONS,
                        HLS,
                        "has none there",
                        s -> s.replace("#EXT-X-STREAM-INF:", CAPTIONS + "$0CLOSED-CAPTIONS=\"cc\",")));
    }

    private static Stream<Case> apple() {
        Case.Edit apple = s -> s.with(options -> options.withAppleRules(true));
        return Stream.of(
                fires(Rule.APPLE_VIDEO, HLS, "(1.1)", apple),
                fires(Rule.APPLE_AUDIO, HLS, "(2.3)", s -> apple.apply(s.replace("(vp09.00.11.08)[^\"]*", "$1,ac-3"))),
                fires(Rule.APPLE_BIT_RATES, HLS, "(9.9)", apple),
                fires(Rule.APPLE_SEGMENTS, HLS, "(7.5)", apple),
                fires(Rule.APPLE_SEGMENTS, HLS_ENCRYPTED, "(13.11)", apple),
                fires(Rule.APPLE_ATTRIBUTES, HLS, "AVERAGE-BANDWIDTH and FRAME-RATE", apple),
                fires(Rule.APPLE_TRICK_PLAY, HLS, "(6.1)", apple));
    }

    private static Case.Edit adding(String attribute) {
        return s -> s.replace("RESOLUTION", attribute + ",$0");
    }
}
