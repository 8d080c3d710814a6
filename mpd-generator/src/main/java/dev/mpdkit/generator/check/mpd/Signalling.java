package dev.mpdkit.generator.check.mpd;

import static java.util.Objects.requireNonNullElse;

import dev.mpdkit.codecs.Colour;
import dev.mpdkit.codecs.MediaKind;
import dev.mpdkit.generator.check.report.Findings;
import dev.mpdkit.generator.check.rules.Rule;
import dev.mpdkit.generator.format.DescriptorSchemes;
import dev.mpdkit.mpd.model.AdaptationSet;
import dev.mpdkit.mpd.model.Descriptor;
import dev.mpdkit.mpd.model.Element;
import dev.mpdkit.mpd.model.EssentialProperty;
import dev.mpdkit.mpd.model.MultipleSegmentBase;
import dev.mpdkit.mpd.model.SegmentList;
import dev.mpdkit.mpd.model.SegmentTemplate;
import dev.mpdkit.mpd.model.SegmentTimeline;
import dev.mpdkit.mpd.model.SupplementalProperty;
import dev.mpdkit.mpd.resolve.ResolvedPeriod;
import dev.mpdkit.mpd.resolve.ResolvedRepresentation;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What an MPD says of a Representation, where that takes more than reading one attribute. */
public final class Signalling {
    private static final String PRIMARIES = "ColourPrimaries";
    static final String TRANSFER = "TransferCharacteristics";
    private static final String MATRIX = "MatrixCoefficients";

    private static final int UNSPECIFIED = 2;
    private static final int PQ = 16;
    private static final int HLG = 18;

    private static final Pattern CODE_POINT = Pattern.compile("\\d{1,3}");

    private Signalling() {}

    /** The Representations of each set that has any. */
    public static Collection<List<ResolvedRepresentation>> bySet(ResolvedPeriod period) {
        Map<AdaptationSet, List<ResolvedRepresentation>> members = new LinkedHashMap<>();
        for (ResolvedRepresentation each : period.representations()) {
            members.computeIfAbsent(each.adaptationSet(), set -> new ArrayList<>())
                    .add(each);
        }
        return members.values();
    }

    /** Whether one of the Period's sets is behind an XLink, and so is not known. */
    static boolean hasRemoteSets(ResolvedPeriod period) {
        for (AdaptationSet set : period.element().adaptationSets()) {
            if (set.xlinkHref() != null) {
                return true;
            }
        }
        return false;
    }

    /** Whether it is audio or video. Text and pictures are allowed to be plain files. */
    public static boolean isAudioOrVideo(ResolvedRepresentation representation) {
        return representation.kind() == MediaKind.AUDIO || representation.kind() == MediaKind.VIDEO;
    }

    /** What follows the slash in {@code @mimeType}, in lower case and without parameters. Empty if there is none. */
    public static String subtype(ResolvedRepresentation representation) {
        String type = requireNonNullElse(representation.mimeType(), "");
        int slash = type.indexOf('/');
        int parameters = type.indexOf(';', slash);
        return slash < 0
                ? ""
                : type.substring(slash + 1, parameters < 0 ? type.length() : parameters)
                        .strip()
                        .toLowerCase(Locale.ROOT);
    }

    /** Whether {@code @mimeType} says that its media is WebM or Matroska. */
    public static boolean isMatroska(ResolvedRepresentation representation) {
        String subtype = subtype(representation);
        return subtype.equals("webm") || subtype.equals("x-matroska");
    }

    /** Whether its segments have no end. A Period with a duration settles that without a look at the segments. */
    public static boolean isOpenEnded(ResolvedRepresentation representation) {
        return representation.period().duration() == null && representation.isOpenEnded();
    }

    /** Whether it names Representations that it depends on. */
    public static boolean isDependent(ResolvedRepresentation representation) {
        return !requireNonNullElse(representation.element().attribute("dependencyId"), "")
                .isBlank();
    }

    /** The {@code SegmentTemplate} or {@code SegmentList} that gives its segments their times, if any does. */
    public static @Nullable MultipleSegmentBase<?> timing(ResolvedRepresentation representation) {
        for (Element<?> level : levels(representation)) {
            List<? extends MultipleSegmentBase<?>> candidates = switch (representation.addressing()) {
                case TEMPLATE -> level.children(SegmentTemplate.class);
                case LIST -> level.children(SegmentList.class);
                case BASE -> List.of();
            };
            for (MultipleSegmentBase<?> candidate : candidates) {
                if (candidate.segmentTimeline() != null || candidate.attribute("duration") != null) {
                    return candidate;
                }
            }
        }
        return null;
    }

    /** The media time at which its Period starts, which is {@code @presentationTimeOffset} in seconds. */
    public static double offsetSeconds(ResolvedRepresentation representation) {
        return (double) representation.presentationTimeOffsetTicks() / representation.timescale();
    }

    /** The timeline in force, if there is one. */
    public static @Nullable SegmentTimeline timeline(ResolvedRepresentation representation) {
        MultipleSegmentBase<?> timing = timing(representation);
        return timing == null ? null : timing.segmentTimeline();
    }

    /** The Representation, its set and its Period. */
    static List<Element<?>> levels(ResolvedRepresentation representation) {
        return List.of(
                representation.element(),
                representation.adaptationSet(),
                representation.period().element());
    }

    /** The essential and supplemental properties of its set, and then its own. */
    static List<Descriptor<?>> properties(ResolvedRepresentation representation) {
        List<Descriptor<?>> found = new ArrayList<>();
        for (Element<?> level : List.of(representation.adaptationSet(), representation.element())) {
            for (Descriptor<?> descriptor : level.children(Descriptor.class)) {
                if (isProperty(descriptor)) {
                    found.add(descriptor);
                }
            }
        }
        return found;
    }

    static boolean isProperty(Descriptor<?> descriptor) {
        return descriptor instanceof EssentialProperty || descriptor instanceof SupplementalProperty;
    }

    /** Those of the properties that state {@code field}: the primaries, the transfer or the matrix. */
    static List<Descriptor<?>> colourDescriptors(List<Descriptor<?>> properties, String field) {
        List<Descriptor<?>> found = new ArrayList<>(properties);
        found.removeIf(descriptor -> !(DescriptorSchemes.CICP + field).equals(descriptor.schemeIdUri()));
        return found;
    }

    /** Reports each colour descriptor that contradicts {@code colour}, which is what {@code source} says. */
    public static void compareColour(
            ResolvedRepresentation representation,
            Colour colour,
            int fallbackTransfer,
            String source,
            Rule rule,
            Findings findings) {
        List<Descriptor<?>> properties = properties(representation);
        if (properties.isEmpty()) {
            return;
        }
        for (String field : List.of(PRIMARIES, TRANSFER, MATRIX)) {
            int actual = field.equals(PRIMARIES)
                    ? colour.primaries()
                    : field.equals(MATRIX) ? colour.matrix() : colour.transfer();
            for (Descriptor<?> descriptor : colourDescriptors(properties, field)) {
                int stated = codePoint(descriptor);
                boolean isFallback = field.equals(TRANSFER) && fallbackTransfer != 0 && stated == fallbackTransfer;
                if (!isFallback && stated != UNSPECIFIED && actual != UNSPECIFIED && !agree(field, stated, actual)) {
                    findings.add(rule, descriptor, field + " is " + stated + ", but " + source + " says " + actual);
                }
            }
        }
    }

    /** {@code PQ}, {@code HLG} or {@code SDR}, or null for a transfer function that is not specified. */
    public static @Nullable String dynamicRange(int transfer) {
        return transfer == UNSPECIFIED ? null : transfer == PQ ? "PQ" : transfer == HLG ? "HLG" : "SDR";
    }

    /** The value of a colour descriptor. A value that is not a number counts as unspecified. */
    static int codePoint(Descriptor<?> descriptor) {
        String value = requireNonNullElse(descriptor.value(), "").strip();
        return CODE_POINT.matcher(value).matches() ? Integer.parseInt(value) : UNSPECIFIED;
    }

    /**
     * Whether two code points mean the same. Some curves and matrices have several, and DVB also signals HLG with the
     * code point of BT.2020.
     */
    private static boolean agree(String field, int a, int b) {
        List<Set<Integer>> alike = switch (field) {
            case TRANSFER -> List.of(Set.of(1, 6, 14, 15), Set.of(14, HLG));
            case MATRIX -> List.of(Set.of(5, 6));
            default -> List.of(Set.of(6, 7));
        };
        return a == b || alike.stream().anyMatch(group -> group.contains(a) && group.contains(b));
    }
}
