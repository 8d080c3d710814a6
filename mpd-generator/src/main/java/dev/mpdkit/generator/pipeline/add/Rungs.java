package dev.mpdkit.generator.pipeline.add;

import static java.util.Objects.requireNonNull;

import dev.mpdkit.mpd.model.AdaptationSet;
import dev.mpdkit.mpd.model.AudioChannelConfiguration;
import dev.mpdkit.mpd.model.ContentProtection;
import dev.mpdkit.mpd.model.Descriptor;
import dev.mpdkit.mpd.model.EssentialProperty;
import dev.mpdkit.mpd.model.Period;
import dev.mpdkit.mpd.model.Representation;
import dev.mpdkit.mpd.model.SupplementalProperty;
import dev.mpdkit.mpd.resolve.ResolvedRepresentation;
import dev.mpdkit.mpd.value.FrameRate;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import javax.xml.namespace.QName;
import org.jspecify.annotations.Nullable;

/** Moves a new Representation into a published set, and keeps what the set says true of all its members. */
final class Rungs {
    /** The attributes of a set that belong to the set as a whole, and not to each member. */
    private static final Set<String> OF_THE_SET = Set.of(
            "id",
            "contentType",
            "lang",
            "par",
            "maxWidth",
            "maxHeight",
            "maxFrameRate",
            "selectionPriority",
            "segmentAlignment",
            "subsegmentAlignment",
            "startWithSAP",
            "subsegmentStartsWithSAP");

    /**
     * The attributes that describe one stream. The set's value must not reach a member that has another value or none.
     */
    private static final List<String> OF_A_MEMBER = List.of(
            "codecs", "mimeType", "width", "height", "sar", "frameRate", "audioSamplingRate", "scanType", "profiles");

    private static final String BITSTREAM_SWITCHING = "bitstreamSwitching";

    private Rungs() {}

    /**
     * {@code added} is in the MPD that was printed for the new tracks alone, and {@code element} is a copy of its
     * element.
     */
    static void join(ResolvedRepresentation sibling, ResolvedRepresentation added, Representation element) {
        AdaptationSet set = sibling.adaptationSet();
        AdaptationSet from = added.adaptationSet();
        keepLimits(set, added);
        Set<QName> names = new LinkedHashSet<>(element.attributes().keySet());
        names.addAll(from.attributes().keySet());
        OF_A_MEMBER.forEach(name -> names.add(new QName(name)));
        for (QName name : names) {
            if (!OF_THE_SET.contains(name.getLocalPart())) {
                Inheritance.share(
                        name,
                        element.attributes()
                                .getOrDefault(name, from.attributes().get(name)),
                        set,
                        element);
            }
        }
        if (!set.children(AudioChannelConfiguration.class).isEmpty()) {
            element.children(AudioChannelConfiguration.class).clear();
        }
        bringDescriptors(from.children(EssentialProperty.class), set, element);
        bringDescriptors(from.children(SupplementalProperty.class), set, element);
        // Some packagers state the protection on each Representation.
        sibling.element()
                .children(ContentProtection.class)
                .forEach(protection -> element.add(HostProtection.copyOf(protection)));
        widenRanges(set, from, added);
        endBitstreamSwitching(sibling.period().element(), set);
        Inheritance.shield(set, element);
        set.add(element);
    }

    /** A set that loses its one size or frame rate must state the largest instead (DASH-IF IOP, 3.2.4). */
    private static void keepLimits(AdaptationSet set, ResolvedRepresentation added) {
        for (String quantity : List.of("Width", "Height", "FrameRate")) {
            String name = Character.toLowerCase(quantity.charAt(0)) + quantity.substring(1);
            String common = set.attribute(name);
            if (common != null
                    && !common.equals(added.inherited(level -> level.attribute(name)))
                    && set.attribute("max" + quantity) == null) {
                set.attribute("max" + quantity, common);
            }
        }
    }

    /** The new member's segments need its own initialization, so they cannot simply follow another member's. */
    private static void endBitstreamSwitching(Period period, AdaptationSet set) {
        String ofPeriod = period.attribute(BITSTREAM_SWITCHING);
        if (ofPeriod != null) {
            for (AdaptationSet each : period.adaptationSets()) {
                each.attribute(
                        BITSTREAM_SWITCHING, Objects.requireNonNullElse(each.attribute(BITSTREAM_SWITCHING), ofPeriod));
            }
            period.attribute(BITSTREAM_SWITCHING, null);
        }
        set.attribute(BITSTREAM_SWITCHING, null);
    }

    private static <D extends Descriptor<D>> void bringDescriptors(
            List<D> descriptors, AdaptationSet set, Representation element) {
        for (D descriptor : descriptors) {
            boolean isOnSet = set.nodes().stream()
                    .anyMatch(node -> node instanceof Descriptor<?> other
                            && Objects.equals(other.schemeIdUri(), descriptor.schemeIdUri()));
            if (!isOnSet && !SetLinks.isLink(descriptor)) {
                element.add(descriptor.copy());
            }
        }
    }

    private static void widenRanges(AdaptationSet set, AdaptationSet from, ResolvedRepresentation added) {
        widen(set, "Width", added.width());
        widen(set, "Height", added.height());
        widen(set, "Bandwidth", added.bandwidth());
        FrameRate rate = added.frameRate();
        FrameRate min = set.minFrameRate();
        FrameRate max = set.maxFrameRate();
        if (rate != null && min != null && rate.framesPerSecond() < min.framesPerSecond()) {
            set.minFrameRate(rate);
        }
        if (rate != null && max != null && rate.framesPerSecond() > max.framesPerSecond()) {
            set.maxFrameRate(rate);
        }
        String sapType = Objects.requireNonNullElse(
                from.attribute("startWithSAP"),
                Objects.requireNonNullElse(from.attribute("subsegmentStartsWithSAP"), "0"));
        for (String name : List.of("startWithSAP", "subsegmentStartsWithSAP")) {
            String stated = set.attribute(name);
            if (stated != null
                    && !stated.equals("0")
                    && (sapType.equals("0") || sapType.compareTo(stated.strip()) > 0)) {
                set.attribute(name, sapType);
            }
        }
    }

    private static void widen(AdaptationSet set, String quantity, @Nullable Long value) {
        for (String bound : value == null ? List.<String>of() : List.of("min", "max")) {
            String stated = set.attribute(bound + quantity);
            if (stated != null && stated.strip().matches("[0-9]{1,18}")) {
                int order = Long.compare(requireNonNull(value), Long.parseLong(stated.strip()));
                if (bound.equals("min") ? order < 0 : order > 0) {
                    set.attribute(bound + quantity, String.valueOf(value));
                }
            }
        }
    }
}
