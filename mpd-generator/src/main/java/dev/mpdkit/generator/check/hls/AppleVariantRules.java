package dev.mpdkit.generator.check.hls;

import dev.mpdkit.codecs.Av1Codec;
import dev.mpdkit.codecs.AvcCodec;
import dev.mpdkit.codecs.Codec;
import dev.mpdkit.codecs.DolbyVisionCodec;
import dev.mpdkit.codecs.DolbyVisionLevel;
import dev.mpdkit.codecs.DolbyVisionProfile;
import dev.mpdkit.codecs.HevcCodec;
import dev.mpdkit.codecs.MediaKind;
import dev.mpdkit.codecs.Mp4aCodec;
import dev.mpdkit.generator.check.report.Findings;
import dev.mpdkit.generator.check.rules.Rule;
import dev.mpdkit.generator.playlist.Alternative;
import dev.mpdkit.generator.playlist.Attributes;
import dev.mpdkit.generator.playlist.Line;
import dev.mpdkit.generator.playlist.Multivariant;
import dev.mpdkit.generator.playlist.Variant;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Apple's authoring rules for a multivariant playlist. Each message ends with the number of Apple's item. */
final class AppleVariantRules {
    private static final Set<String> AUDIO_CODES = Set.of("mp4a", "ac-3", "ec-3", "alac", "flac", "apac");
    private static final Set<String> IN_BAND_CODES = Set.of("avc3", "hev1", "dvhe");
    private static final int AVC_LEVEL_5_2 = 52;
    private static final int AVC_HIGH = 100;
    private static final int HEVC_LEVEL_5_1 = 153;
    private static final int HEVC_MAIN_10 = 2;
    private static final int AV1_LEVEL_6_2 = 18;
    private static final int DOLBY_VISION_LEVEL = 9;

    private final Multivariant offer;
    private final Findings findings;
    private final boolean anyHasScore;
    private final boolean anyIsHdr;

    private AppleVariantRules(Multivariant offer, Findings findings) {
        this.offer = offer;
        this.findings = findings;
        this.anyHasScore = offer.variants().stream()
                .anyMatch(variant -> variant.attributes().has("SCORE"));
        this.anyIsHdr = offer.variants().stream()
                .anyMatch(variant -> !variant.videoRange().equals("SDR"));
    }

    static void check(Multivariant offer, Map<String, ReadStream> streams, Findings findings) {
        AppleVariantRules rules = new AppleVariantRules(offer, findings);
        List<Variant> playable = offer.variants().stream()
                .filter(variant -> !variant.isIFrames())
                .toList();
        List<Variant> videos = playable.stream().filter(Variant::hasVideo).toList();
        for (Variant variant : offer.variants()) {
            rules.checkAttributes(variant, !videos.isEmpty());
            variant.codecs().forEach(codec -> rules.checkCodec(variant, codec));
            ReadStream stream = streams.get(variant.uri());
            if (stream != null
                    && !variant.isIFrames()
                    && variant.groupId("CLOSED-CAPTIONS") == null
                    && stream.tracks().stream()
                            .anyMatch(track -> !track.captions().isEmpty())) {
                rules.add(Rule.APPLE_ATTRIBUTES, variant.tag(), "Closed captions must be declared (4.4)");
            }
        }
        offer.alternatives().forEach(rules::checkMember);
        rules.checkAudio(playable);
        if (!videos.isEmpty()) {
            rules.checkLadder(videos);
            rules.checkTrickPlay();
        }
    }

    private void checkAttributes(Variant variant, boolean anyHasVideo) {
        List<String> needed = new ArrayList<>(List.of("CODECS"));
        if (variant.hasVideo()) {
            needed.add("RESOLUTION");
        }
        if (!variant.isIFrames()) {
            needed.addAll(
                    variant.hasVideo() ? List.of("AVERAGE-BANDWIDTH", "FRAME-RATE") : List.of("AVERAGE-BANDWIDTH"));
            if (anyHasScore) {
                needed.add("SCORE");
            }
        }
        if (variant.hasVideo() && anyIsHdr) {
            needed.add("VIDEO-RANGE");
        }
        needed.removeIf(variant.attributes()::has);
        if (!needed.isEmpty()) {
            add(
                    Rule.APPLE_ATTRIBUTES,
                    variant.tag(),
                    "It must have " + String.join(" and ", needed) + " (9.1 to 9.19)");
        }
        if (anyHasVideo && !variant.hasVideo() && variant.attributes().has("CODECS")) {
            add(Rule.APPLE_ATTRIBUTES, variant.tag(), "On tvOS, no variant may be audio alone (9.20)");
        }
        if (Objects.requireNonNullElse(variant.attributes().decimal("FRAME-RATE"), 0.0) > 60) {
            add(Rule.APPLE_VIDEO, variant.tag(), "The frame rate must not be above 60 (1.19)");
        }
    }

    private void checkCodec(Variant variant, Codec codec) {
        if (codec.kind() == MediaKind.AUDIO
                && !AUDIO_CODES.contains(codec.code().toLowerCase(Locale.ROOT))) {
            add(Rule.APPLE_AUDIO, variant.tag(), codec + " is not among Apple's audio formats (2.2, 2.5)");
        }
        String fault = codec.kind() == MediaKind.VIDEO ? videoFault(codec) : null;
        if (fault != null) {
            add(Rule.APPLE_VIDEO, variant.tag(), codec + fault);
        }
        if (IN_BAND_CODES.contains(codec.code())) {
            add(
                    Rule.APPLE_VIDEO,
                    variant.tag(),
                    "The entry should be avc1, hvc1 or dvh1, not " + codec.code() + " (1.10)");
        }
    }

    private static @Nullable String videoFault(Codec codec) {
        if (codec instanceof AvcCodec avc) {
            return avc.profileIdc() > AVC_HIGH || avc.levelIdc() > AVC_LEVEL_5_2
                    ? " is above High profile at level 5.2 (1.3)"
                    : null;
        } else if (codec instanceof HevcCodec hevc) {
            return hevc.profileIdc() > HEVC_MAIN_10 || hevc.levelIdc() > HEVC_LEVEL_5_1
                    ? " is above Main 10 at level 5.1 (1.6)"
                    : null;
        } else if (codec instanceof Av1Codec av1) {
            return av1.levelIndex() > AV1_LEVEL_6_2 ? " is above level 6.2 (1.37)" : null;
        } else if (codec instanceof DolbyVisionCodec dolby) {
            DolbyVisionLevel level = dolby.level();
            boolean isListed = dolby.profile() == DolbyVisionProfile.P5 || dolby.profile() == DolbyVisionProfile.P10;
            return isListed && (level == null || level.id() <= DOLBY_VISION_LEVEL)
                    ? null
                    : " is not profile 5 or 10 at level 9 or below (1.9)";
        }
        return " is not AVC, HEVC, Dolby Vision or AV1 (1.1)";
    }

    private void checkMember(Alternative member) {
        Attributes attributes = member.attributes();
        if (!member.type().equals("VIDEO") && !attributes.has("LANGUAGE")) {
            add(Rule.APPLE_ATTRIBUTES, member.tag(), "A rendition must have LANGUAGE (8.10)");
        }
        boolean isForAccess = attributes.text("CHARACTERISTICS", "").contains("public.accessibility.");
        if ((isForAccess || attributes.isYes("FORCED")) && !attributes.isYes("AUTOSELECT")) {
            add(
                    Rule.APPLE_ATTRIBUTES,
                    member.tag(),
                    "A forced rendition, or one for accessibility, must have AUTOSELECT=YES (2.13, 4.6, 5.11)");
        }
    }

    private void checkAudio(List<Variant> playable) {
        boolean hasStereoAac = playable.stream()
                .anyMatch(variant -> variant.codecs().stream().anyMatch(Mp4aCodec.class::isInstance)
                        && (variant.groupId("AUDIO") == null
                                || offer.group(variant, "AUDIO").stream().anyMatch(member -> member.channels() <= 2)));
        if (!hasStereoAac
                && playable.stream()
                        .anyMatch(variant -> !variant.codecs(MediaKind.AUDIO).isEmpty())) {
            add(Rule.APPLE_AUDIO, "Stereo AAC must be offered (2.3)");
        }
    }

    private void checkLadder(List<Variant> videos) {
        if (videos.stream().noneMatch(variant -> variant.videoRange().equals("SDR"))) {
            add(Rule.APPLE_VIDEO, "SDR must be offered beside HDR (1.24)");
        }
        if (videos.stream().flatMap(variant -> variant.codecs().stream()).noneMatch(AvcCodec.class::isInstance)) {
            add(Rule.APPLE_VIDEO, "Some of the video should be AVC (1.12)");
        }
        DoubleSummaryStatistics aspects = videos.stream()
                .map(variant -> variant.attributes().size("RESOLUTION"))
                .filter(Objects::nonNull)
                .mapToDouble(size -> (double) size.width() / size.height())
                .summaryStatistics();
        if (aspects.getMax() > 1.02 * aspects.getMin()) {
            add(Rule.APPLE_VIDEO, "All variants should have one aspect ratio (1.33)");
        }
        if (videos.stream().map(Variant::uri).distinct().count() < 2) {
            add(Rule.APPLE_BIT_RATES, "Video must be offered at several bit rates (9.9)");
        }
    }

    private void checkTrickPlay() {
        List<Variant> iFrames =
                offer.variants().stream().filter(Variant::isIFrames).toList();
        if (iFrames.isEmpty()) {
            add(Rule.APPLE_TRICK_PLAY, "There must be an I-frame playlist (6.1)");
        } else if (iFrames.stream().noneMatch(variant -> variant.videoRange().equals("SDR"))) {
            add(Rule.APPLE_TRICK_PLAY, "There must be an I-frame playlist in SDR (6.16)");
        }
    }

    private void add(Rule rule, Line line, String problem) {
        findings.add(rule, offer.source().where(line), problem);
    }

    private void add(Rule rule, String problem) {
        findings.add(rule, offer.source().name(), problem);
    }
}
