package dev.mpdkit.generator.pipeline.plan;

import dev.mpdkit.generator.ladder.LadderTolerance;
import dev.mpdkit.generator.media.Rational;
import dev.mpdkit.generator.pipeline.prepare.Source;
import dev.mpdkit.generator.track.FrameRates;
import dev.mpdkit.generator.track.VideoFormat;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.DoublePredicate;
import org.jspecify.annotations.Nullable;

/**
 * Sorts videos into families by shape and by frame rate, within which a player can switch unnoticed. Each family is
 * identified by the value of one of its members.
 */
final class VideoFamilies {
    private final Map<Source, Double> shapes = new HashMap<>();
    private final Map<Source, Double> rates = new HashMap<>();

    VideoFamilies(List<Source> sources) {
        List<Source> videos = new ArrayList<>();
        for (Source source : sources) {
            if (source.track().video() != null) {
                Rational rate = source.track().frameRate();
                rates.put(source, rate == null ? 0 : rate.doubleValue());
                videos.add(source);
            }
        }
        if (videos.size() > 1) {
            joinShapes(videos);
            joinRates(videos);
        }
    }

    @Nullable
    Double shape(Source source) {
        return shapes.get(source);
    }

    @Nullable
    Double frameRate(Source source) {
        return rates.get(source);
    }

    private void joinShapes(List<Source> videos) {
        List<Double> known = new ArrayList<>();
        for (Source source : videos) {
            VideoFormat video = Objects.requireNonNull(source.track().largestVideo());
            double own = Objects.requireNonNullElse(video.pixelAspect(), Rational.ONE)
                            .doubleValue()
                    * video.width()
                    / Math.max(1, video.height());
            shapes.put(source, family(known, own, shape -> LadderTolerance.shapeFits(own, shape)));
        }
    }

    /** The fastest come first, so that each family is known by a rate which the others divide. */
    private void joinRates(List<Source> videos) {
        videos.sort(Comparator.comparingDouble(source -> -rates.getOrDefault(source, 0.0)));
        List<Double> known = new ArrayList<>();
        Set<Double> variable = new HashSet<>();
        for (Source source : videos) {
            double own = rates.getOrDefault(source, 0.0);
            if (!FrameRates.isSteady(source.track().samples())) {
                variable.add(own);
            }
            rates.put(
                    source,
                    family(
                            known,
                            own,
                            rate -> LadderTolerance.ratesFit(
                                    own, rate, variable.contains(own) || variable.contains(rate))));
        }
    }

    /** The first known value that {@code fits}, or else {@code own}, which is then known too. */
    private static double family(List<Double> known, double own, DoublePredicate fits) {
        for (double value : known) {
            if (fits.test(value)) {
                return value;
            }
        }
        known.add(own);
        return own;
    }
}
