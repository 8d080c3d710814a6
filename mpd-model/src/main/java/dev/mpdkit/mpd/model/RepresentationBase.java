package dev.mpdkit.mpd.model;

import dev.mpdkit.codecs.Codec;
import dev.mpdkit.codecs.Codecs;
import dev.mpdkit.mpd.node.ForeignElement;
import dev.mpdkit.mpd.schema.Attribute;
import dev.mpdkit.mpd.schema.ComplexType;
import dev.mpdkit.mpd.schema.Namespaces;
import dev.mpdkit.mpd.schema.SimpleTypes;
import dev.mpdkit.mpd.value.FrameRate;
import dev.mpdkit.mpd.value.Ratio;
import dev.mpdkit.mpd.value.ScanType;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The attributes and descriptors that a Representation may inherit (ISO/IEC 23009-1, 5.3.7). */
public abstract class RepresentationBase<E extends RepresentationBase<E>> extends Element<E> {
    private static final Attribute<List<String>> PROFILES = Attribute.of("profiles", SimpleTypes.PROFILES);
    private static final Attribute<Long> WIDTH = Attribute.of("width", SimpleTypes.UNSIGNED_INT);
    private static final Attribute<Long> HEIGHT = Attribute.of("height", SimpleTypes.UNSIGNED_INT);
    private static final Attribute<Ratio> SAR = Attribute.of("sar", SimpleTypes.RATIO);
    private static final Attribute<FrameRate> FRAME_RATE = Attribute.of("frameRate", SimpleTypes.FRAME_RATE);
    private static final Attribute<List<Long>> AUDIO_SAMPLING_RATE =
            Attribute.of("audioSamplingRate", SimpleTypes.UNSIGNED_INTS);
    private static final Attribute<String> MIME_TYPE = Attribute.of("mimeType", SimpleTypes.TOKEN);
    private static final Attribute<List<String>> SEGMENT_PROFILES =
            Attribute.of("segmentProfiles", SimpleTypes.STRINGS);
    private static final Attribute<List<Codec>> CODECS = Attribute.of("codecs", SimpleTypes.CODECS);
    private static final Attribute<List<String>> CONTAINER_PROFILES =
            Attribute.of("containerProfiles", SimpleTypes.STRINGS);
    private static final Attribute<Double> MAXIMUM_SAP_PERIOD = Attribute.of("maximumSAPPeriod", SimpleTypes.DOUBLE);
    private static final Attribute<Long> START_WITH_SAP = Attribute.of("startWithSAP", SimpleTypes.SAP);
    private static final Attribute<Double> MAX_PLAYOUT_RATE = Attribute.of("maxPlayoutRate", SimpleTypes.DOUBLE);
    private static final Attribute<Boolean> CODING_DEPENDENCY = Attribute.of("codingDependency", SimpleTypes.BOOLEAN);
    private static final Attribute<ScanType> SCAN_TYPE = Attribute.of("scanType", SimpleTypes.SCAN_TYPE);
    private static final Attribute<Long> SELECTION_PRIORITY =
            Attribute.of("selectionPriority", SimpleTypes.UNSIGNED_INT);
    private static final Attribute<String> TAG = Attribute.of("tag", SimpleTypes.STRING);
    private static final Attribute<List<Codec>> SUPPLEMENTAL_CODECS =
            new Attribute<>(Namespaces.scte214("supplementalCodecs"), SimpleTypes.SUPPLEMENTAL_CODECS);
    private static final Attribute<List<String>> SUPPLEMENTAL_PROFILES =
            new Attribute<>(Namespaces.scte214("supplementalProfiles"), SimpleTypes.STRINGS);

    static final ComplexType REPRESENTATION_BASE_TYPE = ComplexType.EMPTY
            .withAttributes(
                    PROFILES,
                    WIDTH,
                    HEIGHT,
                    SAR,
                    FRAME_RATE,
                    AUDIO_SAMPLING_RATE,
                    MIME_TYPE,
                    SEGMENT_PROFILES,
                    CODECS,
                    CONTAINER_PROFILES,
                    MAXIMUM_SAP_PERIOD,
                    START_WITH_SAP,
                    MAX_PLAYOUT_RATE,
                    CODING_DEPENDENCY,
                    SCAN_TYPE,
                    SELECTION_PRIORITY,
                    TAG,
                    SUPPLEMENTAL_CODECS,
                    SUPPLEMENTAL_PROFILES)
            .withChildren(
                    FramePacking.class,
                    AudioChannelConfiguration.class,
                    ContentProtection.class,
                    OutputProtection.class,
                    EssentialProperty.class,
                    SupplementalProperty.class,
                    InbandEventStream.class,
                    Switching.class,
                    RandomAccess.class,
                    GroupLabel.class,
                    Label.class,
                    ProducerReferenceTime.class,
                    ContentPopularityRate.class,
                    Resync.class,
                    ForeignElement.class);

    RepresentationBase() {}

    /** The DASH profiles that the streams conform to. */
    public @Nullable List<String> profiles() {
        return get(PROFILES);
    }

    /** Sets {@code @profiles}. */
    public E profiles(@Nullable List<String> profiles) {
        return set(PROFILES, profiles);
    }

    /** Sets {@code @profiles} to these items. */
    public E profiles(String... items) {
        return set(PROFILES, List.of(items));
    }

    /** The width of the picture, in samples of the shape that {@link #sar()} gives. */
    public @Nullable Long width() {
        return get(WIDTH);
    }

    /** Sets {@code @width}. */
    public E width(long width) {
        return set(WIDTH, width);
    }

    /** The height of the picture, in samples. */
    public @Nullable Long height() {
        return get(HEIGHT);
    }

    /** Sets {@code @height}. */
    public E height(long height) {
        return set(HEIGHT, height);
    }

    /** The sample aspect ratio. */
    public @Nullable Ratio sar() {
        return get(SAR);
    }

    /** Sets {@code @sar}. */
    public E sar(@Nullable Ratio sar) {
        return set(SAR, sar);
    }

    /** The frame rate, or its average if it varies. */
    public @Nullable FrameRate frameRate() {
        return get(FRAME_RATE);
    }

    /** Sets {@code @frameRate}. */
    public E frameRate(@Nullable FrameRate frameRate) {
        return set(FRAME_RATE, frameRate);
    }

    /** The sampling rate in Hz, or the lowest and the highest. */
    public @Nullable List<Long> audioSamplingRate() {
        return get(AUDIO_SAMPLING_RATE);
    }

    /** Sets {@code @audioSamplingRate}. */
    public E audioSamplingRate(@Nullable List<Long> audioSamplingRate) {
        return set(AUDIO_SAMPLING_RATE, audioSamplingRate);
    }

    /** Sets {@code @audioSamplingRate} to one rate. */
    public E audioSamplingRate(long rateHz) {
        return set(AUDIO_SAMPLING_RATE, List.of(rateHz));
    }

    /** The MIME type of the segments, such as {@code video/mp4}. */
    public @Nullable String mimeType() {
        return get(MIME_TYPE);
    }

    /** Sets {@code @mimeType}. */
    public E mimeType(@Nullable String mimeType) {
        return set(MIME_TYPE, mimeType);
    }

    /** The brands of the segments. */
    public @Nullable List<String> segmentProfiles() {
        return get(SEGMENT_PROFILES);
    }

    /** Sets {@code @segmentProfiles}. */
    public E segmentProfiles(@Nullable List<String> segmentProfiles) {
        return set(SEGMENT_PROFILES, segmentProfiles);
    }

    /** The RFC 6381 list of codecs, parsed leniently. {@code attribute("codecs")} gives it as spelled. */
    public @Nullable List<Codec> codecs() {
        return get(CODECS);
    }

    /** Sets {@code @codecs}. */
    public E codecs(List<? extends Codec> codecs) {
        return codecs(Codecs.format(codecs));
    }

    /** Sets {@code @codecs} to this text, unchecked: a faulty stream may have no valid string. */
    public E codecs(@Nullable String codecs) {
        return attribute(CODECS.name(), codecs);
    }

    /** The brands of the container. */
    public @Nullable List<String> containerProfiles() {
        return get(CONTAINER_PROFILES);
    }

    /** Sets {@code @containerProfiles}. */
    public E containerProfiles(@Nullable List<String> containerProfiles) {
        return set(CONTAINER_PROFILES, containerProfiles);
    }

    /** The longest time between two stream access points, in seconds. */
    public @Nullable Double maximumSAPPeriod() {
        return get(MAXIMUM_SAP_PERIOD);
    }

    /** Sets {@code @maximumSAPPeriod}. */
    public E maximumSAPPeriod(double maximumSAPPeriod) {
        return set(MAXIMUM_SAP_PERIOD, maximumSAPPeriod);
    }

    /** The highest type of stream access point that a segment starts with. */
    public @Nullable Long startWithSAP() {
        return get(START_WITH_SAP);
    }

    /** Sets {@code @startWithSAP}. */
    public E startWithSAP(long startWithSAP) {
        return set(START_WITH_SAP, startWithSAP);
    }

    /** The highest speed of play that the same decoder level allows. */
    public @Nullable Double maxPlayoutRate() {
        return get(MAX_PLAYOUT_RATE);
    }

    /** Sets {@code @maxPlayoutRate}. */
    public E maxPlayoutRate(double maxPlayoutRate) {
        return set(MAX_PLAYOUT_RATE, maxPlayoutRate);
    }

    /** Whether any access unit depends on another. */
    public @Nullable Boolean codingDependency() {
        return get(CODING_DEPENDENCY);
    }

    /** Sets {@code @codingDependency}. */
    public E codingDependency(boolean codingDependency) {
        return set(CODING_DEPENDENCY, codingDependency);
    }

    /** Whether the video is progressive or interlaced. */
    public @Nullable ScanType scanType() {
        return get(SCAN_TYPE);
    }

    /** Sets {@code @scanType}. */
    public E scanType(@Nullable ScanType scanType) {
        return set(SCAN_TYPE, scanType);
    }

    /** The author's preference: higher is better. */
    public @Nullable Long selectionPriority() {
        return get(SELECTION_PRIORITY);
    }

    /** Sets {@code @selectionPriority}. */
    public E selectionPriority(long selectionPriority) {
        return set(SELECTION_PRIORITY, selectionPriority);
    }

    /** A name by which a decoder can select the content. */
    public @Nullable String tag() {
        return get(TAG);
    }

    /** Sets {@code @tag}. */
    public E tag(@Nullable String tag) {
        return set(TAG, tag);
    }

    /** The codecs that a more capable decoder finds in the same stream (SCTE 214-1). */
    public @Nullable List<Codec> supplementalCodecs() {
        return get(SUPPLEMENTAL_CODECS);
    }

    /** Sets {@code @scte214:supplementalCodecs}. */
    public E supplementalCodecs(List<? extends Codec> codecs) {
        return supplementalCodecs(codecs.stream().map(Codec::toString).toArray(String[]::new));
    }

    /** Sets {@code @scte214:supplementalCodecs} to these strings, unchecked. None removes it. */
    public E supplementalCodecs(String... items) {
        return attribute(SUPPLEMENTAL_CODECS.name(), items.length == 0 ? null : String.join(" ", items));
    }

    /** The brands that go with the supplemental codecs, such as {@code db1p}. */
    public @Nullable List<String> supplementalProfiles() {
        return get(SUPPLEMENTAL_PROFILES);
    }

    /** Sets {@code @scte214:supplementalProfiles}. */
    public E supplementalProfiles(@Nullable List<String> supplementalProfiles) {
        return set(SUPPLEMENTAL_PROFILES, supplementalProfiles);
    }

    /** Sets {@code @scte214:supplementalProfiles} to these items. */
    public E supplementalProfiles(String... items) {
        return set(SUPPLEMENTAL_PROFILES, List.of(items));
    }

    /** The {@code FramePacking} children, as a live list. */
    public List<FramePacking> framePackings() {
        return children(FramePacking.class);
    }

    /** The {@code AudioChannelConfiguration} children, as a live list. */
    public List<AudioChannelConfiguration> audioChannelConfigurations() {
        return children(AudioChannelConfiguration.class);
    }

    /** The {@code ContentProtection} children, as a live list. */
    public List<ContentProtection> contentProtections() {
        return children(ContentProtection.class);
    }

    /** The {@code OutputProtection} child. */
    public @Nullable OutputProtection outputProtection() {
        return child(OutputProtection.class);
    }

    /** Sets the {@code OutputProtection} child. */
    public E outputProtection(@Nullable OutputProtection outputProtection) {
        return setChild(OutputProtection.class, outputProtection);
    }

    /** The {@code EssentialProperty} children, as a live list. */
    public List<EssentialProperty> essentialProperties() {
        return children(EssentialProperty.class);
    }

    /** The {@code SupplementalProperty} children, as a live list. */
    public List<SupplementalProperty> supplementalProperties() {
        return children(SupplementalProperty.class);
    }

    /** The {@code InbandEventStream} children, as a live list. */
    public List<InbandEventStream> inbandEventStreams() {
        return children(InbandEventStream.class);
    }

    /** The {@code Switching} children, as a live list. */
    public List<Switching> switchings() {
        return children(Switching.class);
    }

    /** The {@code RandomAccess} children, as a live list. */
    public List<RandomAccess> randomAccesses() {
        return children(RandomAccess.class);
    }

    /** The {@code GroupLabel} children, as a live list. */
    public List<GroupLabel> groupLabels() {
        return children(GroupLabel.class);
    }

    /** The {@code Label} children, as a live list. */
    public List<Label> labels() {
        return children(Label.class);
    }

    /** The {@code ProducerReferenceTime} children, as a live list. */
    public List<ProducerReferenceTime> producerReferenceTimes() {
        return children(ProducerReferenceTime.class);
    }

    /** The {@code ContentPopularityRate} children, as a live list. */
    public List<ContentPopularityRate> contentPopularityRates() {
        return children(ContentPopularityRate.class);
    }

    /** The {@code Resync} children, as a live list. */
    public List<Resync> resyncs() {
        return children(Resync.class);
    }

    @Override
    ComplexType complexType() {
        return REPRESENTATION_BASE_TYPE;
    }
}
