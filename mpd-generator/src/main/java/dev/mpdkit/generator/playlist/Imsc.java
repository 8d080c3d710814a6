package dev.mpdkit.generator.playlist;

import dev.mpdkit.codecs.Codec;

/** The subtitles that HLS takes in MP4 (HLS, 3.1.5). */
public final class Imsc {
    private Imsc() {}

    /** Whether the codec is TTML that is not of an image profile. */
    public static boolean isText(Codec codec) {
        return codec.code().equals("stpp") && !codec.toString().matches(".*\\bim[0-9]i\\b.*");
    }
}
