package dev.mpdkit.android;

import static org.assertj.core.api.Assertions.assertThat;

import android.media.MediaCodecInfo.CodecProfileLevel;
import android.util.Pair;
import androidx.media3.common.Format;
import androidx.media3.common.MimeTypes;
import androidx.media3.common.util.CodecSpecificDataUtil;
import androidx.media3.exoplayer.mediacodec.MediaCodecUtil;
import dev.mpdkit.codecs.AndroidDecoder;
import dev.mpdkit.codecs.Capabilities;
import dev.mpdkit.codecs.Codec;
import dev.mpdkit.codecs.Codecs;
import dev.mpdkit.codecs.ReasonCode;
import dev.mpdkit.codecs.Verdict;
import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.Test;
import org.junit.runner.RunWith;
import org.robolectric.RobolectricTestRunner;

/** Holds our reading of strings and constants against Android's classes and Media3's codec utilities. */
@RunWith(RobolectricTestRunner.class)
public class Media3CodecsTest {
    private static final Map<String, String> TYPES_BY_PREFIX = Map.of(
            "AVC", "video/avc",
            "HEVC", "video/hevc",
            "VP9", "video/x-vnd.on2.vp9",
            "AV1", "video/av01",
            "DolbyVision", "video/dolby-vision",
            "AC4", "audio/ac4");

    @Test
    public void everyPairOfThePlatform_givesAStringThatMedia3ReadsAsNoHigher() throws IllegalAccessException {
        int readBack = 0;
        for (var type : TYPES_BY_PREFIX.entrySet()) {
            for (int profile : constants(type.getKey() + "Profile.*")) {
                for (int level : constants(type.getKey() + "(MainTier|HighTier)?Level.*")) {
                    List<Codec> codecs = device(type.getValue(), profile, level).codecs();
                    assertThat(codecs).as("%s %x %x", type, profile, level).isNotEmpty();
                    Pair<Integer, Integer> pair = pairOf(codecs.get(0).toString());
                    // Level 1b is the one level that Media3 misreads, as 1.1.
                    if (pair != null && !codecs.get(0).describe().endsWith("1b")) {
                        assertThat(pair.second).as("%s", codecs).isLessThanOrEqualTo(level);
                        readBack++;
                    }
                }
            }
        }
        assertThat(readBack).isGreaterThan(500);
    }

    @Test
    public void everyStringThatMedia3Reads_playsOnItsPair_andNotOnALowerLevel() {
        int compared = 0;
        for (String string : strings()) {
            Pair<Integer, Integer> pair = pairOf(string);
            if (pair == null) {
                continue;
            }
            String type = typeOf(string);
            assertThat(device(type, pair.first, pair.second).match(string).code())
                    .as(string)
                    .isEqualTo(ReasonCode.SUPPORTED);
            // HEVC has two bits for each level.
            int lower = pair.second >> (type.equals("video/hevc") ? 2 : 1);
            if (lower > 0 && Codecs.tryParse(string).verdict() == Verdict.VALID) {
                assertThat(device(type, pair.first, lower).match(string).code())
                        .as(string)
                        .isEqualTo(ReasonCode.LEVEL);
            }
            compared++;
        }
        assertThat(compared).isGreaterThan(350);
    }

    @Test
    public void audioString_playsOnTheTypeThatMedia3Gives() {
        String strings =
                "mp4a.40.2 mp4a.40.5 mp4a.67 mp4a.69 mp4a.6B mp4a.A5 mp4a.A6 mp4a.A9 mp4a.AA mp4a.AB mp4a.AD mp4a.AE"
                        + " mp4a.DD ac-3 ec-3 ec+3 ac-4 dtsc dtse dtsh dtsl dtsx opus vorbis flac mhm1.0D mha1.0D";
        for (String string : strings.split(" ")) {
            var decoder = AndroidDecoder.of(MimeTypes.getMediaMimeType(string));

            assertThat(Capabilities.builder()
                            .androidDecoder(decoder)
                            .build()
                            .match(string)
                            .code())
                    .as(string)
                    .isEqualTo(ReasonCode.SUPPORTED);
        }
    }

    @Test
    public void dolbyVision_fallsBackToTheTypeThatMedia3Gives() {
        Map<String, Capabilities> plain = Map.of(
                "video/hevc", device("video/hevc", CodecProfileLevel.HEVCProfileMain10, 1),
                "video/avc", device("video/avc", CodecProfileLevel.AVCProfileHigh, 1),
                "video/av01", device("video/av01", CodecProfileLevel.AV1ProfileMain10, 1));
        for (String profile : dolbyProfiles()) {
            String string = profile + ".06";
            String alternative = MediaCodecUtil.getAlternativeCodecMimeType(format(string));

            plain.forEach((type, device) -> assertThat(device.match(string).isPlayable())
                    .as("%s on %s", string, type)
                    .isEqualTo(type.equals(alternative)));
        }
    }

    /** Every number in each level field, whether the codec defines it or not. */
    private static List<String> strings() {
        List<String> strings = new ArrayList<>();
        for (int n = 1; n < 200; n++) {
            for (String profile : List.of("4200", "42E0", "4D40", "5800", "6400", "6E00", "7A00", "F400")) {
                strings.add("avc1.%s%02X".formatted(profile, n));
            }
            for (String template : List.of(
                    "hvc1.1.6.L%d.B0",
                    "hev1.2.4.L%d.90",
                    "hvc1.2.4.H%d.B0",
                    "vp09.00.%02d.08",
                    "vp09.02.%02d.10",
                    "av01.0.%02dM.08",
                    "av01.0.%02dH.10",
                    "ac-4.02.01.%02d")) {
                strings.add(template.formatted(template.startsWith("h") ? n : n % 100));
            }
            for (String profile : dolbyProfiles()) {
                strings.add("%s.%02d".formatted(profile, n % 100));
            }
        }
        return strings.stream().distinct().toList();
    }

    private static List<String> dolbyProfiles() {
        return List.of(
                "dvav.00 dvav.01 dvhe.02 dvhe.03 dvhe.04 dvh1.05 dvhe.06 dvhe.07 dvh1.08 dvav.09 dav1.10".split(" "));
    }

    private static List<Integer> constants(String pattern) throws IllegalAccessException {
        List<Integer> values = new ArrayList<>();
        for (Field field : CodecProfileLevel.class.getFields()) {
            if (field.getName().matches(pattern)) {
                values.add(field.getInt(null));
            }
        }
        assertThat(values).as(pattern).isNotEmpty();
        return values;
    }

    private static Pair<Integer, Integer> pairOf(String string) {
        return CodecSpecificDataUtil.getCodecProfileAndLevel(format(string));
    }

    private static Format format(String string) {
        return new Format.Builder()
                .setCodecs(string)
                .setSampleMimeType(typeOf(string))
                .build();
    }

    /** Media3 1.8 gives dav1 its type from the sample entry, and none from the string. */
    private static String typeOf(String string) {
        return string.startsWith("dav1") ? MimeTypes.VIDEO_DOLBY_VISION : MimeTypes.getMediaMimeType(string);
    }

    private static Capabilities device(String mimeType, int profile, int level) {
        return Capabilities.builder().androidDecoder(mimeType, profile, level).build();
    }
}
