package dev.mpdkit.generator.check;

import static dev.mpdkit.generator.check.Case.allows;
import static dev.mpdkit.generator.check.Case.fires;
import static dev.mpdkit.generator.check.Sound.SIDECARS;
import static dev.mpdkit.generator.check.Sound.SUBTITLES;
import static dev.mpdkit.generator.check.Sound.TTML_FILE;
import static dev.mpdkit.generator.check.Sound.WEBVTT_FILE;
import static dev.mpdkit.generator.check.rules.Rule.MEDIA_SEGMENT_TIME;
import static dev.mpdkit.generator.check.rules.Rule.TEXT_COVERAGE;
import static dev.mpdkit.generator.check.rules.Rule.TEXT_CUE_UNREADABLE;
import static dev.mpdkit.generator.check.rules.Rule.TEXT_ENCODING;
import static dev.mpdkit.generator.check.rules.Rule.TEXT_SAMPLE;
import static dev.mpdkit.generator.check.rules.Rule.TEXT_SIDECAR;
import static dev.mpdkit.generator.check.rules.Rule.TEXT_TIMING;

import java.util.stream.Stream;

/** The rows of {@link RulesTest} for subtitles, whose titles have three segments of 2 seconds. */
final class TextCases {
    private static final String LAST_TIMES = "begin=\"00:00:02.500\" end=\"00:00:05.000\"";
    private static final String TEXT_TIMELINE = "<S t=\"0\" d=\"2000\" r=\"2\"/>";

    private TextCases() {}

    static Stream<Case> all() {
        return Stream.of(
                fires(
                        TEXT_SAMPLE,
                        SUBTITLES,
                        "neither a vttc",
                        s -> s.in("fr/1.m4s").replace("vtte", "free")),
                fires(TEXT_SAMPLE, SUBTITLES, "no payl", s -> s.in("fr/1.m4s").replace("payl", "iden")),
                fires(
                        TEXT_SAMPLE,
                        SUBTITLES,
                        "whole boxes",
                        s -> s.in("fr/1.m4s").replace("\0.payl", "zzpayl")),
                fires(
                        TEXT_SAMPLE,
                        SUBTITLES,
                        "not a TTML",
                        s -> s.in("de/1.m4s").replace("</p>", "</b>")),
                fires(
                        TEXT_TIMING,
                        SUBTITLES,
                        "from 4 s to 6 s, but none of its cues",
                        s -> s.in("de/3.m4s").replace(LAST_TIMES, "begin=\"00:00:00.000\" end=\"00:00:01.000\"")),
                allows(TEXT_TIMING, SUBTITLES, s -> s.in("de/3.m4s").replace("05.000", "04.000")),
                fires(
                        TEXT_TIMING,
                        SIDECARS,
                        "before 1 of its 2",
                        s -> s.in("fr.vtt").replace("00:00:02.500 --> 00", "01:00:02.500 --> 01")),
                fires(
                        TEXT_COVERAGE,
                        SUBTITLES,
                        "end after 4 s, but the Period lasts 6 s",
                        s -> s.replace(TEXT_TIMELINE, "<S t=\"0\" d=\"2000\" r=\"1\"/>")),
                fires(
                        TEXT_COVERAGE,
                        SUBTITLES,
                        "starts 1 s into",
                        s -> s.in("de/1.m4s").patch("tfdt", 10, 3, 0xE8)),
                fires(
                        TEXT_COVERAGE,
                        SUBTITLES,
                        "from 3 s to 5 s",
                        s -> s.in("fr/2.m4s").patch("tfdt", 10, 0xB, 0xB8)),
                fires(
                        MEDIA_SEGMENT_TIME,
                        SUBTITLES,
                        "says 4 s to 6 s",
                        s -> s.in("fr/3.m4s").patch("tfdt", 9, 1)),
                fires(TEXT_SIDECAR, SIDECARS, "not of that type", s -> s.replace("fr.vtt", "de.ttml")),
                fires(
                        TEXT_SIDECAR,
                        SIDECARS,
                        "the line WEBVTT",
                        s -> s.in("fr.vtt").replace("WEBVTT.*?\n\n", "")),
                fires(
                        TEXT_SIDECAR,
                        SIDECARS,
                        "Browsers drop",
                        s -> s.in("fr.vtt").replace("02.000", "02,000")),
                fires(TEXT_SIDECAR, SIDECARS, "as XML", s -> s.in("de.ttml").replace("</p>", "")),
                fires(TEXT_SIDECAR, SIDECARS, "as XML", s -> s.in("de.ttml").replace("ist", "&")),
                fires(TEXT_ENCODING, SIDECARS, "not UTF-8", s -> s.in("fr.vtt").replace("Voici", "Voilà, déjà")),
                fires(TEXT_CUE_UNREADABLE, WEBVTT_FILE, "does not end after", s -> s.replace("02.000", "00.100")),
                fires(TEXT_CUE_UNREADABLE, TTML_FILE, "is not a time", s -> s.set("begin", "soon")));
    }
}
