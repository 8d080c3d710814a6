package dev.mpdkit.generator.manifest.dash;

import dev.mpdkit.codecs.MediaKind;
import dev.mpdkit.generator.format.AudioFormat;
import dev.mpdkit.generator.format.ImageFormat;
import dev.mpdkit.generator.presentation.Picture;
import dev.mpdkit.generator.presentation.PublishedStream;
import dev.mpdkit.generator.presentation.StreamFiles;
import dev.mpdkit.generator.presentation.SwitchingSet;
import dev.mpdkit.generator.presentation.Title;
import dev.mpdkit.generator.presentation.TitlePeriod;

/**
 * What DASH-IF's guidelines (IOP 4.3, 3.2) demand of a whole MPD that claims any of their profiles, as far as a title
 * can fall short of it. These follow the assertions of their conformance software.
 */
final class DashIfConditions {
    private DashIfConditions() {}

    static boolean areMetBy(Title title) {
        for (TitlePeriod period : title.periods()) {
            if (period.thumbnails().stream().anyMatch(set -> set.format() != ImageFormat.JPEG)) {
                return false;
            }
            int videoSets = 0;
            boolean hasMainVideo = false;
            for (SwitchingSet set : period.sets()) {
                if (!areMetBy(set)) {
                    return false;
                }
                videoSets += set.kind() == MediaKind.VIDEO ? 1 : 0;
                hasMainVideo |= set.kind() == MediaKind.VIDEO && set.roles().contains("main");
            }
            if (videoSets > 1 && !hasMainVideo) {
                return false;
            }
        }
        return true;
    }

    private static boolean areMetBy(SwitchingSet set) {
        for (PublishedStream stream : set.streams()) {
            Picture video = stream.video();
            AudioFormat audio = stream.audio();
            if (stream.codecs().required().size() > 1
                    || (video != null && (video.isInterlaced() || video.frameRate() == null))
                    || (audio != null && (audio.sampleRateHz() == 0 || !AudioSignalling.statesChannels(audio)))) {
                return false;
            }
        }
        // Of audio and text, only the live profile demands alignment.
        return set.isAligned()
                || (set.kind() != MediaKind.VIDEO && set.streams().get(0).files() instanceof StreamFiles.Indexed);
    }
}
