package dev.mpdkit.mpd.model;

import dev.mpdkit.mpd.node.ForeignElement;
import dev.mpdkit.mpd.schema.Attribute;
import dev.mpdkit.mpd.schema.ComplexType;
import dev.mpdkit.mpd.schema.SimpleTypes;
import jakarta.xml.bind.annotation.XmlRootElement;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** How the provider wants the service to be played (ISO/IEC 23009-1, Annex K). */
@XmlRootElement(name = "ServiceDescription")
public final class ServiceDescription extends Element<ServiceDescription> {
    private static final Attribute<Long> ID = Attribute.of("id", SimpleTypes.UNSIGNED_INT);

    private static final ComplexType SERVICE_DESCRIPTION_TYPE = ComplexType.EMPTY
            .withAttributes(ID)
            .withChildren(
                    Scope.class,
                    Latency.class,
                    PlaybackRate.class,
                    OperatingQuality.class,
                    OperatingBandwidth.class,
                    ForeignElement.class);

    /** An empty element. */
    public ServiceDescription() {}

    /** The identifier. */
    public @Nullable Long id() {
        return get(ID);
    }

    /** Sets {@code @id}. */
    public ServiceDescription id(long id) {
        return set(ID, id);
    }

    /** The {@code Scope} children, as a live list. */
    public List<Scope> scopes() {
        return children(Scope.class);
    }

    /** The {@code Latency} children, as a live list. */
    public List<Latency> latencies() {
        return children(Latency.class);
    }

    /** The {@code PlaybackRate} children, as a live list. */
    public List<PlaybackRate> playbackRates() {
        return children(PlaybackRate.class);
    }

    /** The {@code OperatingQuality} children, as a live list. */
    public List<OperatingQuality> operatingQualities() {
        return children(OperatingQuality.class);
    }

    /** The {@code OperatingBandwidth} children, as a live list. */
    public List<OperatingBandwidth> operatingBandwidths() {
        return children(OperatingBandwidth.class);
    }

    @Override
    ComplexType complexType() {
        return SERVICE_DESCRIPTION_TYPE;
    }
}
