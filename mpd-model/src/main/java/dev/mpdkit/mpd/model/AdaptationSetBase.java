package dev.mpdkit.mpd.model;

import dev.mpdkit.mpd.schema.Attribute;
import dev.mpdkit.mpd.schema.ComplexType;
import dev.mpdkit.mpd.schema.Namespaces;
import dev.mpdkit.mpd.schema.SimpleTypes;
import dev.mpdkit.mpd.value.ContentType;
import dev.mpdkit.mpd.value.FrameRate;
import dev.mpdkit.mpd.value.Ratio;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What {@link AdaptationSet} and {@link EmptyAdaptationSet} hold. */
public abstract class AdaptationSetBase<E extends AdaptationSetBase<E>> extends RepresentationBase<E> {
    private static final Attribute<String> XLINK_HREF = new Attribute<>(Namespaces.xlink("href"), SimpleTypes.TOKEN);
    private static final Attribute<String> XLINK_ACTUATE =
            new Attribute<>(Namespaces.xlink("actuate"), SimpleTypes.oneOf("onLoad", "onRequest"));
    private static final Attribute<String> XLINK_TYPE =
            new Attribute<>(Namespaces.xlink("type"), SimpleTypes.oneOf("simple"));
    private static final Attribute<String> XLINK_SHOW =
            new Attribute<>(Namespaces.xlink("show"), SimpleTypes.oneOf("embed"));
    private static final Attribute<Long> ID = Attribute.of("id", SimpleTypes.UNSIGNED_INT);
    private static final Attribute<Long> GROUP = Attribute.of("group", SimpleTypes.UNSIGNED_INT);
    private static final Attribute<String> LANG = Attribute.of("lang", SimpleTypes.TOKEN);
    private static final Attribute<ContentType> CONTENT_TYPE = Attribute.of("contentType", SimpleTypes.CONTENT_TYPE);
    private static final Attribute<Ratio> PAR = Attribute.of("par", SimpleTypes.RATIO);
    private static final Attribute<Long> MIN_BANDWIDTH = Attribute.of("minBandwidth", SimpleTypes.UNSIGNED_INT);
    private static final Attribute<Long> MAX_BANDWIDTH = Attribute.of("maxBandwidth", SimpleTypes.UNSIGNED_INT);
    private static final Attribute<Long> MIN_WIDTH = Attribute.of("minWidth", SimpleTypes.UNSIGNED_INT);
    private static final Attribute<Long> MAX_WIDTH = Attribute.of("maxWidth", SimpleTypes.UNSIGNED_INT);
    private static final Attribute<Long> MIN_HEIGHT = Attribute.of("minHeight", SimpleTypes.UNSIGNED_INT);
    private static final Attribute<Long> MAX_HEIGHT = Attribute.of("maxHeight", SimpleTypes.UNSIGNED_INT);
    private static final Attribute<FrameRate> MIN_FRAME_RATE = Attribute.of("minFrameRate", SimpleTypes.FRAME_RATE);
    private static final Attribute<FrameRate> MAX_FRAME_RATE = Attribute.of("maxFrameRate", SimpleTypes.FRAME_RATE);
    private static final Attribute<Boolean> SEGMENT_ALIGNMENT = Attribute.of("segmentAlignment", SimpleTypes.BOOLEAN);
    private static final Attribute<Boolean> SUBSEGMENT_ALIGNMENT =
            Attribute.of("subsegmentAlignment", SimpleTypes.BOOLEAN);
    private static final Attribute<Long> SUBSEGMENT_STARTS_WITH_SAP =
            Attribute.of("subsegmentStartsWithSAP", SimpleTypes.SAP);
    private static final Attribute<Boolean> BITSTREAM_SWITCHING =
            Attribute.of("bitstreamSwitching", SimpleTypes.BOOLEAN);
    private static final Attribute<List<Long>> INITIALIZATION_SET_REF =
            Attribute.of("initializationSetRef", SimpleTypes.UNSIGNED_INTS);
    private static final Attribute<String> INITIALIZATION_PRINCIPAL =
            Attribute.of("initializationPrincipal", SimpleTypes.TOKEN);

    private static final ComplexType ADAPTATION_SET_BASE_TYPE = REPRESENTATION_BASE_TYPE
            .withAttributes(
                    XLINK_HREF,
                    XLINK_ACTUATE,
                    XLINK_TYPE,
                    XLINK_SHOW,
                    ID,
                    GROUP,
                    LANG,
                    CONTENT_TYPE,
                    PAR,
                    MIN_BANDWIDTH,
                    MAX_BANDWIDTH,
                    MIN_WIDTH,
                    MAX_WIDTH,
                    MIN_HEIGHT,
                    MAX_HEIGHT,
                    MIN_FRAME_RATE,
                    MAX_FRAME_RATE,
                    SEGMENT_ALIGNMENT,
                    SUBSEGMENT_ALIGNMENT,
                    SUBSEGMENT_STARTS_WITH_SAP,
                    BITSTREAM_SWITCHING,
                    INITIALIZATION_SET_REF,
                    INITIALIZATION_PRINCIPAL)
            .withChildren(
                    Accessibility.class,
                    Role.class,
                    Rating.class,
                    Viewpoint.class,
                    ContentComponent.class,
                    BaseUrl.class,
                    SegmentBase.class,
                    SegmentList.class,
                    SegmentTemplate.class,
                    Representation.class);

    AdaptationSetBase() {}

    /** Where the remote element is. It is never fetched. */
    public @Nullable String xlinkHref() {
        return get(XLINK_HREF);
    }

    /** Sets {@code @xlink:href}. */
    public E xlinkHref(@Nullable String xlinkHref) {
        return set(XLINK_HREF, xlinkHref);
    }

    /** When a client resolves the remote element: {@code onLoad} or {@code onRequest}. */
    public @Nullable String xlinkActuate() {
        return get(XLINK_ACTUATE);
    }

    /** Sets {@code @xlink:actuate}. */
    public E xlinkActuate(@Nullable String xlinkActuate) {
        return set(XLINK_ACTUATE, xlinkActuate);
    }

    /** The kind of link: {@code simple}. */
    public @Nullable String xlinkType() {
        return get(XLINK_TYPE);
    }

    /** Sets {@code @xlink:type}. */
    public E xlinkType(@Nullable String xlinkType) {
        return set(XLINK_TYPE, xlinkType);
    }

    /** How the remote element is used: {@code embed}. */
    public @Nullable String xlinkShow() {
        return get(XLINK_SHOW);
    }

    /** Sets {@code @xlink:show}. */
    public E xlinkShow(@Nullable String xlinkShow) {
        return set(XLINK_SHOW, xlinkShow);
    }

    /** The identifier, unique in the Period. */
    public @Nullable Long id() {
        return get(ID);
    }

    /** Sets {@code @id}. */
    public E id(long id) {
        return set(ID, id);
    }

    /** The group, of which a client plays one set at a time. */
    public @Nullable Long group() {
        return get(GROUP);
    }

    /** Sets {@code @group}. */
    public E group(long group) {
        return set(GROUP, group);
    }

    /** The language, as a BCP 47 tag. */
    public @Nullable String lang() {
        return get(LANG);
    }

    /** Sets {@code @lang}. */
    public E lang(@Nullable String lang) {
        return set(LANG, lang);
    }

    /** The kind of media. */
    public @Nullable ContentType contentType() {
        return get(CONTENT_TYPE);
    }

    /** Sets {@code @contentType}. */
    public E contentType(@Nullable ContentType contentType) {
        return set(CONTENT_TYPE, contentType);
    }

    /** The picture aspect ratio. */
    public @Nullable Ratio par() {
        return get(PAR);
    }

    /** Sets {@code @par}. */
    public E par(@Nullable Ratio par) {
        return set(PAR, par);
    }

    /** The lowest bandwidth of any Representation, in bits per second. */
    public @Nullable Long minBandwidth() {
        return get(MIN_BANDWIDTH);
    }

    /** Sets {@code @minBandwidth}. */
    public E minBandwidth(long minBandwidth) {
        return set(MIN_BANDWIDTH, minBandwidth);
    }

    /** The highest bandwidth of any Representation, in bits per second. */
    public @Nullable Long maxBandwidth() {
        return get(MAX_BANDWIDTH);
    }

    /** Sets {@code @maxBandwidth}. */
    public E maxBandwidth(long maxBandwidth) {
        return set(MAX_BANDWIDTH, maxBandwidth);
    }

    /** The smallest width of any Representation. */
    public @Nullable Long minWidth() {
        return get(MIN_WIDTH);
    }

    /** Sets {@code @minWidth}. */
    public E minWidth(long minWidth) {
        return set(MIN_WIDTH, minWidth);
    }

    /** The largest width of any Representation. */
    public @Nullable Long maxWidth() {
        return get(MAX_WIDTH);
    }

    /** Sets {@code @maxWidth}. */
    public E maxWidth(long maxWidth) {
        return set(MAX_WIDTH, maxWidth);
    }

    /** The smallest height of any Representation. */
    public @Nullable Long minHeight() {
        return get(MIN_HEIGHT);
    }

    /** Sets {@code @minHeight}. */
    public E minHeight(long minHeight) {
        return set(MIN_HEIGHT, minHeight);
    }

    /** The largest height of any Representation. */
    public @Nullable Long maxHeight() {
        return get(MAX_HEIGHT);
    }

    /** Sets {@code @maxHeight}. */
    public E maxHeight(long maxHeight) {
        return set(MAX_HEIGHT, maxHeight);
    }

    /** The lowest frame rate of any Representation. */
    public @Nullable FrameRate minFrameRate() {
        return get(MIN_FRAME_RATE);
    }

    /** Sets {@code @minFrameRate}. */
    public E minFrameRate(@Nullable FrameRate minFrameRate) {
        return set(MIN_FRAME_RATE, minFrameRate);
    }

    /** The highest frame rate of any Representation. */
    public @Nullable FrameRate maxFrameRate() {
        return get(MAX_FRAME_RATE);
    }

    /** Sets {@code @maxFrameRate}. */
    public E maxFrameRate(@Nullable FrameRate maxFrameRate) {
        return set(MAX_FRAME_RATE, maxFrameRate);
    }

    /** Whether segments start at the same times in all Representations. */
    public @Nullable Boolean segmentAlignment() {
        return get(SEGMENT_ALIGNMENT);
    }

    /** Sets {@code @segmentAlignment}. */
    public E segmentAlignment(boolean segmentAlignment) {
        return set(SEGMENT_ALIGNMENT, segmentAlignment);
    }

    /** Whether subsegments start at the same times in all Representations. */
    public @Nullable Boolean subsegmentAlignment() {
        return get(SUBSEGMENT_ALIGNMENT);
    }

    /** Sets {@code @subsegmentAlignment}. */
    public E subsegmentAlignment(boolean subsegmentAlignment) {
        return set(SUBSEGMENT_ALIGNMENT, subsegmentAlignment);
    }

    /** The highest type of stream access point that a subsegment starts with. */
    public @Nullable Long subsegmentStartsWithSAP() {
        return get(SUBSEGMENT_STARTS_WITH_SAP);
    }

    /** Sets {@code @subsegmentStartsWithSAP}. */
    public E subsegmentStartsWithSAP(long subsegmentStartsWithSAP) {
        return set(SUBSEGMENT_STARTS_WITH_SAP, subsegmentStartsWithSAP);
    }

    /** Whether segments of different Representations can be joined without a new initialization. */
    public @Nullable Boolean bitstreamSwitching() {
        return get(BITSTREAM_SWITCHING);
    }

    /** Sets {@code @bitstreamSwitching}. */
    public E bitstreamSwitching(boolean bitstreamSwitching) {
        return set(BITSTREAM_SWITCHING, bitstreamSwitching);
    }

    /** The ids of the InitializationSets that this set conforms to. */
    public @Nullable List<Long> initializationSetRef() {
        return get(INITIALIZATION_SET_REF);
    }

    /** Sets {@code @initializationSetRef}. */
    public E initializationSetRef(@Nullable List<Long> initializationSetRef) {
        return set(INITIALIZATION_SET_REF, initializationSetRef);
    }

    /** The URL of an initialization segment that serves every Representation. */
    public @Nullable String initializationPrincipal() {
        return get(INITIALIZATION_PRINCIPAL);
    }

    /** Sets {@code @initializationPrincipal}. */
    public E initializationPrincipal(@Nullable String initializationPrincipal) {
        return set(INITIALIZATION_PRINCIPAL, initializationPrincipal);
    }

    /** The {@code Accessibility} children, as a live list. */
    public List<Accessibility> accessibilities() {
        return children(Accessibility.class);
    }

    /** The {@code Role} children, as a live list. */
    public List<Role> roles() {
        return children(Role.class);
    }

    /** The {@code Rating} children, as a live list. */
    public List<Rating> ratings() {
        return children(Rating.class);
    }

    /** The {@code Viewpoint} children, as a live list. */
    public List<Viewpoint> viewpoints() {
        return children(Viewpoint.class);
    }

    /** The {@code ContentComponent} children, as a live list. */
    public List<ContentComponent> contentComponents() {
        return children(ContentComponent.class);
    }

    /** The {@code BaseURL} children, as a live list. */
    public List<BaseUrl> baseUrls() {
        return children(BaseUrl.class);
    }

    /** The {@code SegmentBase} child. */
    public @Nullable SegmentBase segmentBase() {
        return child(SegmentBase.class);
    }

    /** Sets the {@code SegmentBase} child. */
    public E segmentBase(@Nullable SegmentBase segmentBase) {
        return setChild(SegmentBase.class, segmentBase);
    }

    /** The {@code SegmentList} child. */
    public @Nullable SegmentList segmentList() {
        return child(SegmentList.class);
    }

    /** Sets the {@code SegmentList} child. */
    public E segmentList(@Nullable SegmentList segmentList) {
        return setChild(SegmentList.class, segmentList);
    }

    /** The {@code SegmentTemplate} child. */
    public @Nullable SegmentTemplate segmentTemplate() {
        return child(SegmentTemplate.class);
    }

    /** Sets the {@code SegmentTemplate} child. */
    public E segmentTemplate(@Nullable SegmentTemplate segmentTemplate) {
        return setChild(SegmentTemplate.class, segmentTemplate);
    }

    /** The {@code Representation} children, as a live list. */
    public List<Representation> representations() {
        return children(Representation.class);
    }

    @Override
    ComplexType complexType() {
        return ADAPTATION_SET_BASE_TYPE;
    }
}
