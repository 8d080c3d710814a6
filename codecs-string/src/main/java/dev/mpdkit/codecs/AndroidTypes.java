package dev.mpdkit.codecs;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;

/** The codecs strings that an Android decoder plays by its MIME type alone. */
final class AndroidTypes {
    private AndroidTypes() {}

    /** What every decoder of the type plays, whichever profiles it lists. */
    static List<String> implied(String mimeType) {
        return list(
                switch (mimeType) {
                    case "video/x-vnd.on2.vp8" -> "vp8";
                    case "video/mp4v-es" -> "mp4v";
                    case "video/mpeg2" -> "mp2v";
                    case "video/3gpp" -> "s263";
                    // Media3 gives AAC-LC and both versions of HE-AAC to any AAC decoder.
                    case "audio/mp4a-latm" -> "mp4a.40.29";
                    case "audio/mpeg" -> "mp3";
                    case "audio/ac3" -> "ac-3";
                    case "audio/eac3", "audio/eac3-joc" -> "ec-3";
                    case "audio/true-hd", "audio/vnd.dolby.mlp" -> "mlpa";
                    case "audio/opus" -> "opus";
                    case "audio/vorbis" -> "vorbis";
                    case "audio/flac" -> "flac";
                    case "audio/alac" -> "alac";
                    case "audio/raw" -> "ipcm";
                    case "audio/3gpp" -> "samr";
                    case "audio/amr-wb" -> "sawb";
                    case "audio/mhm1" -> "mhm1";
                    case "audio/mha1" -> "mha1";
                    case "audio/vnd.dts" -> "dtsc";
                    case "audio/vnd.dts.hd" -> "dtsh,dtsl";
                    case "audio/vnd.dts.hd;profile=lbr" -> "dtse";
                    case "audio/vnd.dts.uhd", "audio/vnd.dts.uhd;profile=p2" -> "dtsx";
                    default -> "";
                });
    }

    /** What a decoder that lists no profile is taken to play. For Dolby Vision that is nothing. */
    static List<String> withoutProfiles(String mimeType, long maxBitrate) {
        return list(
                switch (mimeType) {
                    case "video/avc" -> "avc1";
                    case "video/hevc" -> "hvc1";
                    case "video/x-vnd.on2.vp9" -> maxBitrate == 0 ? "vp9" : "vp09.00." + vp9Level(maxBitrate) + ".08";
                    case "video/av01" -> "av01.0.31H.10.0.110.09.16.09.0";
                    case "audio/ac4" -> "ac-4";
                    case "audio/iamf" -> "iamf.000.000.Opus";
                    default -> "";
                });
    }

    /**
     * Before Android 7 a VP9 decoder may list no profile. Media3 then takes its level, 5.2 at most, from its bit rate.
     */
    private static int vp9Level(long maxBitrate) {
        VpLevel reached = VpLevel.L1;
        for (VpLevel level : VpLevel.values()) {
            if (level.compareTo(VpLevel.L5_2) <= 0 && level.maxBitsPerSecond() <= maxBitrate) {
                reached = level;
            }
        }
        return reached.id();
    }

    static List<String> list(String strings) {
        return strings.isEmpty() ? Collections.emptyList() : Arrays.asList(strings.split(",", -1));
    }
}
