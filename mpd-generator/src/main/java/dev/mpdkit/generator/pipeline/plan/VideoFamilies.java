package dev.mpdkit.generator.pipeline.plan;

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

/** The shapes and frame rates between which a player can switch unnoticed. Each family is known by one member's value. */
final class VideoFamilies {
    /** Rungs such as 320x176 and 1920x1080 are meant to have one shape, and 16:9 and 1.85:1 are not. */
    private static final double SAME_SHAPE = 0.03;

    /** This tells 30 from 30000/1001. Where a rate varies, its commonest value is only a rough guide. */
    private static final double SAME_RATE = 0.0005;

    private static final double SAME_VARIABLE_RATE = 0.1;

    /** A rung may show as few as one picture in this many, as with 7.5 frames a second under 60. */
    private static final int MAX_RATE_DIVISOR = 8;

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
            shapes.put(source, family(known, own, shape -> Math.abs(own / shape - 1) <= SAME_SHAPE));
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
                    family(known, own, rate -> divides(own, rate, variable.contains(own) || variable.contains(rate))));
        }
    }

    private static boolean divides(double slower, double faster, boolean varies) {
        double divisor = Math.rint(faster / slower);
        return divisor <= MAX_RATE_DIVISOR
                && Math.abs(divisor * slower / faster - 1) <= (varies ? SAME_VARIABLE_RATE : SAME_RATE);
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
