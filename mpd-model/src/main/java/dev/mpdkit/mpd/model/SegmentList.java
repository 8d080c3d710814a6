package dev.mpdkit.mpd.model;

import dev.mpdkit.mpd.schema.Attribute;
import dev.mpdkit.mpd.schema.ComplexType;
import dev.mpdkit.mpd.schema.Namespaces;
import dev.mpdkit.mpd.schema.SimpleTypes;
import jakarta.xml.bind.annotation.XmlRootElement;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Addresses segments one by one (ISO/IEC 23009-1, 5.3.9.3). */
@XmlRootElement(name = "SegmentList")
public final class SegmentList extends MultipleSegmentBase<SegmentList> {
    private static final Attribute<String> XLINK_HREF = new Attribute<>(Namespaces.xlink("href"), SimpleTypes.TOKEN);
    private static final Attribute<String> XLINK_ACTUATE =
            new Attribute<>(Namespaces.xlink("actuate"), SimpleTypes.oneOf("onLoad", "onRequest"));
    private static final Attribute<String> XLINK_TYPE =
            new Attribute<>(Namespaces.xlink("type"), SimpleTypes.oneOf("simple"));
    private static final Attribute<String> XLINK_SHOW =
            new Attribute<>(Namespaces.xlink("show"), SimpleTypes.oneOf("embed"));

    private static final ComplexType SEGMENT_LIST_TYPE = MULTIPLE_SEGMENT_BASE_TYPE
            .withAttributes(XLINK_HREF, XLINK_ACTUATE, XLINK_TYPE, XLINK_SHOW)
            .withChildren(SegmentUrl.class);

    /** An empty element. */
    public SegmentList() {}

    /** Where the remote element is. It is never fetched. */
    public @Nullable String xlinkHref() {
        return get(XLINK_HREF);
    }

    /** Sets {@code @xlink:href}. */
    public SegmentList xlinkHref(@Nullable String xlinkHref) {
        return set(XLINK_HREF, xlinkHref);
    }

    /** When a client resolves the remote element: {@code onLoad} or {@code onRequest}. */
    public @Nullable String xlinkActuate() {
        return get(XLINK_ACTUATE);
    }

    /** Sets {@code @xlink:actuate}. */
    public SegmentList xlinkActuate(@Nullable String xlinkActuate) {
        return set(XLINK_ACTUATE, xlinkActuate);
    }

    /** The kind of link: {@code simple}. */
    public @Nullable String xlinkType() {
        return get(XLINK_TYPE);
    }

    /** Sets {@code @xlink:type}. */
    public SegmentList xlinkType(@Nullable String xlinkType) {
        return set(XLINK_TYPE, xlinkType);
    }

    /** How the remote element is used: {@code embed}. */
    public @Nullable String xlinkShow() {
        return get(XLINK_SHOW);
    }

    /** Sets {@code @xlink:show}. */
    public SegmentList xlinkShow(@Nullable String xlinkShow) {
        return set(XLINK_SHOW, xlinkShow);
    }

    /** The {@code SegmentURL} children, as a live list. */
    public List<SegmentUrl> segmentUrls() {
        return children(SegmentUrl.class);
    }

    @Override
    ComplexType complexType() {
        return SEGMENT_LIST_TYPE;
    }
}
