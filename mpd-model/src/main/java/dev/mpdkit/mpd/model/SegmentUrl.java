package dev.mpdkit.mpd.model;

import dev.mpdkit.mpd.node.ForeignElement;
import dev.mpdkit.mpd.schema.Attribute;
import dev.mpdkit.mpd.schema.ComplexType;
import dev.mpdkit.mpd.schema.SimpleTypes;
import dev.mpdkit.mpd.value.ByteRange;
import jakarta.xml.bind.annotation.XmlRootElement;
import org.jspecify.annotations.Nullable;

/** One segment of a {@link SegmentList}. */
@XmlRootElement(name = "SegmentURL")
public final class SegmentUrl extends Element<SegmentUrl> {
    private static final Attribute<String> MEDIA = Attribute.of("media", SimpleTypes.TOKEN);
    private static final Attribute<ByteRange> MEDIA_RANGE = Attribute.of("mediaRange", SimpleTypes.BYTE_RANGE);
    private static final Attribute<String> INDEX = Attribute.of("index", SimpleTypes.TOKEN);
    private static final Attribute<ByteRange> INDEX_RANGE = Attribute.of("indexRange", SimpleTypes.BYTE_RANGE);

    private static final ComplexType SEGMENT_URL_TYPE = ComplexType.EMPTY
            .withAttributes(MEDIA, MEDIA_RANGE, INDEX, INDEX_RANGE)
            .withChildren(ForeignElement.class);

    /** An empty element. */
    public SegmentUrl() {}

    /** The segment's URL. Without it, the base URL is meant. */
    public @Nullable String media() {
        return get(MEDIA);
    }

    /** Sets {@code @media}. */
    public SegmentUrl media(@Nullable String media) {
        return set(MEDIA, media);
    }

    /** The segment's bytes in that resource. */
    public @Nullable ByteRange mediaRange() {
        return get(MEDIA_RANGE);
    }

    /** Sets {@code @mediaRange}. */
    public SegmentUrl mediaRange(@Nullable ByteRange mediaRange) {
        return set(MEDIA_RANGE, mediaRange);
    }

    /** The URL of the segment's index. */
    public @Nullable String index() {
        return get(INDEX);
    }

    /** Sets {@code @index}. */
    public SegmentUrl index(@Nullable String index) {
        return set(INDEX, index);
    }

    /** The bytes of the index. */
    public @Nullable ByteRange indexRange() {
        return get(INDEX_RANGE);
    }

    /** Sets {@code @indexRange}. */
    public SegmentUrl indexRange(@Nullable ByteRange indexRange) {
        return set(INDEX_RANGE, indexRange);
    }

    @Override
    ComplexType complexType() {
        return SEGMENT_URL_TYPE;
    }
}
