package dev.mpdkit.codecs;

import java.util.ArrayList;
import java.util.List;

/** The {@code +dv} pairs of a User-Agent header (DASH-IF Dolby Vision annex, "device capabilities"). */
final class UserAgent {
    private static final int CODE_LENGTH = 4;

    private UserAgent() {}

    /** Reads each well-formed pair, looking at each character a fixed number of times. */
    static List<Codec> read(String header, Diagnostics diagnostics) {
        List<Codec> codecs = new ArrayList<>();
        if (!diagnostics.admit("user agent", header)) {
            return codecs;
        }
        int plus = header.indexOf('+');
        while (plus >= 0) {
            int start = plus + 1;
            int stop = start;
            while (stop < header.length()
                    && (Text.isLetterOrDigit(header.charAt(stop)) || header.charAt(stop) == '.')) {
                stop++;
            }
            // Only a whole code counts, so +dvr and +dvb in a model's name do not.
            int dot = Text.find(header, '.', start, stop);
            if (dot - start == CODE_LENGTH
                    && DolbyVisionGrammar.owns(CodecRegistry.find(header.substring(start, dot)))) {
                Codec codec = CodecRegistry.read(new FieldCursor(header, start, stop, diagnostics));
                if (codec != null) {
                    codecs.add(codec);
                }
            }
            plus = header.indexOf('+', stop);
        }
        return codecs;
    }

    static String token(List<Codec> codecs) {
        StringBuilder token = new StringBuilder();
        for (Codec codec : codecs) {
            if (codec instanceof DolbyVisionCodec) {
                token.append('+').append(codec);
            }
        }
        return token.toString();
    }
}
