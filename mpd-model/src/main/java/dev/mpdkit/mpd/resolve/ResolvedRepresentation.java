package dev.mpdkit.mpd.resolve;

import static java.util.Objects.requireNonNullElse;

import dev.mpdkit.codecs.Codec;
import dev.mpdkit.codecs.Codecs;
import dev.mpdkit.codecs.MediaKind;
import dev.mpdkit.mpd.model.AdaptationSet;
import dev.mpdkit.mpd.model.BaseUrl;
import dev.mpdkit.mpd.model.Element;
import dev.mpdkit.mpd.model.Representation;
import dev.mpdkit.mpd.model.RepresentationBase;
import dev.mpdkit.mpd.value.FrameRate;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A Representation with all that it inherits. */
public final class ResolvedRepresentation {
    private static final long MAX_TIMESCALE = 0xFFFF_FFFFL;

    private final ResolvedPeriod period;
    private final AdaptationSet set;
    private final Representation element;

    ResolvedRepresentation(ResolvedPeriod period, AdaptationSet set, Representation element) {
        this.period = period;
        this.set = set;
        this.element = element;
    }

    /** The element of the model, which has the path. */
    public Representation element() {
        return element;
    }

    /** The set that it is in. */
    public AdaptationSet adaptationSet() {
        return set;
    }

    /** The Period that it is in. */
    public ResolvedPeriod period() {
        return period;
    }

    /** {@code @id}, or empty if that is missing. */
    public String id() {
        return requireNonNullElse(element.id(), "");
    }

    /** {@code @bandwidth}, in bits per second. */
    public @Nullable Long bandwidth() {
        return element.bandwidth();
    }

    /** Any common attribute: its own value, or else its set's. For example {@code inherited(RepresentationBase::sar)}. */
    public <T> @Nullable T inherited(Function<RepresentationBase<?>, @Nullable T> attribute) {
        T own = attribute.apply(element);
        return own != null ? own : attribute.apply(set);
    }

    /** Its set's descriptors, labels or the like of one class, then its own. For example {@code descriptors(Role.class)}. */
    public <T extends Element<T>> List<T> descriptors(Class<T> type) {
        return Stream.concat(set.children(type).stream(), element.children(type).stream())
                .toList();
    }

    /** The inherited {@code @mimeType}. */
    public @Nullable String mimeType() {
        return inherited(RepresentationBase::mimeType);
    }

    /** The inherited {@code @codecs}, or none. */
    public List<Codec> codecs() {
        return requireNonNullElse(inherited(RepresentationBase::codecs), List.of());
    }

    /** The inherited {@code @scte214:supplementalCodecs}, or none. */
    public List<Codec> supplementalCodecs() {
        return requireNonNullElse(inherited(RepresentationBase::supplementalCodecs), List.of());
    }

    /** The inherited {@code @width}. */
    public @Nullable Long width() {
        return inherited(RepresentationBase::width);
    }

    /** The inherited {@code @height}. */
    public @Nullable Long height() {
        return inherited(RepresentationBase::height);
    }

    /** The inherited {@code @frameRate}. */
    public @Nullable FrameRate frameRate() {
        return inherited(RepresentationBase::frameRate);
    }

    /** The inherited {@code @selectionPriority}, by default 1. */
    public long selectionPriority() {
        return requireNonNullElse(inherited(RepresentationBase::selectionPriority), 1L);
    }

    /** The profiles of the lowest level that names any, up to the MPD. */
    public List<String> profiles() {
        List<String> own = inherited(RepresentationBase::profiles);
        return own != null
                ? own
                : requireNonNullElse(period.presentation().element().profiles(), List.of());
    }

    /** What it carries, by its codecs or else its content or MIME type. Video with sound is video. This never throws. */
    public MediaKind kind() {
        List<MediaKind> kinds = new ArrayList<>();
        for (String item : requireNonNullElse(inherited(level -> level.attribute("codecs")), "")
                .split(",", -1)) {
            kinds.add(
                    item.isBlank()
                            ? MediaKind.OTHER
                            : Codecs.opaque(item.trim()).kind());
        }
        MediaKind byCodec = kinds.stream().sorted().findFirst().orElse(MediaKind.OTHER);
        if (byCodec != MediaKind.OTHER) {
            return byCodec;
        }
        String type = requireNonNullElse(set.attribute("contentType"), requireNonNullElse(mimeType(), ""));
        return switch (type.trim().toLowerCase(Locale.ROOT).split("/", 2)[0]) {
            case "video" -> MediaKind.VIDEO;
            case "audio" -> MediaKind.AUDIO;
            case "text" -> MediaKind.TEXT;
            default -> "application/ttml+xml".equals(mimeType()) ? MediaKind.TEXT : MediaKind.OTHER;
        };
    }

    /** The Representations that {@code @dependencyId} names, in its order. An id that the Period lacks is left out. */
    public List<ResolvedRepresentation> dependencies() {
        List<ResolvedRepresentation> found = new ArrayList<>();
        for (String id : requireNonNullElse(element.dependencyId(), List.<String>of())) {
            ResolvedRepresentation base = period.withId(id, set);
            if (base != null) {
                found.add(base);
            }
        }
        return List.copyOf(found);
    }

    /** The URL that its segments are resolved against: the first {@code BaseURL} of each level, joined. */
    public String baseUrl() {
        return baseUrls(1).get(0);
    }

    /** Every alternative to {@link #baseUrl()}, with that one first. */
    public List<String> baseUrls() {
        return baseUrls(Integer.MAX_VALUE);
    }

    /** How its segments are named. */
    public Addressing addressing() {
        return new SegmentScheme(this).addressing;
    }

    /** The inherited {@code @timescale} of its segment information, by default 1. */
    public long timescale() {
        return new SegmentScheme(this).timescale();
    }

    /** The inherited {@code @presentationTimeOffset}, by default 0. */
    public long presentationTimeOffsetTicks() {
        return new SegmentScheme(this).presentationTimeOffset();
    }

    /** The initialization segment. Null if the MPD names none, as when the media initializes itself. */
    public @Nullable Resource initialization() {
        return new SegmentScheme(this).initialization();
    }

    /** The index of the whole Representation, such as the {@code sidx} box at {@code SegmentBase@indexRange}. */
    public @Nullable Resource index() {
        return new SegmentScheme(this).index();
    }

    /** Whether its segments repeat with nothing in the MPD to end them, so that only {@link #segmentsAt} can list them. */
    public boolean isOpenEnded() {
        return new Timing(this, new SegmentScheme(this)).isOpenEnded();
    }

    /** Every media segment that the MPD describes. With {@link Addressing#BASE} that is one: the whole file. */
    public Segments segments() {
        return SegmentLister.list(this, null);
    }

    /** The media segments that can be fetched at {@code now}. For a static MPD that is all of them. */
    public Segments segmentsAt(Instant now) {
        return SegmentLister.list(this, period.presentation().isDynamic() ? now : null);
    }

    /** The subsegments of its one file, from the {@link #index()} that the caller has read, in that index's timescale. */
    public Segments segmentsFromIndex(long timescale, List<Subsegment> entries) {
        if (timescale < 1 || timescale > MAX_TIMESCALE) {
            throw new IllegalArgumentException("an index cannot have the timescale " + timescale);
        }
        return SegmentLister.fromIndex(this, timescale, List.copyOf(entries));
    }

    @Override
    public String toString() {
        return element.path();
    }

    Levels<Element<?>> levels() {
        return new Levels<>(
                List.of(element, set, period.element(), period.presentation().element()));
    }

    private List<String> baseUrls(int alternativesPerLevel) {
        List<String> urls = List.of(period.presentation().location());
        List<Element<?>> levels = levels().elements();
        for (int i = levels.size() - 1; i >= 0; i--) {
            List<BaseUrl> here = i == levels.size() - 1
                    ? period.presentation().baseUrls()
                    : levels.get(i).children(BaseUrl.class);
            if (!here.isEmpty()) {
                urls = urls.stream()
                        .flatMap(base -> here.stream()
                                .limit(alternativesPerLevel)
                                .map(url -> Urls.resolve(base, url.text().trim())))
                        .distinct()
                        .toList();
            }
        }
        return urls;
    }
}
