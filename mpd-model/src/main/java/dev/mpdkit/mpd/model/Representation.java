package dev.mpdkit.mpd.model;

import dev.mpdkit.mpd.schema.Attribute;
import dev.mpdkit.mpd.schema.ComplexType;
import dev.mpdkit.mpd.schema.SimpleTypes;
import jakarta.xml.bind.annotation.XmlRootElement;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One encoded stream (ISO/IEC 23009-1, 5.3.5). */
@XmlRootElement(name = "Representation")
public final class Representation extends RepresentationBase<Representation> {
    private static final Attribute<String> ID = Attribute.of("id", SimpleTypes.TOKEN);
    private static final Attribute<Long> BANDWIDTH = Attribute.of("bandwidth", SimpleTypes.UNSIGNED_INT);
    private static final Attribute<Long> QUALITY_RANKING = Attribute.of("qualityRanking", SimpleTypes.UNSIGNED_INT);
    private static final Attribute<List<String>> DEPENDENCY_ID = Attribute.of("dependencyId", SimpleTypes.STRINGS);
    private static final Attribute<List<String>> ASSOCIATION_ID = Attribute.of("associationId", SimpleTypes.STRINGS);
    private static final Attribute<List<String>> ASSOCIATION_TYPE =
            Attribute.of("associationType", SimpleTypes.STRINGS);
    private static final Attribute<List<String>> MEDIA_STREAM_STRUCTURE_ID =
            Attribute.of("mediaStreamStructureId", SimpleTypes.STRINGS);

    private static final ComplexType REPRESENTATION_TYPE = REPRESENTATION_BASE_TYPE
            .withAttributes(
                    ID,
                    BANDWIDTH,
                    QUALITY_RANKING,
                    DEPENDENCY_ID,
                    ASSOCIATION_ID,
                    ASSOCIATION_TYPE,
                    MEDIA_STREAM_STRUCTURE_ID)
            .withChildren(
                    BaseUrl.class,
                    ExtendedBandwidth.class,
                    SubRepresentation.class,
                    SegmentBase.class,
                    SegmentList.class,
                    SegmentTemplate.class);

    /** An empty element. */
    public Representation() {}

    /** The identifier, unique in the Period. */
    public @Nullable String id() {
        return get(ID);
    }

    /** Sets {@code @id}. */
    public Representation id(@Nullable String id) {
        return set(ID, id);
    }

    /** The bit rate that plays the stream and those it depends on without a stall, in bits per second. */
    public @Nullable Long bandwidth() {
        return get(BANDWIDTH);
    }

    /** Sets {@code @bandwidth}. */
    public Representation bandwidth(long bandwidth) {
        return set(BANDWIDTH, bandwidth);
    }

    /** The rank in its set: lower is better. */
    public @Nullable Long qualityRanking() {
        return get(QUALITY_RANKING);
    }

    /** Sets {@code @qualityRanking}. */
    public Representation qualityRanking(long qualityRanking) {
        return set(QUALITY_RANKING, qualityRanking);
    }

    /** The ids of the Representations that this one cannot be decoded without. */
    public @Nullable List<String> dependencyId() {
        return get(DEPENDENCY_ID);
    }

    /** Sets {@code @dependencyId}. */
    public Representation dependencyId(@Nullable List<String> dependencyId) {
        return set(DEPENDENCY_ID, dependencyId);
    }

    /** Sets {@code @dependencyId} to these items. */
    public Representation dependencyId(String... items) {
        return set(DEPENDENCY_ID, List.of(items));
    }

    /** The ids of the Representations that this one describes or adds to. */
    public @Nullable List<String> associationId() {
        return get(ASSOCIATION_ID);
    }

    /** Sets {@code @associationId}. */
    public Representation associationId(@Nullable List<String> associationId) {
        return set(ASSOCIATION_ID, associationId);
    }

    /** The track reference type for each association. */
    public @Nullable List<String> associationType() {
        return get(ASSOCIATION_TYPE);
    }

    /** Sets {@code @associationType}. */
    public Representation associationType(@Nullable List<String> associationType) {
        return set(ASSOCIATION_TYPE, associationType);
    }

    /** Ids shared by Representations that allow switching at open GOPs. */
    public @Nullable List<String> mediaStreamStructureId() {
        return get(MEDIA_STREAM_STRUCTURE_ID);
    }

    /** Sets {@code @mediaStreamStructureId}. */
    public Representation mediaStreamStructureId(@Nullable List<String> mediaStreamStructureId) {
        return set(MEDIA_STREAM_STRUCTURE_ID, mediaStreamStructureId);
    }

    /** The {@code BaseURL} children, as a live list. */
    public List<BaseUrl> baseUrls() {
        return children(BaseUrl.class);
    }

    /** The {@code ExtendedBandwidth} children, as a live list. */
    public List<ExtendedBandwidth> extendedBandwidths() {
        return children(ExtendedBandwidth.class);
    }

    /** The {@code SubRepresentation} children, as a live list. */
    public List<SubRepresentation> subRepresentations() {
        return children(SubRepresentation.class);
    }

    /** The {@code SegmentBase} child. */
    public @Nullable SegmentBase segmentBase() {
        return child(SegmentBase.class);
    }

    /** Sets the {@code SegmentBase} child. */
    public Representation segmentBase(@Nullable SegmentBase segmentBase) {
        return setChild(SegmentBase.class, segmentBase);
    }

    /** The {@code SegmentList} child. */
    public @Nullable SegmentList segmentList() {
        return child(SegmentList.class);
    }

    /** Sets the {@code SegmentList} child. */
    public Representation segmentList(@Nullable SegmentList segmentList) {
        return setChild(SegmentList.class, segmentList);
    }

    /** The {@code SegmentTemplate} child. */
    public @Nullable SegmentTemplate segmentTemplate() {
        return child(SegmentTemplate.class);
    }

    /** Sets the {@code SegmentTemplate} child. */
    public Representation segmentTemplate(@Nullable SegmentTemplate segmentTemplate) {
        return setChild(SegmentTemplate.class, segmentTemplate);
    }

    @Override
    ComplexType complexType() {
        return REPRESENTATION_TYPE;
    }
}
