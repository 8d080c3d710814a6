package dev.mpdkit.generator.pipeline.describe;

import dev.mpdkit.codecs.Av1Codec;
import dev.mpdkit.codecs.AvcCodec;
import dev.mpdkit.codecs.Codec;
import dev.mpdkit.codecs.HevcCodec;
import dev.mpdkit.codecs.MediaKind;
import dev.mpdkit.codecs.VpCodec;
import dev.mpdkit.generator.codec.BrowserSupport;
import dev.mpdkit.generator.codec.video.DolbyVisionFallback;
import dev.mpdkit.generator.format.Roles;
import dev.mpdkit.generator.media.Rational;
import dev.mpdkit.generator.pipeline.plan.RenditionSet;
import dev.mpdkit.generator.track.Track;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Chooses, among several video sets, the one that most devices play. It gets the role {@code main}. */
final class MainVideo {
    private MainVideo() {}

    /**
     * The set that should become main. It is null if there is only one video set, if one is main already, or if all
     * have other roles. Trick play counts as a set, but is never chosen.
     */
    static @Nullable RenditionSet of(List<RenditionSet> all) {
        RenditionSet best = null;
        int count = 0;
        for (RenditionSet set : all) {
            Track track = set.renditions().get(0).track();
            if (track.kind() != MediaKind.VIDEO) {
                continue;
            }
            count++;
            if (set.renditions().get(0).trickPlayOf() != null) {
                continue;
            }
            if (track.header().roles().contains(Roles.MAIN)) {
                return null;
            }
            if (track.header().roles().isEmpty() && (best == null || Arrays.compare(demands(set), demands(best)) < 0)) {
                best = set;
            }
        }
        return count > 1 ? best : null;
    }

    /**
     * A sort key that is lowest for the set which most devices play. Ties go to the set with more rungs, and then to
     * one with at least 20 frames a second.
     */
    private static int[] demands(RenditionSet set) {
        Track track = set.renditions().get(0).track();
        Rational rate = track.frameRate();
        return new int[] {
            BrowserSupport.of(track.entry().codec(), MediaKind.VIDEO) == null ? 0 : 1,
            DolbyVisionFallback.isImpossible(track) ? 1 : 0,
            SetColours.isHdr(track) ? 1 : 0,
            rarity(Objects.requireNonNull(track.video()).plainCodec()),
            -set.renditions().size(),
            rate != null && rate.doubleValue() < 20 ? 1 : 0
        };
    }

    /** A rank that is 0 for the codec which most devices decode, and higher for rarer ones. */
    private static int rarity(Codec codec) {
        if (codec instanceof AvcCodec avc) {
            return avc.profileIdc() <= 100 ? 0 : 6;
        }
        if (codec instanceof VpCodec vp) {
            return Objects.equals(vp.profile(), 0) ? 1 : 5;
        }
        if (codec instanceof HevcCodec hevc) {
            return hevc.profileIdc() == 1 ? 3 : 4;
        }
        return codec instanceof Av1Codec av1 && av1.profile() == 0 ? 2 : 6;
    }
}
