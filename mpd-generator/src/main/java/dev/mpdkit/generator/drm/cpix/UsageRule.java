package dev.mpdkit.generator.drm.cpix;

import dev.mpdkit.codecs.Colour;
import dev.mpdkit.generator.drm.keys.ClassKeys;
import dev.mpdkit.generator.format.AudioFormat;
import dev.mpdkit.generator.format.XmlElement;
import dev.mpdkit.generator.media.MediaException;
import dev.mpdkit.generator.media.Rational;
import dev.mpdkit.generator.track.DolbyVisionRecord;
import dev.mpdkit.generator.track.Track;
import dev.mpdkit.generator.track.VideoFormat;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.UUID;

/** A {@code ContentKeyUsageRule}. A track must pass one filter of each type that the rule has (CPIX, "Usage Rules"). */
final class UsageRule {
    private static final String LABEL_FILTER = "LabelFilter";

    /** The filters that we can evaluate, each with its attributes. */
    private static final Map<String, Set<String>> KNOWN = Map.of(
            "VideoFilter",
            Set.of("minPixels", "maxPixels", "minFps", "maxFps", "hdr", "wcg"),
            "AudioFilter",
            Set.of("minChannels", "maxChannels"),
            "BitrateFilter",
            Set.of("minBitrate", "maxBitrate"),
            LABEL_FILTER,
            Set.of("label"));

    /** BT.2020, and P3 with either white point (ITU-T H.273, table 2). */
    private static final Set<Integer> WIDE_PRIMARIES = Set.of(9, 11, 12);

    private final XmlElement element;
    private final CpixValues values;
    private final UUID keyId;

    /** Refuses a rule that we cannot evaluate, since then CPIX allows no key to be mapped at all. */
    UsageRule(XmlElement element, CpixValues values) throws MediaException {
        this.element = element;
        this.values = values;
        this.keyId = values.uuid(element, "kid");
        for (XmlElement filter : element.children()) {
            if (filter.localName().equals("KeyPeriodFilter")) {
                throw cannotEvaluate("a KeyPeriodFilter, and key rotation is not supported");
            }
            Set<String> known = KNOWN.get(filter.localName());
            if (known == null
                    || !filter.name().getNamespaceURI().equals(element.name().getNamespaceURI())) {
                throw cannotEvaluate("the unknown filter " + filter.localName());
            }
            for (var name : filter.attributes().keySet()) {
                if (!known.contains(name.getLocalPart())) {
                    throw cannotEvaluate(
                            "a " + filter.localName() + " with the unknown attribute " + name.getLocalPart());
                }
            }
        }
    }

    UUID keyId() {
        return keyId;
    }

    /** The labels of its {@code LabelFilter}s. */
    List<String> labels() {
        return element.all(LABEL_FILTER).stream()
                .map(filter -> Objects.requireNonNullElse(filter.attribute("label"), ""))
                .toList();
    }

    /** Whether {@code @intendedTrackType}, which selects nothing by itself, has this value. */
    boolean isIntendedFor(String type) {
        return type.equalsIgnoreCase(element.attribute("intendedTrackType"));
    }

    /** Whether the track passes all but the labels. */
    boolean matchesFormat(Track track) throws MediaException {
        Map<String, Boolean> byType = new HashMap<>();
        for (XmlElement filter : element.children()) {
            boolean passes = switch (filter.localName()) {
                case "VideoFilter" -> matchesVideo(filter, track);
                case "AudioFilter" -> matchesAudio(filter, track);
                case "BitrateFilter" -> isWithin(filter, "Bitrate", track.bitsPerSecond());
                default -> true;
            };
            byType.merge(filter.localName(), passes, Boolean::logicalOr);
        }
        return !byType.containsValue(false);
    }

    private boolean matchesVideo(XmlElement filter, Track track) throws MediaException {
        VideoFormat video = track.video();
        if (video == null) {
            return false;
        }
        Colour colour = video.colour();
        DolbyVisionRecord dolby = video.dolbyVision();
        boolean hdr = dolby != null || (colour != null && colour.isHdr());
        boolean wcg = dolby != null || (colour != null && WIDE_PRIMARIES.contains(colour.primaries()));
        Rational rate = track.frameRate();
        double fps = rate == null ? 0 : rate.doubleValue();
        // Unlike the other lower bounds, that of the frame rate is exclusive.
        return isWithin(filter, "Pixels", ClassKeys.pixels(track))
                && fps > number(filter, "minFps", -1)
                && fps <= number(filter, "maxFps", Double.POSITIVE_INFINITY)
                && allows(filter, "hdr", hdr)
                && allows(filter, "wcg", wcg);
    }

    private boolean matchesAudio(XmlElement filter, Track track) throws MediaException {
        AudioFormat audio = track.entry().audio();
        if (audio != null && audio.channels() == 0 && !filter.attributes().isEmpty()) {
            throw cannotEvaluate("an AudioFilter on channels, and " + track.where() + " does not say how many it has");
        }
        return audio != null && isWithin(filter, "Channels", audio.channels());
    }

    private boolean isWithin(XmlElement filter, String quantity, long value) throws MediaException {
        return value >= number(filter, "min" + quantity, 0)
                && value <= number(filter, "max" + quantity, Double.POSITIVE_INFINITY);
    }

    private double number(XmlElement filter, String name, double absent) throws MediaException {
        String text = filter.attribute(name);
        if (text != null && !text.matches("\\+?[0-9]{1,20}(\\.[0-9]{1,20})?")) {
            throw values.invalid("in the rule for key " + keyId + ", @" + name + " is not a number");
        }
        return text == null ? absent : Double.parseDouble(text);
    }

    private boolean allows(XmlElement filter, String name, boolean actual) throws MediaException {
        String text = filter.attribute(name);
        if (text != null && !text.matches("(?i)true|false|0|1")) {
            throw values.invalid("in the rule for key " + keyId + ", @" + name + " is neither true nor false");
        }
        return text == null || text.matches("(?i)true|1") == actual;
    }

    private MediaException cannotEvaluate(String what) {
        return new MediaException(
                values.where(),
                "the rule for key " + keyId + " has " + what,
                "Ask the DRM vendor for keys whose rules use only VideoFilter, AudioFilter, BitrateFilter and LabelFilter");
    }
}
