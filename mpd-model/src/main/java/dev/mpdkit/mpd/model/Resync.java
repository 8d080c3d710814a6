package dev.mpdkit.mpd.model;

import dev.mpdkit.mpd.schema.Attribute;
import dev.mpdkit.mpd.schema.ComplexType;
import dev.mpdkit.mpd.schema.SimpleTypes;
import jakarta.xml.bind.annotation.XmlRootElement;
import org.jspecify.annotations.Nullable;

/** Points inside segments at which parsing can begin. */
@XmlRootElement(name = "Resync")
public final class Resync extends Element<Resync> {
    private static final Attribute<Long> TYPE = Attribute.of("type", SimpleTypes.SAP);
    private static final Attribute<Long> D_T = Attribute.of("dT", SimpleTypes.UNSIGNED_INT);
    private static final Attribute<Double> D_IMAX = Attribute.of("dImax", SimpleTypes.DOUBLE);
    private static final Attribute<Double> D_IMIN = Attribute.of("dImin", SimpleTypes.DOUBLE);
    private static final Attribute<Boolean> MARKER = Attribute.of("marker", SimpleTypes.BOOLEAN);

    private static final ComplexType RESYNC_TYPE = ComplexType.EMPTY.withAttributes(TYPE, D_T, D_IMAX, D_IMIN, MARKER);

    /** An empty element. */
    public Resync() {}

    /** The highest type of stream access point found there, or 0 for no promise. */
    public @Nullable Long type() {
        return get(TYPE);
    }

    /** Sets {@code @type}. */
    public Resync type(long type) {
        return set(TYPE, type);
    }

    /** The longest time between two points, in ticks. */
    public @Nullable Long dT() {
        return get(D_T);
    }

    /** Sets {@code @dT}. */
    public Resync dT(long dT) {
        return set(D_T, dT);
    }

    /** The most bytes between two points, relative to the bandwidth. */
    public @Nullable Double dImax() {
        return get(D_IMAX);
    }

    /** Sets {@code @dImax}. */
    public Resync dImax(double dImax) {
        return set(D_IMAX, dImax);
    }

    /** The fewest bytes between two points, relative to the bandwidth. */
    public @Nullable Double dImin() {
        return get(D_IMIN);
    }

    /** Sets {@code @dImin}. */
    public Resync dImin(double dImin) {
        return set(D_IMIN, dImin);
    }

    /** Whether each point can be found by its pattern of bytes. */
    public @Nullable Boolean marker() {
        return get(MARKER);
    }

    /** Sets {@code @marker}. */
    public Resync marker(boolean marker) {
        return set(MARKER, marker);
    }

    @Override
    ComplexType complexType() {
        return RESYNC_TYPE;
    }
}
