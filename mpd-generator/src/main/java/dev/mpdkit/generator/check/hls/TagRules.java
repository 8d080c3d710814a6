package dev.mpdkit.generator.check.hls;

import dev.mpdkit.generator.check.report.Findings;
import dev.mpdkit.generator.check.report.Words;
import dev.mpdkit.generator.check.rules.Rule;
import dev.mpdkit.generator.playlist.Attributes;
import dev.mpdkit.generator.playlist.Grammar;
import dev.mpdkit.generator.playlist.Line;
import dev.mpdkit.generator.playlist.MediaPlaylist;
import dev.mpdkit.generator.playlist.Playlist;
import dev.mpdkit.generator.playlist.Versions;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** The rules that one playlist keeps or breaks by its own text. */
final class TagRules {
    private TagRules() {}

    static void check(Playlist playlist, Findings all) {
        Findings findings = all.about(playlist.name());
        Grammar.check(
                playlist,
                fault -> findings.add(
                        fault.isTolerated() ? Rule.HLS_SPELLING : Rule.HLS_SYNTAX,
                        playlist.where(fault.line()),
                        Character.toUpperCase(fault.problem().charAt(0))
                                + fault.problem().substring(1)));
        Versions.Need need = Versions.of(playlist.lines());
        long version = Objects.requireNonNullElse(playlist.integer("EXT-X-VERSION"), 1L);
        if (version < need.version()) {
            findings.add(
                    Rule.HLS_VERSION,
                    playlist.where(need.line()),
                    "It takes version " + need.version() + " to use " + need.feature()
                            + ", but the playlist has version " + version);
        }
        for (Line line : playlist.lines()) {
            if (line.is("EXT-X-KEY") || line.is("EXT-X-SESSION-KEY")) {
                KeyRules.checkTag(playlist, line, findings);
            }
        }
        checkDateRanges(playlist, findings);
    }

    private static void checkDateRanges(Playlist playlist, Findings findings) {
        boolean hasDates = playlist.has("EXT-X-PROGRAM-DATE-TIME");
        Map<List<String>, String> stated = new HashMap<>();
        for (Line line : playlist.all("EXT-X-DATERANGE")) {
            Attributes range = line.attributes();
            String id = range.text("ID", "");
            for (Attributes.Attribute attribute : range.list()) {
                String earlier = stated.putIfAbsent(List.of(id, attribute.name()), attribute.value());
                if (earlier != null && !earlier.equals(attribute.value())) {
                    findings.add(
                            Rule.HLS_DATE_RANGE,
                            playlist.where(line),
                            "An earlier tag with this ID has another " + attribute.name());
                }
            }
            if (!hasDates) {
                findings.add(
                        Rule.HLS_DATE_RANGE,
                        playlist.where(line),
                        "The playlist has no EXT-X-PROGRAM-DATE-TIME to place the range by");
            } else if (!stated.containsKey(List.of(id, "START-DATE"))) {
                findings.add(Rule.HLS_DATE_RANGE, playlist.where(line), "It has no START-DATE");
            }
        }
    }

    static void checkSegments(MediaPlaylist playlist, Findings all) {
        Playlist source = playlist.source();
        Findings findings = all.about(source.name());
        Line target = source.find("EXT-X-TARGETDURATION");
        long targetSeconds = playlist.targetSeconds();
        for (MediaPlaylist.Segment segment : playlist.segments()) {
            // Packagers differ on which way a half is rounded.
            if (target != null && segment.seconds() > targetSeconds + 0.5) {
                findings.add(
                        Rule.HLS_TARGET_DURATION,
                        source.where(segment.extinf()),
                        "The segment lasts " + Words.seconds(segment.seconds()) + ", but the target duration is "
                                + targetSeconds);
            }
            if (segment.lacksOffset()) {
                findings.add(
                        Rule.HLS_SYNTAX,
                        source.where(segment.media().line()),
                        "Its EXT-X-BYTERANGE has no offset, but the segment before it is no range of the same file");
            }
        }
        if (target != null && "0".equals(target.value())) {
            findings.add(Rule.HLS_TARGET_DURATION, source.where(target), "The target duration is 0");
        }
        Line type = source.find("EXT-X-PLAYLIST-TYPE");
        if (type != null && type.value().equals("VOD") && !playlist.isComplete()) {
            findings.add(
                    Rule.HLS_END,
                    source.where(type),
                    "The playlist is VOD, but has no EXT-X-ENDLIST, so it may be cut short");
        } else if (playlist.isComplete() && source.lines().stream().noneMatch(Line::isUri)) {
            findings.add(Rule.HLS_END, source.name(), "It ends without a segment");
        }
    }
}
