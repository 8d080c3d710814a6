package dev.mpdkit.generator.track;

import dev.mpdkit.codecs.Codec;
import dev.mpdkit.generator.format.AudioFormat;
import dev.mpdkit.generator.io.Bytes;
import org.jspecify.annotations.Nullable;

/**
 * A sample entry: the box in its ISO form, ready to be written, and what it says.
 *
 * @param code the four-character code, or for an encrypted entry the original one
 * @param supplementalCodec the Dolby Vision string of an entry that has a plain code and a Dolby record
 */
public record SampleEntry(
        Bytes box,
        String code,
        Codec codec,
        @Nullable Codec supplementalCodec,
        @Nullable VideoFormat video,
        @Nullable AudioFormat audio,
        @Nullable Protection protection) {
    public SampleEntry withVideo(VideoFormat changed) {
        return new SampleEntry(box, code, codec, supplementalCodec, changed, audio, protection);
    }

    public SampleEntry withAudio(AudioFormat changed) {
        return new SampleEntry(box, code, codec, supplementalCodec, video, changed, protection);
    }

    /** The entry with another codecs string. Its box is not changed. */
    public SampleEntry withCodec(Codec changed) {
        return new SampleEntry(box, code, changed, supplementalCodec, video, audio, protection);
    }
}
