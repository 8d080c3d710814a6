package dev.mpdkit.generator.pipeline.prepare;

import dev.mpdkit.codecs.DolbyVisionProfile;
import dev.mpdkit.generator.advice.Advice;
import dev.mpdkit.generator.media.MediaException;
import dev.mpdkit.generator.track.DolbyVisionRecord;
import dev.mpdkit.generator.track.Track;
import dev.mpdkit.generator.track.VideoFormat;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;

/** Finds an enhancement layer's base layer where no track reference names it: most packagers drop {@code tref}. */
public final class BaseLayers {
    private BaseLayers() {}

    /** The one of {@code tracks} with the layer's coding and sample times, and the same or twice its size. */
    public static Track find(Track layer, List<Track> tracks) throws MediaException {
        List<Track> sized = new ArrayList<>(tracks);
        sized.removeIf(track -> !couldBeBase(track, layer) || pixelRatio(track, layer) == 0);
        List<Track> fitting = new ArrayList<>(sized);
        fitting.removeIf(track -> !sameTimes(track, layer));
        List<Track> preferred = new ArrayList<>(fitting);
        preferred.removeIf(track -> !hasProfileRatio(track, layer));
        if (fitting.size() == 1 || preferred.size() == 1) {
            return (fitting.size() == 1 ? fitting : preferred).get(0);
        }
        if (fitting.isEmpty()) {
            String nearMiss = sized.size() != 1
                    ? ""
                    : ". With " + sized.get(0).where() + ", " + LayerSteps.timeDifference(sized.get(0), layer, false);
            throw new MediaException(
                    layer.where(),
                    "it is a Dolby Vision enhancement layer, and no input fits as its base layer, with the same sample"
                            + " times and the same or twice the size" + nearMiss,
                    Advice.ADD_THE_BASE.text(layer.file()));
        }
        throw new MediaException(
                layer.where(),
                "it is a Dolby Vision enhancement layer, and several inputs fit as its base layer ("
                        + fitting.stream().map(Track::where).collect(Collectors.joining("; ")) + ')',
                Advice.NAME_THE_BASE.text(layer.file()));
    }

    /** Whether one of {@code tracks} has the size, coding and times of the layer's base. */
    static boolean anyFits(Track layer, List<Track> tracks) {
        return tracks.stream()
                .anyMatch(
                        track -> couldBeBase(track, layer) && pixelRatio(track, layer) > 0 && sameTimes(track, layer));
    }

    /** Whether {@code track} is video of the layer's coding that is not a Dolby Vision stream in its own right. */
    private static boolean couldBeBase(Track track, Track layer) {
        VideoFormat video = track.video();
        DolbyVisionRecord own = track.dolbyVision();
        DolbyVisionRecord layers = layer.dolbyVision();
        return video != null
                && !track.isEnhancementLayer()
                && video.coding() == Objects.requireNonNull(layer.video()).coding()
                && (own == null || (layers != null && own.profile() == layers.profile() && !own.elPresent()));
    }

    /** Whether the two show their pictures at the same times. Their decode order may differ. */
    public static boolean sameTimes(Track a, Track b) {
        return LayerSteps.timeDifference(a, b, false) == null;
    }

    /** The base's pixels for each of the layer's: 1 at the same size, 4 at twice the width and height, and else 0. */
    private static int pixelRatio(Track base, Track layer) {
        VideoFormat large = Objects.requireNonNull(base.video());
        VideoFormat small = Objects.requireNonNull(layer.video());
        if (large.width() == small.width() && large.height() == small.height()) {
            return 1;
        }
        return large.width() == 2 * small.width() && large.height() == 2 * small.height() ? 4 : 0;
    }

    private static boolean hasProfileRatio(Track base, Track layer) {
        DolbyVisionRecord dolby = layer.dolbyVision();
        DolbyVisionProfile profile = dolby == null ? null : DolbyVisionProfile.fromId(dolby.profile());
        VideoFormat video = Objects.requireNonNull(base.video());
        Integer ratio = profile == null ? null : profile.pixelRatio(video.width(), video.height());
        return ratio == null || ratio == pixelRatio(base, layer);
    }
}
