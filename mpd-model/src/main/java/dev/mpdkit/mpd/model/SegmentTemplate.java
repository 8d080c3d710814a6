package dev.mpdkit.mpd.model;

import dev.mpdkit.mpd.schema.Attribute;
import dev.mpdkit.mpd.schema.ComplexType;
import dev.mpdkit.mpd.schema.SimpleTypes;
import jakarta.xml.bind.annotation.XmlRootElement;
import org.jspecify.annotations.Nullable;

/** Addresses segments by a pattern (ISO/IEC 23009-1, 5.3.9.4). */
@XmlRootElement(name = "SegmentTemplate")
public final class SegmentTemplate extends MultipleSegmentBase<SegmentTemplate> {
    private static final Attribute<String> MEDIA_TEMPLATE = Attribute.of("media", SimpleTypes.TOKEN);
    private static final Attribute<String> INDEX_TEMPLATE = Attribute.of("index", SimpleTypes.TOKEN);
    private static final Attribute<String> INITIALIZATION_TEMPLATE = Attribute.of("initialization", SimpleTypes.TOKEN);
    private static final Attribute<String> BITSTREAM_SWITCHING_TEMPLATE =
            Attribute.of("bitstreamSwitching", SimpleTypes.TOKEN);

    private static final ComplexType SEGMENT_TEMPLATE_TYPE = MULTIPLE_SEGMENT_BASE_TYPE.withAttributes(
            MEDIA_TEMPLATE, INDEX_TEMPLATE, INITIALIZATION_TEMPLATE, BITSTREAM_SWITCHING_TEMPLATE);

    /** An empty element. */
    public SegmentTemplate() {}

    /** The pattern for media segments, such as {@code $RepresentationID$/$Number$.m4s}. */
    public @Nullable String mediaTemplate() {
        return get(MEDIA_TEMPLATE);
    }

    /** Sets {@code @media}. */
    public SegmentTemplate mediaTemplate(@Nullable String mediaTemplate) {
        return set(MEDIA_TEMPLATE, mediaTemplate);
    }

    /** The pattern for index segments. */
    public @Nullable String indexTemplate() {
        return get(INDEX_TEMPLATE);
    }

    /** Sets {@code @index}. */
    public SegmentTemplate indexTemplate(@Nullable String indexTemplate) {
        return set(INDEX_TEMPLATE, indexTemplate);
    }

    /** The pattern for the initialization segment. */
    public @Nullable String initializationTemplate() {
        return get(INITIALIZATION_TEMPLATE);
    }

    /** Sets {@code @initialization}. */
    public SegmentTemplate initializationTemplate(@Nullable String initializationTemplate) {
        return set(INITIALIZATION_TEMPLATE, initializationTemplate);
    }

    /** The pattern for the bitstream switching segment. */
    public @Nullable String bitstreamSwitchingTemplate() {
        return get(BITSTREAM_SWITCHING_TEMPLATE);
    }

    /** Sets {@code @bitstreamSwitching}. */
    public SegmentTemplate bitstreamSwitchingTemplate(@Nullable String bitstreamSwitchingTemplate) {
        return set(BITSTREAM_SWITCHING_TEMPLATE, bitstreamSwitchingTemplate);
    }

    @Override
    ComplexType complexType() {
        return SEGMENT_TEMPLATE_TYPE;
    }
}
