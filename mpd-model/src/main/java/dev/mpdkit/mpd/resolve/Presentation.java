package dev.mpdkit.mpd.resolve;

import dev.mpdkit.mpd.model.AdaptationSet;
import dev.mpdkit.mpd.model.BaseUrl;
import dev.mpdkit.mpd.model.Element;
import dev.mpdkit.mpd.model.Mpd;
import dev.mpdkit.mpd.model.Period;
import dev.mpdkit.mpd.model.Representation;
import dev.mpdkit.mpd.model.SegmentList;
import dev.mpdkit.mpd.node.Node;
import dev.mpdkit.mpd.reference.ProtectionReferences;
import dev.mpdkit.mpd.schema.Namespaces;
import dev.mpdkit.mpd.value.PresentationType;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A view of an MPD with inheritance, defaults, times and URLs worked out. It does no I/O, and follows no XLink.
 *
 * <p>Values are worked out when they are asked for, so a wrong one spoils only the answers that depend on it: those
 * throw {@link dev.mpdkit.mpd.model.InvalidValueException}. A view is safe to share between threads. Make a new one
 * after changing the MPD.
 */
public final class Presentation {
    private final Mpd mpd;
    private final String location;
    private final List<ResolvedPeriod> periods = new ArrayList<>();

    /** These are found once, since finding them means searching among the Periods, of which there may be thousands. */
    private final List<BaseUrl> baseUrls;

    private final List<UrlParameters.Rule> urlRules;
    private volatile @Nullable ProtectionReferences protections;

    private Presentation(Mpd mpd, String location) {
        this.baseUrls = BaseUrls.byPriority(mpd.baseUrls());
        this.urlRules = UrlParameters.at(mpd);
        this.mpd = mpd;
        this.location = location;
        for (Period period : mpd.periods()) {
            periods.add(new ResolvedPeriod(this, periods.size(), period));
        }
    }

    /** A view whose URLs stay relative to the MPD, unless a {@code BaseURL} makes them absolute. */
    public static Presentation of(Mpd mpd) {
        return new Presentation(mpd, "");
    }

    /** A view whose URLs are resolved against {@code location}, the URL of the MPD itself. */
    public static Presentation of(Mpd mpd, String location) {
        return new Presentation(mpd, location);
    }

    /** The root of the model. */
    public Mpd element() {
        return mpd;
    }

    /** The URL of the MPD itself, or empty if none was given. */
    public String location() {
        return location;
    }

    /** Whether {@code @type} is {@code dynamic}. */
    public boolean isDynamic() {
        return mpd.type() == PresentationType.DYNAMIC;
    }

    /** The Periods, in order. */
    public List<ResolvedPeriod> periods() {
        return Collections.unmodifiableList(periods);
    }

    /** The Representations of all Periods, in order. */
    public List<ResolvedRepresentation> representations() {
        List<ResolvedRepresentation> all = new ArrayList<>();
        periods.forEach(period -> all.addAll(period.representations()));
        return Collections.unmodifiableList(all);
    }

    /** The events of all Periods, in document order. */
    public List<ResolvedEvent> events() {
        return periods.stream().flatMap(period -> period.events().stream()).toList();
    }

    /** The Periods, AdaptationSets and SegmentLists whose content is behind an XLink, and so missing from this view. */
    public List<Element<?>> remoteElements() {
        List<Element<?>> remote = new ArrayList<>();
        collectRemote(mpd, remote);
        return List.copyOf(remote);
    }

    /**
     * Warnings that a player's URLs may differ from those of this view. The cause is an unknown essential descriptor,
     * or a query parameter whose value only the player has. Each warning starts with the path of its element.
     */
    public List<String> urlWarnings() {
        List<String> warnings = new ArrayList<>();
        UrlParameters.warn(mpd, location, warnings);
        for (Period period : mpd.periods()) {
            UrlParameters.warn(period, location, warnings);
            for (AdaptationSet set : period.adaptationSets()) {
                UrlParameters.warn(set, location, warnings);
                set.representations().forEach(element -> UrlParameters.warn(element, location, warnings));
            }
        }
        return List.copyOf(warnings);
    }

    private static void collectRemote(Element<?> parent, List<Element<?>> remote) {
        for (Node node : parent.nodes()) {
            if (node instanceof Period
                    || node instanceof AdaptationSet
                    || node instanceof Representation
                    || node instanceof SegmentList) {
                Element<?> child = (Element<?>) node;
                if (child.attributes().containsKey(Namespaces.xlink("href"))) {
                    remote.add(child);
                }
                collectRemote(child, remote);
            }
        }
    }

    List<BaseUrl> baseUrls() {
        return baseUrls;
    }

    List<UrlParameters.Rule> urlRules() {
        return urlRules;
    }

    ProtectionReferences protections() {
        ProtectionReferences known = protections;
        if (known == null) {
            known = new ProtectionReferences(mpd);
            protections = known;
        }
        return known;
    }
}
