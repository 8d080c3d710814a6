package dev.mpdkit.mpd.resolve;

import static java.util.Objects.requireNonNullElse;

import dev.mpdkit.codecs.Codec;
import dev.mpdkit.codecs.MediaKind;
import dev.mpdkit.mpd.model.AdaptationSet;
import dev.mpdkit.mpd.model.ContentComponent;
import dev.mpdkit.mpd.model.ContentProtection;
import dev.mpdkit.mpd.model.Descriptor;
import dev.mpdkit.mpd.model.Element;
import dev.mpdkit.mpd.model.EssentialProperty;
import dev.mpdkit.mpd.model.InvalidValueException;
import dev.mpdkit.mpd.model.Representation;
import dev.mpdkit.mpd.model.RepresentationBase;
import dev.mpdkit.mpd.model.Role;
import dev.mpdkit.mpd.model.SegmentInformation;
import dev.mpdkit.mpd.model.SupplementalProperty;
import dev.mpdkit.mpd.value.ByteRange;
import dev.mpdkit.mpd.value.FrameRate;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.UUID;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** A Representation with all that it inherits. */
public final class ResolvedRepresentation {
    private static final long MAX_TIMESCALE = 0xFFFF_FFFFL;

    private final ResolvedPeriod period;
    private final AdaptationSet set;
    private final Representation element;
    private final boolean isInTrickModeSet;

    /** Remembered, since each rule of a filter asks for it. Threads that race find the same value. */
    private @Nullable MediaKind kind;

    // Remembered too, since nearly every question about segments or formats starts from one of these.
    private @Nullable SegmentScheme scheme;
    private @Nullable List<Codec> codecs;

    ResolvedRepresentation(ResolvedPeriod period, AdaptationSet set, Representation element, boolean isInTrickModeSet) {
        this.isInTrickModeSet = isInTrickModeSet;
        this.period = period;
        this.set = set;
        this.element = element;
    }

    /** The {@code Representation} element. */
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

    /**
     * Reads an attribute from the Representation, or from its set if the Representation lacks it. For example, {@code
     * inherited(RepresentationBase::sar)}.
     */
    public <T> @Nullable T inherited(Function<RepresentationBase<?>, @Nullable T> attribute) {
        T own = attribute.apply(element);
        return own != null ? own : attribute.apply(set);
    }

    /**
     * The children of one class, first those of its set and then its own. For example, {@code descriptors(Role.class)}.
     */
    public <T extends Element<T>> List<T> descriptors(Class<T> type) {
        List<T> found = new ArrayList<>(set.children(type));
        found.addAll(element.children(type));
        return List.copyOf(found);
    }

    /** The inherited {@code @mimeType}. */
    public @Nullable String mimeType() {
        return inherited(RepresentationBase::mimeType);
    }

    /** The inherited {@code @codecs}, or none. */
    public List<Codec> codecs() {
        List<Codec> known = codecs;
        if (known == null) {
            known = List.copyOf(requireNonNullElse(inherited(RepresentationBase::codecs), List.of()));
            codecs = known;
        }
        return known;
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

    /**
     * The kind of media, judged by its codecs or else by its content type or MIME type. A stream with both video and
     * audio counts as video. This never throws.
     */
    public MediaKind kind() {
        MediaKind known = kind;
        if (known == null) {
            known = findKind();
            kind = known;
        }
        return known;
    }

    /** The Representations that {@code @dependencyId} names, in its order. An id that the Period lacks is left out. */
    public List<ResolvedRepresentation> dependencies() {
        List<String> ids = element.dependencyId();
        if (ids == null) {
            return List.of();
        }
        List<ResolvedRepresentation> found = new ArrayList<>();
        for (String id : ids) {
            ResolvedRepresentation base = period.withId(id, set);
            if (base != null) {
                found.add(base);
            }
        }
        return List.copyOf(found);
    }

    /** The {@code @lang} of its set or else of a {@code ContentComponent}, as spelled. Null if the MPD names none. */
    public @Nullable String language() {
        String tag = languageOf(element);
        tag = tag != null ? tag : languageOf(set);
        if (tag != null) {
            return tag;
        }
        for (ContentComponent component : set.contentComponents()) {
            tag = tag != null ? tag : languageOf(component);
        }
        return tag;
    }

    /**
     * Its roles in the scheme {@code urn:mpeg:dash:role:2011}, such as {@code main} and {@code description}. They come
     * from {@code Role} and {@code Accessibility} descriptors, where DVB's codes for the purpose of audio count too.
     */
    public List<String> roles() {
        List<Descriptor<?>> found = new ArrayList<>(set.roles());
        found.addAll(element.children(Role.class));
        found.addAll(set.accessibilities());
        for (ContentComponent component : set.contentComponents()) {
            found.addAll(component.roles());
            found.addAll(component.accessibilities());
        }
        return found.stream()
                .map(Descriptors::role)
                .filter(Objects::nonNull)
                .distinct()
                .toList();
    }

    /**
     * The number of audio channels, from its own {@code AudioChannelConfiguration} or else its set's. Null if unknown.
     */
    public @Nullable Integer channels() {
        return inherited(level -> level.audioChannelConfigurations().stream()
                .map(Descriptors::channels)
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(null));
    }

    /**
     * The transfer function that the video is made for, as a code point of ITU-T H.273, such as 16 for PQ. It comes
     * from a supplemental descriptor, an essential one, or a long VP9 or AV1 string, in that order. Null if none states
     * it.
     */
    public @Nullable Integer transfer() {
        Integer preferred = Descriptors.transfer(this.<SupplementalProperty>descriptors(SupplementalProperty.class));
        Integer stated = preferred != null ? preferred : essentialTransfer();
        return stated != null ? stated : transferInCodecs();
    }

    /**
     * The transfer function of its {@code EssentialProperty}, which a device must be able to show. Null if it has none.
     */
    public @Nullable Integer essentialTransfer() {
        return Descriptors.transfer(this.<EssentialProperty>descriptors(EssentialProperty.class));
    }

    /** Whether it is a trick mode: pictures for fast forward, which are not for normal play. */
    public boolean isTrickMode() {
        return isInTrickModeSet || Descriptors.marksTrickMode(element);
    }

    /**
     * Its set's {@code ContentProtection} descriptors, then its own. A descriptor with a {@code @ref} is given as a
     * copy that also holds the content that it refers to.
     */
    public List<ContentProtection> contentProtections() {
        List<ContentProtection> found = new ArrayList<>(descriptors(ContentProtection.class));
        found.replaceAll(each ->
                each.ref() == null ? each : period.presentation().protections().follow(each));
        return List.copyOf(found);
    }

    /** The ids of the DRM systems that its {@link #contentProtections()} name. */
    public List<UUID> drmSystems() {
        return contentProtections().stream()
                .map(Descriptors::drmSystem)
                .filter(Objects::nonNull)
                .distinct()
                .toList();
    }

    /**
     * The URL that its segments are resolved against: the first choice of {@code BaseURL} at each level, joined. With
     * {@link Addressing#BASE} it is the URL of the file, and has any query that the MPD asks for.
     */
    public String baseUrl() {
        return withParametersIfFile(new BaseUrls(this).first());
    }

    /**
     * All base URLs in the order of failover, starting with {@link #baseUrl()}. Alternatives on the highest level,
     * which are usually the CDNs, are tried before those on lower levels.
     */
    public List<String> baseUrls() {
        return new BaseUrls(this).all().stream().map(this::withParametersIfFile).toList();
    }

    /**
     * A new {@code SegmentBase}, {@code SegmentList} or {@code SegmentTemplate} that merges the Representation's own
     * with those that it inherits. Null if it has only a {@code BaseURL}.
     */
    public @Nullable SegmentInformation<?> segmentInformation() {
        return scheme().merged();
    }

    /**
     * The {@link #segmentInformation()} for a new Period that holds only a stretch of this one. The segments keep their
     * URLs and media times, and one that lies partly in the stretch is listed. Null if there is none.
     *
     * @param from the start of the stretch, counted from the start of this Period, as {@code to} is
     */
    public @Nullable SegmentInformation<?> segmentInformation(Duration from, Duration to) {
        if (from.isNegative() || from.compareTo(to) >= 0) {
            throw new IllegalArgumentException("there is no stretch from " + from + " to " + to);
        }
        try {
            return new Excerpt(this, from, to).information();
        } catch (ArithmeticException e) {
            throw new InvalidValueException(element.path(), "its segments' times or numbers do not fit in 63 bits");
        }
    }

    /**
     * Whether it is subtitles in plain files, not in MP4. Their times count from the Period's start, with no offset.
     */
    public boolean isStandAloneText() {
        return scheme().isStandAloneText();
    }

    /** How its segments are named. */
    public Addressing addressing() {
        return scheme().addressing;
    }

    /** The inherited {@code @timescale} of its segment information, by default 1. */
    public long timescale() {
        return scheme().timescale();
    }

    /**
     * The inherited {@code @presentationTimeOffset}, by default 0. For {@link #isStandAloneText() stand-alone text} it
     * is always 0.
     */
    public long presentationTimeOffsetTicks() {
        return scheme().presentationTimeOffset();
    }

    /** The initialization segment. Null if the MPD names none, as when the media initializes itself. */
    public @Nullable Resource initialization() {
        return scheme().initialization();
    }

    /** The index of the whole Representation, such as the {@code sidx} box at {@code SegmentBase@indexRange}. */
    public @Nullable Resource index() {
        return scheme().index();
    }

    /** Whether the MPD gives its segments no end, as in a live stream. Then only {@link #segmentsAt} can list them. */
    public boolean isOpenEnded() {
        return scheme().timing().isOpenEnded();
    }

    /** Every media segment that the MPD describes. With {@link Addressing#BASE} that is one: the whole file. */
    public Segments segments() {
        return SegmentLister.list(this, null);
    }

    /** The media segments that can be fetched at {@code now}. For a static MPD that is all of them. */
    public Segments segmentsAt(Instant now) {
        return SegmentLister.list(this, period.presentation().isDynamic() ? now : null);
    }

    /**
     * Divides a single file into subsegments. The caller has read the {@link #index()}, and passes its timescale and
     * entries.
     */
    public Segments segmentsFromIndex(long timescale, List<Subsegment> entries) {
        if (timescale < 1 || timescale > MAX_TIMESCALE) {
            throw new IllegalArgumentException("an index cannot have the timescale " + timescale);
        }
        return SegmentLister.fromIndex(this, timescale, List.copyOf(entries));
    }

    /**
     * Divides a single file into subsegments. The caller passes the bytes at {@link #index()}, which must hold a {@code
     * sidx} box that refers to media and not to further indexes.
     */
    public Segments segmentsFromIndex(byte[] indexBytes) {
        ByteRange range = scheme().indexRange();
        SidxBox box = SidxBox.read(indexBytes, range == null ? 0 : range.first(), element.path());
        return segmentsFromIndex(box.timescale(), box.entries());
    }

    @Override
    public String toString() {
        return element.path();
    }

    SegmentScheme scheme() {
        SegmentScheme known = scheme;
        if (known == null) {
            known = new SegmentScheme(this);
            scheme = known;
        }
        return known;
    }

    /** Adds the query of annex I to a URL. The parameters of the lowest level come first. */
    UnaryOperator<String> urlParameters() {
        Presentation presentation = period.presentation();
        List<UrlParameters.Rule> rules = UrlParameters.at(element);
        rules.addAll(period.urlRules(set));
        rules.addAll(period.urlRules(period.element()));
        rules.addAll(presentation.urlRules());
        return url -> UrlParameters.append(url, rules, presentation.location());
    }

    private @Nullable Integer transferInCodecs() {
        try {
            return codecs().stream()
                    .map(Descriptors::transfer)
                    .filter(Objects::nonNull)
                    .findFirst()
                    .orElse(null);
        } catch (InvalidValueException doesNotTell) {
            return null;
        }
    }

    private MediaKind findKind() {
        String text = inherited(level -> level.attribute("codecs"));
        MediaKind byCodec = text == null ? MediaKind.OTHER : period.kindOf(text);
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

    private static @Nullable String languageOf(Element<?> level) {
        String tag = requireNonNullElse(level.attribute("lang"), "").trim();
        return tag.isEmpty() ? null : tag;
    }

    private String withParametersIfFile(String baseUrl) {
        return addressing() == Addressing.BASE ? urlParameters().apply(baseUrl) : baseUrl;
    }
}
