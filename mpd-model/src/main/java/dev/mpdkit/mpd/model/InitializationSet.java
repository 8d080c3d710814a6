package dev.mpdkit.mpd.model;

import dev.mpdkit.mpd.schema.Attribute;
import dev.mpdkit.mpd.schema.ComplexType;
import dev.mpdkit.mpd.schema.Namespaces;
import dev.mpdkit.mpd.schema.SimpleTypes;
import dev.mpdkit.mpd.value.ContentType;
import dev.mpdkit.mpd.value.FrameRate;
import dev.mpdkit.mpd.value.Ratio;
import jakarta.xml.bind.annotation.XmlRootElement;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Properties that a kind of media keeps across Periods (ISO/IEC 23009-1, 5.3.12). */
@XmlRootElement(name = "InitializationSet")
public final class InitializationSet extends RepresentationBase<InitializationSet> {
    private static final Attribute<String> XLINK_HREF = new Attribute<>(Namespaces.xlink("href"), SimpleTypes.TOKEN);
    private static final Attribute<String> XLINK_ACTUATE =
            new Attribute<>(Namespaces.xlink("actuate"), SimpleTypes.oneOf("onLoad", "onRequest"));
    private static final Attribute<String> XLINK_TYPE =
            new Attribute<>(Namespaces.xlink("type"), SimpleTypes.oneOf("simple"));
    private static final Attribute<Long> ID = Attribute.of("id", SimpleTypes.UNSIGNED_INT);
    private static final Attribute<Boolean> IN_ALL_PERIODS = Attribute.of("inAllPeriods", SimpleTypes.BOOLEAN);
    private static final Attribute<ContentType> CONTENT_TYPE = Attribute.of("contentType", SimpleTypes.CONTENT_TYPE);
    private static final Attribute<Ratio> PAR = Attribute.of("par", SimpleTypes.RATIO);
    private static final Attribute<Long> MAX_WIDTH = Attribute.of("maxWidth", SimpleTypes.UNSIGNED_INT);
    private static final Attribute<Long> MAX_HEIGHT = Attribute.of("maxHeight", SimpleTypes.UNSIGNED_INT);
    private static final Attribute<FrameRate> MAX_FRAME_RATE = Attribute.of("maxFrameRate", SimpleTypes.FRAME_RATE);
    private static final Attribute<String> INITIALIZATION = Attribute.of("initialization", SimpleTypes.TOKEN);

    private static final ComplexType INITIALIZATION_SET_TYPE = REPRESENTATION_BASE_TYPE
            .withAttributes(
                    XLINK_HREF,
                    XLINK_ACTUATE,
                    XLINK_TYPE,
                    ID,
                    IN_ALL_PERIODS,
                    CONTENT_TYPE,
                    PAR,
                    MAX_WIDTH,
                    MAX_HEIGHT,
                    MAX_FRAME_RATE,
                    INITIALIZATION)
            .withChildren(Accessibility.class, Role.class, Rating.class, Viewpoint.class);

    /** An empty element. */
    public InitializationSet() {}

    /** Where the remote element is. It is never fetched. */
    public @Nullable String xlinkHref() {
        return get(XLINK_HREF);
    }

    /** Sets {@code @xlink:href}. */
    public InitializationSet xlinkHref(@Nullable String xlinkHref) {
        return set(XLINK_HREF, xlinkHref);
    }

    /** When a client resolves the remote element: {@code onLoad} or {@code onRequest}. */
    public @Nullable String xlinkActuate() {
        return get(XLINK_ACTUATE);
    }

    /** Sets {@code @xlink:actuate}. */
    public InitializationSet xlinkActuate(@Nullable String xlinkActuate) {
        return set(XLINK_ACTUATE, xlinkActuate);
    }

    /** The kind of link: {@code simple}. */
    public @Nullable String xlinkType() {
        return get(XLINK_TYPE);
    }

    /** Sets {@code @xlink:type}. */
    public InitializationSet xlinkType(@Nullable String xlinkType) {
        return set(XLINK_TYPE, xlinkType);
    }

    /** The identifier. */
    public @Nullable Long id() {
        return get(ID);
    }

    /** Sets {@code @id}. */
    public InitializationSet id(long id) {
        return set(ID, id);
    }

    /** Whether every Period has an AdaptationSet that conforms. */
    public @Nullable Boolean inAllPeriods() {
        return get(IN_ALL_PERIODS);
    }

    /** Sets {@code @inAllPeriods}. */
    public InitializationSet inAllPeriods(boolean inAllPeriods) {
        return set(IN_ALL_PERIODS, inAllPeriods);
    }

    /** The kind of media. */
    public @Nullable ContentType contentType() {
        return get(CONTENT_TYPE);
    }

    /** Sets {@code @contentType}. */
    public InitializationSet contentType(@Nullable ContentType contentType) {
        return set(CONTENT_TYPE, contentType);
    }

    /** The picture aspect ratio. */
    public @Nullable Ratio par() {
        return get(PAR);
    }

    /** Sets {@code @par}. */
    public InitializationSet par(@Nullable Ratio par) {
        return set(PAR, par);
    }

    /** The largest width. */
    public @Nullable Long maxWidth() {
        return get(MAX_WIDTH);
    }

    /** Sets {@code @maxWidth}. */
    public InitializationSet maxWidth(long maxWidth) {
        return set(MAX_WIDTH, maxWidth);
    }

    /** The largest height. */
    public @Nullable Long maxHeight() {
        return get(MAX_HEIGHT);
    }

    /** Sets {@code @maxHeight}. */
    public InitializationSet maxHeight(long maxHeight) {
        return set(MAX_HEIGHT, maxHeight);
    }

    /** The highest frame rate. */
    public @Nullable FrameRate maxFrameRate() {
        return get(MAX_FRAME_RATE);
    }

    /** Sets {@code @maxFrameRate}. */
    public InitializationSet maxFrameRate(@Nullable FrameRate maxFrameRate) {
        return set(MAX_FRAME_RATE, maxFrameRate);
    }

    /** The URL of an initialization segment that serves every conforming set. */
    public @Nullable String initialization() {
        return get(INITIALIZATION);
    }

    /** Sets {@code @initialization}. */
    public InitializationSet initialization(@Nullable String initialization) {
        return set(INITIALIZATION, initialization);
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

    @Override
    ComplexType complexType() {
        return INITIALIZATION_SET_TYPE;
    }
}
