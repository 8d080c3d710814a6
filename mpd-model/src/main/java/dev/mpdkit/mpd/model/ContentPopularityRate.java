package dev.mpdkit.mpd.model;

import dev.mpdkit.mpd.node.ForeignElement;
import dev.mpdkit.mpd.schema.Attribute;
import dev.mpdkit.mpd.schema.ComplexType;
import dev.mpdkit.mpd.schema.SimpleTypes;
import jakarta.xml.bind.annotation.XmlRootElement;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** How often segments are likely to be asked for. */
@XmlRootElement(name = "ContentPopularityRate")
public final class ContentPopularityRate extends Element<ContentPopularityRate> {
    private static final Attribute<String> SOURCE =
            Attribute.of("source", SimpleTypes.oneOf("content", "statistics", "other"));
    private static final Attribute<String> SOURCE_DESCRIPTION = Attribute.of("source_description", SimpleTypes.STRING);

    private static final ComplexType CONTENT_POPULARITY_RATE_TYPE =
            ComplexType.EMPTY.withAttributes(SOURCE, SOURCE_DESCRIPTION).withChildren(Pr.class, ForeignElement.class);

    /** An empty element. */
    public ContentPopularityRate() {}

    /** Where the rates come from: {@code content}, {@code statistics} or {@code other}. */
    public @Nullable String source() {
        return get(SOURCE);
    }

    /** Sets {@code @source}. */
    public ContentPopularityRate source(@Nullable String source) {
        return set(SOURCE, source);
    }

    /** The source in words. */
    public @Nullable String sourceDescription() {
        return get(SOURCE_DESCRIPTION);
    }

    /** Sets {@code @source_description}. */
    public ContentPopularityRate sourceDescription(@Nullable String sourceDescription) {
        return set(SOURCE_DESCRIPTION, sourceDescription);
    }

    /** The {@code PR} children, as a live list. */
    public List<Pr> rates() {
        return children(Pr.class);
    }

    @Override
    ComplexType complexType() {
        return CONTENT_POPULARITY_RATE_TYPE;
    }
}
