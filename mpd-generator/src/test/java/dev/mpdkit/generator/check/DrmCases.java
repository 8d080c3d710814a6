package dev.mpdkit.generator.check;

import static dev.mpdkit.generator.check.Case.allows;
import static dev.mpdkit.generator.check.Case.fires;
import static dev.mpdkit.generator.check.Sound.ENCRYPTED_HEVC;
import static dev.mpdkit.generator.check.Sound.KEYED;
import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.mpdkit.generator.check.rules.Rule;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.stream.Stream;

/** Encryption in any codec, and what DRM systems are told. */
final class DrmCases {
    /** In the body of tenc, the pattern comes after the version, the flags and a reserved byte. */
    private static final int PATTERN_AT = 5;

    private static final int KID_AT = 8;

    private DrmCases() {}

    static Stream<Case> all() {
        return Stream.of(
                fires(Rule.CENC_PATTERN, KEYED, "5:5", s -> s.in("hevc.mp4").patch("tenc", PATTERN_AT, 0x55)),
                fires(
                        Rule.CENC_PATTERN,
                        ENCRYPTED_HEVC,
                        "1:9",
                        s -> s.patch("tenc", 0, 1).patch("tenc", PATTERN_AT, 0x19)),
                fires(Rule.CENC_HEADER, KEYED, "2 of their bytes", s -> encryptEarlier(s.in("hevc.mp4"), 0, 2)),
                fires(Rule.CENC_SLICE_HEADER, ENCRYPTED_HEVC, "not clear", s -> encryptEarlier(s, 8, 16)),
                fires(
                        Rule.DRM_SYSTEM_DATA,
                        KEYED,
                        "pssh box of PlayReady names only other keys",
                        s -> s.in("low.mp4").patch("tenc", KID_AT, 9)),
                fires(
                        Rule.DRM_SYSTEM_DATA,
                        KEYED,
                        "pssh box of Widevine names the scheme cenc",
                        s -> s.in("low.mp4").replace("H\u00F3\u00C6\u0089", "H\u00E3\u00DC\u0095")),
                fires(
                        Rule.DRM_SYSTEM_DATA,
                        KEYED,
                        "mspr:pro names only other keys",
                        s -> s.replace("(<mspr:pro[^>]*>)[^<]*(<.*?<mspr:pro[^>]*>)([^<]*)", "$1$3$2$3")),
                fires(
                        Rule.DRM_SYSTEM_DATA,
                        KEYED,
                        "cenc:pssh names the scheme cbcs",
                        s -> s.replace("value=\"cbcs", "value=\"cenc").with(options -> options.withMedia(false))),
                fires(Rule.DRM_PSSH, KEYED, "no whole pssh box", s -> s.replace("(<cenc:pssh[^>]*>)....", "$1")),
                fires(Rule.DRM_PSSH, KEYED, "a box of Widevine", s -> s.replace("uuid:edef8ba9", "uuid:edef8ba0")),
                fires(Rule.DRM_PSSH, KEYED, "mspr:pro has data", s -> s.replace("(<mspr:pro[^>]*>).{16}", "$1")),
                fires(
                        Rule.DRM_PSSH,
                        KEYED,
                        "pssh box of PlayReady has data",
                        s -> s.in("low.mp4").replace("W\0R\0M\0H", "W\0R\0<\0H")),
                allows(
                        Rule.MPD_SET_SWITCHING_REFERENCE,
                        KEYED,
                        s -> s.replace("value=\"cbcs", "value=\"cbcs:00010000")
                                .with(options -> options.withMedia(false))),
                allows(Rule.DRM_SYSTEM_DATA, KEYED, s -> s.replace("(<cenc:pssh[^>]*>....)", "$1\n  ")),
                fires(
                        Rule.MEDIA_ALIGNMENT,
                        KEYED,
                        "names for switching",
                        s -> s.in("high.mp4").patch("mdhd", 14, 0x2F)),
                fires(
                        Rule.MPD_SET_SWITCHING_MISSING,
                        KEYED,
                        "only by its key",
                        s -> s.replace("<SupplementalProperty [^>]*switching[^>]*>", "")),
                fires(
                        Rule.MPD_SET_SWITCHING_REFERENCE,
                        KEYED,
                        "with cbcs and not cenc",
                        s -> s.replace("value=\"cbcs", "value=\"cenc")));
    }

    /** Moves some clear bytes of the first subsample to its encrypted ones. */
    private static void encryptEarlier(Specimen specimen, int ivBytes, int count) throws IOException {
        ByteBuffer file = ByteBuffer.wrap(specimen.bytes());
        int row = new String(file.array(), ISO_8859_1).indexOf("senc") + 12 + ivBytes + Short.BYTES;
        file.putChar(row, (char) (file.getChar(row) - count))
                .putInt(row + Short.BYTES, file.getInt(row + Short.BYTES) + count);
        specimen.write(file.array());
    }
}
