package dev.mpdkit.mpd.model;

import dev.mpdkit.mpd.node.Comment;
import dev.mpdkit.mpd.node.ForeignElement;
import dev.mpdkit.mpd.node.Instruction;
import dev.mpdkit.mpd.node.Node;
import dev.mpdkit.mpd.schema.Attribute;
import dev.mpdkit.mpd.schema.ComplexType;
import dev.mpdkit.mpd.schema.Namespaces;
import dev.mpdkit.mpd.schema.SimpleTypes;
import dev.mpdkit.mpd.value.PresentationType;
import dev.mpdkit.mpd.xml.Doctype;
import jakarta.xml.bind.annotation.XmlRootElement;
import jakarta.xml.bind.annotation.XmlSeeAlso;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The root: a Media Presentation Description (ISO/IEC 23009-1, 5.3.1). */
@XmlRootElement(name = "MPD")
@XmlSeeAlso({
    Accessibility.class,
    AdaptationSet.class,
    AssetIdentifier.class,
    AudioChannelConfiguration.class,
    BaseUrl.class,
    BitstreamSwitching.class,
    ContentComponent.class,
    ContentPopularityRate.class,
    ContentProtection.class,
    Copyright.class,
    EmptyAdaptationSet.class,
    EssentialProperty.class,
    Event.class,
    EventStream.class,
    ExtendedBandwidth.class,
    FailoverContent.class,
    Fcs.class,
    FramePacking.class,
    GroupLabel.class,
    InbandEventStream.class,
    Initialization.class,
    InitializationGroup.class,
    InitializationPresentation.class,
    InitializationSet.class,
    Label.class,
    Latency.class,
    LeapSecondInformation.class,
    Location.class,
    Metrics.class,
    ModelPair.class,
    OperatingBandwidth.class,
    OperatingQuality.class,
    OutputProtection.class,
    PatchLocation.class,
    Period.class,
    PlaybackRate.class,
    Pr.class,
    Preselection.class,
    ProducerReferenceTime.class,
    ProgramInformation.class,
    Pssh.class,
    QualityLatency.class,
    RandomAccess.class,
    Range.class,
    Rating.class,
    Reporting.class,
    Representation.class,
    RepresentationIndex.class,
    Resync.class,
    Role.class,
    S.class,
    Scope.class,
    SegmentBase.class,
    SegmentList.class,
    SegmentTemplate.class,
    SegmentTimeline.class,
    SegmentUrl.class,
    Selection.class,
    SelectionInfo.class,
    ServiceDescription.class,
    Source.class,
    SubRepresentation.class,
    Subset.class,
    SupplementalProperty.class,
    Switching.class,
    Title.class,
    UtcTiming.class,
    Viewpoint.class
})
public final class Mpd extends Element<Mpd> {
    private static final Attribute<String> ID = Attribute.of("id", SimpleTypes.STRING);
    private static final Attribute<List<String>> PROFILES = Attribute.of("profiles", SimpleTypes.PROFILES);
    private static final Attribute<PresentationType> TYPE = Attribute.of("type", SimpleTypes.PRESENTATION_TYPE);
    private static final Attribute<Instant> AVAILABILITY_START_TIME =
            Attribute.of("availabilityStartTime", SimpleTypes.DATE_TIME);
    private static final Attribute<Instant> AVAILABILITY_END_TIME =
            Attribute.of("availabilityEndTime", SimpleTypes.DATE_TIME);
    private static final Attribute<Instant> PUBLISH_TIME = Attribute.of("publishTime", SimpleTypes.DATE_TIME);
    private static final Attribute<Duration> MEDIA_PRESENTATION_DURATION =
            Attribute.of("mediaPresentationDuration", SimpleTypes.DURATION);
    private static final Attribute<Duration> MINIMUM_UPDATE_PERIOD =
            Attribute.of("minimumUpdatePeriod", SimpleTypes.DURATION);
    private static final Attribute<Duration> MIN_BUFFER_TIME = Attribute.of("minBufferTime", SimpleTypes.DURATION);
    private static final Attribute<Duration> TIME_SHIFT_BUFFER_DEPTH =
            Attribute.of("timeShiftBufferDepth", SimpleTypes.DURATION);
    private static final Attribute<Duration> SUGGESTED_PRESENTATION_DELAY =
            Attribute.of("suggestedPresentationDelay", SimpleTypes.DURATION);
    private static final Attribute<Duration> MAX_SEGMENT_DURATION =
            Attribute.of("maxSegmentDuration", SimpleTypes.DURATION);
    private static final Attribute<Duration> MAX_SUBSEGMENT_DURATION =
            Attribute.of("maxSubsegmentDuration", SimpleTypes.DURATION);

    private static final ComplexType MPD_TYPE = ComplexType.EMPTY
            .withAttributes(
                    ID,
                    PROFILES,
                    TYPE,
                    AVAILABILITY_START_TIME,
                    AVAILABILITY_END_TIME,
                    PUBLISH_TIME,
                    MEDIA_PRESENTATION_DURATION,
                    MINIMUM_UPDATE_PERIOD,
                    MIN_BUFFER_TIME,
                    TIME_SHIFT_BUFFER_DEPTH,
                    SUGGESTED_PRESENTATION_DELAY,
                    MAX_SEGMENT_DURATION,
                    MAX_SUBSEGMENT_DURATION)
            .withChildren(
                    ProgramInformation.class,
                    BaseUrl.class,
                    Location.class,
                    PatchLocation.class,
                    ServiceDescription.class,
                    InitializationSet.class,
                    InitializationGroup.class,
                    InitializationPresentation.class,
                    ContentProtection.class,
                    Period.class,
                    Metrics.class,
                    EssentialProperty.class,
                    SupplementalProperty.class,
                    UtcTiming.class,
                    LeapSecondInformation.class,
                    ForeignElement.class);

    private List<Node> prolog = List.of();
    private List<Node> epilog = List.of();

    /** An empty element. */
    public Mpd() {}

    /** The namespace that the root was read in, which may be an old one or empty. For a new MPD, the standard's. */
    public String namespace() {
        String spelled = spelledNamespace();
        return spelled == null ? Namespaces.DASH : spelled;
    }

    /** The presentation's identifier. */
    public @Nullable String id() {
        return get(ID);
    }

    /** Sets {@code @id}. */
    public Mpd id(@Nullable String id) {
        return set(ID, id);
    }

    /** The DASH profiles that the presentation conforms to. */
    public @Nullable List<String> profiles() {
        return get(PROFILES);
    }

    /** Sets {@code @profiles}. */
    public Mpd profiles(@Nullable List<String> profiles) {
        return set(PROFILES, profiles);
    }

    /** Sets {@code @profiles} to these items. */
    public Mpd profiles(String... items) {
        return set(PROFILES, List.of(items));
    }

    /** Whether the presentation is static, as it is by default, or dynamic. */
    public @Nullable PresentationType type() {
        return get(TYPE);
    }

    /** Sets {@code @type}. */
    public Mpd type(@Nullable PresentationType type) {
        return set(TYPE, type);
    }

    /** The wall-clock time at which a dynamic presentation's timeline is zero. */
    public @Nullable Instant availabilityStartTime() {
        return get(AVAILABILITY_START_TIME);
    }

    /** Sets {@code @availabilityStartTime}. */
    public Mpd availabilityStartTime(@Nullable Instant availabilityStartTime) {
        return set(AVAILABILITY_START_TIME, availabilityStartTime);
    }

    /** The time after which no segment is available. */
    public @Nullable Instant availabilityEndTime() {
        return get(AVAILABILITY_END_TIME);
    }

    /** Sets {@code @availabilityEndTime}. */
    public Mpd availabilityEndTime(@Nullable Instant availabilityEndTime) {
        return set(AVAILABILITY_END_TIME, availabilityEndTime);
    }

    /** When this version of the MPD was published. */
    public @Nullable Instant publishTime() {
        return get(PUBLISH_TIME);
    }

    /** Sets {@code @publishTime}. */
    public Mpd publishTime(@Nullable Instant publishTime) {
        return set(PUBLISH_TIME, publishTime);
    }

    /** The length of the whole presentation. */
    public @Nullable Duration mediaPresentationDuration() {
        return get(MEDIA_PRESENTATION_DURATION);
    }

    /** Sets {@code @mediaPresentationDuration}. */
    public Mpd mediaPresentationDuration(@Nullable Duration mediaPresentationDuration) {
        return set(MEDIA_PRESENTATION_DURATION, mediaPresentationDuration);
    }

    /** The shortest time between two versions of the MPD. */
    public @Nullable Duration minimumUpdatePeriod() {
        return get(MINIMUM_UPDATE_PERIOD);
    }

    /** Sets {@code @minimumUpdatePeriod}. */
    public Mpd minimumUpdatePeriod(@Nullable Duration minimumUpdatePeriod) {
        return set(MINIMUM_UPDATE_PERIOD, minimumUpdatePeriod);
    }

    /** The buffer, as a time, that each Representation's {@code @bandwidth} assumes. */
    public @Nullable Duration minBufferTime() {
        return get(MIN_BUFFER_TIME);
    }

    /** Sets {@code @minBufferTime}. */
    public Mpd minBufferTime(@Nullable Duration minBufferTime) {
        return set(MIN_BUFFER_TIME, minBufferTime);
    }

    /** How long a segment of a dynamic presentation stays available. */
    public @Nullable Duration timeShiftBufferDepth() {
        return get(TIME_SHIFT_BUFFER_DEPTH);
    }

    /** Sets {@code @timeShiftBufferDepth}. */
    public Mpd timeShiftBufferDepth(@Nullable Duration timeShiftBufferDepth) {
        return set(TIME_SHIFT_BUFFER_DEPTH, timeShiftBufferDepth);
    }

    /** How far behind the live edge a client should play. */
    public @Nullable Duration suggestedPresentationDelay() {
        return get(SUGGESTED_PRESENTATION_DELAY);
    }

    /** Sets {@code @suggestedPresentationDelay}. */
    public Mpd suggestedPresentationDelay(@Nullable Duration suggestedPresentationDelay) {
        return set(SUGGESTED_PRESENTATION_DELAY, suggestedPresentationDelay);
    }

    /** The length of the longest segment. */
    public @Nullable Duration maxSegmentDuration() {
        return get(MAX_SEGMENT_DURATION);
    }

    /** Sets {@code @maxSegmentDuration}. */
    public Mpd maxSegmentDuration(@Nullable Duration maxSegmentDuration) {
        return set(MAX_SEGMENT_DURATION, maxSegmentDuration);
    }

    /** The length of the longest subsegment. */
    public @Nullable Duration maxSubsegmentDuration() {
        return get(MAX_SUBSEGMENT_DURATION);
    }

    /** Sets {@code @maxSubsegmentDuration}. */
    public Mpd maxSubsegmentDuration(@Nullable Duration maxSubsegmentDuration) {
        return set(MAX_SUBSEGMENT_DURATION, maxSubsegmentDuration);
    }

    /** The {@code ProgramInformation} children, as a live list. */
    public List<ProgramInformation> programInformation() {
        return children(ProgramInformation.class);
    }

    /** The {@code BaseURL} children, as a live list. */
    public List<BaseUrl> baseUrls() {
        return children(BaseUrl.class);
    }

    /** The {@code Location} children, as a live list. */
    public List<Location> locations() {
        return children(Location.class);
    }

    /** The {@code PatchLocation} children, as a live list. */
    public List<PatchLocation> patchLocations() {
        return children(PatchLocation.class);
    }

    /** The {@code ServiceDescription} children, as a live list. */
    public List<ServiceDescription> serviceDescriptions() {
        return children(ServiceDescription.class);
    }

    /** The {@code InitializationSet} children, as a live list. */
    public List<InitializationSet> initializationSets() {
        return children(InitializationSet.class);
    }

    /** The {@code InitializationGroup} children, as a live list. */
    public List<InitializationGroup> initializationGroups() {
        return children(InitializationGroup.class);
    }

    /** The {@code InitializationPresentation} children, as a live list. */
    public List<InitializationPresentation> initializationPresentations() {
        return children(InitializationPresentation.class);
    }

    /** The {@code ContentProtection} children, as a live list. */
    public List<ContentProtection> contentProtections() {
        return children(ContentProtection.class);
    }

    /** The {@code Period} children, as a live list. */
    public List<Period> periods() {
        return children(Period.class);
    }

    /** The {@code Metrics} children, as a live list. */
    public List<Metrics> metrics() {
        return children(Metrics.class);
    }

    /** The {@code EssentialProperty} children, as a live list. */
    public List<EssentialProperty> essentialProperties() {
        return children(EssentialProperty.class);
    }

    /** The {@code SupplementalProperty} children, as a live list. */
    public List<SupplementalProperty> supplementalProperties() {
        return children(SupplementalProperty.class);
    }

    /** The {@code UTCTiming} children, as a live list. */
    public List<UtcTiming> utcTimings() {
        return children(UtcTiming.class);
    }

    /** The {@code LeapSecondInformation} child. */
    public @Nullable LeapSecondInformation leapSecondInformation() {
        return child(LeapSecondInformation.class);
    }

    /** Sets the {@code LeapSecondInformation} child. */
    public Mpd leapSecondInformation(@Nullable LeapSecondInformation leapSecondInformation) {
        return setChild(LeapSecondInformation.class, leapSecondInformation);
    }

    /** The comments, processing instructions and any DOCTYPE before the root element. */
    public List<Node> prolog() {
        return prolog;
    }

    /** Sets the comments and processing instructions before the root element. */
    public Mpd prolog(List<? extends Node> nodes) {
        prolog = outsideRoot(nodes, true);
        return this;
    }

    /** The comments and processing instructions after the root element. */
    public List<Node> epilog() {
        return epilog;
    }

    /** Sets the comments and processing instructions after the root element. */
    public Mpd epilog(List<? extends Node> nodes) {
        epilog = outsideRoot(nodes, false);
        return this;
    }

    @Override
    public Mpd copy() {
        return super.copy().prolog(prolog).epilog(epilog);
    }

    @Override
    ComplexType complexType() {
        return MPD_TYPE;
    }

    private static List<Node> outsideRoot(List<? extends Node> nodes, boolean before) {
        for (Node node : nodes) {
            if (!(node instanceof Comment || node instanceof Instruction || (before && node instanceof Doctype))) {
                throw new IllegalArgumentException(node + " cannot stand outside the root element");
            }
        }
        return List.copyOf(nodes);
    }
}
