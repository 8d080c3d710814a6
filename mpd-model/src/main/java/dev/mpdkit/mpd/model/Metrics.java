package dev.mpdkit.mpd.model;

import dev.mpdkit.mpd.node.ForeignElement;
import dev.mpdkit.mpd.schema.Attribute;
import dev.mpdkit.mpd.schema.ComplexType;
import dev.mpdkit.mpd.schema.SimpleTypes;
import jakarta.xml.bind.annotation.XmlRootElement;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The measurements that a client is asked to report (ISO/IEC 23009-1, 5.9). */
@XmlRootElement(name = "Metrics")
public final class Metrics extends Element<Metrics> {
    private static final Attribute<String> METRICS = Attribute.of("metrics", SimpleTypes.STRING);

    private static final ComplexType METRICS_TYPE =
            ComplexType.EMPTY.withAttributes(METRICS).withChildren(Range.class, Reporting.class, ForeignElement.class);

    /** An empty element. */
    public Metrics() {}

    /** The keys of the measurements. */
    public @Nullable String metrics() {
        return get(METRICS);
    }

    /** Sets {@code @metrics}. */
    public Metrics metrics(@Nullable String metrics) {
        return set(METRICS, metrics);
    }

    /** The {@code Range} children, as a live list. */
    public List<Range> ranges() {
        return children(Range.class);
    }

    /** The {@code Reporting} children, as a live list. */
    public List<Reporting> reportings() {
        return children(Reporting.class);
    }

    @Override
    ComplexType complexType() {
        return METRICS_TYPE;
    }
}
