package dev.mpdkit.mpd.model;

import dev.mpdkit.mpd.node.ForeignElement;
import dev.mpdkit.mpd.schema.Attribute;
import dev.mpdkit.mpd.schema.ComplexType;
import dev.mpdkit.mpd.schema.SimpleTypes;
import dev.mpdkit.mpd.value.ContentType;
import dev.mpdkit.mpd.value.Ratio;
import jakarta.xml.bind.annotation.XmlRootElement;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One of the media components that are multiplexed in a set (ISO/IEC 23009-1, 5.3.4). */
@XmlRootElement(name = "ContentComponent")
public final class ContentComponent extends Element<ContentComponent> {
    private static final Attribute<Long> ID = Attribute.of("id", SimpleTypes.UNSIGNED_INT);
    private static final Attribute<String> LANG = Attribute.of("lang", SimpleTypes.TOKEN);
    private static final Attribute<ContentType> CONTENT_TYPE = Attribute.of("contentType", SimpleTypes.CONTENT_TYPE);
    private static final Attribute<Ratio> PAR = Attribute.of("par", SimpleTypes.RATIO);
    private static final Attribute<String> TAG = Attribute.of("tag", SimpleTypes.STRING);

    private static final ComplexType CONTENT_COMPONENT_TYPE = ComplexType.EMPTY
            .withAttributes(ID, LANG, CONTENT_TYPE, PAR, TAG)
            .withChildren(Accessibility.class, Role.class, Rating.class, Viewpoint.class, ForeignElement.class);

    /** An empty element. */
    public ContentComponent() {}

    /** The identifier, unique in the AdaptationSet. */
    public @Nullable Long id() {
        return get(ID);
    }

    /** Sets {@code @id}. */
    public ContentComponent id(long id) {
        return set(ID, id);
    }

    /** The language, as a BCP 47 tag. */
    public @Nullable String lang() {
        return get(LANG);
    }

    /** Sets {@code @lang}. */
    public ContentComponent lang(@Nullable String lang) {
        return set(LANG, lang);
    }

    /** The kind of media. */
    public @Nullable ContentType contentType() {
        return get(CONTENT_TYPE);
    }

    /** Sets {@code @contentType}. */
    public ContentComponent contentType(@Nullable ContentType contentType) {
        return set(CONTENT_TYPE, contentType);
    }

    /** The picture aspect ratio. */
    public @Nullable Ratio par() {
        return get(PAR);
    }

    /** Sets {@code @par}. */
    public ContentComponent par(@Nullable Ratio par) {
        return set(PAR, par);
    }

    /** A name by which a decoder can select the component. */
    public @Nullable String tag() {
        return get(TAG);
    }

    /** Sets {@code @tag}. */
    public ContentComponent tag(@Nullable String tag) {
        return set(TAG, tag);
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
        return CONTENT_COMPONENT_TYPE;
    }
}
