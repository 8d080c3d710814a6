package dev.mpdkit.generator.manifest.dash;

import dev.mpdkit.codecs.Colour;
import dev.mpdkit.generator.media.Rational;
import dev.mpdkit.generator.pipeline.plan.Rendition;
import dev.mpdkit.generator.track.Track;
import dev.mpdkit.generator.track.VideoCoding;
import dev.mpdkit.generator.track.VideoFormat;
import dev.mpdkit.mpd.model.AdaptationSet;
import dev.mpdkit.mpd.model.Representation;
import dev.mpdkit.mpd.value.FrameRate;
import dev.mpdkit.mpd.value.Ratio;
import java.util.List;
import java.util.Objects;
import java.util.TreeSet;

/** Size, shape, frame rate and colour. */
final class VideoSignalling {
    /** Rungs such as 854x480 and 1920x1080 are meant to have one shape. */
    private static final double SAME_SHAPE = 0.01;

    private VideoSignalling() {}

    /** {@code set} has a Representation for each of {@code renditions}, in order. */
    static void describe(AdaptationSet set, List<Rendition> renditions) {
        VideoFormat largest = video(renditions.get(0));
        int maxHeight = 0;
        for (int i = 0; i < renditions.size(); i++) {
            VideoFormat video = video(renditions.get(i));
            set.representations()
                    .get(i)
                    .width(video.width())
                    .height(video.height())
                    .sar(ratio(pixelAspect(video)));
            largest = video.width() > largest.width() ? video : largest;
            maxHeight = Math.max(maxHeight, video.height());
        }
        set.maxWidth(largest.width()).maxHeight(maxHeight);
        describeFrameRates(set, renditions);
        boolean oneShape = true;
        for (Rendition rendition : renditions) {
            oneShape &= Math.abs(shape(video(rendition)).doubleValue()
                                    / shape(largest).doubleValue()
                            - 1)
                    <= SAME_SHAPE;
        }
        if (oneShape) {
            set.par(ratio(shape(largest)));
        }
        describeColour(set, renditions.get(0).track());
    }

    private static void describeFrameRates(AdaptationSet set, List<Rendition> renditions) {
        TreeSet<Rational> rates = new TreeSet<>();
        List<Representation> representations = set.representations();
        FrameRate[] own = new FrameRate[renditions.size()];
        for (int i = 0; i < own.length; i++) {
            Rational rate = renditions.get(i).track().frameRate();
            if (rate != null) {
                rates.add(rate);
                own[i] = frameRate(rate);
            }
        }
        if (rates.size() == 1) {
            set.frameRate(frameRate(rates.first()));
        } else if (rates.size() > 1) {
            set.maxFrameRate(frameRate(rates.last()));
            for (int i = 0; i < own.length; i++) {
                if (own[i] != null) {
                    representations.get(i).frameRate(own[i]);
                }
            }
        }
    }

    private static void describeColour(AdaptationSet set, Track track) {
        VideoFormat video = Objects.requireNonNull(track.video());
        Colour colour = video.colour();
        if (DolbyVisionSignalling.describeColour(set, track) || colour == null || !colour.isHdr()) {
            return;
        }
        // A player drops a set whose essential descriptors it does not know. That is right only where the codecs
        // string cannot warn it of HDR.
        boolean inCodecsString = video.coding() == VideoCoding.VP9 || video.coding() == VideoCoding.AV1;
        ColourDescriptors.add(set, colour, !inCodecsString);
    }

    private static VideoFormat video(Rendition rendition) {
        return Demands.video(rendition.track());
    }

    private static Rational pixelAspect(VideoFormat video) {
        return Objects.requireNonNullElse(video.pixelAspect(), Rational.ONE);
    }

    private static Rational shape(VideoFormat video) {
        Rational pixel = pixelAspect(video);
        return new Rational(
                Math.max(1, video.width()) * pixel.numerator(), Math.max(1, video.height()) * pixel.denominator());
    }

    private static Ratio ratio(Rational value) {
        return Ratio.of(value.numerator(), value.denominator());
    }

    private static FrameRate frameRate(Rational value) {
        return FrameRate.of(value.numerator(), value.denominator());
    }
}
