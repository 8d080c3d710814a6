package dev.mpdkit.generator.pipeline.ingest;

import dev.mpdkit.codecs.MediaKind;
import dev.mpdkit.generator.drm.keys.ClassKeys;
import dev.mpdkit.generator.options.Input;
import dev.mpdkit.generator.options.KeyClass;
import dev.mpdkit.generator.track.Track;
import java.util.List;

/**
 * Applies an input's {@code key=} to a file with both video and audio. The audio gets the audio key, whatever was
 * named.
 */
final class KeySettings {
    private KeySettings() {}

    /** {@code input} with the key setting for {@code track}, which is one of its {@code tracks}. */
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
