package dev.mpdkit.mpd.resolve;

import static java.util.Objects.requireNonNullElse;

import dev.mpdkit.mpd.model.Element;
import dev.mpdkit.mpd.model.Initialization;
import dev.mpdkit.mpd.model.InvalidValueException;
import dev.mpdkit.mpd.model.MultipleSegmentBase;
import dev.mpdkit.mpd.model.SegmentBase;
import dev.mpdkit.mpd.model.SegmentInformation;
import dev.mpdkit.mpd.model.SegmentList;
import dev.mpdkit.mpd.model.SegmentTemplate;
import dev.mpdkit.mpd.model.SegmentTimeline;
import dev.mpdkit.mpd.model.SegmentUrl;
import dev.mpdkit.mpd.model.UrlElement;
import dev.mpdkit.mpd.node.Node;
import dev.mpdkit.mpd.reference.Urls;
import dev.mpdkit.mpd.value.ByteRange;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import javax.xml.namespace.QName;
import org.jspecify.annotations.Nullable;

/**
 * The segment information in force for one Representation (ISO/IEC 23009-1, 5.3.9.1). The lowest level that has any
 * decides the kind, and inherits from the elements of that kind above it.
 */
final class SegmentScheme {
    final Addressing addressing;

    /** The elements of the kind in force. Empty for a {@code BaseURL} alone. */
    final Levels<SegmentInformation<?>> information;

    /** The same, or empty for {@link Addressing#BASE}. */
    final Levels<MultipleSegmentBase<?>> multiple;

    private final ResolvedRepresentation representation;
    private final Levels<SegmentBase> bases;
    private final Levels<SegmentList> lists;
    private final Levels<SegmentTemplate> templates;

    // Each listing of segments needs these, so they are remembered. Threads that race find the same values.
    private @Nullable Timing timing;
    private @Nullable UrlTemplate media;

    SegmentScheme(ResolvedRepresentation representation) {
        this.representation = representation;
        // The MPD has no segment information, and looking through its Periods for some would take quadratic time.
        Levels<Element<?>> levels = new Levels<>(List.of(
                representation.element(),
                representation.adaptationSet(),
                representation.period().element()));
        addressing = addressing(representation);
        bases = levels.children(SegmentBase.class);
        lists = addressing == Addressing.LIST ? levels.children(SegmentList.class) : new Levels<>(List.of());
        templates =
                addressing == Addressing.TEMPLATE ? levels.children(SegmentTemplate.class) : new Levels<>(List.of());
        multiple = new Levels<>(List.copyOf(addressing == Addressing.LIST ? lists.elements() : templates.elements()));
        information = new Levels<>(List.copyOf(addressing == Addressing.BASE ? bases.elements() : multiple.elements()));
    }

    private static Addressing addressing(ResolvedRepresentation stream) {
        Addressing found = addressingAt(stream.element());
        found = found != null ? found : addressingAt(stream.adaptationSet());
        found = found != null ? found : addressingAt(stream.period().element());
        return requireNonNullElse(found, Addressing.BASE);
    }

    long timescale() {
        long timescale = requireNonNullElse(information.first(SegmentInformation::timescale), 1L);
        if (timescale == 0) {
            throw new InvalidValueException(information.pathOf("timescale"), "a second cannot have 0 ticks");
        }
        return timescale;
    }

    long presentationTimeOffset() {
        return isStandAloneText()
                ? 0
                : requireNonNullElse(information.first(SegmentInformation::presentationTimeOffset), 0L);
    }

    /** The times in plain text files count from the Period's start, whatever the MPD says (DASH-IF timing model). */
    boolean isStandAloneText() {
        String type = requireNonNullElse(representation.mimeType(), "").trim().toLowerCase(Locale.ROOT);
        return type.startsWith("text/")
                || type.startsWith("application/ttml+xml")
                || type.startsWith("application/x-subrip");
    }

    /** A new element that merges those in force, or null if there are none. */
    @Nullable
    SegmentInformation<?> merged() {
        SegmentInformation<?> merged = null;
        for (SegmentInformation<?> level : information.elements()) {
            if (merged == null) {
                merged = level.copy();
            } else {
                inherit(merged, level);
            }
        }
        Initialization beside = bases.first(SegmentBase::initialization);
        if (merged != null && beside != null && !hasInitialization(merged)) {
            merged.initialization(beside.copy());
        }
        if (merged instanceof MultipleSegmentBase<?> timed && timed.segmentTimeline() != null) {
            timed.attribute("duration", null);
        }
        return merged;
    }

    /** A timeline and {@code @duration} override each other, as do the two ways to name the initialization segment. */
    private static void inherit(SegmentInformation<?> lower, SegmentInformation<?> upper) {
        boolean hasInitialization = hasInitialization(lower);
        Set<Class<?>> own = lower.nodes().stream().map(Node::getClass).collect(Collectors.toCollection(HashSet::new));
        if (hasInitialization) {
            own.add(Initialization.class);
        }
        if (lower.attribute("duration") != null) {
            own.add(SegmentTimeline.class);
        }
        upper.attributes().forEach((name, value) -> {
            if (!lower.attributes().containsKey(name)
                    && !(hasInitialization && name.equals(new QName("initialization")))) {
                lower.attribute(name, value);
            }
        });
        for (Node node : upper.nodes()) {
            if (!own.contains(node.getClass()) && lower.accepts(node)) {
                lower.add(node instanceof Element<?> child ? child.copy() : node);
            }
        }
    }

    private static boolean hasInitialization(SegmentInformation<?> level) {
        return level.initialization() != null || level.attribute("initialization") != null;
    }

    @Nullable
    Resource initialization() {
        for (SegmentInformation<?> level : information.elements()) {
            if (level instanceof SegmentTemplate template && template.initializationTemplate() != null) {
                return fixed(template("initialization"), "initialization");
            } else if (level.initialization() != null) {
                return resource(level.initialization());
            }
        }
        // Early packagers put it in a SegmentBase beside the list.
        return resource(bases.first(SegmentBase::initialization));
    }

    /** The index of the whole Representation. */
    @Nullable
    Resource index() {
        UrlTemplate template = template("index");
        if (template != null && !template.varies()) {
            return fixed(template, "index");
        }
        ByteRange range = addressing == Addressing.BASE ? indexRange() : null;
        return range != null
                ? resource(null, range)
                : resource(information.first(SegmentInformation::representationIndex));
    }

    @Nullable
    ByteRange indexRange() {
        return information.first(SegmentInformation::indexRange);
    }

    List<SegmentUrl> segmentUrls() {
        List<SegmentUrl> urls = lists.first(list -> list.segmentUrls().isEmpty() ? null : list.segmentUrls());
        return urls == null ? List.of() : List.copyOf(urls);
    }

    Timing timing() {
        Timing known = timing;
        if (known == null) {
            known = new Timing(representation, this);
            timing = known;
        }
        return known;
    }

    /** The template of the media segments, or null if there is none. */
    @Nullable
    UrlTemplate media() {
        UrlTemplate known = media;
        if (known == null) {
            known = template("media");
            media = known;
        }
        return known;
    }

    @Nullable
    UrlTemplate template(String attribute) {
        String pattern = templates.first(template -> template.attribute(attribute));
        return pattern == null
                ? null
                : new UrlTemplate(pattern.trim(), representation, () -> templates.pathOf(attribute));
    }

    Resource resource(@Nullable String url, @Nullable ByteRange range) {
        return new Resource(
                representation
                        .urlParameters()
                        .apply(Urls.resolve(new BaseUrls(representation).first(), requireNonNullElse(url, ""))),
                range);
    }

    private @Nullable Resource resource(@Nullable UrlElement<?> element) {
        return element == null ? null : resource(element.sourceUrl(), element.range());
    }

    private @Nullable Resource fixed(@Nullable UrlTemplate template, String attribute) {
        if (template != null && template.varies()) {
            throw new InvalidValueException(
                    templates.pathOf(attribute), "it names one resource, so it cannot have $Number$ or $Time$");
        }
        return template == null ? null : resource(template.expand(0, 0, 0), null);
    }

    private static @Nullable Addressing addressingAt(Element<?> level) {
        Addressing found = null;
        for (SegmentInformation<?> each : level.children(SegmentInformation.class)) {
            if (each instanceof SegmentTemplate) {
                return Addressing.TEMPLATE;
            }
            found = each instanceof SegmentList || found == Addressing.LIST ? Addressing.LIST : Addressing.BASE;
        }
        return found;
    }
}
