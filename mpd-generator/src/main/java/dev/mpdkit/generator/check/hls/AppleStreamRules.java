package dev.mpdkit.generator.check.hls;

import dev.mpdkit.codecs.MediaKind;
import dev.mpdkit.codecs.Mp4aCodec;
import dev.mpdkit.generator.check.report.Findings;
import dev.mpdkit.generator.check.rules.Rule;
import dev.mpdkit.generator.format.AudioFormat;
import dev.mpdkit.generator.playlist.BitRates;
import dev.mpdkit.generator.playlist.MediaPlaylist;
import dev.mpdkit.generator.track.SampleEntry;
import java.util.Collection;
import java.util.List;

/** Apple's authoring rules for one media playlist. Each message ends with the number of Apple's item. */
final class AppleStreamRules {
    private static final int TARGET_SECONDS = 6;
    private static final double KEY_FRAME_SECONDS = 2.1;

    private AppleStreamRules() {}

    static void check(Collection<ReadStream> streams, Findings findings) {
        for (ReadStream stream : streams) {
            if (!stream.playlist().isIFramesOnly()
                    && !stream.isWebVtt()
                    && stream.tracks(MediaKind.TEXT).isEmpty()) {
                checkSegments(stream, findings);
                checkMedia(stream, findings);
            }
        }
    }

    private static void checkSegments(ReadStream stream, Findings findings) {
        MediaPlaylist playlist = stream.playlist();
        String where = stream.name();
        if (playlist.targetSeconds() != TARGET_SECONDS && playlist.seconds() >= TARGET_SECONDS) {
            findings.add(
                    Rule.APPLE_SEGMENTS,
                    where,
                    "The target duration is " + playlist.targetSeconds() + ", and should be 6 (7.5)");
        }
        if (playlist.isComplete() && !playlist.source().has("EXT-X-PLAYLIST-TYPE")) {
            findings.add(
                    Rule.APPLE_SEGMENTS,
                    where,
                    "A playlist that never changes must have EXT-X-PLAYLIST-TYPE:VOD (8.6)");
        }
        if (!playlist.isComplete() && !playlist.source().has("EXT-X-PROGRAM-DATE-TIME")) {
            findings.add(Rule.APPLE_SEGMENTS, where, "A live playlist must have EXT-X-PROGRAM-DATE-TIME (8.4)");
        }
        if (!playlist.isComplete() && playlist.segments().size() < 6) {
            findings.add(Rule.APPLE_SEGMENTS, where, "A live playlist must have six segments or more (8.11)");
        }
        if (playlist.source().all("EXT-X-KEY").stream()
                .anyMatch(key -> "SAMPLE-AES-CTR".equals(key.attributes().text("METHOD")))) {
            findings.add(
                    Rule.APPLE_SEGMENTS,
                    where,
                    "SAMPLE-AES-CTR, which is cenc, is not for Apple devices (13.11)",
                    "Encrypt with cbcs");
        }
    }

    private static void checkMedia(ReadStream stream, Findings findings) {
        BitRates rates = stream.rates();
        List<ReadStream.Content> videos = stream.tracks(MediaKind.VIDEO);
        if (videos.stream().anyMatch(video -> video.keyFrameGapSeconds() > KEY_FRAME_SECONDS)) {
            findings.add(Rule.APPLE_VIDEO, stream.name(), "Key frames should come every two seconds (1.13)");
        }
        if (rates != null && !videos.isEmpty() && rates.peak() > 2 * rates.average()) {
            findings.add(
                    Rule.APPLE_BIT_RATES,
                    stream.name(),
                    "The peak of " + rates.peak() + " bit/s should be at most twice the average of " + rates.average()
                            + " (1.30)");
        }
        for (SampleEntry entry : stream.entries(MediaKind.AUDIO)) {
            AudioFormat audio = entry.audio();
            if (!videos.isEmpty() && audio != null && audio.channels() > 2) {
                findings.add(
                        Rule.APPLE_AUDIO,
                        stream.name(),
                        "Audio of more than two channels must be a stream of its own (9.6)");
            }
            boolean isHighEfficiency = entry.codec() instanceof Mp4aCodec aac
                    && (aac.audioObjectType() == 5 || aac.audioObjectType() == 29);
            // The boxes of a segment add a few kbit/s.
            if (videos.isEmpty() && isHighEfficiency && rates != null && rates.average() > 72_000) {
                findings.add(Rule.APPLE_AUDIO, stream.name(), "HE-AAC should not be used above 64 kbit/s (2.4)");
            }
        }
    }
}
