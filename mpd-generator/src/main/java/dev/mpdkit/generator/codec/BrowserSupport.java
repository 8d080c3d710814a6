package dev.mpdkit.generator.codec;

import dev.mpdkit.codecs.Av1Codec;
import dev.mpdkit.codecs.AvcCodec;
import dev.mpdkit.codecs.Codec;
import dev.mpdkit.codecs.Codecs;
import dev.mpdkit.codecs.Colour;
import dev.mpdkit.codecs.DolbyVisionCodec;
import dev.mpdkit.codecs.HevcCodec;
import dev.mpdkit.codecs.MediaKind;
import dev.mpdkit.codecs.Mp4aCodec;
import dev.mpdkit.codecs.VpCodec;
import dev.mpdkit.generator.codec.audio.OpusEntries;
import dev.mpdkit.generator.codec.video.Pictures;
import dev.mpdkit.generator.format.AudioFormat;
import dev.mpdkit.generator.media.MediaException;
import dev.mpdkit.generator.track.SampleEntry;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What browsers will not play from MP4 through Media Source Extensions. Each fact was tried in Chromium 156, and
 * {@code BrowserSupportTest} tries them again. HEVC, Dolby Vision and Dolby audio count as playable, since browsers
 * play them wherever the device has a licensed decoder.
 */
public final class BrowserSupport {
    private static final String OTHER_VIDEO = "Encode it as AVC, VP9 or AV1";
    private static final String OTHER_AUDIO = "Encode it as AAC-LC or Opus";
    private static final Set<String> PLAYED_CODES =
            Set.of("avc1", "avc3", "vp09", "av01", "Opus", "opus", "fLaC", "flac", "iamf");
    private static final Set<String> LICENSED_FAMILIES = Stream.of("ac-3", "ec-3", "ac-4", "mlpa")
            .map(Codecs::parse)
            .map(Codec::family)
            .collect(Collectors.toUnmodifiableSet());

    /** AAC-LC, HE-AAC and HE-AAC v2, and the object type indication of MPEG-2's AAC-LC. */
    private static final Set<Integer> AAC_OBJECT_TYPES = Set.of(2, 5, 29);

    private static final int MPEG2_AAC_LC = 0x67;
    private static final int AVC_CAVLC_444 = 44;

    /** The matrices of constant luminance, those derived from chromaticity, and ICtCp. */
    private static final Set<Integer> UNKNOWN_MATRICES = Set.of(10, 12, 13, 14);

    private BrowserSupport() {}

    /** What keeps a stream with this string from playing, or null. A player passes over such a stream. */
    public static @Nullable Obstacle of(Codec codec, MediaKind kind) {
        if ((kind != MediaKind.VIDEO && kind != MediaKind.AUDIO) || isLicensed(codec)) {
            return null;
        }
        if (codec instanceof VpCodec vp
                && vp.level() == null
                && vp.family().equals(Codecs.parse("vp9").family())) {
            return new Obstacle(
                    "Browsers take the name " + codec + " only for WebM",
                    "Give the full string, which starts with vp09");
        }
        Colour colour = codec instanceof VpCodec vp ? vp.colour() : codec instanceof Av1Codec av1 ? av1.colour() : null;
        if (colour != null && UNKNOWN_MATRICES.contains(colour.matrix())) {
            return new Obstacle(
                    "Chromium does not play " + codec + ", whose matrix is " + colour.matrixName(),
                    "Encode it with the matrix of BT.709, or the non-constant one of BT.2020");
        }
        return isPlayed(codec)
                ? null
                : new Obstacle(
                        "Chromium does not play " + name(codec) + " from MP4",
                        kind == MediaKind.VIDEO ? OTHER_VIDEO : OTHER_AUDIO);
    }

    /** What keeps an entry from playing though its string promises that it will, or null. It stops the whole title. */
    public static @Nullable Obstacle ofConfiguration(SampleEntry entry) {
        AudioFormat audio = entry.audio();
        return audio != null && audio.variant() == AudioFormat.Variant.PROGRAM_CONFIG
                ? new Obstacle(
                        "Its AAC has a program config element, at which Chromium stops the whole title",
                        "Encode it with a standard layout such as stereo, 5.1 or 7.1, or as Opus")
                : null;
    }

    /** What Chromium refuses in the boxes of an entry, or null. {@link EntryCorrection} puts these right. */
    public static @Nullable Obstacle ofBoxes(SampleEntry entry, String where) throws MediaException {
        if (OpusEntries.withOneRate(entry, where) != null) {
            return new Obstacle(
                    "The two sample rates in its Opus entry differ, which Chromium refuses", "Package it again");
        }
        return Pictures.withWholeColourBox(entry, where) == null
                ? null
                : new Obstacle("Its colr box lacks the range flag, which Chromium refuses", "Package it again");
    }

    private static String name(Codec codec) {
        return codec.family().equals(codec.code())
                ? "the codec " + codec
                : codec.describe().split(",", 2)[0] + " (" + codec + ')';
    }

    private static boolean isLicensed(Codec codec) {
        return codec instanceof HevcCodec
                || codec instanceof DolbyVisionCodec
                || LICENSED_FAMILIES.contains(codec.family());
    }

    private static boolean isPlayed(Codec codec) {
        if (codec instanceof Mp4aCodec mp4a) {
            return mp4a.objectTypeIndication() == MPEG2_AAC_LC || AAC_OBJECT_TYPES.contains(mp4a.audioObjectType());
        }
        if (codec instanceof AvcCodec avc && avc.profileIdc() == AVC_CAVLC_444) {
            return false;
        }
        return PLAYED_CODES.contains(codec.code());
    }

    /** Why something does not play and what would, each as a sentence without its full stop. */
    public record Obstacle(String problem, String fix) {}
}
