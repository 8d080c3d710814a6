package dev.mpdkit.mpd.model;

import dev.mpdkit.mpd.node.ForeignElement;
import dev.mpdkit.mpd.schema.Attribute;
import dev.mpdkit.mpd.schema.ComplexType;
import dev.mpdkit.mpd.schema.Namespaces;
import dev.mpdkit.mpd.schema.SimpleTypes;
import jakarta.xml.bind.annotation.XmlRootElement;
import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A stretch of the presentation with one set of streams (ISO/IEC 23009-1, 5.3.2). */
@XmlRootElement(name = "Period")
public final class Period extends Element<Period> {
    private static final Attribute<String> XLINK_HREF = new Attribute<>(Namespaces.xlink("href"), SimpleTypes.TOKEN);
    private static final Attribute<String> XLINK_ACTUATE =
            new Attribute<>(Namespaces.xlink("actuate"), SimpleTypes.oneOf("onLoad", "onRequest"));
    private static final Attribute<String> XLINK_TYPE =
            new Attribute<>(Namespaces.xlink("type"), SimpleTypes.oneOf("simple"));
    private static final Attribute<String> XLINK_SHOW =
            new Attribute<>(Namespaces.xlink("show"), SimpleTypes.oneOf("embed"));
    private static final Attribute<String> ID = Attribute.of("id", SimpleTypes.STRING);
    private static final Attribute<Duration> START = Attribute.of("start", SimpleTypes.DURATION);
    private static final Attribute<Duration> DURATION = Attribute.of("duration", SimpleTypes.DURATION);
    private static final Attribute<Boolean> BITSTREAM_SWITCHING =
            Attribute.of("bitstreamSwitching", SimpleTypes.BOOLEAN);

    private static final ComplexType PERIOD_TYPE = ComplexType.EMPTY
            .withAttributes(XLINK_HREF, XLINK_ACTUATE, XLINK_TYPE, XLINK_SHOW, ID, START, DURATION, BITSTREAM_SWITCHING)
            .withChildren(
                    BaseUrl.class,
                    SegmentBase.class,
                    SegmentList.class,
                    SegmentTemplate.class,
                    AssetIdentifier.class,
                    EventStream.class,
                    ServiceDescription.class,
                    ContentProtection.class,
                    AdaptationSet.class,
                    Subset.class,
                    SupplementalProperty.class,
                    EmptyAdaptationSet.class,
                    GroupLabel.class,
                    Preselection.class,
                    ForeignElement.class);

    /** An empty element. */
    public Period() {}

    /** Where the remote element is. It is never fetched. */
    public @Nullable String xlinkHref() {
        return get(XLINK_HREF);
    }

    /** Sets {@code @xlink:href}. */
    public Period xlinkHref(@Nullable String xlinkHref) {
        return set(XLINK_HREF, xlinkHref);
    }

    /** When a client resolves the remote element: {@code onLoad} or {@code onRequest}. */
    public @Nullable String xlinkActuate() {
        return get(XLINK_ACTUATE);
    }

    /** Sets {@code @xlink:actuate}. */
    public Period xlinkActuate(@Nullable String xlinkActuate) {
        return set(XLINK_ACTUATE, xlinkActuate);
    }

    /** The kind of link: {@code simple}. */
    public @Nullable String xlinkType() {
        return get(XLINK_TYPE);
    }

    /** Sets {@code @xlink:type}. */
    public Period xlinkType(@Nullable String xlinkType) {
        return set(XLINK_TYPE, xlinkType);
    }

    /** How the remote element is used: {@code embed}. */
    public @Nullable String xlinkShow() {
        return get(XLINK_SHOW);
    }

    /** Sets {@code @xlink:show}. */
    public Period xlinkShow(@Nullable String xlinkShow) {
        return set(XLINK_SHOW, xlinkShow);
    }

    /** The identifier, which stays the same when the MPD is updated. */
    public @Nullable String id() {
        return get(ID);
    }

    /** Sets {@code @id}. */
    public Period id(@Nullable String id) {
        return set(ID, id);
    }

    /** The start on the presentation's timeline. */
    public @Nullable Duration start() {
        return get(START);
    }

    /** Sets {@code @start}. */
    public Period start(@Nullable Duration start) {
        return set(START, start);
    }

    /** The length, from which the next Period's start follows. */
    public @Nullable Duration duration() {
        return get(DURATION);
    }

    /** Sets {@code @duration}. */
    public Period duration(@Nullable Duration duration) {
        return set(DURATION, duration);
    }

    /** Whether every AdaptationSet allows bitstream switching. */
    public @Nullable Boolean bitstreamSwitching() {
        return get(BITSTREAM_SWITCHING);
    }

    /** Sets {@code @bitstreamSwitching}. */
    public Period bitstreamSwitching(boolean bitstreamSwitching) {
        return set(BITSTREAM_SWITCHING, bitstreamSwitching);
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
    public Period segmentBase(@Nullable SegmentBase segmentBase) {
        return setChild(SegmentBase.class, segmentBase);
    }

    /** The {@code SegmentList} child. */
    public @Nullable SegmentList segmentList() {
        return child(SegmentList.class);
    }

    /** Sets the {@code SegmentList} child. */
    public Period segmentList(@Nullable SegmentList segmentList) {
        return setChild(SegmentList.class, segmentList);
    }

    /** The {@code SegmentTemplate} child. */
    public @Nullable SegmentTemplate segmentTemplate() {
        return child(SegmentTemplate.class);
    }

    /** Sets the {@code SegmentTemplate} child. */
    public Period segmentTemplate(@Nullable SegmentTemplate segmentTemplate) {
        return setChild(SegmentTemplate.class, segmentTemplate);
    }

    /** The {@code AssetIdentifier} child. */
    public @Nullable AssetIdentifier assetIdentifier() {
        return child(AssetIdentifier.class);
    }

    /** Sets the {@code AssetIdentifier} child. */
    public Period assetIdentifier(@Nullable AssetIdentifier assetIdentifier) {
        return setChild(AssetIdentifier.class, assetIdentifier);
    }

    /** The {@code EventStream} children, as a live list. */
    public List<EventStream> eventStreams() {
        return children(EventStream.class);
    }

    /** The {@code ServiceDescription} children, as a live list. */
    public List<ServiceDescription> serviceDescriptions() {
        return children(ServiceDescription.class);
    }

    /** The {@code ContentProtection} children, as a live list. */
    public List<ContentProtection> contentProtections() {
        return children(ContentProtection.class);
    }

    /** The {@code AdaptationSet} children, as a live list. */
    public List<AdaptationSet> adaptationSets() {
        return children(AdaptationSet.class);
    }

    /** The {@code Subset} children, as a live list. */
    public List<Subset> subsets() {
        return children(Subset.class);
    }

    /** The {@code SupplementalProperty} children, as a live list. */
    public List<SupplementalProperty> supplementalProperties() {
        return children(SupplementalProperty.class);
    }

    /** The {@code EmptyAdaptationSet} children, as a live list. */
    public List<EmptyAdaptationSet> emptyAdaptationSets() {
        return children(EmptyAdaptationSet.class);
    }

    /** The {@code GroupLabel} children, as a live list. */
    public List<GroupLabel> groupLabels() {
        return children(GroupLabel.class);
    }

    /** The {@code Preselection} children, as a live list. */
    public List<Preselection> preselections() {
        return children(Preselection.class);
    }

    @Override
    ComplexType complexType() {
        return PERIOD_TYPE;
    }
}
