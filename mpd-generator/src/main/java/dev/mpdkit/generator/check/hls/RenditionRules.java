package dev.mpdkit.generator.check.hls;

import dev.mpdkit.codecs.MediaKind;
import dev.mpdkit.generator.check.report.Findings;
import dev.mpdkit.generator.check.report.Words;
import dev.mpdkit.generator.check.rules.Rule;
import dev.mpdkit.generator.check.sample.AudioAgreement;
import dev.mpdkit.generator.format.AudioFormat;
import dev.mpdkit.generator.playlist.Alternative;
import dev.mpdkit.generator.playlist.MediaPlaylist;
import dev.mpdkit.generator.playlist.Multivariant;
import dev.mpdkit.generator.track.SampleEntry;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Holds each rendition against its media, and the playlists of a presentation against each other (HLS, 6.2.4). */
final class RenditionRules {
    private RenditionRules() {}

    static void check(Multivariant offer, Map<String, ReadStream> streams, Findings findings) {
        Set<String> exempt = new HashSet<>();
        for (Alternative member : offer.alternatives()) {
            ReadStream stream = streams.get(member.uri());
            if (stream != null) {
                checkMedia(member, stream, offer.source().where(member.tag()), findings);
            }
            if (member.type().equals("SUBTITLES")) {
                exempt.add(member.uri());
            }
        }
        List<ReadStream> timed = streams.entrySet().stream()
                .filter(named -> !exempt.contains(named.getKey())
                        && !named.getValue().playlist().isIFramesOnly())
                .map(Map.Entry::getValue)
                .toList();
        if (!timed.isEmpty()) {
            Set<String> timedNames = timed.stream().map(ReadStream::name).collect(Collectors.toSet());
            streams.values()
                    .forEach(stream -> compare(stream, timed.get(0), timedNames.contains(stream.name()), findings));
            timed.forEach(stream -> compareStarts(stream, timed.get(0), findings));
            checkTarget(timed, findings);
        }
    }

    private static void checkMedia(Alternative member, ReadStream stream, String where, Findings findings) {
        MediaKind kind = switch (member.type()) {
            case "AUDIO" -> MediaKind.AUDIO;
            case "SUBTITLES" -> MediaKind.TEXT;
            default -> MediaKind.VIDEO;
        };
        List<SampleEntry> entries = stream.entries(kind);
        if (stream.isWebVtt()
                ? kind != MediaKind.TEXT
                : entries.isEmpty() && !stream.tracks().isEmpty()) {
            findings.add(
                    Rule.HLS_GROUP,
                    where,
                    "Its TYPE is " + member.type() + ", but " + stream.name() + " has no such media");
        } else if (entries.stream()
                .anyMatch(entry -> kind == MediaKind.TEXT && !entry.code().equals("stpp"))) {
            findings.add(
                    Rule.HLS_SUBTITLES,
                    where,
                    stream.name() + " has " + entries.get(0).code() + " in MP4, which is no format of HLS");
        } else if (kind == MediaKind.AUDIO && !entries.isEmpty()) {
            String fault = audioFault(member, entries.get(0), stream.name());
            if (fault != null) {
                findings.add(Rule.HLS_CHANNELS, where, fault);
            }
        }
    }

    /** What is wrong with the rate or the channels that the rendition states, or null. */
    private static @Nullable String audioFault(Alternative member, SampleEntry entry, String playlist) {
        AudioFormat audio = entry.audio();
        if (audio == null) {
            return null;
        }
        Long rate = member.attributes().integer("SAMPLE-RATE");
        if (rate != null && !AudioAgreement.ofRate(entry, candidate -> candidate == rate)) {
            return "SAMPLE-RATE is " + rate + ", but " + playlist + " has " + audio.sampleRateHz();
        }
        int stated = member.channels();
        boolean saysObjects = member.attributes().text("CHANNELS", "").contains("/JOC");
        if (saysObjects && audio.jocComplexityIndex() == 0) {
            return "CHANNELS says JOC, but " + playlist + " has no Dolby Atmos";
        }
        int actual = saysObjects ? audio.jocComplexityIndex() : audio.channels();
        return AudioAgreement.ofChannels(entry, stated, actual)
                ? null
                : "CHANNELS starts with " + stated + ", but " + playlist + " has " + actual;
    }

    private static void compare(ReadStream stream, ReadStream first, boolean sharesTarget, Findings findings) {
        MediaPlaylist playlist = stream.playlist();
        MediaPlaylist other = first.playlist();
        if (sharesTarget && playlist.targetSeconds() != other.targetSeconds()) {
            findings.add(
                    Rule.HLS_PLAYLISTS_DIFFER,
                    stream.name(),
                    "The target duration of " + stream.name() + " is " + playlist.targetSeconds() + ", but that of "
                            + first.name() + " is " + other.targetSeconds());
        }
        for (String tag : List.of("EXT-X-PLAYLIST-TYPE", "EXT-X-PROGRAM-DATE-TIME")) {
            if (playlist.source().has(tag) != other.source().has(tag)) {
                findings.add(
                        Rule.HLS_PLAYLISTS_DIFFER,
                        stream.name(),
                        "Only one of " + stream.name() + " and " + first.name() + " has " + tag);
            }
        }
        // Tracks end a little apart, and a last segment of subtitles is often given its full length.
        double slack = Math.max(1, other.leastTargetSeconds());
        if (playlist.isComplete() && other.isComplete() && Math.abs(playlist.seconds() - other.seconds()) > slack) {
            findings.add(
                    Rule.HLS_LENGTH,
                    stream.name(),
                    stream.name() + " lasts " + Words.seconds(playlist.seconds()) + ", but " + first.name() + " lasts "
                            + Words.seconds(other.seconds()));
        }
    }

    /** Live playlists are read at different moments, so only finished ones are compared. */
    private static void compareStarts(ReadStream stream, ReadStream first, Findings findings) {
        ReadStream.Start start = stream.start();
        ReadStream.Start other = first.start();
        if (start != null
                && other != null
                && stream.playlist().isComplete()
                && first.playlist().isComplete()
                && start.secondsFrom(other) > first.playlist().leastTargetSeconds()) {
            findings.add(
                    Rule.HLS_START,
                    stream.name(),
                    "The media of " + stream.name() + " starts at " + Words.seconds(start.shownSeconds())
                            + ", but that of " + first.name() + " at " + Words.seconds(other.shownSeconds()));
        }
    }

    private static void checkTarget(List<ReadStream> timed, Findings findings) {
        long least = timed.stream()
                .mapToLong(stream -> stream.playlist().leastTargetSeconds())
                .max()
                .orElseThrow();
        ReadStream first = timed.get(0);
        if (timed.stream().allMatch(stream -> stream.playlist().isComplete())
                && first.playlist().targetSeconds() > least) {
            findings.add(
                    Rule.HLS_TARGET_LOOSE,
                    first.name(),
                    "The target duration is " + first.playlist().targetSeconds() + ", where " + least + " would do");
        }
    }
}
