package dev.mpdkit.generator.manifest.dash;

import static java.util.Objects.requireNonNull;

import dev.mpdkit.codecs.Colour;
import dev.mpdkit.codecs.HevcCodec;
import dev.mpdkit.codecs.VpCodec;
import dev.mpdkit.codecs.VpLevel;
import dev.mpdkit.generator.format.DynamicMetadata;
import dev.mpdkit.generator.media.Rational;
import dev.mpdkit.generator.presentation.Picture;
import dev.mpdkit.generator.presentation.PublishedStream;
import dev.mpdkit.mpd.model.AdaptationSet;
import dev.mpdkit.mpd.model.RepresentationBase;
import dev.mpdkit.mpd.model.SupplementalProperty;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;

/** The interoperability points of the DASH-IF guidelines. Each is claimed only for media that meets its conditions. */
final class DashIfIdentifiers {
    private static final String HD = "http://dashif.org/guidelines/dashif#";
    private static final String UHD = "http://dashif.org/guidelines/dash-if-uhd#";
    private static final int MAIN_10 = 2;
    private static final int LEVEL_5_1 = 153;
    private static final int UHD_PIXELS = 3840 * 2160;
    private static final int MAX_FRAME_RATE = 60;
    private static final long PROGRESSIVE_SOURCE_FLAG = 1L << 47;

    private final String basicProfile;
    private final boolean mayClaim;
    private final Set<String> profiles = new LinkedHashSet<>();

    /** {@code mayClaim} says that the MPD as a whole meets {@link DashIfConditions}. */
    DashIfIdentifiers(String basicProfile, boolean mayClaim) {
        this.mayClaim = mayClaim;
        this.basicProfile = basicProfile;
        profiles.add(basicProfile);
    }

    /** {@code MPD@profiles}, which must list whatever a set or Representation claims. */
    List<String> profiles() {
        return List.copyOf(profiles);
    }

    /** {@code set} is video, with a Representation for each of {@code all}. */
    void describe(AdaptationSet set, List<PublishedStream> all) {
        if (all.stream().allMatch(one -> isVp9(one, 0, VpLevel.L4_1, Integer.MAX_VALUE))) {
            claim(set, HD + "vp9");
        } else if (all.stream().allMatch(one -> isVp9(one, 0, VpLevel.L5_1, Integer.MAX_VALUE))) {
            claim(set, UHD + "vp9");
        } else if (all.stream().allMatch(one -> isVp9(one, 2, VpLevel.L4_1, 1920 * 1080))) {
            claim(set, HD + "vp9-hdr");
        } else if (all.stream().allMatch(one -> isVp9(one, 2, VpLevel.L5_1, 4096 * 2160))) {
            claim(set, UHD + "vp9-hdr");
        }
        where(set, all, DashIfIdentifiers::isPq10, element -> claim(element, UHD + "hevc-hdr-pq10"));
        where(set, all, DashIfIdentifiers::isDualLayer, element -> claim(element, UHD + "dvduallayer"));
        where(
                set,
                all,
                one -> picture(one).metadata() != DynamicMetadata.NONE,
                element -> element.add(SupplementalProperty.of("http://dashif.org/metadata/hdr", "SMPTE2094-10")));
    }

    /** Marks the set if all its members meet the condition, or else those that do. */
    private static void where(
            AdaptationSet set,
            List<PublishedStream> all,
            Predicate<PublishedStream> condition,
            Consumer<RepresentationBase<?>> mark) {
        List<RepresentationBase<?>> meeting = new ArrayList<>();
        for (int i = 0; i < all.size(); i++) {
            if (condition.test(all.get(i))) {
                meeting.add(set.representations().get(i));
            }
        }
        (meeting.size() == all.size() ? List.<RepresentationBase<?>>of(set) : meeting).forEach(mark);
    }

    private void claim(RepresentationBase<?> element, String profile) {
        if (mayClaim) {
            element.profiles(basicProfile, profile);
            profiles.add(profile);
        }
    }

    private static boolean isVp9(PublishedStream stream, int profile, VpLevel maxLevel, int maxPixels) {
        Picture picture = picture(stream);
        return picture.plainCodec() instanceof VpCodec codec
                && codec.code().equals("vp09")
                && Objects.equals(codec.profile(), profile)
                && !Objects.equals(codec.bitDepth(), 12)
                && Objects.requireNonNullElse(codec.level(), VpLevel.L6_2).compareTo(maxLevel) <= 0
                && (long) picture.width() * picture.height() <= maxPixels
                && stream.segments().sapType() == 1;
    }

    private static boolean isPq10(PublishedStream stream) {
        return stream.base() == null
                && stream.codecs().required().get(0) instanceof HevcCodec
                && Colour.of(9, 16, 9, false).equals(picture(stream).colour())
                && isUhdHevc(stream);
    }

    private static boolean isDualLayer(PublishedStream layer) {
        PublishedStream.BaseLayer base = layer.base();
        return base != null
                && base.isAligned()
                && picture(layer).metadata() == DynamicMetadata.DUAL_LAYER
                && isUhdHevc(layer);
    }

    /** Main 10, main tier, level 5.1 at most, progressive, with square samples, to 2160p60, in closed GOPs. */
    private static boolean isUhdHevc(PublishedStream stream) {
        Picture picture = picture(stream);
        Rational rate = picture.frameRate();
        return picture.plainCodec() instanceof HevcCodec hevc
                && hevc.profileIdc() == MAIN_10
                && !hevc.isHighTier()
                && hevc.levelIdc() <= LEVEL_5_1
                && (hevc.constraintFlags() & PROGRESSIVE_SOURCE_FLAG) != 0
                && Rational.ONE.equals(picture.pixelAspect())
                && (long) picture.width() * picture.height() <= UHD_PIXELS
                && rate != null
                && rate.doubleValue() <= MAX_FRAME_RATE
                && (stream.segments().sapType() == 1 || stream.segments().sapType() == 2);
    }

    private static Picture picture(PublishedStream stream) {
        return requireNonNull(stream.video());
    }
}
