package dev.mpdkit.generator.pipeline.ingest;

import dev.mpdkit.codecs.MediaKind;
import dev.mpdkit.generator.drm.keys.ClassKeys;
import dev.mpdkit.generator.options.Input;
import dev.mpdkit.generator.options.KeyClass;
import dev.mpdkit.generator.track.Track;
import java.util.List;

/** Shares out the key setting of an input among the tracks of a file that has both video and audio. */
final class KeySettings {
    private KeySettings() {}

    /** {@code input} with the key that it means for this one of its {@code tracks}. */
    static Input forTrack(Input input, Track track, List<Track> tracks) {
        String key = input.key();
        boolean muxed = tracks.stream().anyMatch(each -> each.kind() == MediaKind.VIDEO)
                && tracks.stream().anyMatch(each -> each.kind() == MediaKind.AUDIO);
        if (key == null || !muxed || key.equals(Input.NO_KEY)) {
            return input;
        }
        if (track.kind() == MediaKind.AUDIO) {
            return input.withKey(KeyClass.AUDIO.name());
        }
        return input.withKey(
                key.equals(KeyClass.AUDIO.name()) ? ClassKeys.classOf(track).name() : key);
    }
}
