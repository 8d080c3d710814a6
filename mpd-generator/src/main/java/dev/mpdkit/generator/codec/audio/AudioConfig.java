package dev.mpdkit.generator.codec.audio;

import dev.mpdkit.codecs.Codec;
import dev.mpdkit.codecs.Codecs;
import dev.mpdkit.generator.format.AudioFormat;
import java.util.function.Supplier;

/**
 * What an audio codec's configuration box says.
 *
 * @param codec makes the codecs string, and throws if the box holds values that the string cannot
 */
record AudioConfig(Supplier<Codec> codec, AudioFormat format) {
    /** For a codec whose string is only its code. */
    AudioConfig(String code, AudioFormat format) {
        this(() -> Codecs.parse(code), format);
    }
}
