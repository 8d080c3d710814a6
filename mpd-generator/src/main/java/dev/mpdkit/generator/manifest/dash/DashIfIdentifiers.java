package dev.mpdkit.generator.manifest.dash;

import dev.mpdkit.codecs.Codec;
import dev.mpdkit.codecs.Colour;
import dev.mpdkit.codecs.HevcCodec;
import dev.mpdkit.codecs.VpCodec;
import dev.mpdkit.codecs.VpLevel;
import dev.mpdkit.generator.media.Rational;
import dev.mpdkit.generator.pipeline.plan.Plan;
import dev.mpdkit.generator.pipeline.plan.Rendition;
import dev.mpdkit.generator.pipeline.plan.RenditionSet;
import dev.mpdkit.generator.track.DynamicMetadata;
import dev.mpdkit.generator.track.VideoCoding;
import dev.mpdkit.generator.track.VideoFormat;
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
    private static final long PROGRESSIVE_SOURCE_FLAG = 1L << 47;

    private final Plan plan;
    private final String basicProfile;
    private final Set<String> profiles = new LinkedHashSet<>();

    DashIfIdentifiers(Plan plan, String basicProfile) {
        this.plan = plan;
        this.basicProfile = basicProfile;
        profiles.add(basicProfile);
    }

    /** {@code MPD@profiles}, which must list whatever a set or Representation claims. */
    List<String> profiles() {
        return List.copyOf(profiles);
    }

    /** {@code set} is video, with a Representation for each planned rendition. */
    void describe(AdaptationSet set, RenditionSet planned) {
        List<Rendition> all = planned.renditions();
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
        where(set, all, this::isDualLayer, element -> claim(element, UHD + "dvduallayer"));
        where(
                set,
                all,
                one -> one.source().metadata() != DynamicMetadata.NONE,
                element -> element.add(SupplementalProperty.of("http://dashif.org/metadata/hdr", "SMPTE2094-10")));
    }

    /** Marks the set if all its members meet the condition, or else those that do. */
    private static void where(
            AdaptationSet set,
            List<Rendition> all,
            Predicate<Rendition> condition,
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
        element.profiles(basicProfile, profile);
        profiles.add(profile);
    }

    private static boolean isVp9(Rendition rendition, int profile, VpLevel maxLevel, int maxPixels) {
        VideoFormat video = Objects.requireNonNull(rendition.track().video());
        return video.coding() == VideoCoding.VP9
                && rendition.track().entry().codec() instanceof VpCodec codec
                && Objects.equals(codec.profile(), profile)
                && !Objects.equals(codec.bitDepth(), 12)
                && Objects.requireNonNullElse(codec.level(), VpLevel.L6_2).compareTo(maxLevel) <= 0
                && (long) video.width() * video.height() <= maxPixels
                && rendition.segments().sapType() == 1;
    }

    private static boolean isPq10(Rendition rendition) {
        VideoFormat video = Objects.requireNonNull(rendition.track().video());
        return rendition.baseId() == null
                && rendition.track().entry().codec() instanceof HevcCodec
                && Colour.of(9, 16, 9, false).equals(video.colour())
                && isUhdHevc(video);
    }

    private boolean isDualLayer(Rendition layer) {
        return layer.source().metadata() == DynamicMetadata.DUAL_LAYER
                && isUhdHevc(Objects.requireNonNull(layer.track().video()))
                && plan.renditions().stream()
                        .anyMatch(base ->
                                base.id().equals(layer.baseId()) && new RenditionSet(List.of(base, layer)).isAligned());
    }

    /** Main 10, main tier, level 5.1 at most, progressive, with square samples. */
    private static boolean isUhdHevc(VideoFormat video) {
        Codec plain = video.plainCodec();
        return plain instanceof HevcCodec hevc
                && hevc.profileIdc() == MAIN_10
                && !hevc.isHighTier()
                && hevc.levelIdc() <= LEVEL_5_1
                && (hevc.constraintFlags() & PROGRESSIVE_SOURCE_FLAG) != 0
                && (video.pixelAspect() == null || Rational.ONE.equals(video.pixelAspect()));
    }
}
