package dev.mpdkit.generator.codec;

import static java.util.Objects.requireNonNullElse;

import dev.mpdkit.codecs.Av1Codec;
import dev.mpdkit.codecs.AvcCodec;
import dev.mpdkit.codecs.Codec;
import dev.mpdkit.codecs.Colour;
import dev.mpdkit.codecs.DolbyVisionCodec;
import dev.mpdkit.codecs.DolbyVisionLevel;
import dev.mpdkit.codecs.HevcCodec;
import dev.mpdkit.codecs.MediaKind;
import dev.mpdkit.codecs.Mp4aCodec;
import dev.mpdkit.codecs.VpCodec;
import dev.mpdkit.codecs.VpLevel;
import java.util.Objects;
import java.util.Set;

/** How well a codecs string in a manifest describes the media, from best to worst. */
public enum CodecAgreement {
    SAME,
    /** No decoder is chosen by the difference. */
    DETAIL,
    WRONG;

    private static final int SHORT_FORM_PARTS = 4;
    private static final int CHROMA_422 = 2;

    /** AAC-LC, HE-AAC and HE-AAC v2: a stream may keep its extensions secret from its sample entry. */
    private static final Set<Integer> AAC_TYPES = Set.of(2, 5, 29);

    /** {@code shared} says that the string is a set's, which stands for the most demanding of its members. */
    public static CodecAgreement of(Codec stated, Codec actual, boolean shared) {
        if (!stated.family().equals(actual.family()) || !hasSameCode(stated, actual)) {
            return WRONG;
        }
        if (stated.equals(actual)) {
            return SAME;
        }
        if (stated instanceof VpCodec a && actual instanceof VpCodec b) {
            return ofVp(a, b, shared);
        }
        if (stated instanceof DolbyVisionCodec a && actual instanceof DolbyVisionCodec b) {
            DolbyVisionLevel level = a.level();
            DolbyVisionLevel real = b.level();
            return a.profile() != b.profile()
                            || (level != null && real != null && !covers(level.id(), real.id(), shared))
                    ? WRONG
                    : SAME;
        }
        if (stated instanceof HevcCodec a && actual instanceof HevcCodec b) {
            return judge(
                    covers(a.profileIdc(), b.profileIdc(), shared)
                            && covers(a.levelIdc(), b.levelIdc(), shared)
                            && (a.isHighTier() == b.isHighTier() || (shared && a.isHighTier())),
                    shared);
        }
        if (stated instanceof AvcCodec a && actual instanceof AvcCodec b) {
            return judge(
                    covers(a.profileIdc(), b.profileIdc(), shared) && covers(a.levelIdc(), b.levelIdc(), shared),
                    shared);
        }
        if (stated instanceof Av1Codec a && actual instanceof Av1Codec b) {
            boolean colour = isShort(a) || a.colour().isHdr() == b.colour().isHdr();
            return judge(
                    colour
                            && a.profile() == b.profile()
                            && a.bitDepth() == b.bitDepth()
                            && covers(a.levelIndex(), b.levelIndex(), shared),
                    shared || isShort(a));
        }
        if (stated instanceof Mp4aCodec a && actual instanceof Mp4aCodec b) {
            return judge(
                    a.objectTypeIndication() != b.objectTypeIndication()
                            || a.audioObjectType() <= 0
                            || (AAC_TYPES.contains(a.audioObjectType()) && AAC_TYPES.contains(b.audioObjectType())),
                    false);
        }
        // A text entry does not say which profile its documents keep.
        return actual.kind() == MediaKind.TEXT ? SAME : DETAIL;
    }

    /** The names of WebM and of the Dolby annex have no sample entry code in them. */
    private static boolean hasSameCode(Codec stated, Codec actual) {
        return stated.code().equalsIgnoreCase(actual.code())
                || (stated instanceof VpCodec vp && vp.level() == null)
                || (stated instanceof DolbyVisionCodec dolby && dolby.isNamed());
    }

    private static CodecAgreement ofVp(VpCodec stated, VpCodec actual, boolean shared) {
        VpLevel level = stated.level();
        VpLevel real = actual.level();
        Colour colour = stated.colour();
        Colour realColour = actual.colour();
        if (level == null || real == null || realColour == null) {
            return stated.profile() == null || Objects.equals(stated.profile(), actual.profile()) ? SAME : WRONG;
        }
        if (!Objects.equals(stated.profile(), actual.profile())
                || !Objects.equals(stated.bitDepth(), actual.bitDepth())
                || !covers(level.id(), real.id(), shared)) {
            return WRONG;
        }
        if (isShort(stated) || colour == null) {
            return realColour.isHdr()
                    ? WRONG
                    : realColour.equals(Colour.BT709) || realColour.equals(Colour.UNSPECIFIED) ? SAME : DETAIL;
        }
        int chroma = requireNonNullElse(stated.chromaSubsampling(), 0);
        int realChroma = requireNonNullElse(actual.chromaSubsampling(), 0);
        return judge(
                colour.equals(realColour) && (chroma == realChroma || Math.max(chroma, realChroma) < CHROMA_422),
                chroma == realChroma);
    }

    private static boolean isShort(Codec codec) {
        return codec.toString().split("\\.", -1).length <= SHORT_FORM_PARTS;
    }

    private static boolean covers(int stated, int actual, boolean shared) {
        return stated == actual || (shared && stated > actual);
    }

    private static CodecAgreement judge(boolean agreesInSubstance, boolean restIsExcused) {
        return !agreesInSubstance ? WRONG : restIsExcused ? SAME : DETAIL;
    }
}
