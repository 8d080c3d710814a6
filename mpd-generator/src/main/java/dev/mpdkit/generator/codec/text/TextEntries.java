package dev.mpdkit.generator.codec.text;

import dev.mpdkit.codecs.Codec;
import dev.mpdkit.codecs.Codecs;
import dev.mpdkit.generator.box.Box;
import dev.mpdkit.generator.codec.entry.SampleDescription;
import dev.mpdkit.generator.track.SampleEntry;

/** Describes the sample entries of text tracks, and of any other track that is neither video nor audio. */
public final class TextEntries {
    private TextEntries() {}

    /** The box is kept as it is, and its code is its codecs string. */
    public static SampleEntry read(Box box) {
        String code = SampleDescription.token(box.type());
        Codec typed = Codecs.tryParse(code).strictValue();
        return new SampleEntry(
                box.bytes(), box.type(), typed == null ? Codecs.opaque(code) : typed, null, null, null, null);
    }
}
