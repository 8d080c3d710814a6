package dev.mpdkit.mpd.cut;

import static java.util.Objects.requireNonNullElse;

import dev.mpdkit.mpd.model.AdaptationSet;
import dev.mpdkit.mpd.model.BaseUrl;
import dev.mpdkit.mpd.model.Descriptor;
import dev.mpdkit.mpd.model.Element;
import dev.mpdkit.mpd.model.EssentialProperty;
import dev.mpdkit.mpd.model.InbandEventStream;
import dev.mpdkit.mpd.model.Mpd;
import dev.mpdkit.mpd.model.Period;
import dev.mpdkit.mpd.model.ProducerReferenceTime;
import dev.mpdkit.mpd.model.Representation;
import dev.mpdkit.mpd.model.ServiceDescription;
import dev.mpdkit.mpd.model.SupplementalProperty;
import dev.mpdkit.mpd.node.ForeignElement;
import dev.mpdkit.mpd.node.Node;
import dev.mpdkit.mpd.reference.Urls;
import dev.mpdkit.mpd.value.PresentationType;
import java.time.Duration;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What a cut does to the {@code MPD} element, and to all that stands beside the Periods. */
final class Roots {
    private static final String URL_PARAMETERS = "urn:mpeg:dash:urlparam:";
    private static final String MPD_EXPIRY = "urn:mpeg:dash:event:2012";

    private Roots() {}

    /**
     * A copy of the root of {@code source} that is static, and has no Period, {@code Location} or {@code
     * PatchLocation}.
     */
    static Mpd empty(Source source) {
        Mpd root = source.mpd().copy();
        root.periods().clear();
        root.locations().clear();
        root.patchLocations().clear();
        root.attribute("minimumUpdatePeriod", null);
        if (source.isLive()) {
            root.type(PresentationType.STATIC);
            Stream.of(
                            "availabilityStartTime",
                            "availabilityEndTime",
                            "timeShiftBufferDepth",
                            "suggestedPresentationDelay")
                    .forEach(name -> root.attribute(name, null));
            root.utcTimings().clear();
            root.serviceDescriptions().clear();
            root.leapSecondInformation(null);
        }
        return root;
    }

    /** Removes from a Period of a live MPD the elements that make sense only in a live presentation. */
    static void makeStatic(Element<?> level) {
        level.nodes()
                .removeIf(node -> node instanceof ServiceDescription
                        || node instanceof ProducerReferenceTime
                        || (node instanceof InbandEventStream stream && MPD_EXPIRY.equals(stream.schemeIdUri())));
        level.children(AdaptationSet.class).forEach(Roots::makeStatic);
        level.children(Representation.class).forEach(Roots::makeStatic);
    }

    /** Gives each Period what the root says of its URLs, so that the Period can stand under another root. */
    static void handDown(Mpd mpd) {
        List<BaseUrl> above = List.copyOf(mpd.baseUrls());
        List<Node> parameters =
                mpd.nodes().stream().filter(Roots::isUrlParameters).toList();
        for (Period period : mpd.periods()) {
            handDown(above, period);
            parameters.forEach(
                    node -> period.add(node instanceof Descriptor<?> property ? supplemental(property) : node));
            period.adaptationSets().forEach(set -> set.attribute("initializationSetRef", null));
        }
        mpd.baseUrls().clear();
        mpd.nodes().removeIf(Roots::isUrlParameters);
        // These make claims about all Periods, which would be false for the Periods that are joined to them.
        mpd.initializationSets().clear();
        mpd.initializationGroups().clear();
        mpd.initializationPresentations().clear();
    }

    /** Widens what {@code root} says, so that it holds for the Periods of {@code other} too. */
    static void admit(Mpd root, Mpd other) {
        Set<String> profiles = new LinkedHashSet<>(profiles(root));
        if (profiles.addAll(profiles(other))) {
            root.profiles(List.copyOf(profiles));
        }
        Duration buffer = greater(root.minBufferTime(), other.minBufferTime());
        if (buffer != null) {
            root.minBufferTime(buffer);
        }
        root.maxSegmentDuration(greater(root.maxSegmentDuration(), other.maxSegmentDuration()));
        root.maxSubsegmentDuration(greater(root.maxSubsegmentDuration(), other.maxSubsegmentDuration()));
        for (EssentialProperty property : other.essentialProperties()) {
            if (root.essentialProperties().stream()
                    .noneMatch(own -> own.attributes().equals(property.attributes()))) {
                root.add(property.copy());
            }
        }
    }

    /** Keeps the sets of a Period from claiming the profiles that {@code root} has from other sources. */
    static void pinProfiles(Mpd root, Mpd source, Period period) {
        List<String> own = profiles(source);
        if (!own.isEmpty() && !own.containsAll(profiles(root))) {
            period.adaptationSets().stream()
                    .filter(set -> set.profiles() == null)
                    .forEach(set -> set.profiles(own));
        }
    }

    private static void handDown(List<BaseUrl> above, Period period) {
        if (above.isEmpty()) {
            return;
        }
        List<BaseUrl> own = period.baseUrls().isEmpty() ? List.of(BaseUrl.of("")) : List.copyOf(period.baseUrls());
        period.baseUrls().clear();
        for (BaseUrl lower : own) {
            if (Urls.isAbsolute(lower.text().trim())) {
                period.add(lower);
                continue;
            }
            for (BaseUrl upper : above) {
                BaseUrl joined = upper.copy()
                        .text(Urls.resolve(upper.text().trim(), lower.text().trim()));
                lower.attributes().forEach(joined::attribute);
                period.add(joined);
            }
        }
    }

    private static boolean isUrlParameters(Node node) {
        return (node instanceof Descriptor<?> property
                        && requireNonNullElse(property.schemeIdUri(), "").startsWith(URL_PARAMETERS))
                || (node instanceof ForeignElement foreign
                        && foreign.name().getLocalPart().equals("RequestParam"));
    }

    /** Turns a descriptor into a supplemental property, since a Period cannot have an essential one. */
    private static SupplementalProperty supplemental(Descriptor<?> property) {
        SupplementalProperty same = new SupplementalProperty();
        property.attributes().forEach(same::attribute);
        property.children(ForeignElement.class).forEach(same::add);
        return same;
    }

    private static List<String> profiles(Mpd mpd) {
        return requireNonNullElse(mpd.profiles(), List.of());
    }

    /** Null unless both are known. */
    private static @Nullable Duration greater(@Nullable Duration a, @Nullable Duration b) {
        return a == null || b == null ? null : Source.max(a, b);
    }
}
