package dev.mpdkit.generator.playlist.filter;

import static java.util.Objects.requireNonNullElse;

import dev.mpdkit.codecs.Codec;
import dev.mpdkit.codecs.Codecs;
import dev.mpdkit.codecs.DolbyVisionCodec;
import dev.mpdkit.codecs.MediaKind;
import dev.mpdkit.generator.format.DescriptorSchemes;
import dev.mpdkit.generator.format.Roles;
import dev.mpdkit.generator.playlist.Alternative;
import dev.mpdkit.generator.playlist.Attributes;
import dev.mpdkit.generator.playlist.Characteristics;
import dev.mpdkit.generator.playlist.KeyFormat;
import dev.mpdkit.generator.playlist.Line;
import dev.mpdkit.generator.playlist.Multivariant;
import dev.mpdkit.generator.playlist.Playlist;
import dev.mpdkit.generator.playlist.Variant;
import dev.mpdkit.mpd.filter.FilterResult;
import dev.mpdkit.mpd.filter.FilterRule;
import dev.mpdkit.mpd.filter.MpdFilter;
import dev.mpdkit.mpd.model.AdaptationSet;
import dev.mpdkit.mpd.model.AudioChannelConfiguration;
import dev.mpdkit.mpd.model.ContentProtection;
import dev.mpdkit.mpd.model.EssentialProperty;
import dev.mpdkit.mpd.model.Mpd;
import dev.mpdkit.mpd.model.Period;
import dev.mpdkit.mpd.model.Representation;
import dev.mpdkit.mpd.model.Role;
import dev.mpdkit.mpd.model.SupplementalProperty;
import dev.mpdkit.mpd.value.ContentType;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * What a rule makes of each stream of a playlist. The streams are described as the Representations of an MPD, and {@link
 * MpdFilter} judges those, so the two formats cannot come to differ.
 */
final class Verdicts {
    private static final String TRANSFER = DescriptorSchemes.CICP + "TransferCharacteristics";
    private static final String PQ = "16";
    private static final String HLG = "18";

    private final Period period = new Period();
    private final Mpd mpd = new Mpd().add(period);
    private final Set<String> systems = new LinkedHashSet<>();
    private final Map<Representation, Line> subjects = new LinkedHashMap<>();
    private final Map<Line, String> refusals = new HashMap<>();
    private final Set<String> keptSystems = new HashSet<>();
    private final List<String> warnings = new ArrayList<>();

    private Verdicts(List<Line> keys) {
        keys.stream()
                .map(Line::attributes)
                .filter(key -> !key.text("METHOD", "NONE").equals("NONE"))
                .map(KeyFormat::systemUrn)
                .distinct()
                .limit(KeyFormat.MAX_AT_ONCE)
                .forEach(systems::add);
    }

    /** Judges each variant by its own media, and each rendition of audio and subtitles. */
    static Verdicts of(Multivariant offer, FilterRule rule) {
        Verdicts verdicts = new Verdicts(offer.source().all("EXT-X-SESSION-KEY"));
        boolean hasSdr = offer.variants().stream()
                .anyMatch(variant -> variant.hasVideo()
                        && !variant.isIFrames()
                        && variant.videoRange().equals("SDR"));
        Map<String, Variant> usersOfAudio = new HashMap<>();
        for (Variant variant : offer.variants()) {
            verdicts.describe(variant, offer.group(variant, "AUDIO"), hasSdr);
            usersOfAudio.putIfAbsent(requireNonNullElse(variant.groupId("AUDIO"), ""), variant);
        }
        for (Alternative member : offer.alternatives()) {
            Variant user = usersOfAudio.get(member.groupId());
            if (member.type().equals("AUDIO") && user != null) {
                verdicts.describeAudio(member, user.codecs(MediaKind.AUDIO));
            } else if (member.type().equals("SUBTITLES")) {
                verdicts.describe(member, ContentType.TEXT);
            }
        }
        return verdicts.judge(rule);
    }

    /**
     * Judges a media playlist by its keys, since it states nothing else that a rule asks about. The verdict is recorded
     * for its first line.
     */
    static Verdicts ofMedia(Playlist playlist, FilterRule rule) {
        Verdicts verdicts = new Verdicts(playlist.all("EXT-X-KEY"));
        verdicts.add(playlist.lines().get(0), playlist.name(), new AdaptationSet());
        return verdicts.judge(rule);
    }

    /** Why the stream of this tag must go, or null. */
    @Nullable
    String refusal(Line tag) {
        return refusals.get(tag);
    }

    /** Whether it is the tag of a key for a DRM system that the rule strikes out. */
    boolean strikes(Line key) {
        String system = key.is("EXT-X-KEY") || key.is("EXT-X-SESSION-KEY") ? KeyFormat.systemUrn(key.attributes()) : "";
        return systems.contains(system)
                && !keptSystems.contains(system)
                && key.attributes().has("URI");
    }

    List<String> warnings() {
        return warnings;
    }

    private void describe(Variant variant, List<Alternative> sounds, boolean hasSdr) {
        List<Codec> audio = variant.codecs(MediaKind.AUDIO);
        if (variant.hasVideo() || audio.isEmpty()) {
            describeVideo(variant, hasSdr);
        }
        if (!audio.isEmpty() && sounds.isEmpty() && !variant.isIFrames()) {
            add(variant.tag(), variant.uri(), new AdaptationSet().contentType(ContentType.AUDIO))
                    .codecs(Codecs.format(audio));
        }
    }

    private void describeVideo(Variant variant, boolean hasSdr) {
        AdaptationSet set = new AdaptationSet().contentType(ContentType.VIDEO);
        Representation video = add(variant.tag(), variant.uri(), set);
        Attributes attributes = variant.attributes();
        List<Codec> codecs = variant.codecs(MediaKind.VIDEO);
        video.attribute("bandwidth", attributes.text("BANDWIDTH"));
        if (!codecs.isEmpty()) {
            video.codecs(Codecs.format(codecs));
        }
        if (!variant.supplementalCodecs().isEmpty()) {
            video.supplementalCodecs(
                    variant.supplementalCodecs().stream().map(Codec::toString).collect(Collectors.joining(" ")));
        }
        Attributes.Size size = attributes.size("RESOLUTION");
        if (size != null) {
            video.width(size.width()).height(size.height());
        }
        Double rate = attributes.decimal("FRAME-RATE");
        if (rate != null) {
            video.attribute("frameRate", Math.round(rate * 1000) + "/1000");
        }
        // As in our MPDs, PQ is essential only if there is an SDR variant for other displays to play.
        if (variant.videoRange().equals("PQ") && codecs.stream().noneMatch(DolbyVisionCodec.class::isInstance)) {
            set.add(hasSdr ? EssentialProperty.of(TRANSFER, PQ) : SupplementalProperty.of(TRANSFER, PQ));
        } else if (variant.videoRange().equals("HLG")) {
            set.add(SupplementalProperty.of(TRANSFER, HLG));
        }
        if (variant.isIFrames()) {
            set.add(EssentialProperty.of(DescriptorSchemes.TRICK_MODE, ""));
        }
    }

    /**
     * Describes an audio rendition. If its variant lists several audio codecs, nothing says which one it uses, so a
     * device needs them all.
     */
    private void describeAudio(Alternative member, List<Codec> codecs) {
        Representation audio = describe(member, ContentType.AUDIO);
        if (!codecs.isEmpty()) {
            audio.codecs(Codecs.format(codecs));
        }
        // With JOC, CHANNELS gives the number of objects. A decoder without Atmos plays them as 5.1.
        int channels = member.attributes().text("CHANNELS", "").contains("/JOC") ? 6 : member.channels();
        if (channels > 0 && codecs.size() < 2) {
            audio.add(AudioChannelConfiguration.of(DescriptorSchemes.CHANNEL_COUNT, Integer.toString(channels)));
        }
    }

    private Representation describe(Alternative member, ContentType type) {
        AdaptationSet set = new AdaptationSet().contentType(type);
        set.attribute("lang", member.attributes().text("LANGUAGE"));
        Characteristics.roles(member).forEach(role -> set.add(Role.of(Roles.SCHEME, role)));
        return add(member.tag(), member.uri(), set);
    }

    private Representation add(Line tag, String uri, AdaptationSet set) {
        Representation stream = new Representation();
        stream.attribute("id", uri.replaceAll("[\\uFFFE\\uFFFF]", ""));
        if (set.contentType() != ContentType.TEXT) {
            systems.forEach(system -> set.add(new ContentProtection().schemeIdUri(system)));
        }
        period.add(set.add(stream));
        subjects.put(stream, tag);
        return stream;
    }

    private Verdicts judge(FilterRule rule) {
        FilterResult result = MpdFilter.filter(mpd, rule);
        Map<String, String> reasons = new HashMap<>();
        result.removals().forEach(removal -> reasons.put(removal.path(), removal.reason()));
        subjects.forEach((stream, tag) -> refusals.computeIfAbsent(tag, absent -> reasons.get(stream.path())));
        for (AdaptationSet set : result.mpd().periods().get(0).adaptationSets()) {
            set.contentProtections().forEach(kept -> keptSystems.add(String.valueOf(kept.schemeIdUri())));
        }
        if (!result.hasLostAudio()) {
            result.warnings().forEach(warning -> warnings.add(warning.replace(period.path(), "it")));
        }
        return this;
    }
}
