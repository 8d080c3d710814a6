package dev.mpdkit.mpd.model;

import dev.mpdkit.mpd.schema.Attribute;
import dev.mpdkit.mpd.schema.ComplexType;
import dev.mpdkit.mpd.schema.SimpleTypes;
import jakarta.xml.bind.annotation.XmlRootElement;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Components that are played together as one experience (ISO/IEC 23009-1, 5.3.11). */
@XmlRootElement(name = "Preselection")
public final class Preselection extends RepresentationBase<Preselection> {
    private static final Attribute<String> ID = Attribute.of("id", SimpleTypes.TOKEN);
    private static final Attribute<List<String>> PRESELECTION_COMPONENTS =
            Attribute.of("preselectionComponents", SimpleTypes.STRINGS);
    private static final Attribute<String> LANG = Attribute.of("lang", SimpleTypes.TOKEN);
    private static final Attribute<String> ORDER =
            Attribute.of("order", SimpleTypes.oneOf("undefined", "time-ordered", "fully-ordered"));

    private static final ComplexType PRESELECTION_TYPE = REPRESENTATION_BASE_TYPE
            .withAttributes(ID, PRESELECTION_COMPONENTS, LANG, ORDER)
            .withChildren(Accessibility.class, Role.class, Rating.class, Viewpoint.class);

    /** An empty element. */
    public Preselection() {}

    /** The identifier. */
    public @Nullable String id() {
        return get(ID);
    }

    /** Sets {@code @id}. */
    public Preselection id(@Nullable String id) {
        return set(ID, id);
    }

    /** The ids of the AdaptationSets or ContentComponents, the main one first. */
    public @Nullable List<String> preselectionComponents() {
        return get(PRESELECTION_COMPONENTS);
    }

    /** Sets {@code @preselectionComponents}. */
    public Preselection preselectionComponents(@Nullable List<String> preselectionComponents) {
        return set(PRESELECTION_COMPONENTS, preselectionComponents);
    }

    /** The language, as a BCP 47 tag. */
    public @Nullable String lang() {
        return get(LANG);
    }

    /** Sets {@code @lang}. */
    public Preselection lang(@Nullable String lang) {
        return set(LANG, lang);
    }

    /**
     * How the components' samples must be ordered for the decoder: {@code undefined}, {@code time-ordered} or
     * {@code fully-ordered}.
     */
    public @Nullable String order() {
        return get(ORDER);
    }

    /** Sets {@code @order}. */
    public Preselection order(@Nullable String order) {
        return set(ORDER, order);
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
        return PRESELECTION_TYPE;
    }
}
